"""Shear in a beam: the concrete's limits, and stirrups."""
