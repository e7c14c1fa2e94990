"""A sheet of paper measured in points, with y up, drawn on with Matplotlib's artists.

It does without `Axes`, whose ticks and layout take most of a chart's time in the browser.
"""

import io
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Literal

import numpy as np
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from numpy.typing import ArrayLike

from ecpcore.words import has_arabic

# On the page each colour follows the CSS variable --chart-NAME; a downloaded file keeps these values.
COLOURS = {
    "ink": "#1d2733",
    "muted": "#5a6675",
    "grid": "#dde1e6",
    "paper": "#fffffe",
    "concrete": "#eceae4",
    "accent": "#14608f",
    "tint": "#d9e9f4",
    "steel": "#b3261e",
    "good": "#1d7044",
}
FONTS = "'Qitaa Arabic', system-ui, 'Segoe UI', Roboto, 'DejaVu Sans', sans-serif"
# A figure this wide, with text of this size, is still readable on a 360 px screen.
PHONE_WIDTH = 320.0
TEXT_SIZE = 11.0

_NAMES = {value: name for name, value in COLOURS.items()}
_COLOUR = re.compile("(fill|stroke): (" + "|".join(_NAMES) + ")")
_PATH_DATA = re.compile(r' d="([^"]*)"')
_EXTRA_DECIMALS = re.compile(r"(?<=\.\d\d)\d+")
_CONTROL = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_UNIT_CIRCLE = Path.unit_circle()
_WIDTHS = dict.fromkeys(" \u00a0.,:;'il()|/", 0.34) | dict.fromkeys("Ø=+−×mMW", 0.85)
_WIDTHS |= dict.fromkeys("\u2066\u2067\u2068\u2069", 0.0)
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """A generous estimate, since the reader's browser picks the font."""
    return size * sum(_WIDTHS.get(letter, 0.64) for letter in text)


class _Renderer(RendererSVG):
    """Leaves text to the browser, which shapes Arabic, instead of measuring it with Matplotlib's fonts."""

    def __init__(self, width: float, height: float, out: io.StringIO) -> None:
        no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        RendererSVG.__init__(self, width, height, out, metadata=no_metadata)

    def write_label(self, label: Text) -> None:
        x, y = label.get_position()
        y = self.height - y
        text = label.get_text()
        attributes = {
            "x": f"{x:.2f}",
            "y": f"{y:.2f}",
            "dy": "0.35em",
            "font-size": f"{label.get_fontsize():g}",
            "text-anchor": _ANCHORS[label.get_horizontalalignment()],
            "style": f"fill: {label.get_color()}",
        }
        if label.get_rotation():
            attributes["transform"] = f"rotate({-label.get_rotation():.2f} {x:.2f} {y:.2f})"
        if label.get_fontweight() == "bold":
            attributes["font-weight"] = "600"
        if label.get_gid() == "halo":
            attributes["style"] += f"; stroke: {COLOURS['paper']}; stroke-width: 3; paint-order: stroke"
        isolated = f"\u2067{text}\u2069" if has_arabic(text) else text
        self.writer.element("text", isolated, attrib=attributes)


class _Label(Text):
    def draw(self, renderer: object) -> None:
        assert isinstance(renderer, _Renderer)
        renderer.write_label(self)


