"""The `qarlp` engine."""
