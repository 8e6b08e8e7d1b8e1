"""Auction rounds: their terms, and their way from open to closed."""
