"""Compiled: the sampling of trajectories."""
