"""The few combinations of a frame's loads that can govern one of its footings."""

from dataclasses import replace
from itertools import product

import numpy as np

from ecpcore.frames.analysis.combinations import Recipe
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.stiffness import Solution
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.model import listed
from ecpcore.rules.combinations import LATERAL_KINDS
from ecpcore.rules.loads import LEAST_DEAD_FACTOR
from ecpcore.sections.footing_link import Reaction

# The footing's size is not known yet. Its edge pressure and its lifting follow ±P ± (M + H depth)/kern,
# and its sliding ±H − P × friction, so the worst is sought for each of these, in mm.
_KERNS = np.geomspace(100, 3200, 11)
_DEPTHS = (0, 300, 800, 1500, 3000)
_FRICTIONS = (0.0, 0.15, 0.3, 0.55)
_SIGNS = (1, -1)
_OF_ONE_THRUST = np.array(
    [
        *((press, 0, 0) for press in _SIGNS),
        *((-friction, 0, way) for friction, way in product(_FRICTIONS, _SIGNS)),
        *(
            (press, way / kern, way * depth / kern)
            for press, way, kern, depth in product(_SIGNS, _SIGNS, _KERNS, _DEPTHS)
        ),
    ]
)
# Each is taken with the whole thrust, and again with the thrust that a tie would leave.
_MEASURES = np.vstack([np.insert(_OF_ONE_THRUST, unused, 0, axis=1) for unused in (3, 2)])
# A combination is left out if the others come within this share of it.
_CLOSE_ENOUGH = 1e-3
_LEAST_SCALE = 1.0


def on_footing(envelope: Envelope, node: int, sharing: int) -> Floats:
    """As [case, part of a Reaction]. A positive moment and thrust both press the right-hand end.

    A tie leaves the foot its own thrust from wind or earthquake. Of any other load it leaves what the feet
    do not balance, in equal parts on the `sharing` ones.
    """
    x, y, turning = envelope.reactions[node]
    unbalanced = np.round(envelope.reactions[:, 0].sum(axis=0)) / sharing
    is_lateral = [case.kind in LATERAL_KINDS for case in envelope.cases]
    return np.column_stack([y, turning, -x, -np.where(is_lateral, x, unbalanced)])


def soil_envelope(structure: Structure, solution: Solution) -> Envelope:
    """D + L, D + L + W and 0.9 D + W. An earthquake is known only at its ultimate value, and is taken so."""
    recipes = list(structure.working(solution, with_wind=True).recipes)
    recipes += [replace(one, factors={"dead": LEAST_DEAD_FACTOR.value}) for one in recipes if one.lateral]
    recipes += [one for one in structure.recipes if one.lateral and one.lateral.kind == "seismic"]
    return Envelope.of(structure.cases.listed, solution.diagrams, solution.reactions, recipes)


def _name(envelope: Envelope, recipe: Recipe, optional: Floats, is_on: Floats) -> str:
    """Such as "D + L + W(LR) [BC]", where only BC has its live load. A star marks a later analysis."""
    groups = [case.group for case, factor in zip(envelope.cases, optional, strict=True) if factor]
    loaded = [case.group for case, factor in zip(envelope.cases, optional * is_on, strict=True) if factor]
    formula = recipe.formula(with_live=bool(loaded)).replace("\u00a0", " ") + ("*" if recipe.effect else "")
    return f"{formula} [{listed(loaded, most=4)}]" if 0 < len(loaded) < len(groups) else formula


def governing(envelope: Envelope, by_case: Floats, known: list[Floats]) -> dict[Reaction, str]:
    """Those that are worse, by some measure, than the `known` ones that the footing tries by itself."""
    effects = by_case @ _MEASURES.T
    worst = envelope.fixed @ effects + envelope.optional @ np.maximum(effects, 0)
    targets = worst.max(axis=0)
    scales = np.abs(_MEASURES) @ np.maximum(np.abs(known).max(axis=0), _LEAST_SCALE)
    reached = (np.array(known) @ _MEASURES.T).max(axis=0)
    found = {}
    while (shortfalls := (targets - reached) / scales).max() > _CLOSE_ENOUGH:
        measure = int(shortfalls.argmax())
        recipe, is_on = int(worst[:, measure].argmax()), np.heaviside(effects[:, measure], 0)
        forces = (envelope.fixed[recipe] + envelope.optional[recipe] * is_on) @ by_case
        name = _name(envelope, envelope.recipes[recipe], envelope.optional[recipe], is_on)
        found[Reaction(*forces.tolist()).rounded()] = name
        reached = np.maximum(reached, _MEASURES @ forces)
    return found
