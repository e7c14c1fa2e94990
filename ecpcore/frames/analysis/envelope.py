"""The worst of all combinations and all arrangements of the live load, by superposition.

An effect is largest with just those live loads on that add to it, so no arrangement is ever listed.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.frames.analysis.cases import LoadCase
from ecpcore.frames.analysis.combinations import Recipe
from ecpcore.frames.analysis.diagrams import Diagram, Diagrams, Loading, M, N, Q, evaluate, greatest_in_pieces
from ecpcore.frames.analysis.linear import Floats, Indices

# A peak is sought on the whole diagram of the worst arrangement at each of these shares of a piece.
_SOUNDINGS = np.linspace(0, 1, 9)
# An element's loadings are chosen at this many stations, besides those of its loads.
_STATIONS = 41
# M and N act together, so the worst M + N e is sought too, for these e over the depth.
_ARMS = np.array([0.0, 0.15, -0.15, 0.4, -0.4])
# A few loadings are kept however little they add; more only if they add this share of the element's peak.
_ALWAYS_KEPT = 12
_CLOSE_ENOUGH = 5e-4
_NOISE = 1e-9
# In N: an element with less has no force to speak of.
_LEAST_SCALE = 1.0


@dataclass(frozen=True)
class Envelope:
    """`fixed` and `optional` are the factors, as [recipe, case]. `reactions` is [node, direction, case]."""

    cases: Sequence[LoadCase]
    diagrams: Diagrams
    reactions: Floats
    recipes: Sequence[Recipe]
    fixed: Floats
    optional: Floats

    @staticmethod
    def of(
        cases: Sequence[LoadCase], diagrams: Diagrams, reactions: Floats, recipes: Sequence[Recipe]
    ) -> "Envelope":
        factors = np.array([[recipe.factor_on(case) for case in cases] for recipe in recipes])
        optional = factors * [case.kind == "live" for case in cases]
        return Envelope(cases, diagrams, reactions, recipes, factors - optional, optional)

    @property
    def all_on(self) -> Floats:
        """The factors with every gravity load acting."""
        return np.asarray(self.fixed[0] + self.optional[0])

    def named(self, effect: str) -> "Envelope":
        return replace(
            self, recipes=[replace(recipe, effect=recipe.effect or effect) for recipe in self.recipes]
        )

    def beside(self, other: "Envelope") -> "Envelope":
        """The worse of two analyses of one frame."""

        def apart(own: Floats, others: Floats) -> Floats:
            factors = np.zeros((len(own) + len(others), own.shape[1] + others.shape[1]))
            factors[: len(own), : own.shape[1]], factors[len(own) :, own.shape[1] :] = own, others
            return factors

        return Envelope(
            [*self.cases, *other.cases],
            replace(self.diagrams, terms=np.concatenate([self.diagrams.terms, other.diagrams.terms], axis=1)),
            np.concatenate([self.reactions, other.reactions], axis=2),
            [*self.recipes, *other.recipes],
            apart(self.fixed, other.fixed),
            apart(self.optional, other.optional),
        )

    def _by_recipe(self, effects: Floats) -> Floats:
        return np.asarray(self.fixed @ effects + self.optional @ np.maximum(effects, 0))

    def greatest(self, effects: Floats) -> Floats:
        """Of effects given as [case, …]."""
        flat = effects.reshape(len(effects), -1)
        return np.asarray(self._by_recipe(flat).max(axis=0)).reshape(effects.shape[1:])

    def _worst(self, effects: Floats) -> tuple[Indices, Floats]:
        """For effects [case, place]: each place's recipe, and its factors as [place, case]."""
        noise, values = _NOISE * np.abs(effects).max(axis=0), self._by_recipe(effects)
        recipes = (values >= values.max(axis=0) - noise).argmax(axis=0)
        return recipes, self.fixed[recipes] + self.optional[recipes] * (effects >= -noise).T

    def _greatest_along(self, terms: Floats) -> Floats:
        """Of one force, given as [case, piece, term], in each member."""
        lengths = self.diagrams.lengths
        if len(self.recipes) == 1 and not self.optional.any():
            worst = np.tensordot(self.all_on, terms, axes=1)[None]
        else:
            each = (self._worst(evaluate(terms, share * lengths))[1] for share in _SOUNDINGS)
            worst = np.array([np.einsum("pc,cpt->pt", factors, terms) for factors in each])
        return np.maximum.reduceat(greatest_in_pieces(worst, lengths).max(axis=0), self.diagrams.first[:-1])

    def extremes(self) -> tuple[Floats, Floats]:
        """The least and the greatest of each force: [force, member]."""
        low = [-self._greatest_along(-terms) for terms in self.diagrams.terms]
        return np.array(low), np.array([self._greatest_along(terms) for terms in self.diagrams.terms])

    def _loading(self, recipe: int, factors: Floats) -> Loading:
        optional = np.flatnonzero(self.optional[recipe])
        loaded = [self.cases[case].group for case in optional[factors[optional] != 0].tolist()]
        own = self.recipes[recipe]
        is_patterned = 0 < len(loaded) < len(optional)
        return Loading(
            own.formula(with_live=bool(loaded) or not len(optional)),
            tuple(loaded) if is_patterned else (),
            own.effect,
        )

    def governing(self, by_case: Diagram, depth: float) -> Diagram:
        """One bar under the few loadings that make its envelope. The first has every gravity load on."""
        effects = _effects(by_case, depth)
        targets = self.greatest(effects)
        sizes = np.maximum(np.abs(targets).max(axis=(0, 2), keepdims=True), _LEAST_SCALE)
        scales = np.broadcast_to(sizes, targets.shape).ravel()
        effects, targets = effects.reshape(len(effects), -1), targets.ravel()
        recipes, factors = [0], [self.all_on]
        shortfalls = (targets - self.all_on @ effects) / scales
        while True:
            worst = int(shortfalls.argmax())
            if shortfalls[worst] <= (_CLOSE_ENOUGH if len(factors) >= _ALWAYS_KEPT else 100 * _NOISE):
                break
            (recipe,), (own,) = self._worst(effects[:, [worst]])
            recipes.append(recipe)
            factors.append(own)
            shortfalls = np.minimum(shortfalls, (targets - own @ effects) / scales)
            shortfalls[worst] = 0.0
        terms = np.einsum("kc,fcpt->fkpt", np.array(factors), by_case.terms)
        return Diagram(by_case.starts, by_case.lengths, terms, tuple(map(self._loading, recipes, factors)))


def _effects(by_case: Diagram, depth: float) -> Floats:
    """All that a loading can make worst, as [case, sign, kind, station]."""
    forces = by_case.at(np.union1d(by_case.starts, np.linspace(0, by_case.length, _STATIONS)))
    if len(by_case.starts) > 1:
        forces = np.concatenate([forces, by_case.at(by_case.starts[1:], before=True)], axis=2)
    kinds = np.array([*(forces[M] / depth + arm * forces[N] for arm in _ARMS), forces[N], forces[Q]])
    return np.array([kinds, -kinds]).transpose(2, 0, 1, 3)
