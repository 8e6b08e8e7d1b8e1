"""The engines. `allocate` is the way in; importing it loads Numba and OR-Tools."""
