"""The loads that a panel puts on its beams, dead and live apart, and the links to those beams."""

from ecpcore.cases.slab.design import Slab
from ecpcore.cases.slab.panel import EDGES, Loads, Panel
from ecpcore.inputs.numbers import typed
from ecpcore.report.formula import symbol
from ecpcore.report.items import Link
from ecpcore.report.model import Report
from ecpcore.rules import floor_loads as rules
from ecpcore.rules.floor_loads import Share
from ecpcore.rules.slabs import SHEAR_SHARES, STRIP
from ecpcore.sections.links import as_typed
from ecpcore.units import LINE_LOAD, SIZE, SPAN, STRESS, Amount
from ecpcore.words import msg

# What the beam's own case takes.
_BEAM_SPANS = (1000.0, 30_000.0)
_THICKEST_FLANGE = 600.0


def _shares(panel: Panel) -> dict[str, Share]:
    """By the beam's side. A one-way panel's short beams take their triangles too, to be safe."""
    short, long = (panel.way(name).span.value for name in ("short", "long"))
    if panel.kind == "cantilever":
        return {"long": rules.cantilever_share(long, short)}
    on_long = rules.panel_share if panel.kind == "two-way" else rules.one_way_share
    shares = {"long": on_long(long, short)}
    return shares | ({"short": rules.panel_share(short, long)} if panel.has_four_supports else {})


def _write_share(report: Report, side: str, share: Share, loads: Loads, tip: float) -> dict[str, float]:
    """Returns the peak of each kind of load."""
    width = report.let("x", share.width, SPAN, f"slab.beam.{side}", rules.BISECTORS)
    dead = loads.dead * width + symbol("w_tip", tip, LINE_LOAD) if tip else loads.dead * width
    peaks = {
        "dead": report.let("w_D", dead, LINE_LOAD, result=f"{side}_beam_dead"),
        "live": report.let("w_L", loads.live * width, LINE_LOAD, result=f"{side}_beam_live"),
    }
    if share.is_tapered:
        k = report.let("k", symbol("L", share.span, SPAN) / (2 * width), why="slab.equivalent")
        for effect, name, formula in (
            ("moment", "e", rules.moment_factor(k)),
            ("shear", "a", rules.shear_factor(k)),
        ):
            factor = report.let(
                f"C_{name}",
                formula,
                why=f"slab.for_{effect}",
                source=rules.EQUIVALENT_LOADS,
                result=f"C{name}_{side}",
            )
            for case, peak in peaks.items():
                report.let(
                    f"{peak.name},{name}", factor * peak, LINE_LOAD, result=f"{side}_beam_{case}_{effect}"
                )
    return {case: peak.value for case, peak in peaks.items()}


def _load_inputs(share: Share, peaks: dict[str, float], units: str) -> dict[str, object]:
    """A tapered load goes in its true shape, so that the beam's reactions are true too."""

    def load(value: float) -> str:
        return typed(LINE_LOAD.to_user(round(value, 6), units))

    def place(value: float) -> str:
        return typed(SPAN.to_user(value, units))

    if not share.is_tapered:
        return {f"w_{case}": load(peak) for case, peak in peaks.items()}
    rows = [
        {
            "span": 1,
            "w": load(peak * part.first / share.width),
            "w_end": load(peak * part.last / share.width),
            "start": place(part.start),
            "end": place(part.end),
            "case": case,
        }
        for case, peak in peaks.items()
        if peak
        for part in share.stretches()
    ]
    return {"loads": rows}


def _inner_factor(panel: Panel, side: str) -> float:
    """A like panel on the other side, and the continuity that draws load to the support."""
    if panel.kind == "one-way" and side == "long":
        return 2 * SHEAR_SHARES.value[2 if panel.has_more_spans else 1] / SHEAR_SHARES.value[0]
    return 2 * rules.INNER_REACTION.value


def write_beam_loads(report: Report, slab: Slab, t: float, width: float, loads: Loads) -> None:
    panel, units = slab.panel, report.voice.units
    report.heading("slab.beam_loads")
    report.note(msg("slab.beam_note"))
    for side, share in _shares(panel).items():
        peaks = _write_share(report, side, share, loads, panel.tip / STRIP.value)
        across = panel.way("short" if side == "long" else "long")
        if panel.carried_by == "walls" or not _BEAM_SPANS[0] <= share.span <= _BEAM_SPANS[1]:
            continue
        for place in dict.fromkeys(EDGES[across.ends]):
            factor = _inner_factor(panel, side) if place == "support" else 1.0
            if place == "support":
                report.note(msg("slab.inner_beam", factor=factor), rules.INNER_REACTION)
            inputs = {
                "spans": Amount(share.span, SPAN),
                "self_weight": "yes",
                "b": Amount(width, SIZE),
                "fcu": Amount(slab.materials.fcu, STRESS),
                "fy": Amount(slab.materials.grade, STRESS),
                **_load_inputs(share, {case: factor * peak for case, peak in peaks.items()}, units),
            }
            if panel.kind != "cantilever" and t <= _THICKEST_FLANGE:
                inputs |= {
                    "ts": Amount(t, SIZE),
                    "spacing": Amount(across.span.value, SPAN),
                    "shape": "T" if place == "support" else "L",
                }
            name = "cantilever" if panel.kind == "cantilever" else f"{side}_{place}"
            report.links.append(Link(msg(f"slab.link.{name}"), "continuous-beam", as_typed(inputs, units)))
