"""A problem as arrays, and the board on which every engine finds paths."""
