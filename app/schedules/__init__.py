"""Schedules, which make a round at each time that a cron expression names."""
