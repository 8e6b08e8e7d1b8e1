"""Compiled code. A kernel allocates nothing and holds no lock, so threads run it side by side in short slices."""
