"""Torsion, with shear and bending."""
