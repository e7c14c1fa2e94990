"""The stiffness method, with exact force diagrams."""
