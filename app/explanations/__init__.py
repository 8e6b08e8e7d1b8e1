"""Why trains were rejected or moved."""
