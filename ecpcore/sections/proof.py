"""The second stage of every design: real bars, checked by strain compatibility, written on the sheet."""

from collections.abc import Callable, Sequence

import numpy as np

from ecpcore.bars.layout import Layout, bar_label
from ecpcore.bars.search import Family, Trial, runners_up, search
from ecpcore.inputs.numbers import typed
from ecpcore.mechanics.strength import Failure, Load
from ecpcore.report.formula import Formula, constant, greatest, symbol
from ecpcore.report.items import Cell, Table
from ecpcore.report.model import Report
from ecpcore.rules.bending import block_stress, design_yield
from ecpcore.rules.materials import (
    AXIAL_CAPACITY,
    BLOCK_DEPTH_RATIO,
    CRUSHING_STRAIN,
    FACTOR_GROWTH,
    GAMMA_C,
    GAMMA_S,
    MIN_ECCENTRICITY,
    PEAK_STRESS_RATIO,
    PIVOT,
    PLASTIC_CENTROID,
    PLATEAU_STRAIN,
    SAFETY_FACTORS,
    CodeStrength,
    factor_growth,
)
from ecpcore.units import AREA, BAR, FORCE, MOMENT, SIZE, STRESS, UTILISATION, Amount
from ecpcore.words import msg

_MAX_LAYERS_SHOWN = 8
# Bars whose depths differ by less than this are one layer.
_SAME_LAYER = 0.5
# Far past yield a strain says only that the neutral axis is near the face.
_LARGEST_STRAIN_SHOWN = 0.02
# The solver's own error, over the forces that it balances.
_SOLVER_NOISE = 1e-5


def offer_bars(report: Report, diameter: float, label: str) -> None:
    report.reopen(msg("link.other_bars", bars=label), {"bar_dia": typed(diameter)})


def choose_bars(
    report: Report,
    strength: CodeStrength,
    families: Sequence[Family],
    area: float,
    loads: Sequence[Load],
    label: Callable[[Layout], str] = Layout.label,
) -> Trial | None:
    """The cheapest bars that pass, or the strongest if none does. None if the hand area cannot be placed."""
    report.heading("bars.heading")
    found = search(strength, families, area, loads)
    if found is None:
        report.note(msg("bars.none_fit"))
        report.failures.append(msg("bars.none_fit"))
        return None
    if not found.first.passes:
        parted = msg(
            "bars.added" if found.best.passes else "bars.none_enough",
            first=found.first.layout.label(),
            utilisation=Amount(found.first.failure.utilisation, UTILISATION),
            final=found.best.layout.label(),
        )
        report.note(parted)
        (report.warnings if found.best.passes else report.failures).append(parted)

    def offer_others(kept: Report) -> None:
        for other in runners_up(strength, families, area, loads, besides=found.diameter):
            offer_bars(kept, other.diameter, label(other.best.layout))

    report.offers.append(offer_others)
    return found.best


def publish_layout(report: Report, layout: Layout) -> None:
    report.layout = layout
    report.geometry = {
        "outline": [[Amount(x, SIZE), Amount(y, SIZE)] for x, y in layout.shape.outline],
        "bars": [[Amount(x, SIZE), Amount(y, SIZE), Amount(d, BAR)] for x, y, d, _ in layout.bars],
        **({"restrained": True} if layout.shape.restrained else {}),
    }


def _eccentricity_ratio(strength: CodeStrength, load: Load) -> Formula:
    shape, (force, mx, my) = strength.shape, load
    n = symbol("N", force, FORCE)
    if shape.is_round:
        return symbol("M", (mx**2 + my**2) ** 0.5, MOMENT) / (n * symbol("D", 2 * shape.radius, SIZE))
    about_x = symbol("M_x", abs(mx), MOMENT) / (n * symbol("t", shape.depth, SIZE))
    about_y = symbol("M_y", abs(my), MOMENT) / (n * symbol("b", shape.width, SIZE))
    if mx and my:
        return greatest(about_x, about_y)
    return about_y if my else about_x


def _write_factors(report: Report, strength: CodeStrength, trial: Trial) -> None:
    if trial.failure.load[0] <= 0:
        report.note(msg("proof.plain_factors", concrete=GAMMA_C, steel=GAMMA_S), SAFETY_FACTORS)
        return
    ratio, least = _eccentricity_ratio(strength, trial.failure.load), MIN_ECCENTRICITY.value
    growth = factor_growth(ratio if ratio.value >= least else constant(least))
    g = max(growth.value, 1.0)
    factors = {"concrete": GAMMA_C.value * g, "steel": GAMMA_S.value * g}
    if growth.value < 1:
        why = msg("proof.no_growth", **factors)
        report.let("g", g, why=why, source=MIN_ECCENTRICITY, result="g")
    elif ratio.value < least:
        why = msg("proof.most_growth", least=least, **factors)
        report.let("g", growth, why=why, source=MIN_ECCENTRICITY, result="g")
    else:
        report.let("g", growth, why=msg("proof.growth", **factors), source=FACTOR_GROWTH, result="g")


def _strain_cell(strain: float) -> Cell:
    if strain < -_LARGEST_STRAIN_SHOWN:
        return f"< −{1000 * _LARGEST_STRAIN_SHOWN:g}"
    return Amount(round(1000 * strain, 2))


