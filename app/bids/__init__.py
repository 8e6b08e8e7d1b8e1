"""Operators' sealed bids, with every revision kept."""
