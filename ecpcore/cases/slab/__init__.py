"""A solid slab."""
