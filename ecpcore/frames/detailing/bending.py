"""Gives each group of bars its shape: along its track, with a tail or a plain cut at each end."""

from collections.abc import Mapping

from ecpcore.drawing.plane import simplified, unit
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.curtailment import Stretch
from ecpcore.frames.detailing.starters import starter, starter_lap
from ecpcore.frames.detailing.steel import Bar, Demand
from ecpcore.frames.detailing.tails import LENGTH_STEP, Tail
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element, End, Side, Tip

# A bar that would stop this near a joint goes into it.
_NEAR_THE_END = 150.0
_NO_LENGTH = 1.0
# A leg this little over a round length is not lengthened to the next.
_ROUNDING_SLACK = 0.01


def _tails(
    track: Track, stretch: Stretch, concrete: Concrete, demands: Mapping[Element, Demand]
) -> dict[End, Tail]:
    """At each end of the track that the stretch reaches."""
    first, last = track.limits
    overshoots = {End.START: first - stretch.low, End.FINISH: stretch.high - last}
    tails = {}
    for track_end, overshoot in overshoots.items():
        if overshoot >= -_NEAR_THE_END:
            face, end = track.face_at(track_end)
            others = concrete.others_at(Tip(face.element, end))
            rows = [demands[other.element].rows_at(side, other.end) for other in others for side in Side]
            tails[track_end] = Tail(
                stretch, face, end, overshoot, demands[face.element], concrete, max(rows, default=0)
            )
    return tails


def _to_round_length(tip: complex, inner: complex) -> complex:
    """The move of a leg's tip that makes its length round."""
    missing = -(abs(tip - inner) - _ROUNDING_SLACK) % LENGTH_STEP - _ROUNDING_SLACK
    return unit(tip - inner) * missing


def _rounded(points: list[complex], cut_ends: list[End]) -> tuple[complex, ...]:
    """Lengthens the ends that are merely cut off. A straight bar grows equally both ways."""
    points = list(points)
    if End.START in cut_ends:
        move = _to_round_length(points[0], points[1])
        shares_the_move = len(points) == 2 and End.FINISH in cut_ends
        points[0] += move / 2 if shares_the_move else move
    if End.FINISH in cut_ends:
        points[-1] += _to_round_length(points[-1], points[-2])
    return tuple(points)


def _along_the_track(
    track: Track, stretch: Stretch, tails: Mapping[End, Tail], laps: Mapping[End, float]
) -> tuple[float, float]:
    """Between its tails. A short group that stands on starters is at least as long as their lap."""
    first, last = track.limits
    low, high = stretch.low, stretch.high
    if End.START in laps:
        high = max(high, first + laps[End.START])
    if End.FINISH in laps:
        low = min(low, last - laps[End.FINISH])
    return first if End.START in tails else low, last if End.FINISH in tails else high


def bend(track: Track, stretch: Stretch, concrete: Concrete, demands: Mapping[Element, Demand]) -> list[Bar]:
    """The bar of a stretch, and its starters."""
    tails = _tails(track, stretch, concrete, demands)
    laps = {
        end: starter_lap(tail.demand, stretch.diameter)
        for end, tail in tails.items()
        if tail.stands_on_starters
    }
    low, high = _along_the_track(track, stretch, tails, laps)
    if high - low < _NO_LENGTH:
        return []
    points = track.path(low, high, stretch.inset)
    if End.START in tails:
        points = [*reversed(tails[End.START].points()), *points]
    if End.FINISH in tails:
        points = [*points, *tails[End.FINISH].points()]
    bar = Bar(
        points=_rounded(simplified(points), cut_ends=[end for end in End if end not in tails]),
        diameter=stretch.diameter,
        count=stretch.count,
        kind=stretch.kind,
        elements=tuple(dict.fromkeys(track.elements(low, high))),
        row=stretch.row,
        slot=stretch.slot,
        laps=(laps.get(End.START, 0.0), laps.get(End.FINISH, 0.0)),
    )
    starters = [
        # A starter's foot turns outward, away from those of the other face.
        starter(bar, tail.demand, concrete, foot=tail.start, down=tail.heading, turn=tail.inward.opposite)
        for tail in tails.values()
        if tail.stands_on_starters
    ]
    return [bar, *starters]
