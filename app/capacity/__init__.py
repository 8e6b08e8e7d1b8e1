"""Questions about a round's capacity: whether a bid can run, why a train did not, at what fee, and what is left."""
