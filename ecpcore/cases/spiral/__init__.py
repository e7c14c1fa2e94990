"""A spiral column under axial load. Whatever of D, As and the spiral is left out is designed."""
