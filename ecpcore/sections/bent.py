"""From the hand areas of a section bent about one axis to proven bars."""

import math
from collections import Counter
from collections.abc import Sequence

from ecpcore.bars.faces import Faces
from ecpcore.bars.layout import Layout, bar_label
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
from ecpcore.sections.perimeter import ties_text, write_spacing_rule, write_ties
from ecpcore.sections.proof import choose_bars, write_proof
from ecpcore.sections.proportions import check_column_size, remark_on_column
from ecpcore.units import AREA, BAR, SIZE, Amount
from ecpcore.words import Message, msg


def publish_opposite(report: Report, area: float) -> None:
    report.values["As2"] = symbol("A_s2", area, AREA)


def _face_words(faces: Faces, layout: Layout, face: str) -> str:
    """A beam has a top and a bottom. A column has faces, which the moment tells apart."""
    if not faces.detailing.column:
        return f"answer.bars.{face}"
    if layout.label("top") == layout.label("bottom"):
        return "answer.bars.each_face"
    return "answer.bars.pulled" if face == faces.main_face else "answer.bars.opposite"


def _write_rows(report: Report, faces: Faces, layout: Layout) -> None:
    bars, allowance = layout.at(faces.main_face), constant(ROW_ALLOWANCE.value, SIZE)
    diameter = bars[0].diameter
    by_notes = (symbol("b", faces.width, SIZE) - allowance) / (symbol("φ", diameter, BAR) + allowance)
    most = faces.detailing.row_capacity(faces.width, diameter)
    why = "bars.row" if most >= math.floor(by_notes.value + 1e-9) else "bars.tighter_row"
    report.let("n", by_notes, why=msg(why, most=most), source=ROW_ALLOWANCE)
    write_spacing_rule(report, faces.detailing, layout)
    rows = list(Counter(bar.y for bar in bars).values())
    placed = msg("bars.in_rows", rows=" + ".join(map(str, rows))) if rows[1:] else msg("bars.in_one_row")
    report.let("d_real", layout.depth_to(faces.main_face), SIZE, placed, result="d_real")


def _write_main(report: Report, faces: Faces, layout: Layout) -> None:
    face = faces.main_face
    text = msg("bars.on_face", face=msg(_face_words(faces, layout, face)), bars=layout.label(face))
    report.values["As_provided"] = provided = symbol("A_s,prov", layout.area(face), AREA)
    report.check(text, symbol("A_s", faces.main, AREA), provided)
    _write_rows(report, faces, layout)


def _write_opposite(report: Report, faces: Faces, layout: Layout) -> None:
    face = faces.other_face
    words, provided = _face_words(faces, layout, face), symbol("A′_s,prov", layout.area(face), AREA)
    report.values["As2_provided"] = provided
    if faces.hanger_area > faces.opposite:
        key = "bars.opposite_as_hangers" if faces.opposite else "bars.hangers"
        text = msg(key, bars=layout.label(face))
        needed = symbol(f"{faces.hanger_share} A_s", faces.hanger_area, AREA)
        report.check(text, needed, provided, HANGER_SHARES)
    elif words != "answer.bars.each_face" or faces.opposite > faces.main:
        text = msg("bars.on_face", face=msg(words), bars=layout.label(face))
        report.check(text, symbol("A′_s", faces.opposite, AREA), provided)


def _write_sides(report: Report, faces: Faces, layout: Layout) -> None:
    is_column = faces.detailing.column
    key, rule = ("bars.side", MAX_BAR_SPACING) if is_column else ("bars.shrinkage", SHRINKAGE_SPACING)
    between = min(bar.y for bar in layout.at("top")) - max(bar.y for bar in layout.at("bottom"))
    count = symbol("h", between, SIZE) / symbol("s_max", rule.value, SIZE) - 1
    each = bar_label(bar.diameter for bar in layout.at("side")[::2])
    report.let("n_side", count, why=msg(key, bars=each), source=rule)
    if not is_column:
        check_side_share(report, layout, faces.main_face, faces.detailing.edition)


def check_side_share(
    report: Report, layout: Layout, face: str, edition: Edition, advisory: bool = False
) -> None:
    """For a beam that needs side bars. `face` is the one in tension."""
    if share := SHRINKAGE_SHARE.under(edition):
        needed = report.let("A_side,min", share * symbol("A_s,prov", layout.area(face), AREA), AREA)
        provided = symbol("A_side", layout.area("side"), AREA)
        report.check("bars.side_share", needed, provided, SHRINKAGE_SHARE, advisory)


def _write_others(report: Report, faces: Faces, layout: Layout) -> None:
    _write_opposite(report, faces, layout)
    if layout.at("side"):
        _write_sides(report, faces, layout)
    report.values["As_total"] = total = symbol("A_s,total", layout.area(), AREA)
    if faces.min_area:
        report.check("bars.above_minimum", symbol("A_s,min", faces.min_area, AREA), total, MIN_RATIO)
    if faces.max_area < float("inf"):
        report.check("bars.within_maximum", total, symbol("A_s,max", faces.max_area, AREA), MAX_RATIOS)


def check_ductility(
    report: Report, strength: CodeStrength, trial: Trial, face: str, advisory: bool = False
) -> None:
    """c/d of the real bars. A compression that the hand method neglects is neglected here too.

    So is a sideways moment, which would tilt the axis that c is measured from.
    """
    failure = trial.failure
    force, mx, my = failure.load
    if force > 0 or my or not mx:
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

    def by_face(layout: Layout) -> str:
        return f"{layout.label(faces.main_face)} + {layout.label(faces.other_face)}"

    trial = choose_bars(report, strength, faces.families(), faces.main, loads, by_face)
    if trial is None:
        return None
    layout = trial.layout
    _write_main(report, faces, layout)
    _write_others(report, faces, layout)
    if not trial.passes:
        report.fact("answer.strongest", layout.label())
    else:
        named = {_face_words(faces, layout, face): face for face in (faces.main_face, faces.other_face)}
        for words, place in (named | {"answer.bars.side": "side"}).items():
            if layout.at(place):
                report.fact(words, layout.label(place))
    if faces.detailing.column:
        write_ties(report, layout, faces.detailing)
        check_column_size(report, layout.shape)
        remark_on_column(report, layout)
    else:
        report.note(msg("bars.shear_apart"))
        if faces.opposite and loads[0][0] >= 0:
            spacing = Amount(buckling_spacing(layout.at(faces.other_face)), SIZE)
            report.note(msg("bars.hold_compression_steel", spacing=spacing), TIE_SPACING)
    write_proof(report, strength, trial)
    if faces.ductility:
        check_ductility(report, strength, trial, faces.main_face)
    return trial
