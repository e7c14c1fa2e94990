"""Whether drawn bars fit, judged with Shapely and sharing no code with the engine."""

import math
from itertools import combinations

from shapely import Point, Polygon


def steel_area(bars):
    return sum(math.pi * diameter**2 / 4 for *_, diameter in bars)


def assert_bars_fit(section, clear_cover=25, stirrup=8, least_gap=25):
    """For a section in mm: every bar behind the cover and the stirrup, and clear of the others."""
    outline = Polygon(section["outline"])
    # A circle's outline is a polygon of equal area, whose flats lie 0.03% of the radius inside it.
    slack = 4e-4 * outline.bounds[2] if len(section["outline"]) > 16 else 1e-6
    for x, y, diameter in section["bars"]:
        assert outline.contains(Point(x, y))
        assert outline.exterior.distance(Point(x, y)) - diameter / 2 >= clear_cover + stirrup - slack
    for first, second in combinations(section["bars"], 2):
        gap = math.dist(first[:2], second[:2]) - (first[2] + second[2]) / 2
        assert gap >= max(least_gap, first[2], second[2]) - 1e-6
