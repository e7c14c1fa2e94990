"""The case's fields, its steps and its examples."""

from functools import partial

from ecpcore.cases import Case, Example, fields
from ecpcore.cases.service_section import BARS, PLACING, GivenBars, read_given_bars
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Values
from ecpcore.inputs.limits import MAX_FORCE
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules import cracking as rules
from ecpcore.sections.cracking import Cracking, check_cracking
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.sections.verdict import note_borrowed_rules
from ecpcore.units import SIZE
from ecpcore.words import msg

FIELDS = (
    fields.moment("M"),
    fields.force("N", -MAX_FORCE, required=False),
    fields.size("b", required=True),
    fields.size("t", required=True),
    *BARS,
    fields.FCU,
    fields.FY,
    Choice(name="exposure", choices=tuple(map(str, rules.WIDTH_LIMITS.value)), default="1"),
    Choice(name="duration", choices=tuple(rules.DURATION_FACTORS.value), default="sustained", advanced=True),
    *PLACING,
)


def _attempt(problem: Cracking, given: GivenBars, report: Report, sizes: Sizes) -> None:
    check_cracking(report, problem, given.place(report, sizes))
    least = constant(rules.least_cover(problem.member, problem.exposure, problem.materials.fcu), SIZE)
    cover = symbol("c_clear", given.brief.clear_cover, SIZE)
    report.check("cracking.cover", least, cover, rules.EXPOSURE_COVERS, advisory=True)
    note_borrowed_rules(report)


def solve(values: Values, report: Report) -> None:
    if not (values["M"] or values.get("N")):
        raise InputError("M", msg("error.no_load"))
    given = read_given_bars(values, report, "top" if values["M"] < 0 else "bottom")
    exposure = int(values["exposure"])
    problem = Cracking(
        given.brief.materials,
        values["M"],
        values.get("N", 0.0),
        exposure,
        values["duration"],
        values["member"],
    )
    if exposure >= rules.WATERTIGHT_FROM.value:
        report.leave_unchecked("cracking_watertight")
    elif exposure == 1:
        report.leave_unchecked("cracking_outdoors")
    sizes = {"b": values["b"], "t": values["t"]}
    settle(report, partial(_attempt, problem, given), sizes, free=[], remedies=[("t",)])


_GRADES = {"fcu": 30, "fy": 360}
CASE = Case(
    "cracking",
    FIELDS,
    solve,
    examples=(
        Example(
            "cracking.beam",
            {"M": 120, "b": 300, "t": 600, "bars_bottom": "5Ø18", "bars_top": "2Ø12", **_GRADES},
        ),
        Example(
            "cracking.wall",
            {
                "M": 70,
                "N": -60,
                "b": 1000,
                "t": 300,
                "bars_bottom": "10Ø16",
                "bars_top": "5Ø12",
                "member": "slab",
                "exposure": 3,
                **_GRADES,
            },
        ),
        Example(
            "cracking.tie",
            {
                "M": 0,
                "N": -400,
                "b": 300,
                "t": 300,
                "bars_bottom": "4Ø20",
                "bars_top": "4Ø20",
                "exposure": 2,
                **_GRADES,
            },
        ),
    ),
    headline=("wk", "wk_max", "utilisation"),
    exercise=("fs", "wk"),
    not_checked=("sag_strength", "cracking_restraint", "cracking_web"),
)
