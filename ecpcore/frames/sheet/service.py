"""Deflection and drift on the sheet."""

from collections.abc import Sequence

from ecpcore.frames.analysis.combinations import UNSPLIT
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.design.deflection import Sag, hanger_spacing
from ecpcore.frames.design.whole import Design
from ecpcore.frames.drift import Drift
from ecpcore.frames.elements import Role
from ecpcore.frames.model import listed
from ecpcore.frames.sheet.reactions import MOVEMENT
from ecpcore.frames.sheet.tables import add_table
from ecpcore.frames.storeys import name_of
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules import deflection as rules
from ecpcore.rules.frames import WIND_DRIFT
from ecpcore.rules.loads import UNSPLIT_WORKING
from ecpcore.units import SPAN, Amount
from ecpcore.words import msg

_MOST_NAMED = 3


def _shown(movement: float) -> Amount:
    return Amount(round(movement, 1), MOVEMENT)


def _one_in(ratio: float) -> str:
    return f"1/{int(1 / ratio)}" if ratio > 1e-6 else "0"


def _row(sag: Sag, design: Design) -> list[Cell]:
    gross = max(one.b * design.result.bodies[one].t ** 3 / 12 for one in sag.span.elements)
    stiffness = [Amount(round(sag.inertia / gross, 2)), Amount(round(sag.creep, 2))]
    return [
        sag.span.name,
        _shown(sag.total),
        _shown(sag.limit),
        _shown(sag.immediate),
        _shown(sag.live),
        *stiffness,
    ]


def _warn(report: Report, sag: Sag, design: Design) -> None:
    first = sag.span.elements[0]
    if first.role == Role.TIE:
        # With its weight in the analysis, this is a failure of the design.
        if not design.frame.self_weight:
            spacing = hanger_spacing(first, design.result.bodies[first].t, sag, design.settings.materials.fcu)
            sizes = {"sag": _shown(sag.total), "limit": _shown(sag.limit), "spacing": Amount(spacing, SPAN)}
            report.breach(msg("frame.fault.sagging_tie", name=first.name, **sizes))
    elif sag.total > sag.limit:
        sizes = {"sag": _shown(sag.total), "limit": _shown(sag.limit)}
        is_a_bound = design.analysis.structure.has(*UNSPLIT)
        report.breach(
            msg("frame.warning.sag_bound" if is_a_bound else "frame.warning.sag", name=sag.span.name, **sizes)
        )
    else:
        sizes = {"sag": _shown(sag.live), "limit": _shown(sag.live_limit)}
        report.breach(msg("frame.warning.live_sag", name=sag.span.name, **sizes))


def write_deflections(report: Report, design: Design) -> None:
    sags = [sag for sag in design.result.sags if sag.is_limited]
    if not sags:
        return
    report.heading("frame.head.deflection")
    report.note(msg("frame.note.inertia"), rules.EFFECTIVE_INERTIA)
    report.note(msg("frame.note.creep"), rules.creep_rule(report.edition))
    limits = rules.TOTAL_LIMITS.value | {"live": rules.LIVE_LIMIT.value}
    report.note(msg("frame.note.sag_limits", **limits), rules.TOTAL_LIMITS)
    if design.analysis.structure.has(*UNSPLIT):
        report.note(msg("frame.note.all_sustained"), UNSPLIT_WORKING)
    add_table(
        report,
        "deflection",
        "span total limit immediate by_live `Ie/Ig` `α`",
        [_row(one, design) for one in sags],
    )
    report.values["deflection"] = Amount(max(sag.total for sag in sags), MOVEMENT)
    if creeping := [
        sag.span.name for sag in sags if sag.total <= sag.limit < sag.total + sag.creep * sag.live
    ]:
        report.leave_unchecked("sustained_live", names=listed(creeping, _MOST_NAMED))
    too_far = sorted((sag for sag in sags if sag.ratio > 1), key=lambda sag: -sag.ratio)
    for sag in too_far[:_MOST_NAMED]:
        _warn(report, sag, design)
    if rest := too_far[_MOST_NAMED:]:
        report.breach(msg("frame.warning.more_sags", names=listed(sag.span.name for sag in rest)))


def write_drifts(report: Report, structure: Structure, drifts: Sequence[Drift]) -> None:
    if not drifts:
        return
    worst = max(drifts, key=lambda drift: drift.ratio)
    report.values["drift"] = Amount(worst.ratio)
    if not structure.has("wind"):
        return
    report.heading("frame.head.drift")
    report.note(msg("frame.note.drift", limit=WIND_DRIFT.value), WIND_DRIFT)
    add_table(
        report, "drift", "storey drift", [[name_of(storey), _one_in(ratio)] for storey, ratio in drifts]
    )
    if worst.ratio * WIND_DRIFT.value > 1:
        drift = {"drift": _one_in(worst.ratio), "limit": _one_in(1 / WIND_DRIFT.value)}
        report.breach(msg("frame.warning.drift", names=name_of(worst.storey), **drift))
