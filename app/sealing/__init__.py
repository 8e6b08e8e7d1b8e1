"""Who may see what of bids and results. A route that operators may call asks here before it shows any.

Roles keep operators from whole routes (`api/access.py`), and a notice goes to its own operator alone.
The library's explanations and the diagram are handed a `viewer`, and keep from it what `may_see` does.
"""
