"""The loading on the sheet: its combinations, and what the verdict has had to assume about the loads."""

from collections import defaultdict
from collections.abc import Iterator

from ecpcore.frames.analysis.cases import resultant
from ecpcore.frames.analysis.combinations import UNSPLIT
from ecpcore.frames.analysis.diagrams import Loading
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.model import Frame, NodeLoad, listed
from ecpcore.report.model import Report
from ecpcore.rules.combinations import LATERAL_KINDS
from ecpcore.rules.loads import MOST_LIVE, TOTAL_FACTOR
from ecpcore.words import Message, msg

_MOST_NAMED = 4
# In N.
_NO_PUSH = 1.0


def describe(loading: Loading) -> Message:
    """Such as "1.4 D + 1.6 L, with L on AB, CD"."""
    text = msg("frame.loading", formula=loading.formula)
    if loading.loaded:
        text = msg("frame.loading.pattern", loading=text, places=listed(loading.loaded, _MOST_NAMED))
    return msg(f"frame.loading.{loading.effect}", loading=text) if loading.effect else text


def _side_forces(frame: Frame, *kinds: str) -> Iterator[tuple[str, float]]:
    """The group and the Fx of each load of these kinds that pushes sideways."""
    members = {member.name: member for member in frame.members}
    for load in frame.loads:
        if load.case in kinds and (isinstance(load, NodeLoad) or load.per == "normal"):
            x, y, _ = resultant(load, frame, members)
            # A rafter's pressure is not a side load.
            is_sideways = isinstance(load, NodeLoad) or abs(x) > abs(y)
            if is_sideways and abs(x) > _NO_PUSH:
                yield load.group, x


def _groups_push_one_way(frame: Frame, kind: str) -> bool:
    """What has no group is reversed, and a group never is."""
    totals: dict[str, float] = defaultdict(float)
    for group, force in _side_forces(frame, kind):
        totals[group] += force
    return "" not in totals and len({total > 0 for total in totals.values() if abs(total) > _NO_PUSH}) == 1


def warn_of_one_way_loads(report: Report, frame: Frame) -> None:
    if len({force > 0 for _, force in _side_forces(frame, "live", *UNSPLIT)}) == 1:
        report.warn(msg("frame.warning.one_way"))
        report.leave_unchecked("reversed_side_load")
    if any(_groups_push_one_way(frame, kind) for kind in LATERAL_KINDS):
        report.warn(msg("frame.warning.one_way_groups"))
        report.leave_unchecked("reversed_side_load")


def _write_seismic_assumptions(report: Report, structure: Structure) -> None:
    shaken = [recipe for recipe in structure.recipes if recipe.lateral and recipe.lateral.kind == "seismic"]
    if shaken:
        report.leave_unchecked("seismic_drift")
        share = max(recipe.factors.get("live", 0.0) for recipe in shaken)
        if 0 < share < 1:
            report.leave_unchecked("seismic_live", share=share)


def write_assumptions(report: Report, structure: Structure) -> None:
    if not structure.frame.self_weight:
        report.leave_unchecked("self_weight")
    if structure.has("total"):
        report.leave_unchecked("total_load", share=MOST_LIVE.value)
    if structure.has("total", "ultimate") and len(structure.frame.members) > 1:
        report.leave_unchecked("unsplit_patterns")
    if structure.has("live") and not structure.is_patterned:
        report.leave_unchecked("live_patterns")
    _write_seismic_assumptions(report, structure)


def write_combinations(report: Report, structure: Structure) -> None:
    report.note(msg("frame.note.combinations"))
    for number, recipe in enumerate(structure.recipes, 1):
        report.note(msg("frame.combination", number=number, formula=recipe.formula()), recipe.rule)
    report.values["combinations"] = [recipe.formula().replace("\u00a0", " ") for recipe in structure.recipes]
    if structure.has("total"):
        report.note(msg("frame.note.total", share=MOST_LIVE.value), TOTAL_FACTOR)
    if structure.has("total", "ultimate") and structure.has(*LATERAL_KINDS):
        report.note(msg("frame.note.unsplit_lateral", share=MOST_LIVE.value))
    report.note(msg("frame.note.self_weight" if structure.frame.self_weight else "frame.note.no_self_weight"))
    if count := structure.cases.count("live"):
        is_patterned = structure.is_patterned and count > 1
        report.note(
            msg("frame.note.live_patterned" if is_patterned else "frame.note.live_together", count=count)
        )
