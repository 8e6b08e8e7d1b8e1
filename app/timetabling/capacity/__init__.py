"""Questions about a timetable that need no solver: what is in a train's way, and what is still free.

The API process answers these itself, so nothing here imports Numba.
"""
