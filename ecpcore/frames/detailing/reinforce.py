"""Places every bar, proves the result, and adds steel wherever the proof falls short."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

from ecpcore.bars.layout import Layout
from ecpcore.bars.placing import place_faces
from ecpcore.frames.detailing.bending import bend
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.curtailment import curtail, heaviest_steel
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.extras import dowels, splitting_steel
from ecpcore.frames.detailing.floors import by_storeys, columns_on_floors, end_to_end, stacked_columns
from ecpcore.frames.detailing.hooks import hooked
from ecpcore.frames.detailing.laps import to_stock
from ecpcore.frames.detailing.proof import Proof, prove
from ecpcore.frames.detailing.room import Squeeze, find_squeezes, thin_out
from ecpcore.frames.detailing.side_bars import runs_on, side_bars, side_diameters
from ecpcore.frames.detailing.simple_supports import bring_to_supports
from ecpcore.frames.detailing.steel import Bar, BarKind, Demand
from ecpcore.frames.detailing.strengthening import strengthen
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element, End, Side, Tip, tips_by_node
from ecpcore.mechanics.shape import rectangle

_MOST_REPAIRS = 10
# If an element is still this overloaded after a few repairs, more bars are not the cure.
_HOPELESS = 3.0
_A_FEW_REPAIRS = 3


@dataclass(frozen=True)
class Reinforcement:
    """`strengthened` lists the elements that needed more steel, or longer bars, than the hand method gave.

    `squeezes` are the places where no shortening of the rows makes room for the bars.
    """

    bars: list[Bar]
    proofs: dict[Element, Proof]
    strengthened: list[Element]
    squeezes: list[Squeeze]


def _is_worth_repair(proof: Proof, repairs: int) -> bool:
    if proof.utilisation <= 1 or repairs == _MOST_REPAIRS:
        return False
    return repairs < _A_FEW_REPAIRS or proof.utilisation < _HOPELESS


class Fixer:
    """Raises the demands as it goes, and places again only the bars that this can move.

    `pads` are the nodes that stand on one. `tick` is called at each proof.
    """

    def __init__(
        self,
        concrete: Concrete,
        tracks: Sequence[Track],
        demands: Mapping[Element, Demand],
        pads: Sequence[str],
        tick: Callable[[], None],
    ) -> None:
        self._concrete, self._tracks, self._demands, self._pads, self._tick = (
            concrete,
            tracks,
            demands,
            pads,
            tick,
        )
        self._hinges = {node: tips for node, tips in tips_by_node(demands).items() if tips[0].kind.is_hinge}
        self._on_floors = columns_on_floors(demands)
        self._in_line = [pair for pair in stacked_columns(demands) if pair[1] in self._on_floors]
        self._in_line += end_to_end(element for element, demand in demands.items() if demand.is_tie)
        self._squeezes: list[Squeeze] = []
        # By what they belong to: a track, an element's sides, or a hinge.
        self._bars: dict[Track | Element | str, list[Bar]] = {}
        self._tension_steel: dict[Element, dict[Side, float]] = {element: {} for element in demands}
        self._proved: dict[Element, list[Bar]] = {}
        self._strengthened: list[Element] = []
        self.proofs: dict[Element, Proof] = {}

    def _keep(self, owner: Track | Element | str, whole: Iterable[Bar], demand: Demand) -> None:
        """Cuts the bars at the floors and to stock, and hooks them.

        The shorter groups come last, and are cut first, so that the longer ones can lap clear of them.
        Hangers are cut after all those, and so lap clear of the main bars.
        """
        bars, cut = list(whole), dict[int, list[Bar]]()
        for index in sorted(range(len(bars)), key=lambda index: (bars[index].kind == BarKind.HANGER, -index)):
            storeys = list(by_storeys(bars[index], self._demands, self._on_floors))
            beside = list(chain.from_iterable(cut.values()))
            cut[index] = list(to_stock(storeys, self._demands, self._concrete.pours, beside))
        pieces = chain.from_iterable(cut[index] for index in sorted(cut))
        self._bars[owner] = [hooked(piece, demand, self._concrete) for piece in pieces]

    def _spliced(self, element: Element) -> dict[End, Demand]:
        """The columns, or the lengths of a tie, whose side bars run on from its own."""
        found = {}
        for lower, upper in self._in_line:
            if element in (lower, upper) and runs_on(self._demands[lower], self._demands[upper]):
                end, other = (End.FINISH, upper) if element is lower else (End.START, lower)
                found[end] = self._demands[other]
        return found

    def _at_a_hinge(self, node: str, tips: list[Tip]) -> Iterator[Bar]:
        yield from dowels(tips, self._concrete, self._demands)
        if node in self._pads:
            yield from splitting_steel(self._demands[tips[0].element], tips[0].end)

    def _bend(self, changed: set[Element]) -> None:
        concrete, demands, on_their_tracks = self._concrete, self._demands, set[Element]()
        for track in self._tracks:
            if any(face.element in changed for face in track.faces):
                stretches = curtail(track, demands, concrete.pours)
                whole = (bar for one in stretches for bar in bend(track, one, concrete, demands))
                self._keep(track, whole, demands[track.faces[0].element])
                for index, face in enumerate(track.faces):
                    self._tension_steel[face.element][face.side] = heaviest_steel(track, index, stretches)
                    on_their_tracks.add(face.element)
        stale = set(changed)
        for element in on_their_tracks:
            demand, before = demands[element], demands[element].side_bars
            demand.side_bars = side_diameters(demand, max(self._tension_steel[element].values()))
            if demand.side_bars != before:
                stale.add(element)
        stale |= {element for pair in self._in_line if not stale.isdisjoint(pair) for element in pair}
        for element, demand in demands.items():
            if element in stale:
                self._keep(element, side_bars(demand, concrete, self._spliced(element)), demand)
        for node, tips in self._hinges.items():
            if any(tip.element in changed for tip in tips):
                self._keep(node, self._at_a_hinge(node, tips), demands[tips[0].element])

    def _bend_with_room(self, changed: set[Element]) -> None:
        """Shortens the rows until the bars pass each other, or no row can lose another."""
        while changed:
            self._bend(changed)
            self._squeezes = find_squeezes(chain.from_iterable(self._bars.values()), self._demands)
            changed = thin_out(self._squeezes, self._demands)

    def _prove(self, changed: set[Element]) -> set[Element]:
        """Those whose bars have moved."""
        own: dict[Element, list[Bar]] = {element: [] for element in self._demands}
        for bar in chain.from_iterable(self._bars.values()):
            for element in bar.elements:
                own[element].append(bar)
        moved = {element for element, bars in own.items() if bars != self._proved.get(element)}
        for element, demand in self._demands.items():
            if element in moved:
                self._tick()
                self.proofs[element] = prove(
                    demand, own[element], self._concrete.pours, demand.bond.materials
                )
        self._proved = own
        return moved | changed

    def place(self, changed: set[Element]) -> set[Element]:
        """After a change in the demands of these elements. Returns all whose steel may now differ."""
        moved = set[Element]()
        for repairs in range(_MOST_REPAIRS + 1):
            self._bend_with_room(changed)
            moved |= self._prove(changed)
            weak = [element for element, proof in self.proofs.items() if _is_worth_repair(proof, repairs)]
            for element in weak:
                strengthen(self.proofs[element])
            if repairs < _MOST_REPAIRS:
                weak += [
                    one
                    for one, proof in self.proofs.items()
                    if one in moved and bring_to_supports(proof.cuts)
                ]
            self._strengthened += weak
            if not (changed := set(weak)):
                break
        return moved

    def reinforcement(self) -> Reinforcement:
        bars = list(chain.from_iterable(self._bars.values()))
        return Reinforcement(bars, self.proofs, list(dict.fromkeys(self._strengthened)), self._squeezes)


def cross_section(cuts: Cuts, index: int) -> Layout | None:
    """The drawn bars at one cut, with their ties; None if they do not fit."""

    def diameters(side: Side) -> list[float]:
        return [bar.diameter for bar in cuts.on_face(side, index) for _ in range(bar.count)]

    demand, top, bottom = cuts.demand, diameters(Side.TOP), diameters(Side.BOTTOM)
    if not (top and bottom):
        return None
    b, t = demand.element.b, float(round(cuts.depths[index]))
    return place_faces(rectangle(b, t), b, demand.packing, bottom, top, side=demand.side_bars)
