"""Railbid: sealed-bid auctions of railway capacity."""

__version__ = "1.2.0"
