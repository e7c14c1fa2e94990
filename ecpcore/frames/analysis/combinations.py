"""The combinations of a frame's load cases: the code's at the ultimate state, and the working ones."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ecpcore.frames.analysis.cases import LoadCase
from ecpcore.report.items import Cited
from ecpcore.rules.combinations import Combination, ultimate_combinations
from ecpcore.rules.loads import DEAD_FACTOR, LEAST_DEAD_FACTOR, LIVE_FACTOR, MOST_LIVE, TOTAL_FACTOR
from ecpcore.units import format_number

# With every gravity load on.
FACTORS = {"ultimate": 1.0, "dead": DEAD_FACTOR.value, "live": LIVE_FACTOR.value, "total": TOTAL_FACTOR.value}
WORKING = {"ultimate": 1 / TOTAL_FACTOR.value, "dead": 1.0, "live": 1.0, "total": 1.0}
# Loads that do not tell their dead part from their live one.
UNSPLIT = ("ultimate", "total")
LETTERS = {"ultimate": "U", "total": "T", "dead": "D", "live": "L", "wind": "W", "seismic": "S"}
_DECIMALS = 3


@dataclass(frozen=True)
class Recipe:
    """A factor on each kind of gravity load, and on one wind or earthquake case. Live loads are optional.

    `effect` names the analysis that it is taken from, if that is not the first.
    """

    factors: Mapping[str, float]
    rule: Cited | None = None
    lateral: LoadCase | None = None
    lateral_factor: float = 0.0
    effect: str = ""

    def factor_on(self, case: LoadCase) -> float:
        return self.lateral_factor if case == self.lateral else self.factors.get(case.kind, 0.0)

    @property
    def gravity_share(self) -> float:
        """At most this share of the full gravity load acts."""
        return max((factor / FACTORS[kind] for kind, factor in self.factors.items()), default=0.0)

    def formula(self, *, with_live: bool = True) -> str:
        """Such as "1.12 D + 1.28 L − 1.28 W"."""
        terms = [
            (self.factors[kind], letter)
            for kind, letter in LETTERS.items()
            if kind in self.factors and (with_live or kind != "live")
        ]
        if self.lateral:
            group = f"({self.lateral.group})" if self.lateral.group else ""
            terms.append((self.lateral_factor, LETTERS[self.lateral.kind] + group))
        return " ".join(_term(*term) for term in terms).removeprefix("+\u00a0") or "0"


def _term(factor: float, letter: str) -> str:
    size = "" if abs(factor) == 1 else f"{format_number(abs(factor))}\u00a0"
    return f"{'−' if factor < 0 else '+'}\u00a0{size}{letter}"


def _with_each_lateral(
    recipe: Recipe, kind: str, factor: float, cases: Sequence[LoadCase]
) -> Iterator[Recipe]:
    """A group acts as it was given, and what has no group acts either way."""
    for case in cases:
        if case.kind == kind:
            for signed in [factor] if case.group else [factor, -factor]:
                yield replace(recipe, lateral=case, lateral_factor=signed)


def _gravity_factors(combination: Combination, least_dead: float) -> Iterator[dict[str, float]]:
    """Against a lateral load, an ultimate or a total load is taken both whole and as its dead part."""
    dead, live = combination.factors["dead"], combination.factors.get("live", 0.0)
    if dead != LEAST_DEAD_FACTOR.value:
        total = TOTAL_FACTOR.value * dead / DEAD_FACTOR.value
        yield {"ultimate": 1.0, "total": round(total, _DECIMALS), "dead": dead, "live": live}
    elif combination.lateral is None:
        # Live load stays: an overhang's lifts the span that its dead load holds down.
        yield FACTORS | {"dead": least_dead}
    else:
        in_ultimate = least_dead / (DEAD_FACTOR.value + MOST_LIVE.value * LIVE_FACTOR.value)
        in_total = least_dead / (1 + MOST_LIVE.value)
        yield {
            "ultimate": round(in_ultimate, _DECIMALS),
            "total": round(in_total, _DECIMALS),
            "dead": least_dead,
        }
        yield {"ultimate": 1.0, "total": TOTAL_FACTOR.value, "dead": least_dead}


def _present(factors: Mapping[str, float], cases: Sequence[LoadCase]) -> dict[str, float]:
    kinds = {case.kind for case in cases}
    return {kind: factor for kind, factor in factors.items() if kind in kinds}


def ultimate_recipes(cases: Sequence[LoadCase], least_dead: float, occupancy: str) -> list[Recipe]:
    """The first has every gravity load at its full factor."""
    recipes: dict[str, Recipe] = {}
    for combination in ultimate_combinations({case.kind for case in cases}, occupancy):
        for factors in _gravity_factors(combination, least_dead):
            recipe, kind = Recipe(_present(factors, cases), combination.rule), combination.lateral
            for one in (
                _with_each_lateral(recipe, kind, combination.factors[kind], cases) if kind else [recipe]
            ):
                recipes.setdefault(one.formula(), one)
    return list(recipes.values())


def working_recipes(cases: Sequence[LoadCase], *, with_wind: bool) -> list[Recipe]:
    gravity = Recipe(_present(WORKING, cases))
    return [gravity, *_with_each_lateral(gravity, "wind", 1.0, cases)] if with_wind else [gravity]
