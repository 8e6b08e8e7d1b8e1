"""Proven upper limits on the objective."""
