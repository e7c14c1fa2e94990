"""The width of cracks."""
