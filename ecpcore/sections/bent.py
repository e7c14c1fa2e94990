"""From the hand areas of a section bent about one axis to proven bars."""

from collections.abc import Sequence

from ecpcore.bars.faces import Faces
from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial
from ecpcore.bars.ties import buckling_spacing
from ecpcore.mechanics.strength import Load
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import AXIS_LIMIT, max_axis_ratio
from ecpcore.rules.book import Edition
from ecpcore.rules.columns import MAX_RATIOS, MIN_RATIO
from ecpcore.rules.materials import CodeStrength
from ecpcore.rules.reinforcement import (
    HANGER_SHARES,
    MAX_BAR_SPACING,
    ROW_ALLOWANCE,
    SHRINKAGE_SHARE,
    SHRINKAGE_SPACING,
    TIE_SPACING,
)
from ecpcore.sections.perimeter import provided_formula, ties_text, write_spacing_rule, write_ties
from ecpcore.sections.proof import choose_bars, write_proof
from ecpcore.sections.proportions import check_column_size
from ecpcore.units import AREA, COUNT, PERCENT, SIZE, Amount
from ecpcore.words import Message, msg


def publish_opposite(report: Report, area: float) -> None:
    report.values["As2"] = symbol("A_s2", area, AREA)


def _write_main(report: Report, faces: Faces, layout: Layout) -> None:
    bars = layout.at(faces.main_face)
    why = msg(f"bars.main.{faces.main_face}", bars=layout.label(faces.main_face))
    provided = report.let("A_s,prov", provided_formula(bars), AREA, why, result="As_provided")
    report.check("bars.enough", symbol("A_s", faces.main, AREA), provided)
    rows = {bar.y for bar in bars}
    fullest = max(sum(bar.y == level for bar in bars) for level in rows)
    capacity = faces.detailing.row_capacity(faces.width, bars[0].diameter)
    report.check("bars.row", symbol("n", fullest, COUNT), symbol("n_max", capacity, COUNT), ROW_ALLOWANCE)
    write_spacing_rule(report, faces.detailing, layout)
    depth = layout.depth_to(faces.main_face)
    report.let("d_real", depth, SIZE, msg("bars.real_depth", rows=len(rows)), result="d_real")


def check_side_share(
    report: Report, layout: Layout, face: str, edition: Edition, advisory: bool = False
) -> None:
    """For a beam that needs side bars. `face` is the one in tension."""
    if share := SHRINKAGE_SHARE.under(edition):
        needed = report.let("A_side,min", share * symbol("A_s,prov", layout.area(face), AREA), AREA)
        provided = symbol("A_side", layout.area("side"), AREA)
        report.check("bars.side_share", needed, provided, SHRINKAGE_SHARE, advisory)


def _write_others(report: Report, faces: Faces, layout: Layout) -> None:
    column = faces.detailing.column
    share = Amount(faces.hanger_share, PERCENT)
    why = msg(
        "bars.opposite" if faces.opposite else "bars.hangers",
        bars=layout.label(faces.other_face),
        share=share,
    )
    provided = report.let(
        "A_s2,prov", provided_formula(layout.at(faces.other_face)), AREA, why, HANGER_SHARES, "As2_provided"
    )
    report.check("bars.enough", symbol("A_s2", max(faces.opposite, faces.hanger_area), AREA), provided)
    if layout.at("side"):
        key, rule = ("bars.side", MAX_BAR_SPACING) if column else ("bars.shrinkage", SHRINKAGE_SPACING)
        report.note(msg(key, bars=layout.label("side"), spacing=Amount(rule.value, SIZE)), rule)
        if not column:
            check_side_share(report, layout, faces.main_face, faces.detailing.edition)
    total = report.let("A_s,total", layout.area(), AREA, "bars.total", result="As_total")
    if faces.min_area:
        report.check("bars.above_minimum", symbol("A_s,min", faces.min_area, AREA), total, MIN_RATIO)
    if faces.max_area < float("inf"):
        report.check("bars.within_maximum", total, symbol("A_s,max", faces.max_area, AREA), MAX_RATIOS)


def check_ductility(
    report: Report, strength: CodeStrength, trial: Trial, face: str, advisory: bool = False
) -> None:
    """c/d of the real bars. A compression that the hand method neglects is neglected here too."""
    failure = trial.failure
    if failure.load[0] > 0 or not failure.load[1]:
        failure = strength.worst_failure(trial.layout.steel, [(0.0, -1e6 if face == "top" else 1e6, 0.0)])
    ratio = symbol("c", failure.c, SIZE) / symbol("d_real", trial.layout.depth_to(face), SIZE)
    found = report.let("c/d", ratio, why="bars.axis_ratio")
    report.check(
        "bending.ductile", found, constant(max_axis_ratio(strength.materials).value), AXIS_LIMIT, advisory
    )


def stirrup_notes(faces: Faces, layout: Layout) -> list[Message]:
    if faces.detailing.column:
        return [msg("figure.ties", ties=ties_text(layout, faces.detailing.edition))]
    return [msg("figure.stirrups", bar=f"{layout.stirrup:g}")]


def prove_faces(report: Report, strength: CodeStrength, faces: Faces, loads: Sequence[Load]) -> Trial | None:
    """Chooses the bars, and writes them and their proof."""
    trial = choose_bars(report, strength, faces.families(), faces.main, loads)
    if trial is None:
        return None
    layout = trial.layout
    _write_main(report, faces, layout)
    _write_others(report, faces, layout)
    if not trial.passes:
        report.fact("answer.strongest", layout.label())
    else:
        for place in (faces.main_face, faces.other_face, "side"):
            if layout.at(place):
                report.fact(f"answer.bars.{place}", layout.label(place))
    if faces.detailing.column:
        write_ties(report, layout, faces.detailing)
        check_column_size(report, layout.shape)
    else:
        report.note(msg("bars.shear_apart"))
        if faces.opposite and loads[0][0] >= 0:
            spacing = Amount(buckling_spacing(layout.at(faces.other_face)), SIZE)
            report.note(msg("bars.hold_compression_steel", spacing=spacing), TIE_SPACING)
    write_proof(report, strength, trial)
    if faces.ductility:
        check_ductility(report, strength, trial, faces.main_face)
    return trial
