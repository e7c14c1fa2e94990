"""Checks or designs the members of a table: their bars, their stirrups, and what is wrong with them."""
