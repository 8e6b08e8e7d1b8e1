"""From plain data to a checked problem: shorthands expanded, faults named, variants split."""
