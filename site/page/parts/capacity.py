"""A polygon's corners and bars belong in the main form once that shape is chosen."""

from page.parts import Part

PART = Part(unfolded={"section": ("shape", ("polygon",))})
