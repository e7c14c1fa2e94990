"""The layers of a drawing, from the bottom up."""

from typing import NamedTuple


class Layer(NamedTuple):
    """Colours are the charts' names for them, and `cad` is AutoCAD's number. Sizes are in points."""

    stroke: str | None
    fill: str | None = None
    width: float = 0.5
    cad: int = 7
    dash: tuple[float, ...] = ()

    @property
    def is_solid(self) -> bool:
        """Its closed shapes are all ink, as bars and arrowheads are."""
        return self.fill is not None and self.fill == self.stroke


LAYERS = {
    "concrete": Layer(None, "concrete", cad=8),
    "compressed": Layer(None, "tint", cad=4),
    "diagram": Layer("accent", "tint", 0.8, 4),
    "axis": Layer("muted", None, 0.35, 8, (9, 2, 1.5, 2)),
    "projection": Layer("muted", None, 0.25, 8, (1.5, 2)),
    "hidden": Layer("muted", None, 0.5, 8, (3, 2)),
    "stirrup": Layer("muted", None, 0.35, 3),
    "outline": Layer("ink", None, 0.9),
    "break": Layer("muted", None, 0.5, 8),
    "neutral-axis": Layer("ink", None, 0.6, 7, (7, 2, 1.5, 2)),
    "member": Layer("ink", None, 1.8),
    "pad": Layer("ink", "ink"),
    "tie": Layer("accent", None, 1.0, 3),
    "other-bar": Layer("muted", "muted", 0.6, 8),
    "side-bar": Layer("steel", None, 0.45, 6, (5, 2)),
    "hanger": Layer("steel", None, 0.6, 6),
    "bar": Layer("steel", None, 1.05, 1),
    "top-bar": Layer("steel", None, 1.05, 1, (4, 2)),
    "bar-section": Layer("steel", "steel", 0.2, 1),
    "resistance": Layer("steel", None, 1.0, 1),
    "crack": Layer("ink", None, 1.5),
    "load": Layer("accent", "accent", 0.7, 5),
    "force": Layer("accent", "accent", 1.4, 5),
    "reaction": Layer("good", "good", 1.2, 3),
    "dimension": Layer("ink", None, 0.35),
    "leader": Layer("ink", "ink", 0.3),
    "hinge": Layer("ink", "paper", 0.9),
    "mark": Layer("ink", "paper", 0.45),
    "grid": Layer("ink", "paper", 0.6),
    "text": Layer("ink"),
    "bar-text": Layer("steel"),
    "tie-text": Layer("accent"),
    "note": Layer("muted"),
}
