"""Checks a whole table of column forces, or designs the least bars that carry them all."""
