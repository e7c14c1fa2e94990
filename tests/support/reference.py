"""An independent section model: Shapely cuts the concrete, and SciPy integrates and solves.

It shares no code or method with the engine. The concrete's force is summed over stress levels (the area
stressed above each level), where the engine sums over edges; the plane comes from two nested Brent searches.
"""

import math

import numpy as np
import shapely
from scipy.integrate import fixed_quad
from scipy.optimize import brentq

MOST_YIELD = {"2001": math.inf, "2018": 420, "2020": 500}


class Reference:
    """A section in the contract's form, in mm. Loads are (N, Mx, My) in N and N·mm."""

    def __init__(self, section, fcu, fy, edition="2001"):
        self.outline = np.array(section["outline"], dtype=float)
        bars = np.array(section["bars"], dtype=float)
        centroid = np.array(shapely.Polygon(self.outline).centroid.coords[0])
        self.outline -= centroid
        self.bars, self.areas = bars[:, :2] - centroid, math.pi * bars[:, 2] ** 2 / 4
        self.fcu, self.fy, self.edition = fcu, min(fy, MOST_YIELD[edition]), edition
        self.restrained = section.get("restrained", False)
        self.width, self.depth = np.ptp(self.outline, axis=0)

    def forces(self, angle, c, g, parabola):
        """(N, moment along the normal, moment along the axis) with the crushed side toward `angle`."""
        turn = np.array([[math.sin(angle), math.cos(angle)], [-math.cos(angle), math.sin(angle)]])
        concrete, bars = shapely.Polygon(self.outline @ turn), self.bars @ turn
        left, bottom, right, top = concrete.bounds
        height = top - bottom
        slope = 0.002 / (c - height / 3) if parabola and c > height else 0.003 / c

        def above(levels):
            parts = shapely.intersection(
                concrete, shapely.box(left - 1, np.minimum(levels, top), right + 1, top + 1)
            )
            area = shapely.area(parts)
            centre = shapely.centroid(parts)
            x, y = (
                np.array([get(p) if a > 0 else 0 for p, a in zip(centre, area, strict=True)])
                for get in (shapely.get_x, shapely.get_y)
            )
            return np.array([area, area * y, area * x])

        if parabola:
            # The stress s(2 − s) is reached where the strain is 0.002 s.
            sums = fixed_quad(lambda s: above(top - c + 0.002 * s / slope) * 2 * (1 - s), 0, 1, n=14)[0]
        else:
            sums = above(np.array([top - 0.8 * c]))[:, 0]
        limit = self.fy / (1.15 * g)
        steel = np.clip(200_000 * slope * (bars[:, 1] - top + c), -limit, limit) * self.areas
        return sums * 0.67 * self.fcu / (1.5 * g) + (steel.sum(), steel @ bars[:, 1], steel @ bars[:, 0])

    def growth(self, load):
        n, mx, my = load
        if n <= 0:
            return 1.0
        ratio = (
            math.hypot(mx, my) / self.depth
            if len(self.outline) > 32
            else max(abs(mx) / self.depth, abs(my) / self.width)
        )
        return max(1.0, 7 / 6 - max(ratio / n, 0.05) / 3)

    def _at_angle(self, angle, load, parabola):
        """The ray's ratio with the axis held at this angle, and the sideways moment that this leaves over."""
        n, mx, my = load
        g, arm = self.growth(load), self.depth
        for side in (0, 1):
            turn = angle + side * math.pi
            # Half a turn reverses both exactly; rounding must not give both sides the same sign.
            along = (-1) ** side * (my * math.cos(angle) + mx * math.sin(angle))
            across = (-1) ** side * (my * math.sin(angle) - mx * math.cos(angle))

            def miss(log_c, turn=turn, along=along):
                force, moment, _ = self.forces(turn, arm * math.exp(log_c), g, parabola)
                return math.atan2(force, moment / arm) - math.atan2(n, along / arm)

            low, high = miss(-14), miss(14)
            if low < 1e-6 and high > -1e-6:
                log_c = -14 if low > -1e-6 else 14 if high < 1e-6 else brentq(miss, -14, 14, xtol=1e-6)
                force, moment, sideways = self.forces(turn, arm * math.exp(log_c), g, parabola)
                ratio = math.hypot(n, along / arm) / math.hypot(force, moment / arm)
                return ratio, (sideways * ratio - across) * (-1) ** side / (abs(n) * arm + math.hypot(mx, my))
        raise AssertionError("the reference found no plane")

    def utilisation(self, load, parabola):
        n, mx, my = load
        start = math.atan2(mx, my) if mx or my else math.pi / 2
        ratio, left_over = self._at_angle(start, load, parabola)
        if abs(left_over) > 1e-6 and not (self.restrained and my == 0):
            angle = brentq(
                lambda turn: self._at_angle(turn, load, parabola)[1], start, start + math.pi, xtol=1e-5
            )
            ratio = self._at_angle(angle, load, parabola)[0]
        steel = self.areas.sum()
        concrete = shapely.Polygon(self.outline).area - (0 if self.edition == "2001" else steel)
        return max(ratio, n / (0.35 * self.fcu * concrete + 0.67 * self.fy * steel))
