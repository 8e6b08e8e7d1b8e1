"""The fee at which a train of a published round would have run."""
