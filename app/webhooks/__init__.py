"""Signed notices of what happened to a round, sent from an outbox (Standard Webhooks)."""