class Canvas:
    """Later strokes cover earlier ones; text lies over all of them. Colours are keys of `COLOURS`."""

    def __init__(self, width: float = PHONE_WIDTH, height: float = PHONE_WIDTH) -> None:
        self.width, self.height = width, height
        # The `data-` attributes of the SVG.
        self.data: dict[str, str] = {}
        self._figure = Figure(figsize=(width / 72, height / 72), dpi=72, frameon=False)

    def _add(
        self, path: Path, stroke: str | None, fill: str | None, width: float, dash: Sequence[float]
    ) -> None:
        patch = PathPatch(
            path,
            edgecolor=COLOURS[stroke] if stroke else "none",
            facecolor=COLOURS[fill] if fill else "none",
            linewidth=width,
            linestyle=(0, [length / width for length in dash]) if dash else "solid",
            joinstyle="round",
            clip_on=False,
        )
        patch.set_transform(None)
        self._figure.artists.append(patch)

    def lines(
        self, lines: Iterable[ArrayLike], colour: str = "ink", width: float = 1.0, dash: Sequence[float] = ()
    ) -> None:
        """Many polylines as one path, which is far quicker than one call for each."""
        paths = [Path(np.asarray(line, dtype=float)) for line in lines]
        if paths:
            self._add(Path.make_compound_path(*paths), colour, None, width, dash)

    def line(
        self, points: ArrayLike, colour: str = "ink", width: float = 1.0, dash: Sequence[float] = ()
    ) -> None:
        self.lines([points], colour, width, dash)

    def polygons(
        self, outlines: Iterable[ArrayLike], fill: str | None, stroke: str | None = "ink", width: float = 1.0
    ) -> None:
        corners = [np.asarray(outline, dtype=float) for outline in outlines]
        paths = [Path(np.vstack([points, points[:1]]), closed=True) for points in corners if len(points)]
        if paths:
            self._add(Path.make_compound_path(*paths), stroke, fill, width, ())

    def circles(
        self,
        circles: Iterable[Sequence[float]],
        fill: str | None,
        stroke: str | None = None,
        width: float = 1.0,
    ) -> None:
        """Each circle is (x, y, radius)."""
        unit = np.asarray(_UNIT_CIRCLE.vertices)
        paths = [Path(unit * radius + (x, y), _UNIT_CIRCLE.codes) for x, y, radius in circles]
        if paths:
            self._add(Path.make_compound_path(*paths), stroke, fill, width, ())

    def arrow(self, tail: ArrayLike, tip: ArrayLike, colour: str = "ink", width: float = 1.0) -> None:
        start, end = np.asarray(tail, dtype=float), np.asarray(tip, dtype=float)
        along = (end - start) / (np.hypot(*(end - start)) or 1.0) * (4 + 2 * width)
        across = np.array([-along[1], along[0]]) * 0.4
        self.line([start, end - along / 2], colour, width)
        self.polygons([[end, end - along + across, end - along - across]], colour, None)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        align: Literal["left", "center", "right"] = "center",
        colour: str = "ink",
        size: float = TEXT_SIZE,
        rotation: float = 0.0,
        bold: bool = False,
        halo: bool = False,
    ) -> None:
        """One line, centred vertically on y. A halo keeps it readable over lines."""
        self._figure.artists.append(
            _Label(
                x,
                y,
                _CONTROL.sub(" ", text),
                color=COLOURS[colour],
                horizontalalignment=align,
                fontsize=size,
                fontweight="bold" if bold else "normal",
                rotation=rotation,
                gid="halo" if halo else None,
            )
        )

    def to_svg(self, prefix: str, title: str) -> str:
        out = io.StringIO()
        renderer = _Renderer(self.width, self.height, out)
        self._figure.draw(renderer)
        RendererSVG.finalize(renderer)
        svg = out.getvalue()
        # Matplotlib's opening holds a style rule for `*`, which would leak into the page.
        body = svg[svg.index("</defs>") + len("</defs>") :]
        body = re.sub(r'<g id="[^"]*">', "<g>", body)
        body = _PATH_DATA.sub(lambda data: " " + " ".join(_EXTRA_DECIMALS.sub("", data[0]).split()), body)
        body = _COLOUR.sub(lambda found: f"{found[1]}: var(--chart-{_NAMES[found[2]]}, {found[2]})", body)
        data = "".join(f' data-{name}="{escape(text)}"' for name, text in self.data.items())
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" id="{escape(prefix)}-svg" role="img" '
            f'aria-label="{escape(_CONTROL.sub(" ", title))}" direction="ltr" font-family="{FONTS}" '
            f'stroke-linejoin="round" width="{self.width:.1f}pt" height="{self.height:.1f}pt" '
            f'viewBox="0 0 {self.width:.1f} {self.height:.1f}"{data}>'
            f"{body}"
        )
