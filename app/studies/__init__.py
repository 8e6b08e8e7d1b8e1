"""The regulator's studies, as jobs whose parts spread over the workers."""
