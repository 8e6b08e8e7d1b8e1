"""GTFS feeds: one date of their rail trips as a problem, and a timetable as a feed."""
