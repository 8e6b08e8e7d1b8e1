"""Paths given back or revoked. Their table is in `track`, which reads it to know what is free."""
