"""Clearings of a closed round, and the publication of one of them."""
