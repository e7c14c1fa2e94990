"""A rectangular section under a moment and a tension: a tie, or a small or a big eccentricity."""
