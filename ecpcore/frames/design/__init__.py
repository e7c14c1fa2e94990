"""Sizes and critical sections, through the section cases."""
