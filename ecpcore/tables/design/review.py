"""Goes over each designed group for what fails, what breaks a rule, and what was not looked at."""

import math
from collections.abc import Sequence

import numpy as np

from ecpcore.bars.search import weakest
from ecpcore.mechanics.planes import Index
from ecpcore.report.formula import PI, symbol
from ecpcore.report.model import Report
from ecpcore.rules import torsion
from ecpcore.rules.bending import DEEP_BEAM, NEGLIGIBLE_FORCE
from ecpcore.sections.detailing import check_detailing
from ecpcore.sections.given import GivenSection
from ecpcore.sections.proportions import check_clear_cover, check_column_size
from ecpcore.tables.design.beams import MIDDLE, zones_of
from ecpcore.tables.design.checking import Checked, Group
from ecpcore.tables.design.demands import as_load
from ecpcore.tables.design.job import Job
from ecpcore.tables.design.shear import failing_entries
from ecpcore.tables.entries import MT, MX, N
from ecpcore.units import MOMENT, Amount
from ecpcore.words import msg

_SAID_FOR_THE_WHOLE_TABLE = (msg("unchecked.buckling"),)


def _strength(job: Job, group: Group, checked: Checked) -> None:
    demands = checked.demands
    if not checked.layouts:
        job.fail(demands.entry, msg("bars.none_fit"))
        return
    text = msg("table.no_bars_enough" if group.is_designed else "table.overloaded")
    job.fail(np.unique(demands.entry[checked.ratios > 1]), text)


def _take_breaches(job: Job, trial: Report, entries: Index) -> None:
    said = (*job.report.not_checked, *_SAID_FOR_THE_WHOLE_TABLE)
    job.report.not_checked += [text for text in trial.not_checked if text not in said]
    for breach in trial.breaches:
        job.breach(entries, breach)


def _detailing(job: Job, checked: Checked) -> None:
    """The site check's rules, under the worst load that bends each face, for each least steel."""
    demands = checked.demands
    members, owner = np.unique(demands.member, return_inverse=True)
    least = np.array([demands.min_ratio([member]) for member in members.tolist()])[owner]
    for ratio in np.unique(least).tolist():
        for is_hogging in (False, True):
            rows = np.flatnonzero((least == ratio) & ((demands.loads[:, MX] < 0) == is_hogging))
            if len(rows):
                load = as_load(demands.loads[rows[checked.ratios[rows].argmax()]])
                if not checked.section.is_column:
                    # A beam's limits are for bending in its own plane. A tilted axis has no c/d.
                    load = load[0], load[1], 0.0
                trial, worst = job.report.scratch(), weakest(checked.strength, [checked.layouts], [load])[0]
                check_detailing(trial, checked.strength, worst, checked.section, ratio)
                _take_breaches(job, trial, np.unique(demands.entry[rows]))


def _designed_column(job: Job, checked: Checked) -> None:
    """Its bars keep the rules by design, but its size and its cover are the engineer's."""
    trial, layout = job.report.scratch(), checked.layouts[0]
    check_column_size(trial, layout.shape)
    check_clear_cover(trial, layout)
    _take_breaches(job, trial, checked.demands.entry)
    for member, ratio in checked.demands.min_ratios.items():
        if layout.area() < ratio * layout.shape.area * (1 - 1e-6):
            job.fail(checked.demands.entry[checked.demands.member == member], msg("table.no_bars_enough"))


def _negligible_torque(section: GivenSection, stirrup: float) -> float | None:
    """None for a shape that has no such limit here."""
    sides = {
        name: torsion.stirrup_side(symbol(name, size), section.brief.clear_cover, stirrup)
        for name, size in section.sizes.items()
    }
    if "D" in sides:
        enclosed, perimeter = PI * sides["D"] ** 2 / 4, PI * sides["D"]
    elif "b" in sides:
        enclosed, perimeter = sides["b"] * sides["t"], 2 * (sides["b"] + sides["t"])
    else:
        return None
    return torsion.negligible_torque(section.brief.materials.fcu, enclosed, perimeter).value


def _torsion(job: Job, group: Group, entries: Index) -> None:
    section, ties = group.sections[0].section, group.shear.ties
    limit = _negligible_torque(section, ties.diameter if ties else section.brief.stirrup)
    if limit is None:
        job.report.leave_unchecked("shear")
        return
    twisted = entries[np.abs(job.entries.extreme[entries, MT]) > limit]
    if len(twisted):
        job.breach(twisted, msg("table.torsion", limit=Amount(math.floor(limit / 1e4) * 1e4, MOMENT)))
        job.report.leave_unchecked("large_torsion")


def _beam(job: Job, group: Group, entries: Index) -> None:
    """What makes it no ordinary beam, or its envelope incomplete."""
    report, checked = job.report, group.sections[0]
    if not checked.layouts or not job.members[group.members[0]].name.is_exported:
        return
    shape, fcu = checked.layouts[0].shape, checked.section.brief.materials.fcu
    pushed = entries[job.entries.low[entries, N] > NEGLIGIBLE_FORCE.value * fcu * shape.area]
    job.breach(pushed, msg("table.beam_is_pushed", ratio=NEGLIGIBLE_FORCE.value))
    depth = group.shear.ways[0].problem.d if group.shear.ways else shape.depth
    if deep := [
        one for one in group.members if (job.members[one].length or np.inf) <= DEEP_BEAM.value * depth
    ]:
        job.breach(job.entries.of(deep), msg("table.deep_beam", ratio=DEEP_BEAM.value))
    is_between = (zones_of(job, entries) == MIDDLE) & np.isfinite(job.entries.position[entries])
    unseen = set(group.members) - set(job.entries.member[entries[is_between]].tolist())
    if unseen and group.is_designed:
        job.breach(job.entries.of(unseen), msg("table.no_middle_station"))
    report.leave_unchecked("between_stations", "service", "curtailment", "slab_and_hung")


def _given_ties(job: Job, group: Group) -> None:
    """Typed bars come with no spacing of stirrups, but with their size and their legs."""
    ways, stirrup = group.shear.ways, group.sections[0].layouts[0].stirrup
    job.report.leave_unchecked("given_ties" if ways else "stirrups")
    for member in group.members:
        ties = group.shear.ties_of(member)
        if not ties or not ties.are_for_shear:
            continue
        legs = zip((ties.legs, ties.cross_legs), ways, strict=False)
        if ties.diameter > stirrup or any(needed > (way.problem.legs or 0) for needed, way in legs):
            job.breach(job.entries.of([member]), msg("table.heavier_stirrups", ties=ties.text))


def review(job: Job, groups: Sequence[Group]) -> None:
    for group in groups:
        entries, first = job.entries.of(group.members), group.sections[0]
        for member in first.demands.refused.keys() & set(group.members):
            job.fail(job.entries.of([member]), first.demands.refused[member])
        for checked in group.sections:
            _strength(job, group, checked)
            if checked.layouts and group.is_designed and len(group.sections) == 1:
                _designed_column(job, checked)
            elif checked.layouts:
                _detailing(job, checked)
        for member, reason in group.shear.failures.items():
            job.fail(failing_entries(job, group.shear, member, first.section.brief.stirrup), reason)
        _torsion(job, group, entries)
        if group.kind == "beam":
            _beam(job, group, entries)
        if not group.is_designed:
            _given_ties(job, group)
        job.advance(0)
    lone = np.flatnonzero(job.entries.is_lone & job.entries.is_taken)
    job.breach(lone, msg("table.lone_bound"))
