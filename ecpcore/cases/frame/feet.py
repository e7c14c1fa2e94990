"""Carries the reactions at each distinct foot of a designed frame to its footing."""

from dataclasses import dataclass, field, replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from ecpcore.cases.frame.foot_cases import governing, on_footing, soil_envelope
from ecpcore.cases.frame.roof.loads import NO_OWN_WEIGHT
from ecpcore.drawing.plane import dot, unit
from ecpcore.frames.analysis.combinations import FACTORS, UNSPLIT
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.design.whole import Design
from ecpcore.frames.detailing.steel import BarKind
from ecpcore.frames.elements import Element
from ecpcore.frames.model import listed
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.items import Cell, Link
from ecpcore.report.model import Report
from ecpcore.rules.bearing import THROAT
from ecpcore.rules.frames import PAD
from ecpcore.sections.column_link import with_moment_across, with_starters
from ecpcore.sections.footing_link import MAX_CASES, Reaction, footing_link, with_other_cases
from ecpcore.sections.links import as_typed
from ecpcore.units import FORCE, MOMENT, SIZE, Amount
from ecpcore.words import Message, msg

# More links than this stand only in the sheet's table.
_MOST_BUTTONS = 5
# In mm: a depth at which to judge which way a foot tips its footing.
_USUAL_DEPTH = 1000.0
# In mm: a bar that only stands on the footing reaches less far into it than this.
_LEAST_REACH = 50.0
# A column that leans by no more than this is upright.
_PLUMB = 0.001
_CAST_IN = (BarKind.STARTER, BarKind.MAIN, BarKind.HANGER, BarKind.SIDE)


class Column(NamedTuple):
    """At its foot, where the `seat` is as much of its `depth` as bears on the footing.

    A fixed one also has starter `bars`, and the moment that its slenderness adds `across` the frame.
    """

    depth: float
    seat: float
    width: float
    bars: tuple[float, ...] = ()
    across: float = 0.0


@dataclass(frozen=True)
class Foot:
    """Mirror images are equal, though their cases have other names and they face other ways."""

    column: Column
    dead: Reaction
    live: Reaction
    working: tuple[Reaction, ...]
    ultimate: tuple[Reaction, ...]
    names: dict[Reaction, str] = field(compare=False)
    faces_right: bool = field(compare=False)

    @property
    def others(self) -> tuple[Reaction, ...]:
        return self.working + self.ultimate

    @property
    def can_lift(self) -> bool:
        return min(one.force for one in (self.dead, *self.others)) <= 0


def _starters(design: Design, column: Element, foot: complex, head: complex) -> tuple[float, ...]:
    """A footing bends upright starters. They cannot stand for leaning ones, or for a column's whole bars."""
    down = unit(foot - head)
    own = (bar for bar in design.detail.steel.bars if column in bar.elements and bar.kind in _CAST_IN)
    reaching = [bar for bar in own if max(dot(point - foot, down) for point in bar.points) > _LEAST_REACH]
    if abs(down.real) > _PLUMB or any(bar.kind != BarKind.STARTER for bar in reaching):
        return ()
    return tuple(sorted(bar.diameter for bar in reaching for _ in range(bar.count)))


def _column(design: Design, node: str) -> Column | None:
    """None unless just one column stands there."""
    standing = [
        body for body in design.result.bodies.values() if node in body.element.nodes and body.element.is_steep
    ]
    if len(standing) != 1:
        return None
    body, frame = standing[0], design.frame
    if min(body.element.nodes, key=lambda end: frame.nodes[end][1]) != node:
        return None
    end = body.element.nodes.index(node)
    side, width = body.depths[end], body.element.b
    if frame.supports[node] != "fixed" or body.element.pinned[end]:
        has_pad = design.settings.hinge == "pad" or frame.supports[node] == "roller"
        return Column(float(round(side)), float(round(side * (PAD if has_pad else THROAT).value)), width)
    slender = design.result.slender.get(body.element) if design.settings.slenderness else None
    across = round(slender.across.added, -4) if slender else 0.0
    foot, head = (complex(*frame.nodes[body.element.nodes[at]]) for at in (end, 1 - end))
    bars = _starters(design, body.element, foot, head)
    return Column(float(round(side)), float(round(side)), width, bars, across)


