"""The `search` engine, and the sweeps with which every engine starts and ends."""
