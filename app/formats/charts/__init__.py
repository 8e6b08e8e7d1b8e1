"""Time-space charts: time across, stations down at their distance."""
