"""The case's fields, its steps and its examples."""

import math
from dataclasses import replace

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial, weakest
from ecpcore.cases import Case, Example, fields, given
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.limits import MAX_FORCE
from ecpcore.mechanics.diagrams import moment_direction, moment_range
from ecpcore.mechanics.strength import Strength
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.spiral import SPIRAL_VOLUME
from ecpcore.sections import figures
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import Actions, column_actions
from ecpcore.sections.confinement import check_spiral, check_turns, write_core, write_spiral_capacity
from ecpcore.sections.detailing import check_detailing
from ecpcore.sections.given import GivenSection
from ecpcore.sections.proof import publish_layout, write_proof, write_utilisation
from ecpcore.sections.sizing import size_label
from ecpcore.units import AREA, FORCE, MOMENT, PERCENT, SIZE, STRESS, Amount
from ecpcore.words import msg

# By hand, a utilisation comes from a chart or from the nominal cover, so it is found only this closely.
_BY_HAND = (0.95, 1.05)

FIELDS = (
    *given.OUTLINE_FIELDS,
    fields.force("N", -MAX_FORCE),
    fields.moment("Mx", required=False),
    fields.moment("My", required=False),
    fields.FCU,
    fields.FY,
    *given.DETAIL_FIELDS,
    *(
        replace(field, only_if=("shape", ("circle",)), advanced=True)
        for field in (fields.SPIRAL_BAR, fields.PITCH, fields.FYP)
    ),
    *fields.SLENDERNESS,
    fields.FAR_END,
    fields.FAR_END_Y,
)


def _describe(report: Report, section: GivenSection, layout: Layout) -> None:
    report.heading("capacity.section")
    if section.polygon:
        if math.hypot(*layout.shape.origin) > 0.5:
            x, y = (Amount(-offset, SIZE) for offset in layout.shape.origin)
            report.note(msg("capacity.centroid", x=x, y=y))
    else:
        report.fact("answer.size", size_label(section.sizes, report.voice))
        if "D" in section.sizes:
            spread = "capacity.ring"
        else:
            spread = "capacity.spread" if "bars" in section.bars else "capacity.by_face"
        report.note(msg(spread, cover=Amount(section.brief.clear_cover, SIZE), stirrup=f"{layout.stirrup:g}"))
    report.fact("answer.bars", layout.label())
    concrete = report.let("A_c", layout.shape.area, AREA)
    steel = report.let(
        "A_s,total", layout.area(), AREA, msg("bars.chosen", bars=layout.label()), result="As_provided"
    )
    report.let("μ", steel / concrete, PERCENT, result="mu_provided")


def _prove_spiral(report: Report, values: Values, brief: Brief, layout: Layout, actions: Actions) -> bool:
    """Counts a spiral's confinement where the spiral formulas hold: a short column with no moment."""
    if "pitch" not in values:
        return False
    force, mx, my = actions.load
    check_turns(report, brief, float(values["spiral_dia"]), values["pitch"])
    if mx or my or force <= 0:
        report.note(msg("capacity.spiral_ignored"))
        return False
    report.heading("spiral.proof")
    section = write_core(report, brief, values["D"], values["fyp"])
    bar, steel = float(values["spiral_dia"]), symbol("A_s", layout.area(), AREA)
    if not check_spiral(report, section, steel, bar, values["pitch"], advisory=True):
        report.note(msg("capacity.spiral_ignored"))
        return False
    report.leave_unchecked("spiral_grade", grade=Amount(values["fyp"], STRESS))
    volume = report.let("V_sp", section.volume(bar, values["pitch"]), AREA, source=SPIRAL_VOLUME)
    capacity = write_spiral_capacity(report, section, steel, volume)
    write_utilisation(report, symbol("N", force, FORCE) / capacity)
    publish_layout(report, layout)
    figures.add_section(report, layout)
    return True


