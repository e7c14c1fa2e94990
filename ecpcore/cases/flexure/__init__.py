"""A rectangular, T or L section under a moment alone."""
