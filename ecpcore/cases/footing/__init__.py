"""An isolated footing."""
