"""GTFS feeds: a date or a period of their rail trips as a problem, and a timetable as a feed."""
