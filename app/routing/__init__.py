"""Distances and ways over a network, with no database, HTTP or files."""
