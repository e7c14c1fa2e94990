"""The case's fields, its steps and its examples."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ecpcore.cases import Case, Example, fields, given
from ecpcore.cases.table.assignments import Assignments, closeness
from ecpcore.cases.table.assumptions import say_what_was_assumed
from ecpcore.cases.table.building import SMALL_BUILDING
from ecpcore.cases.table.concretes import Concretes
from ecpcore.cases.table.doubts import doubted_members
from ecpcore.cases.table.members import Plan, wants_file_sizes
from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Field, Number, Text, Values
from ecpcore.inputs.numbers import is_blank
from ecpcore.report.model import Report
from ecpcore.rules.book import Edition
from ecpcore.rules.combinations import LIVE_SHARES, USUAL_OCCUPANCY
from ecpcore.sections.grades import write_stirrup_grade
from ecpcore.tables import MAX_CHARACTERS
from ecpcore.tables.combining import propose
from ecpcore.tables.design.building import conclude, design_batches
from ecpcore.tables.design.job import Job
from ecpcore.tables.dialects import FORCES, LOADS
from ecpcore.tables.files import File, file_text
from ecpcore.tables.forces import gather, names_in, under
from ecpcore.tables.load_cases import listed
from ecpcore.tables.meaning import understand
from ecpcore.tables.reading import ForceTable
from ecpcore.tables.sheet.outcome import write_outcome
from ecpcore.tables.sheet.reading import warn_of_tension, write_cases, write_reading
from ecpcore.tables.source import Contents, first_header, read_source
from ecpcore.tables.units import DEFAULT_UNITS, FORCE_UNITS, MOMENT_UNITS
from ecpcore.units import COUNT
from ecpcore.words import Voice, msg

_CORRECTIONS = (
    *(Text(name=f"col_{role}", max_length=100, advanced=True) for role in ("N", "Mx", "My", "label")),
    Choice(name="compression", choices=("positive", "negative"), advanced=True),
    Choice(name="force_unit", choices=tuple(FORCE_UNITS), advanced=True),
    Choice(name="moment_unit", choices=tuple(MOMENT_UNITS), advanced=True),
    Choice(name="decimal", choices=("point", "comma"), advanced=True),
)
_SHEET = Text(name="sheet", max_length=1000, advanced=True)
_OCCUPANCY = Choice(
    name="occupancy", choices=tuple(LIVE_SHARES.value), default=USUAL_OCCUPANCY.value, advanced=True
)
FIELDS = (
    Text(name="text", multiline=True, max_length=MAX_CHARACTERS, sample="N,Mx,My\n1200,80,25"),
    File(name="file", advanced=True),
    _SHEET,
    Choice(name="sizes", choices=("file", "typed")),
    *given.OUTLINE_FIELDS,
    fields.FCU,
    fields.FY,
    fields.FY_STIRRUP,
    Assignments(
        name="sections", multiline=True, max_length=200_000, sample="C1, C2: 300x600 8Ø16\nRoof/C3: D500"
    ),
    Concretes(name="concretes", multiline=True, max_length=2000, sample="C40: 40", advanced=True),
    Text(name="cases", multiline=True, max_length=20_000, sample="ULS*", advanced=True),
    Text(
        name="combinations", multiline=True, max_length=100_000, sample="1.4 Dead + 1.6 Live", advanced=True
    ),
    _OCCUPANCY,
    *_CORRECTIONS,
    Choice(name="separately", choices=YES_NO, default="no", advanced=True),
    Number(name="types", quantity=COUNT, low=1, high=30, default=5, advanced=True),
    fields.COLUMN_BAR,
    *given.DETAIL_FIELDS,
    Choice(name="own_lengths", choices=YES_NO, advanced=True),
    *fields.SLENDERNESS,
)


def _source(values: Values, report: Report) -> tuple[Contents, str]:
    """And the field that errors in it name."""
    if ("text" in values) == ("file" in values):
        raise InputError("text", msg("table.text_or_file"))
    field = "file" if "file" in values else "text"
    text = values.get("text") or file_text(values["file"], field, values.get("sheet"), report.progress)
    labels = [label for line in values.get("sections", ()) for label in line.labels if "*" not in label]

    def is_named(table: ForceTable) -> bool:
        return any(
            closeness(label, name)
            for name in names_in(table)
            for label in labels
            if label.casefold().endswith(name.label.casefold())
        )

    return read_source(
        text, field, values, report, wants_file_sizes(values), is_named if labels else None
    ), field


def _say_what_the_table_lacks(report: Report, source: Contents) -> None:
    absent = {
        role for table in source.tables for role in FORCES[len(LOADS) :] if role not in table.header.forces
    }
    if absent - {"Mt"}:
        report.leave_unchecked("shear")
    elif absent:
        report.leave_unchecked("torsion")


def solve(values: Values, report: Report) -> None:
    source, field = _source(values, report)
    file = gather(source.tables, field)
    write_reading(report, source)
    meaning = understand(file, values, report, source.properties.combinations)
    plan = Plan(values, report, source, meaning.entries)
    warn_of_tension(report, meaning, [member.kind != "beam" for member in plan.members])
    write_stirrup_grade(report, values["fy_stirrup"], Edition(report.edition))
    _say_what_the_table_lacks(report, source)
    job = Job(
        report,
        meaning.entries,
        plan.members,
        values["fy_stirrup"],
        int(values["types"]),
        bool(plan.concretes),
    )
    batches = plan.batches()
    for cases, doubt in meaning.doubts:
        is_doubted = under(cases, job.entries.steps, job.entries.step)
        job.breach(np.flatnonzero(is_doubted & job.entries.is_taken), doubt)
    for members, doubt in doubted_members(plan):
        job.breach(job.entries.of(members), doubt)
    building = conclude(job, design_batches(job, batches))
    say_what_was_assumed(plan)
    write_outcome(report, building)
    write_cases(report, meaning, values)


def proposed_combinations(inputs: Mapping[str, object], voice: Voice) -> tuple[list[str], list[str]]:
    """The code's combinations of the load cases in the text, and the cases that they leave out."""
    values = _read_some((FIELDS[0], _SHEET, _OCCUPANCY, *_CORRECTIONS), inputs, voice.units)
    source = read_source(values.get("text", ""), "text", values, Report(voice=voice))
    cases = gather(source.tables, "text").cases
    lines, unplaced = propose(cases, values.get("occupancy", USUAL_OCCUPANCY.value))
    if not lines:
        raise InputError("combinations", msg("table.no_proposal", names=listed(case.name for case in cases)))
    return lines, unplaced


