"""Compiled: the moves of the search."""
