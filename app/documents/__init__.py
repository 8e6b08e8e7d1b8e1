"""Immutable JSON documents, stored under their hash: networks, problems and results."""
