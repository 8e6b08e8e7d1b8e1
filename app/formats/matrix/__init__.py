"""Timetables with stations along one side and trains along the other."""
