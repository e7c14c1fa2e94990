"""A plane frame, from its loads to its reinforcement drawing."""
