"""Continuous beams: a frame on one line, with the coefficient method and empirical curtailment."""
