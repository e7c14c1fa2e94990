"""The link from a column to its footing."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from ecpcore.report.items import Link
from ecpcore.rules.footings import TRIAL_SOIL
from ecpcore.rules.loads import DEAD_FACTOR
from ecpcore.rules.materials import Materials
from ecpcore.sections.links import as_typed
from ecpcore.units import AREA_LOAD, FORCE, MOMENT, SIZE, STRESS, Amount
from ecpcore.words import Message, msg

# A footing's other load cases: how many it takes, and the keys of the parts of a Reaction.
MAX_CASES = 60
WORKING_KEYS = ("P", "M", "H", "H_tied")
ULTIMATE_KEYS = ("Pu", "Mu", "Hu", "Hu_tied")


class Reaction(NamedTuple):
    """A working load on top of the footing. `force` presses down.

    `moment` and `thrust` lie in the plane of the column's first side. Of one sign, they press the same end.
    `despite_tie` is the thrust that a tie between the feet would leave, such as the wind's.
    """

    force: float
    moment: float = 0.0
    thrust: float = 0.0
    despite_tie: float = 0.0

    def rounded(self) -> "Reaction":
        """To 0.01 kN and 0.01 kN·m, so that a zero is zero and twins are equal."""
        force, thrust, despite_tie = (round(one, -1) for one in (self.force, self.thrust, self.despite_tie))
        return Reaction(force, round(self.moment, -4), thrust, despite_tie)


def _link(
    column: tuple[float, float],
    loads: Mapping[str, Amount],
    materials: Materials,
    units: str,
    text: Message | None,
) -> Link:
    """The soil is unknown, so the link says which pressure it starts from."""
    soil = Amount(TRIAL_SOIL.value, AREA_LOAD)
    inputs = {
        **loads,
        "c1": Amount(column[0], SIZE),
        "c2": Amount(column[1], SIZE),
        "q_allow": soil,
        "fcu": Amount(materials.fcu, STRESS),
        "fy": Amount(materials.grade, STRESS),
    }
    return Link(
        msg("link.footing", name=text or msg("link.its_footing"), soil=soil),
        "footing",
        as_typed(inputs, units),
    )


def footing_link(
    column: tuple[float, float],
    dead: Reaction,
    live: Reaction,
    materials: Materials,
    units: str,
    text: Message | None = None,
) -> Link:
    """`column` is (c1, c2). `text` names the footing, where there are several."""
    loads = {}
    for case, reaction in (("dead", dead), ("live", live)):
        loads[f"P_{case}"] = Amount(reaction.force, FORCE)
        others = {f"M_{case}": Amount(reaction.moment, MOMENT), f"H_{case}": Amount(reaction.thrust, FORCE)}
        loads |= {name: amount for name, amount in others.items() if amount.value}
    return _link(column, loads, materials, units, text)


def with_other_cases(
    link: Link, working: Mapping[Reaction, str], ultimate: Mapping[Reaction, str], units: str
) -> Link:
    """Adds loads that are already combined, each with its name."""
    rows = []
    for keys, named in ((WORKING_KEYS, working), (ULTIMATE_KEYS, ultimate)):
        for reaction, name in named.items():
            parts = zip(keys, reaction, (FORCE, MOMENT, FORCE, FORCE), strict=True)
            amounts = {key: Amount(value, quantity) for key, value, quantity in parts if value}
            if reaction.thrust:
                # Left out, it would be read as the whole thrust.
                amounts.setdefault(keys[-1], Amount(0.0, FORCE))
            rows.append({"name": name, **as_typed(amounts, units)})
    if not rows:
        return link
    text = json.dumps(rows, separators=(",", ":"), ensure_ascii=False)
    return replace(link, inputs={**link.inputs, "other_cases": text})


def footing_link_from_ultimate(
    column: tuple[float, float], force: float, materials: Materials, units: str
) -> Link:
    """The working load is the largest that could give this ultimate one."""
    loads = {"P": Amount(round(force / DEAD_FACTOR.value), FORCE), "Pu": Amount(force, FORCE)}
    return _link(column, loads, materials, units, text=None)