def _foot(design: Design, soil: Envelope, node: str, column: Column) -> Foot:
    """It is turned so that its dead load presses the end of the footing that lies ahead."""
    at, structure = list(design.frame.nodes).index(node), design.analysis.structure
    sharing = sum(kind != "roller" for kind in design.frame.supports.values())
    by_case = on_footing(structure.working(design.analysis.solver.solution), at, sharing)
    kinds = np.array([case.kind for case in structure.cases.listed])
    dead, live = (by_case[kinds == kind].sum(axis=0) for kind in ("dead", "live"))
    tipping = Reaction(*dead.tolist()).rounded()
    way = -1 if tipping.moment + tipping.thrust * _USUAL_DEPTH < 0 else 1
    turn = np.array([1, way, way, way])
    # Given a tie, the footing drops the whole of the dead and the live thrust.
    as_given = np.array([1, way, way, 0])
    dead, live, strength = dead * as_given, live * as_given, design.result.sway.envelope
    factored = FACTORS["dead"] * dead
    working = governing(soil, on_footing(soil, at, sharing) * turn, [dead, dead + live])
    ultimate = governing(
        strength, on_footing(strength, at, sharing) * turn, [factored, factored + FACTORS["live"] * live]
    )
    return Foot(
        column,
        Reaction(*dead.tolist()).rounded(),
        Reaction(*live.tolist()).rounded(),
        tuple(sorted(working)),
        tuple(sorted(ultimate)),
        working | ultimate,
        faces_right=way > 0,
    )


def _link(design: Design, foot: Foot, nodes: str, units: str) -> Link:
    text = msg("onward.footing" if design.frame.self_weight else "onward.footing_unweighed", nodes=nodes)
    depth, seat, width, bars, across = foot.column
    link = footing_link((seat, width), foot.dead, foot.live, design.settings.materials, units, text)
    link = with_moment_across(
        with_starters(link, bars, (seat, width), design.settings.materials), across, units
    )
    if seat < min(depth, width):
        link = replace(
            link, inputs={**link.inputs, **as_typed({"c_min": Amount(min(depth, width), SIZE)}, units)}
        )
    working, ultimate = ({one: foot.names[one] for one in own} for own in (foot.working, foot.ultimate))
    return with_other_cases(link, working, ultimate, units)


def _distinct_feet(report: Report, design: Design) -> dict[Foot, dict[str, bool]]:
    """With each one's nodes, and whether they face right. Says why any support is left out."""
    structure = design.analysis.structure
    soil = reduce(
        Envelope.beside, (soil_envelope(structure, one.solution) for one in design.analysis.solvers)
    )
    feet: dict[Foot, dict[str, bool]] = {}
    left_out: dict[str, list[str]] = {}
    for node in design.frame.supports:
        column = _column(design, node)
        if column is None:
            left_out.setdefault("onward.note.no_column", []).append(node)
        elif (foot := _foot(design, soil, node, column)).can_lift:
            left_out.setdefault("onward.note.lifted", []).append(node)
        elif len(foot.others) > MAX_CASES:
            left_out.setdefault("onward.note.too_many", []).append(node)
        else:
            feet.setdefault(foot, {})[node] = foot.faces_right
    for key, nodes in left_out.items():
        report.note(msg(key, nodes=listed(nodes)))
    return feet


def _ahead(faces_right: dict[str, bool]) -> Message:
    left = listed(node for node, does in faces_right.items() if not does)
    right = listed(node for node, does in faces_right.items() if does)
    if left and right:
        return msg("onward.ahead.both", left=left, right=right)
    return msg("onward.ahead.right" if right else "onward.ahead.left")


def write_feet(report: Report, design: Design) -> None:
    if report.failures:
        return
    report.heading("onward.head.feet")
    if design.analysis.structure.has(*UNSPLIT):
        report.note(msg("onward.note.feet_unsplit"))
        return
    if NO_OWN_WEIGHT in report.breaches:
        report.note(msg("onward.note.no_own_weight"))
        return
    rows: list[list[Cell]] = []
    feet = _distinct_feet(report, design)
    with_bars: list[str] = []
    for foot, nodes in feet.items():
        link = _link(design, foot, listed(nodes), report.voice.units)
        with_bars += nodes if "starters" in link.inputs else []
        force, moment, thrust, _ = (dead + live for dead, live in zip(foot.dead, foot.live, strict=True))
        forces = [Amount(force, FORCE), Amount(moment, MOMENT), Amount(thrust, FORCE)]
        rows.append(
            [
                listed(nodes),
                Link(msg("onward.open"), link.case, link.inputs),
                *forces,
                _ahead(nodes),
                str(len(foot.others)),
            ]
        )
        if len(rows) <= _MOST_BUTTONS:
            report.links.append(link)
    if feet:
        report.note(msg("onward.note.feet"))
    if with_bars:
        report.note(msg("frame.note.starters_in_footing", nodes=listed(with_bars)))
    add_table(report, "feet", "support to_footing `P` `M` `H` ahead other_cases", rows)
