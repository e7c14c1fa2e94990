"""Whether the loads that are checked reach the code's combination of dead and live load.

Service combinations, and another code's 1.2 D + 1.6 L, look like any other. The file may still tell: by its
load cases' own forces, by its definitions of the combinations, or by their names.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from ecpcore.errors import InputError
from ecpcore.mechanics.shape import Array
from ecpcore.rules.loads import DEAD_FACTOR, LIVE_FACTOR
from ecpcore.tables.combining import Combination, written
from ecpcore.tables.entries import MX, Entries, N, entries_of
from ecpcore.tables.forces import Forces
from ecpcore.tables.grouped import greatest_by
from ecpcore.tables.load_cases import LoadCase, factors_in, kind_of
from ecpcore.tables.properties import Definition
from ecpcore.words import Message, msg

Factors = Mapping[str, float]
Definitions = Mapping[str, Definition]
_METRE = 1000.0
# Rounded forces, and 1.5 (D + L) in place of 1.4 D + 1.6 L, stay above this share.
_NEAR_ENOUGH = 0.97
_MOST_LIVE_CASES = 8
_DEEPEST = 4
_MOST_TERMS = 100


def _weights(entries: Entries) -> Array:
    """For each member, a rough measure of its greatest load; 0 if it has none."""
    forces = np.abs(entries.extreme[entries.is_taken])
    sizes = forces[:, N] + forces[:, MX] / _METRE
    return np.maximum(greatest_by(entries.member[entries.is_taken], sizes, len(entries.file.names)), 0)


def _loads(file: Forces, kind: str) -> list[LoadCase]:
    return [case for case in file.cases if case.nature == "load" and kind_of(case.name) == kind]


def are_under_dead_load(file: Forces, chosen: Sequence[LoadCase]) -> bool:
    dead = _loads(file, "dead")
    if not dead:
        return False
    return bool(_weights(entries_of(file, chosen, ())).sum() < _weights(entries_of(file, dead, ())).sum())


def _by_forces(entries: Entries) -> Message | None:
    """Live cases may be patterns that never act together, so each is tried alone."""
    file, checked = entries.file, _weights(entries)
    dead = dict.fromkeys(_loads(file, "dead"), DEAD_FACTOR.value)
    if not dead:
        return None
    live_cases = _loads(file, "live")[:_MOST_LIVE_CASES]
    for factors in [dead | {live: LIVE_FACTOR.value} for live in live_cases] or [dead]:
        try:
            needed = _weights(entries_of(file, (), [Combination("", factors)]))
        except InputError:
            # The cases are not given at the same places, so they cannot be added.
            continue
        in_both = (checked > 0) & (needed > 0)
        if checked[in_both].sum() < _NEAR_ENOUGH * needed[in_both].sum():
            return msg("table.under_gravity", gravity=written(factors))
    return None


def _spelled_out(
    name: str, definitions: Definitions, known: dict[str, list[Factors]], depth: int
) -> list[Factors]:
    """The greatest factor on each kind of load, in each sum that a name stands for."""
    if name in known:
        return known[name]
    definition = definitions.get(name.casefold())
    if not definition or depth > _DEEPEST:
        kind = kind_of(name)
        return [{kind: 1.0} if kind else {}]
    sums: list[Factors] = [
        {kind: abs(factor) * own for kind, own in inner.items()}
        for case, factor in definition.terms
        for inner in _spelled_out(case, definitions, known, depth + 1)
    ]
    if not definition.is_envelope or len(sums) > _MOST_TERMS:
        kinds = {kind for one in sums for kind in one}
        sums = [{kind: max(one.get(kind, 0.0) for one in sums) for kind in kinds}]
    known[name] = sums
    return sums


def _by_factors(chosen: Sequence[LoadCase], definitions: Definitions) -> Message | None:
    """Only if the factors of every combination are known."""
    sums: list[Factors] = []
    known: dict[str, list[Factors]] = {}
    for case in chosen:
        if case.name.casefold() in definitions:
            sums += _spelled_out(case.name, definitions, known, depth=0)
        elif (factors := factors_in(case.name)) and (case.nature == "combination" or "+" in case.name):
            sums.append(factors)
        else:
            return None
    if not any("dead" in one for one in sums):
        return None
    dead, live = DEAD_FACTOR.value, LIVE_FACTOR.value
    has_live = any("live" in one for one in sums)
    for one in sums:
        both = one.get("dead", 0.0) + one.get("live", 0.0)
        if one.get("dead", 0.0) >= dead and (not has_live or round(both - dead - live, 6) >= 0):
            return None
    return msg("table.no_gravity", dead=dead, live=live)


def doubt_of_gravity(
    entries: Entries, chosen: Sequence[LoadCase], definitions: Definitions
) -> Message | None:
    if doubt := _by_forces(entries):
        return doubt
    return None if entries.combined else _by_factors(chosen, definitions)
