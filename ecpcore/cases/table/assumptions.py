"""Says beside the verdict what was assumed of the members' sizes, lengths and kinds."""

import numpy as np

from ecpcore.cases.table.members import Plan, is_typed
from ecpcore.tables.load_cases import listed
from ecpcore.tables.sheet.reading import offer
from ecpcore.words import msg


def _names(plan: Plan, members: list[int]) -> str:
    return listed(str(plan.members[member].name) for member in members)


def _say_of_sizes(plan: Plan) -> None:
    report, sized = plan.report, plan.sources
    loaded = np.unique(plan.entries.member[plan.entries.is_taken]).tolist()
    if unsized := [member for member in loaded if member not in sized]:
        report.breach(msg("table.unsized", names=_names(plan, unsized)))
    from_file = [member for member, (key, _) in sized.items() if key[0] == "file"]
    in_form = [member for member, (key, _) in sized.items() if key[0] == "form"]
    if from_file and is_typed(plan.values):
        report.warn(msg("table.typed_unused"))
    if in_form and plan.values.get("sizes") == "file":
        report.warn(msg("table.no_file_sizes"))
    if any(plan.properties[member].sizes for member in in_form):
        report.warn(msg("table.file_sizes_unused"))
        report.links.append(offer(msg("table.take_file_sizes"), {"sizes": "file"}))
    if len({plan.members[member].name.label.casefold() for member in in_form}) < len(in_form):
        report.leave_unchecked("same_on_every_storey")
    materials = {plan.properties[member].material for member in sized} - {""}
    if shared := sorted(name for name in materials if name.casefold() not in plan.concretes):
        report.leave_unchecked("file_materials", names=listed(shared))
    if any(plan.members[member].kind == "pier" for member in sized):
        report.leave_unchecked("walls")
    described = plan.source.properties.members.keys()
    named = {(name.family, name.storey.casefold(), name.label.casefold()) for name in plan.entries.file.names}
    if plan.source.uses_sizes and (absent := described - named):
        report.leave_unchecked("no_forces", count=len(absent))


def _say_of_lengths(plan: Plan) -> None:
    if any(plan.members[one].has_own_ends for one in plan.sources):
        plan.report.leave_unchecked("held_ends")
    if plan.taken_as_short:
        plan.report.leave_unchecked("buckling")


def _say_of_kinds(plan: Plan) -> None:
    beam_like = [one for one, (_, sizes) in plan.sources.items() if plan.looks_like_a_beam(one, sizes)]
    if columns := [one for one in beam_like if plan.members[one].kind == "column"]:
        plan.report.warn(msg("table.beam_like", names=_names(plan, columns)))
    if plan.source.uses_sizes and (beams := [one for one in beam_like if plan.members[one].kind == "beam"]):
        plan.report.leave_unchecked("taken_as_beams", names=_names(plan, beams))


def say_what_was_assumed(plan: Plan) -> None:
    _say_of_sizes(plan)
    _say_of_lengths(plan)
    _say_of_kinds(plan)
