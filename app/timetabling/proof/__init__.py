"""Prices that prove a bound, and the plain code that works the bound out from them. See docs/bounds.md."""
