"""The moment of resistance of the drawn bars, over the envelope of the moments."""

from collections.abc import Sequence

import numpy as np

from ecpcore.drawing.items import POINTS_PER_MM
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.tags import TEXT_SIZE
from ecpcore.frames.analysis.diagrams import M
from ecpcore.frames.detailing.proof import resistance
from ecpcore.frames.drawing.diagrams import envelope, peaks, plot
from ecpcore.frames.drawing.members import is_building
from ecpcore.frames.drawing.skeleton import short
from ecpcore.frames.elements import Element
from ecpcore.frames.plans import Plans
from ecpcore.units import MOMENT
from ecpcore.words import Voice, msg

# In points, of the greatest resistance. A building's must stay within half a storey.
HEIGHT = 46.0
HEIGHT_IN_A_BUILDING = 28.0


def draw_resistances(plans: Plans, voice: Voice, scale: float) -> list[Paper]:
    """A building's beams and columns have a diagram each, since together they cannot be read."""
    elements = list(plans.detail.steel.proofs)
    groups, tallest = {"resistance": elements}, HEIGHT
    if is_building(plans):
        groups = {
            "resistance_of_beams": [one for one in elements if one.is_beam],
            "resistance_of_columns": [one for one in elements if not one.is_beam],
        }
        tallest = HEIGHT_IN_A_BUILDING
    papers = []
    for name, group in groups.items():
        if paper := _diagram(group, plans, voice, scale, tallest):
            title = msg(f"frame.drawing.{name}", unit=MOMENT.label(voice.units))
            paper.title(voice.say(title), voice.say(msg("frame.drawing.resistance_key")))
            papers.append(paper)
    return papers


def _diagram(
    elements: Sequence[Element], plans: Plans, voice: Voice, scale: float, tallest: float
) -> Paper | None:
    """None if these elements have no moments."""
    paper, proofs, curves = Paper(TEXT_SIZE, POINTS_PER_MM / scale), plans.detail.steel.proofs, []
    for element, proof in proofs.items():
        paper.line("member", [element.origin * scale, element.point(element.length) * scale])
        stations, sides = envelope(proof.cuts.demand.diagram, M, 41)
        for side, moments in sides.items():
            if moments.max() > 1e4 and element in elements and not element.role.is_axial:
                strengths = resistance(proof.cuts, plans.design.settings.materials, side)
                curves.append((element, side, stations, moments, strengths))
    if not curves:
        return None
    height = tallest / max(float(strengths.max()) for *_, strengths in curves)
    largest, notes = max(float(moments.max()) for *_, moments, _ in curves), []
    for element, side, stations, moments, strengths in curves:
        places, outward = proofs[element].cuts.stations, side * element.axis * 1j
        plot(paper, "diagram", element, scale, stations, side * moments * height)
        line = element.origin * scale + element.axis * places * scale + outward * strengths * height
        paper.line(
            "resistance", [element.origin * scale, *line.tolist(), element.point(element.length) * scale]
        )
        for station, moment in peaks(stations, moments, 0.08 * largest)[:6]:
            strength = float(np.interp(station, places, strengths))
            point = element.point(station) * scale + outward * strength * height
            notes.append((strength, moment, point, outward))
    written: list[tuple[float, complex]] = []
    # Over a support the two spans have one moment: the lesser resistance is the one to show.
    for strength, moment, point, outward in sorted(notes, key=lambda note: note[0]):
        is_outdone = any(
            note[1] > 1.01 * moment and abs(note[2] - point) < 30 and note[3] == outward for note in notes
        )
        if not is_outdone and not any(
            abs(moment - other) < 0.01 * moment and abs(point - place) < 30 for other, place in written
        ):
            acting, resisted = (short(MOMENT.to_user(value, voice.units)) for value in (moment, strength))
            paper.beside(f"{acting} / {resisted}", point, [outward], "resistance")
            written.append((moment, point))
    return paper
