"""The documents: a problem and its parts, a result, and how they are read and checked."""
