"""A rectangular column under a compression and moments about both axes."""