def _layer_table(trial: Trial) -> Table:
    failure, steel = trial.failure, trial.layout.steel
    depths = failure.offset + failure.c - steel[:, :2] @ failure.normal
    order = np.argsort(depths)
    layers = np.split(order, np.flatnonzero(np.diff(depths[order]) > _SAME_LAYER) + 1)
    caption = "proof.layers"
    if len(layers) > _MAX_LAYERS_SHOWN:
        layers, caption = [layers[0], layers[-1]], "proof.outer_layers"
    rows: list[list[Cell]] = [
        [
            bar_label(trial.layout.bars[index].diameter for index in layer),
            Amount(round(float(depths[layer].mean())), SIZE),
            _strain_cell(float(failure.strains[layer].mean())),
            Amount(round(float(failure.stresses[layer].mean()), 1), STRESS),
            Amount(round(float(failure.stresses[layer] @ steel[layer, 2]), -2), FORCE),
        ]
        for layer in layers
    ]
    header = [msg(f"proof.column.{name}") for name in ("bars", "depth", "strain", "stress", "force")]
    return Table(msg(caption), header, rows)


def _write_laws(report: Report, strength: CodeStrength, failure: Failure) -> None:
    laws = {"peak": PEAK_STRESS_RATIO.value, "crushing": CRUSHING_STRAIN.value}
    if not failure.parabola:
        report.note(msg("proof.rectangle", block=BLOCK_DEPTH_RATIO.value, **laws), BLOCK_DEPTH_RATIO)
        return
    report.note(msg("proof.parabola", plateau=PLATEAU_STRAIN.value, **laws), PLATEAU_STRAIN)
    if failure.c > np.ptp(strength.shape.corners @ failure.normal):
        report.note(msg("proof.pivot", plateau=PLATEAU_STRAIN.value), PIVOT)


def _write_plastic_centroid(report: Report, strength: CodeStrength, layout: Layout) -> None:
    """Where unequal steel moves it off the point that the load was placed at."""
    in_bars = layout.steel[:, 2] * design_yield(strength.materials).value
    total = block_stress(strength.materials).value * strength.shape.area + in_bars.sum()
    x, y = (Amount(round(offset), SIZE) for offset in (in_bars @ layout.steel[:, :2] / total).tolist())
    if x.value or y.value:
        report.note(msg("proof.plastic_centroid", x=x, y=y), PLASTIC_CENTROID)


def _write_failure_state(report: Report, strength: CodeStrength, trial: Trial) -> None:
    failure = trial.failure
    _write_laws(report, strength, failure)
    if strength.shape.restrained:
        report.note(msg("proof.restrained"))
    extent = max(strength.shape.width, strength.shape.depth)
    if failure.c > 20 * extent:
        report.note(msg("proof.all_compressed"))
    elif failure.c < 1e-4 * extent:
        report.note(msg("proof.all_pulled"))
    else:
        report.let("c", failure.c, SIZE, "proof.axis")
        report.items.append(_layer_table(trial))
    in_bars = float(failure.stresses @ trial.layout.steel[:, 2])
    steel = symbol("ΣF_s", in_bars, FORCE)
    if failure.concrete_force < _SOLVER_NOISE * abs(in_bars):
        report.let("N_R", steel, FORCE, "proof.bars_alone")
    elif failure.load[0]:
        concrete = symbol("C_c", failure.concrete_force, FORCE)
        report.let("N_R", concrete + steel, FORCE, "proof.capacity_on_ray")
    else:
        report.let("C_c", failure.concrete_force, FORCE, "proof.concrete")


def write_proof(report: Report, strength: CodeStrength, trial: Trial) -> None:
    """Writes the proof of a trial, and publishes its section and its utilisation."""
    layout, failure = trial.layout, trial.failure
    publish_layout(report, layout)
    report.heading("proof.heading")
    force, mx, my = failure.load
    ratios = []
    if failure.along_ray > 0:
        shown = {"N": Amount(force, FORCE), "Mx": Amount(mx, MOMENT), "My": Amount(my, MOMENT)}
        report.note(
            msg(
                "proof.load",
                load=", ".join(f"{k} = {report.voice.say(v)}" for k, v in shown.items() if v.value),
            )
        )
        if force > 0:
            _write_plastic_centroid(report, strength, layout)
        _write_factors(report, strength, trial)
        _write_failure_state(report, strength, trial)
        for name, moment in (("x", mx), ("y", my)):
            if moment:
                resisted = report.let(
                    f"M_R{name}", abs(moment) / failure.along_ray, MOMENT, f"proof.moment_{name}"
                )
                ratios.append(symbol(f"M_{name}", abs(moment), MOMENT) / resisted)
        if not ratios:
            ratios.append(symbol("N", force, FORCE) / symbol("N_R", force / failure.along_ray, FORCE))
    parts = ratios[:1] or [constant(0.0)]
    if force > 0:
        formula = strength.materials.axial_formula(
            symbol("A_c", strength.shape.area, AREA), symbol("A_s,total", layout.area(), AREA)
        )
        axial = report.let("P_u,max", formula, FORCE, "proof.axial", AXIAL_CAPACITY, "Pu_max")
        parts.append(symbol("N", force, FORCE) / axial)
    write_utilisation(report, greatest(*parts) if parts[1:] else parts[0])


def write_utilisation(report: Report, utilisation: Formula | float) -> None:
    ratio = report.let("U", utilisation, UTILISATION, "proof.ratio", result="utilisation")
    report.check("proof.carries", ratio, constant(1))