def _read_some(some: Iterable[Field], inputs: Mapping[str, object], units: str) -> dict[str, Any]:
    return {one.name: one.read(inputs[one.name], units) for one in some if not is_blank(inputs.get(one.name))}


def _pin_units(inputs: Mapping[str, object], units: str) -> dict[str, object]:
    """A table that states no units is read in the design's, so a switch must write those down."""
    text = inputs.get("text")
    try:
        chosen = _read_some(_CORRECTIONS, inputs, units)
        if not isinstance(text, str) or first_header(text, chosen, units).states_units:
            return {}
    except InputError:
        return {}
    pinned = zip(("force_unit", "moment_unit"), DEFAULT_UNITS[units], strict=True)
    return {name: unit for name, unit in pinned if name not in chosen}


_EXPORT = """TABLE:  Element Forces - Columns
Story,Column,Output Case,Station,P,M2,M3
,,,m,kN,kN-m,kN-m
Story2,C1,ULS1,0,-980,-18,64
Story2,C2,ULS1,0,-1420,35,-88
Story1,C1,ULS1,0,-1650,24,92
Story1,C1,ULS2,0,-720,12,185
Story1,C2,ULS1,0,-2480,61,-140
Story1,C2,ULS2,0,-1910,128,-236
Story1,C3,ULS1,0,-1380,30,42
Story1,C3,ULS2,0,95,22,58
"""
_PLAIN = "N,Mx,My\n1200,80,25\n900,150,10\n1650,40,40\n400,170,0\n-150,60,15\n"
_MATERIALS = {"fcu": 25, "fy": 360}
CASE = Case(
    "table",
    FIELDS,
    solve,
    examples=(
        Example("table.check", {"text": _EXPORT, "b": 400, "t": 600, "bars": "14Ø22", **_MATERIALS}),
        Example("table.design", {"text": _PLAIN, "b": 300, "t": 600, **_MATERIALS}),
        Example(
            "table.sections",
            {"text": _EXPORT, "sections": "C1: 300x600 10Ø18\nC2: 400x700\nC3: D500", **_MATERIALS},
        ),
        Example(
            "table.building", {"text": SMALL_BUILDING, "combinations": "1.4 Dead + 1.6 Live", **_MATERIALS}
        ),
    ),
    headline=("utilisation",),
    exercise=(),
    not_checked=("laps", "earthquake"),
    pin_units=_pin_units,
)
