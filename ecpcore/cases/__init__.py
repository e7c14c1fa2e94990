"""The design cases. Each has a folder, where `case.py` holds its `CASE` and `words.py` its words."""

import importlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Field, Values
from ecpcore.inputs.reading import unknown_name
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.sections.column_files import offer_drawings
from ecpcore.units import UTILISATION, Amount

# In the order of the course. A case loads only when it is asked for, to keep the page's start short.
NAMES = (
    "capacity",
    "axial",
    "compression-bending",
    "biaxial",
    "circular",
    "spiral",
    "chart-book",
    "flexure",
    "tension-bending",
    "shear",
    "torsion",
    "deflection",
    "cracking",
    "anchorage",
    "slab",
    "punching",
    "footing",
    "continuous-beam",
    "frame",
    "table",
)


@dataclass(frozen=True)
class Example:
    """A worked example, titled by the words `example.<key>`."""

    key: str
    inputs: Mapping[str, object]
    units: str = "si"


@dataclass(frozen=True)
class Ask:
    """A question that needs more than the name of its result.

    It is asked only on these `routes`, and only if the input `if_given` was. On a route in `in_all`, the
    result named there, the total over both faces, is right too. A `choice` is the student's to make, as an
    input of the same name. `assumed` are inputs that the notes take for granted where none is given.
    """

    result: str
    routes: tuple[str, ...] = ()
    if_given: str = ""
    in_all: Mapping[str, str] = field(default_factory=dict)
    choice: bool = False
    assumed: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Case:
    """Its words are `case.<name>` and `case.<name>.about`.

    `headline` names the results to show first, where a design has them. `exercise` names those that a
    student is asked for. `not_checked` names what no verdict of the case covers, as `unchecked.<name>`.
    `pin_units` gives the inputs that keep a text's meaning when the units are switched. `load_ratios` name
    the plain numbers that stand for loads, which a student's number varies too.
    """

    name: str
    fields: tuple[Field, ...]
    solve: Callable[[Values, Report], None]
    examples: tuple[Example, ...]
    headline: tuple[str, ...]
    exercise: tuple[str | Ask, ...]
    not_checked: tuple[str, ...]
    pin_units: Callable[[Mapping[str, object], str], Mapping[str, object]] | None = None
    load_ratios: tuple[str, ...] = ()


def load(name: str) -> Case:
    if name not in NAMES:
        raise InputError("case", unknown_name(name, NAMES))
    case: Case = importlib.import_module(f"{__name__}.{name.replace('-', '_')}.case").CASE

    def solve(values: Values, report: Report) -> None:
        case.solve(values, report)
        if isinstance(ratio := report.values.get("utilisation"), Amount):
            report.values["utilisation"] = symbol("U", ratio.value, UTILISATION)
        if report.suggests and not report.failures:
            for offer in report.offers:
                offer(report)
        # Last, since the drawing bears the whole report's verdict.
        # A table's height is that of many columns.
        offer_drawings(report, {} if name == "table" else values)

    return replace(case, solve=solve)
