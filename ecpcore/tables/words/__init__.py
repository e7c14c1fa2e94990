"""The words of force tables."""
