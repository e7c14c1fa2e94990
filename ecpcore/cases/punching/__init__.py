"""Punching round a column."""
