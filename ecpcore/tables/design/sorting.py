"""Sorts like members into a few types. At each place a type takes the most that any of them needs."""

import numpy as np

from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array

# One more type must save this share of the steel of all these members.
_WORTH_A_TYPE = 0.03


def _steel(needs: Array) -> float:
    return float(len(needs) * needs.max(0).sum())


def _best_cut(needs: Array, rows: Index) -> tuple[float, Index, Index]:
    """The saving, and the two parts. The members are ranked by their whole need, then by each place's."""
    own, best = needs[rows], (0.0, rows, rows[:0])
    if len(rows) < 2:
        return best
    counts = np.arange(1, len(rows))
    for rank in (own.sum(1), *own.T):
        order = np.argsort(rank, kind="stable")
        lighter = np.maximum.accumulate(own[order]).sum(1)[:-1]
        heavier = np.maximum.accumulate(own[order[::-1]]).sum(1)[-2::-1]
        savings = _steel(own) - counts * lighter - counts[::-1] * heavier
        cut = int(savings.argmax())
        if savings[cut] > best[0]:
            best = float(savings[cut]), np.sort(rows[order[: cut + 1]]), np.sort(rows[order[cut + 1 :]])
    return best


def into_types(needs: Array, most: int) -> list[Index]:
    """`needs` has a row for each member and a column for each place. Returns each type's rows."""
    types = [np.arange(len(needs))]
    while len(types) < most:
        cuts = [_best_cut(needs, rows) for rows in types]
        best = max(range(len(cuts)), key=lambda at: cuts[at][0])
        saving, *parts = cuts[best]
        if saving <= _WORTH_A_TYPE * sum(_steel(needs[rows]) for rows in types):
            break
        types[best : best + 1] = parts
    return types
