"""The `milp` engine: the mixed-integer program, and its solve on OR-Tools."""
