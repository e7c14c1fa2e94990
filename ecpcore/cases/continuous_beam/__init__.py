"""A continuous beam, by the coefficients or by analysis, down to its reinforcement drawing."""
