"""What happens by the clock: recurring rounds, and the opening, closing and publication of any round."""