def _write_capacities(report: Report, strength: Strength, trial: Trial) -> None:
    steel, load = trial.layout.steel, trial.failure.load
    report.heading("capacity.heading")
    if "Pu_max" not in report.values:
        report.let("P_u,max", strength.axial_capacity(steel), FORCE, "capacity.axial", result="Pu_max")
    report.let("T_u,max", strength.tension_capacity(steel), FORCE, "capacity.tension", result="Tu_max")
    limits = moment_range(strength, steel, load[0], moment_direction(load))
    if limits is None or limits[1] <= 0:
        report.values["M_capacity"] = symbol("M_u,max", 0.0, MOMENT)
        report.note(msg("capacity.no_moment"))
        return
    report.let(
        "M_u,max",
        limits[1],
        MOMENT,
        msg("capacity.moment", force=Amount(load[0], FORCE)),
        result="M_capacity",
    )
    if limits[0] > 0:
        least = report.let("M_u,min", limits[0], MOMENT, "capacity.least_moment", result="M_least")
        if math.hypot(*load[1:]) < least.value:
            report.warnings.append(msg("capacity.too_little_moment", least=least))


def solve(values: Values, report: Report) -> None:
    if ("pitch" in values) != ("spiral_dia" in values):
        raise InputError("spiral_dia" if "pitch" in values else "pitch", msg("error.required"))
    if "spiral_dia" in values:
        values = {**values, "stirrup_dia": values["spiral_dia"]}
    load = (values["N"], values.get("Mx", 0.0), values.get("My", 0.0))
    section = given.read_section(values, report)
    layouts = section.layouts(math.atan2(*moment_direction(load)))
    strength = section.brief.materials.strength_of(layouts[0].shape)
    _describe(report, section, layouts[0])
    actions = Actions((load,))
    if section.is_column or section.brief.describes_a_column:
        if (found := column_actions(report, section.brief, strength.shape, load)) is None:
            publish_layout(report, layouts[0])
            figures.add_section(report, layouts[0])
            return
        actions = found
    trial = weakest(strength, [layouts], actions.loads)[0]
    report.allow("utilisation", *(trial.failure.utilisation * share for share in _BY_HAND))
    if not _prove_spiral(report, values, section.brief, trial.layout, actions):
        write_proof(report, strength, trial)
        _write_capacities(report, strength, trial)
        figures.add_strength_figures(report, strength, trial, [])
    check_detailing(report, strength, trial, section, actions.min_ratio)


_MATERIALS = {"fcu": 25, "fy": 360}
_CHANNEL = {
    "outline": [[0, 0], [900, 0], [900, 600], [700, 600], [700, 200], [200, 200], [200, 600], [0, 600]],
    "bars": [
        *([x, y, 16] for x in (50, 150, 750, 850) for y in (50, 350, 550)),
        *([x, y, 16] for x in (350, 550) for y in (50, 150)),
    ],
}
CASE = Case(
    "capacity",
    FIELDS,
    solve,
    examples=(
        Example("capacity.column", {"b": 300, "t": 600, "bars": "8Ø16", "N": 1200, "Mx": 120, **_MATERIALS}),
        Example(
            "capacity.biaxial",
            {"b": 300, "t": 600, "bars": "8Ø20", "N": 800, "Mx": 120, "My": 120, **_MATERIALS},
        ),
        Example(
            "capacity.circle",
            {"shape": "circle", "D": 500, "bars": "10Ø16", "N": 1400, "Mx": 90, **_MATERIALS},
        ),
        Example(
            "capacity.tee",
            {"shape": "T", "b": 250, "t": 600, "B": 1000, "ts": 120, "N": 0, "Mx": 200, **_MATERIALS}
            | {"bars_bottom": "4Ø18+2Ø16", "bars_top": "2Ø12"},
        ),
        Example(
            "capacity.polygon",
            {"shape": "polygon", "section": _CHANNEL, "N": 1500, "Mx": 150, "My": 200, **_MATERIALS},
        ),
    ),
    headline=("utilisation", "Pu_max", "M_capacity"),
    exercise=("utilisation",),
    not_checked=("shear", "stirrups", "laps", "earthquake"),
)
