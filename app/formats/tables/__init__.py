"""Bids, networks, timetables and charges as CSV and xlsx."""
