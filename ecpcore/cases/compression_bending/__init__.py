"""A rectangular section under a moment and a compression, by the course's four routes."""
