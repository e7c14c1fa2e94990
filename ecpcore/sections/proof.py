"""The second stage of every design: real bars, checked by strain compatibility, written on the sheet."""

from collections.abc import Sequence

import numpy as np

from ecpcore.bars.layout import Layout, bar_area, bar_label
from ecpcore.bars.search import Family, Trial, search
from ecpcore.mechanics.strength import Failure, Load
from ecpcore.report.formula import constant, greatest, symbol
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
from ecpcore.units import AREA, BAR, FORCE, MOMENT, NUMBER, SIZE, STRESS, Amount
from ecpcore.words import msg

_MAX_LAYERS_SHOWN = 24


def choose_bars(
    report: Report, strength: CodeStrength, families: Sequence[Family], area: float, loads: Sequence[Load]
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
            utilisation=Amount(found.first.failure.utilisation),
            final=found.best.layout.label(),
        )
        report.note(parted)
        (report.warnings if found.best.passes else report.failures).append(parted)
    return found.best


def publish_layout(report: Report, layout: Layout) -> None:
    report.layout = layout
    report.geometry = {
        "outline": [[Amount(x, SIZE), Amount(y, SIZE)] for x, y in layout.shape.outline],
        "bars": [[Amount(x, SIZE), Amount(y, SIZE), Amount(d, BAR)] for x, y, d, _ in layout.bars],
        **({"restrained": True} if layout.shape.restrained else {}),
    }


def _write_factors(report: Report, strength: CodeStrength, trial: Trial) -> None:
    shape, (force, mx, my) = strength.shape, trial.failure.load
    if force <= 0:
        report.note(msg("proof.plain_factors", concrete=GAMMA_C, steel=GAMMA_S), SAFETY_FACTORS)
        return
    n = symbol("N", force, FORCE)
    about_x = symbol("M_x", abs(mx), MOMENT) / (n * symbol("t", shape.depth, SIZE))
    about_y = symbol("M_y", abs(my), MOMENT) / (n * symbol("b", shape.width, SIZE))
    if shape.is_round:
        ratio = symbol("M", (mx**2 + my**2) ** 0.5, MOMENT) / (n * symbol("D", shape.depth, SIZE))
    else:
        ratio = greatest(about_x, about_y) if mx and my else about_y if my else about_x
    eccentricity = report.let(
        "e/t", ratio, why="proof.larger_ratio" if mx and my and not shape.is_round else None
    )
    report.note(msg("proof.growth_limits", least=MIN_ECCENTRICITY.value), MIN_ECCENTRICITY)
    growth = greatest(factor_growth(greatest(eccentricity, MIN_ECCENTRICITY.value)), 1)
    g = report.let("g", growth, why="proof.growth", source=FACTOR_GROWTH, result="g")
    report.let("γ_c", GAMMA_C.value * g)
    report.let("γ_s", GAMMA_S.value * g)


def _layer_table(trial: Trial) -> Table | None:
    failure = trial.failure
    top = failure.offset + failure.c
    layers: dict[float, list[int]] = {}
    for index, bar in enumerate(trial.layout.bars):
        layers.setdefault(round(top - bar.x * failure.normal[0] - bar.y * failure.normal[1], 1), []).append(
            index
        )
    if len(layers) > _MAX_LAYERS_SHOWN:
        return None
    rows: list[list[Cell]] = []
    for depth, members in sorted(layers.items()):
        sizes = [trial.layout.bars[index].diameter for index in members]
        strain, stress = float(failure.strains[members[0]]), float(failure.stresses[members[0]])
        rows.append(
            [
                bar_label(sizes),
                Amount(depth, SIZE),
                Amount(round(1000 * strain, 2)),
                Amount(stress, STRESS),
                Amount(stress * sum(map(bar_area, sizes)), FORCE),
            ]
        )
    header = [msg(f"proof.column.{name}") for name in ("bars", "depth", "strain", "stress", "force")]
    return Table(msg("proof.layers"), header, rows)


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
        if table := _layer_table(trial):
            report.items.append(table)
    concrete = report.let("C_c", failure.concrete_force, FORCE, "proof.concrete")
    steel = report.let("ΣF_s", float(failure.stresses @ trial.layout.steel[:, 2]), FORCE, "proof.steel")
    if failure.load[0]:
        report.let("N_R", concrete + steel, FORCE, "proof.capacity_on_ray")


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
    write_utilisation(
        report, report.let("U", greatest(*parts) if parts[1:] else parts[0], why="proof.ratio").value
    )


def write_utilisation(report: Report, utilisation: float) -> None:
    report.values["utilisation"] = ratio = symbol("U", utilisation, NUMBER)
    report.check("proof.carries", ratio, constant(1))
