"""Files in and out: JSON, tables, GTFS and charts."""
