"""A beam's deflection."""
