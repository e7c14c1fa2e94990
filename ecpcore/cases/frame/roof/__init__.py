"""A template's own loads, worked out from its roof and from the wind."""
