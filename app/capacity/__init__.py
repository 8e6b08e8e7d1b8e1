"""The capacity that a cleared round uses, and what it leaves."""
