"""The bars that bending and torsion need together, and their proof."""

from ecpcore.bars.layout import Layout
from ecpcore.bars.twisted import Cage
from ecpcore.mechanics.strength import Failure
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import AXIS_LIMIT, max_axis_ratio
from ecpcore.rules.materials import BLOCK_DEPTH_RATIO, Materials
from ecpcore.rules.torsion import LONGITUDINAL, TORSION_BARS
from ecpcore.sections.proof import publish_layout
from ecpcore.units import AREA, BAR, MOMENT, SIZE, Amount
from ecpcore.words import msg


def _choose(cage: Cage, materials: Materials, moment: float) -> tuple[Layout, Failure | None] | None:
    strength, deepest = materials.strength_of(cage.shape), max_axis_ratio(materials).value
    for layout in cage.layouts():
        if not moment:
            return layout, None
        failure = strength.worst_failure(cage.left_for_bending(layout), [(0.0, moment, 0.0)])
        if failure.utilisation <= 1 and failure.c <= deepest * layout.depth_to(cage.faces[0]):
            return layout, failure
    return None


def _write_areas(report: Report, cage: Cage, layout: Layout) -> None:
    share = symbol("A_sl,face", cage.face_share, AREA)
    if cage.twisting:
        text = msg(
            "torsion.spread", bar=Amount(cage.least_bar, BAR), apart=Amount(TORSION_BARS.value[1], SIZE)
        )
        report.note(text, TORSION_BARS)
        sides = report.let("A_sl,sides", cage.side_share, AREA, "torsion.sides", LONGITUDINAL)
        share = report.let("A_sl,face", (symbol("A_sl", cage.twisting, AREA) - sides) / 2, AREA)
    bending = symbol("A_s", cage.main, AREA), symbol("A′_s", cage.opposite, AREA)
    needs = {
        face: report.let("A_face", area + share, AREA, f"answer.bars.{face}")
        for face, area in zip(cage.faces, bending, strict=True)
    }
    for place, needed in (needs | {"side": symbol("A_sl,sides", cage.side_share, AREA)}).items():
        if layout.at(place):
            text = msg("bars.on_face", face=msg(f"answer.bars.{place}"), bars=layout.label(place))
            report.check(text, needed, symbol("A_s,prov", layout.area(place), AREA))
            report.fact(f"answer.bars.{place}", layout.label(place))
    report.values["As_provided"] = symbol("A_s,prov", layout.area(cage.faces[0]), AREA)
    report.values["As_total"] = symbol("A_s,total", layout.area(), AREA)


def prove_cage(report: Report, cage: Cage, materials: Materials, moment: float) -> float:
    """Publishes the section, if any bars pass. Returns the moment over its resistance."""
    report.heading("bars.heading")
    found = _choose(cage, materials, moment)
    if found is None:
        report.failures.append(msg("bars.none_fit"))
        return 0.0
    layout, failure = found
    publish_layout(report, layout)
    _write_areas(report, cage, layout)
    if failure is None:
        return 0.0
    resisted = report.let(
        "M_R", abs(moment) / failure.utilisation, MOMENT, "torsion.proof", BLOCK_DEPTH_RATIO
    )
    report.check("strip.carries", symbol("M", abs(moment), MOMENT), resisted)
    depth = symbol("d_real", layout.depth_to(cage.faces[0]), SIZE)
    ratio = report.let("c/d", symbol("c", failure.c, SIZE) / depth, why="bars.axis_ratio")
    report.check("bending.ductile", ratio, constant(max_axis_ratio(materials).value), AXIS_LIMIT)
    return failure.utilisation
