"""A column under axial load: its size, or the steel for a given size."""
