"""The words of a section's sheet."""
