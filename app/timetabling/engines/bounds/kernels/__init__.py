"""Compiled: the passes of the bound."""
