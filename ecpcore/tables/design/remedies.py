"""A size that works, for the members that fail."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import partial

import numpy as np

from ecpcore.bars.search import cheapest
from ecpcore.report.model import Report
from ecpcore.sections.given import GivenSection
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.tables.design.beams import Faces, moments_of
from ecpcore.tables.design.checking import Group, column_of
from ecpcore.tables.design.demands import demands_on
from ecpcore.tables.design.job import Job
from ecpcore.tables.design.shear import design_ties
from ecpcore.words import msg

# The worst members get a size each. The rest get one for each size that they have now.
_ONE_BY_ONE = 10
_MOST_SEARCHES = 30
# Of the most steel allowed. The first that fits is tried, which leaves room for loads that were not.
_STEEL_SHARES = (0.75, 0.5, 0.25)
_BEAM_MARGIN = 1.05


def _column_works(job: Job, section: GivenSection, kind: str, members: Sequence[int]) -> bool:
    column = column_of(job, section)
    cages = (cheapest(column.around.spread(), share * column.around.max_area) for share in _STEEL_SHARES)
    cage, demands = next(filter(None, cages), None), demands_on(job, section, members)
    if not cage or demands.refused:
        return False
    layouts, shape = cage.place(), column.strength.shape
    if cage.area < demands.min_ratio(members) * shape.area:
        return False
    ratios = column.strength.utilisations(layouts[0].steel, demands.likeliest(shape).loads)
    return bool(ratios.max() <= 1) and not design_ties(job, section, kind, layouts, members).failures


def _beam_works(job: Job, section: GivenSection, members: Sequence[int]) -> bool:
    faces, moments = Faces(job, section), _BEAM_MARGIN * moments_of(job, members, section.sizes["t"]).max(0)
    layouts = faces.layouts(moments)[0] if faces.exactly(float(moments.max())) else []
    if not layouts or design_ties(job, section, "beam", layouts, members).failures:
        return False
    demands = demands_on(job, section, members, has_equal_faces=False).likeliest(layouts[0].shape)
    # Whatever the moments leave out, a normal force or a sideways moment, the heaviest bars must carry.
    heaviest = faces.layouts(np.full_like(moments, moments.max()))[0] or layouts
    strength = section.brief.materials.strength_of(layouts[0].shape)
    return bool(strength.utilisations(heaviest[0].steel, demands.loads).max() <= 1)


def _attempt(job: Job, group: Group, members: Sequence[int], trial: Report, sizes: Sizes) -> None:
    section = replace(group.sections[0].section, sizes=sizes, bars={})
    if group.kind == "beam" and "b" in sizes and job.members[members[0]].name.is_exported:
        works = _beam_works(job, section, members)
    else:
        works = _column_works(job, section, group.kind, members)
    if not works:
        trial.failures.append(msg("size.none_works"))


def _growing(group: Group, members: Sequence[int]) -> list[Sequence[str]]:
    """The sizes to enlarge together, in the order in which they are tried."""
    sizes, every = group.sections[0].section.sizes, tuple(group.sections[0].section.sizes)
    if "b" not in sizes:
        return [every]
    if group.kind == "beam":
        return [("t",), every]
    if group.kind == "pier" or group.sections[0].demands.refused.keys() & set(members):
        return [(min(every, key=sizes.__getitem__),), every]
    return [every]


def _size_that_works(job: Job, group: Group, members: Sequence[int]) -> Sizes | None:
    """Its own size, if other bars are enough."""
    trial, sizes = job.report.scratch(), group.sections[0].section.sizes
    # What a search leaves unchecked is not the table's.
    quiet = copy(job)
    quiet.report = job.report.scratch()
    settle(trial, partial(_attempt, quiet, group, members), sizes, [], _growing(group, members))
    if not trial.failures:
        return None if group.is_designed else sizes
    grown = {name: trial.values[f"{name}_works"].value for name in sizes if f"{name}_works" in trial.values}
    return {**sizes, **grown} if grown else None


def sizes_that_work(job: Job, group_of: Mapping[int, Group], failing: Sequence[int]) -> dict[int, Sizes]:
    """`failing` has the worst first."""
    together: dict[object, list[int]] = {}
    for rank, member in enumerate(failing):
        section = group_of[member].sections[0].section
        if section.shape in ("rectangle", "circle", "hexagon"):
            size = group_of[member].kind, group_of[member].fcu, *section.sizes.items()
            together.setdefault(member if rank < _ONE_BY_ONE else size, []).append(member)
    found: dict[int, Sizes] = {}
    searches = list(together.values())[:_MOST_SEARCHES]
    for done, members in enumerate(searches):
        job.report.progress(msg("table.stage.sizes"), done / len(searches))
        if sizes := _size_that_works(job, group_of[members[0]], sorted(members)):
            found |= dict.fromkeys(members, sizes)
    return found
