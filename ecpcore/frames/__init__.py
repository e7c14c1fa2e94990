"""Plane frames and continuous beams: analysis, design, detailing and drawings."""
