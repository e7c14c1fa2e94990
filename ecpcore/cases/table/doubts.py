"""The members for which the file itself contradicts what was assumed. They are amber."""

import math
from collections.abc import Iterator

from ecpcore.cases.table.concretes import may_be_overrated, stated_strength
from ecpcore.cases.table.members import Plan
from ecpcore.rules import slenderness
from ecpcore.tables.sheet.reading import offer
from ecpcore.units import SPAN, STRESS, Amount
from ecpcore.words import Message, msg

Doubts = Iterator[tuple[list[int], Message]]


def _weaker_concretes(plan: Plan) -> Doubts:
    members_of: dict[str, list[int]] = {}
    for member in plan.sources:
        name = plan.properties[member].material
        if name and name.casefold() not in plan.concretes:
            members_of.setdefault(name, []).append(member)
    strengths, fcu = plan.source.properties.strengths, plan.values["fcu"]
    for name in may_be_overrated(members_of, strengths, fcu):
        args = {"name": name, "fcu": Amount(fcu, STRESS)}
        if strength := stated_strength(name, strengths):
            yield members_of[name], msg("table.weaker_concrete", strength=Amount(strength, STRESS), **args)
        else:
            yield members_of[name], msg("table.unknown_concrete", **args)


def _compound_piers(plan: Plan) -> Doubts:
    """The file gives the legs of an L or a core as one length, which is far stronger than they are."""
    piers = [
        member
        for member, (key, _) in plan.sources.items()
        if key[0] == "file" and plan.properties[member].has_several_parts
    ]
    if piers:
        yield piers, msg("table.compound_pier")


def _slender_by_stations(plan: Plan) -> Doubts:
    if "own_lengths" in plan.values:
        return
    buckling, slender = plan.buckling(0.0), []
    factor = slenderness.length_factor(buckling.is_braced, buckling.top, buckling.bottom) or math.inf
    for member in plan.taken_as_short:
        sizes = plan.sources[member][1]
        side = min((sizes[name] for name in ("b", "t", "D") if name in sizes), default=math.inf)
        if factor * plan.spans[member] > side * slenderness.limits(buckling.is_braced, "D" in sizes)[0]:
            slender.append(member)
    if slender:
        plan.report.links.append(offer(msg("table.take_own_lengths"), {"own_lengths": "yes"}))
        longest = Amount(max(plan.spans[member] for member in slender), SPAN)
        yield slender, msg("table.slender_by_stations", length=longest)


def doubted_members(plan: Plan) -> Doubts:
    yield from _weaker_concretes(plan)
    yield from _compound_piers(plan)
    yield from _slender_by_stations(plan)
