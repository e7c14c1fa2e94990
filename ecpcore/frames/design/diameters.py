"""The diameter of each element's main bars."""

from collections.abc import Mapping

from ecpcore.bars.layout import count_for
from ecpcore.frames.analysis.diagrams import Diagram
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.design.critical import Critical
from ecpcore.frames.design.likeness import like_bodies
from ecpcore.frames.design.sections import Designer, Section
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element
from ecpcore.rules.laps import LARGEST_LAPPED
from ecpcore.rules.reinforcement import MIN_MAIN_BAR, STOCK_DIAMETERS

# A face should fill no more rows than this, which leaves the proof room to add bars in the second.
_ROWS_WANTED = 1.6
# Bars thinner than this are fiddly in numbers, so they must be few and in one row.
_THIN_BELOW = 16
_MOST_THIN_BARS = 5


def _most_bars(element: Element, diameter: float, settings: Settings) -> float:
    in_a_row = settings.detailing(element).row_capacity(element.b, diameter)
    if diameter < _THIN_BELOW:
        return min(in_a_row, _MOST_THIN_BARS)
    return _ROWS_WANTED * in_a_row


def _smallest_bar(section: Section, settings: Settings) -> float:
    """Small bars anchor sooner and curtail more closely than those that the section's own sheet chose."""
    element, sheet, side = section.element, section.sheet, section.critical.side
    on_its_sheet = max(sheet.face(side), default=MIN_MAIN_BAR.value)
    if element.role.is_axial:
        return on_its_sheet
    area = sheet.designed.steel if element.is_beam else sheet.area(side)
    for diameter in STOCK_DIAMETERS.value:
        is_smaller = MIN_MAIN_BAR.value <= diameter < on_its_sheet
        if is_smaller and count_for(area, diameter) <= _most_bars(element, diameter, settings):
            return diameter
    lappable = LARGEST_LAPPED.under(settings.materials.edition)
    if on_its_sheet > lappable and not element.t:
        # If these need too many rows, it can be deepened.
        return lappable
    return on_its_sheet


def _steel_needed(body: Body, critical: Critical) -> float:
    """Roughly, as a force on each millimetre of width: enough to rank sections by."""
    return (
        abs(critical.moment) / body.depth(body.within_clear(critical.station)) - critical.force / 2
    ) / body.element.b


def _heaviest(sections: list[tuple[Body, Critical]]) -> list[tuple[Body, Critical]]:
    """The one with the most tension steel; and the most compressed, if that needs steel for its thrust."""
    pulled = max(sections, key=lambda pair: _steel_needed(*pair))
    pressed = max(sections, key=lambda pair: pair[1].force / pair[0].element.b)
    return [pulled, pressed] if _steel_needed(*pressed) < 0 else [pulled]


def choose_diameters(
    bodies: Mapping[Element, Body],
    diagrams: Mapping[Element, Diagram],
    tracks: list[Track],
    designer: Designer,
) -> dict[Element, float]:
    """Elements that share bars, or are alike, share a diameter: the largest that any of them needs."""
    settings = designer.settings
    if settings.bar_dia:
        return dict.fromkeys(bodies, settings.bar_dia)
    sharing = [(track.faces[0].element, face.element) for track in tracks for face in track.faces]
    sharing += [(group[0], element) for group in like_bodies(bodies.values()) for element in group]
    family = connected(bodies, sharing)
    sections: dict[Element, list[tuple[Body, Critical]]] = {}
    for element, body in bodies.items():
        criticals = designer.criticals_of(body, diagrams[element])
        sections.setdefault(family[element], []).extend((body, critical) for critical in criticals)
    largest = {
        head: max(_smallest_bar(designer.section(*pair, bar=None), settings) for pair in _heaviest(own))
        for head, own in sections.items()
    }
    return {element: largest[family[element]] for element in bodies}
