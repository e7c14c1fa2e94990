"""Matplotlib figures: a report's figure in, SVG text out. No engineering happens here."""

import importlib

from charts.canvas import Canvas
from ecpcore.report.items import Figure
from ecpcore.words import Voice


def render(figure: Figure, voice: Voice, prefix: str = "") -> str:
    """One `<svg>` element. Give figures that share a page different prefixes, which start their ids."""
    canvas: Canvas = importlib.import_module(f"{__name__}.{figure.kind}").draw(figure.build(), voice)
    return canvas.to_svg(prefix or figure.kind, voice.say(figure.caption))
