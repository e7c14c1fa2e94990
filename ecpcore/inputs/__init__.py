"""From what a user typed to checked values in engine units."""
