"""Compiled: the board, one train's best path on it, and the links between trains."""
