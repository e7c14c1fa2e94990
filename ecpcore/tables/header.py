"""What a table's header means: which columns hold the forces, with which signs, in which units."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.tables.dialects import ABOUT, CASES, FORCES, LOADS, MEASURES, PIECES, STEPS, Dialect, dialect_of
from ecpcore.tables.titles import key_of, named_column, names_of, split_title
from ecpcore.tables.units import DEFAULT_UNITS, SIZES, is_unit, unit_name, units_in_caption
from ecpcore.words import Message, msg

_NOT_FORCES = {*CASES, *STEPS, *PIECES, *(title for titles in ABOUT.values() for title in titles)}
_OTHER_AXIS = {"Mx": "My", "My": "Mx"}
_SHEAR_OF = {"Mx": "Qt", "My": "Qb"}


@dataclass(frozen=True)
class Header:
    """`forces` and `about` give the column of each thing that the table has, and `units` their units."""

    titles: Sequence[str]
    dialect: Dialect
    forces: Mapping[str, int]
    about: Mapping[str, int]
    units: Mapping[str, str]
    compression: str
    has_units_row: bool
    states_units: bool
    warnings: Sequence[Message]

    def columns(self, known: Sequence[str]) -> list[int]:
        """Those with one of these titles, in that order, which serve nothing else."""
        names, used = names_of(self.titles), {*self.forces.values(), *self.about.values()}
        return [names.index(name) for name in known if name in names and names.index(name) not in used]

    def factor(self, role: str) -> float:
        """From the table's number to N and mm, with compression and sagging positive."""
        if role == "station":
            return SIZES["length"][self.units[role]]
        signs = {"N": self.compression, "Mx": self.dialect.sagging}
        size = SIZES[MEASURES[role]][self.units[role]]
        return -size if signs.get(role) == "negative" else size

    @property
    def kind(self) -> str | None:
        """Of member, where the titles tell it."""
        names = names_of(self.titles)
        return next((kind for title, kind in self.dialect.kinds.items() if title in names), None)


def _chosen(values: Values, role: str, titles: Sequence[str], guesses: list[int]) -> int | None:
    field = f"col_{role}"
    if field in values:
        if key_of(values[field]) == "none":
            return None
        guesses = named_column(values[field], titles)
        if not guesses:
            known = ", ".join(excerpt(title) for title in titles[:40])
            raise InputError(field, msg("error.unknown", name=excerpt(values[field]), known=known))
    if len(guesses) > 1:
        names = ", ".join(f"{i + 1} ({excerpt(titles[i])})" for i in guesses[:10])
        raise InputError(field, msg("table.two_columns", role=role, names=names))
    return guesses[0] if guesses else None


def _guesses(values: Values, titles: Sequence[str], dialect: Dialect) -> dict[str, list[int]]:
    """By the dialect. If the user takes a moment for the other one, both change places, with their shears."""
    names = names_of(titles)
    found = {
        role: [i for i, name in enumerate(names) if name in dialect.forces.get(role, ())] for role in FORCES
    }
    chosen = {role: _chosen(values, role, titles, []) for role in _OTHER_AXIS}
    if dialect.asks_axes and not values.keys() & {"col_Mx", "col_My"}:
        first, second = (excerpt(titles[found[role][0]]) for role in _OTHER_AXIS)
        raise InputError("col_Mx", msg("table.which_axis", first=first, second=second))
    if any(chosen[role] in found[other] for role, other in _OTHER_AXIS.items()):
        found |= {"Mx": found["My"], "My": found["Mx"], "Qt": found["Qb"], "Qb": found["Qt"]}
    for role, shear in _SHEAR_OF.items():
        # The shear that goes with a moment of the user's own choice is not known.
        if chosen[role] is not None and chosen[role] not in found[role]:
            found[shear] = []
    return found


def _force_columns(
    values: Values, titles: Sequence[str], dialect: Dialect, warnings: list[Message]
) -> dict[str, int]:
    guesses = _guesses(values, titles, dialect)
    loads = [_chosen(values, role, titles, guesses[role]) for role in LOADS]
    for role, column in zip(LOADS, loads, strict=True):
        field = f"col_{role}"
        if column is not None and loads.count(column) > 1:
            raise InputError(field, msg("table.same_column"))
        if column is None and role == "N":
            raise InputError(field, msg("table.no_column", role=role))
        if column is None and field not in values:
            # Another column may well be this moment under a name that is not known.
            if any(
                name for i, name in enumerate(names_of(titles)) if i not in loads and name not in _NOT_FORCES
            ):
                raise InputError(field, msg("table.no_column", role=role))
            warnings.append(msg("table.taken_as_zero", role=role))
    columns = {role: column for role, column in zip(LOADS, loads, strict=True) if column is not None}
    for role in FORCES[len(LOADS) :]:
        if len(guesses[role]) == 1 and guesses[role][0] not in loads:
            columns[role] = guesses[role][0]
    return columns


def _compression(values: Values, dialect: Dialect, names: Sequence[str], forces: Mapping[str, int]) -> str:
    """A dialect's sign holds only for its own titles."""
    if "compression" in values:
        return str(values["compression"])
    own = {title for titles in dialect.forces.values() for title in titles}
    marked = {title for titles in dialect.marks for title in titles}
    has_own_moments = not dialect.is_export or all(names[column] in own for column in forces.values())
    axial = names[forces["N"]]
    if dialect.compression and axial in marked and axial in dialect.forces["N"] and has_own_moments:
        return dialect.compression
    raise InputError("compression", msg("table.which_sign"))


def _unit(values: Values, role: str, stated: str, usual: str | None, warnings: list[Message]) -> str:
    measure = MEASURES[role]
    field, unit = f"{measure}_unit", unit_name(stated, measure)
    if field in values:
        if stated and unit != values[field]:
            warnings.append(msg("table.unit_overridden", stated=excerpt(stated), used=values[field]))
        return str(values[field])
    if stated and unit is None:
        raise InputError(field, msg("table.unknown_unit", unit=excerpt(stated), role=role))
    if unit := unit or usual:
        return unit
    raise InputError(field, msg("table.missing_unit", role=role))


def _units(
    values: Values, stated: Mapping[str, str], usual: Sequence[str | None], warnings: list[Message]
) -> dict[str, str]:
    """`usual` holds the force's and the moment's. A shear or a torque with no unit follows N and Mx."""
    fallback = dict(zip(("force", "moment"), usual, strict=True))
    units: dict[str, str] = {}
    for role, text in stated.items():
        measure = MEASURES[role]
        like = next((units[other] for other in LOADS if other in units and MEASURES[other] == measure), None)
        units[role] = _unit(
            values, role, text, fallback[measure] if role in LOADS else like or fallback[measure], warnings
        )
    return units


def _about(values: Values, titles: Sequence[str], forces: Mapping[str, int]) -> dict[str, int]:
    names, about = names_of(titles), {}
    for role, known in ABOUT.items():
        guesses = [names.index(name) for name in known if name in names]
        guesses = [column for column in guesses if column not in forces.values()][:1]
        if (column := _chosen(values, role, titles, guesses)) is not None:
            about[role] = column
    return about


def read_header(
    titles: Sequence[str], below: Sequence[str], caption: str, values: Values, system: str
) -> Header:
    """The units may stand in the titles, in the row `below` or in the `caption` above."""
    warnings: list[Message] = []
    names = names_of(titles)
    dialect = dialect_of(names)
    forces = _force_columns(values, titles, dialect, warnings)
    about = _about(values, titles, forces)
    under = [tidy(cell[:100]) for cell in below] + [""] * len(titles)
    under_loads = [under[forces[role]] for role in LOADS if role in forces]
    has_units_row = not any(letter.isdigit() for letter in "".join(under_loads)) and any(
        is_unit(cell) or re.match("(?i)kip|lb", cell) for cell in under_loads
    )

    def stated(column: int) -> str:
        return under[column] if has_units_row and under[column] else split_title(titles[column])[1]

    in_columns = any(map(stated, forces.values()))
    in_caption = units_in_caption(caption)
    usual = in_caption or ((None, None) if in_columns else DEFAULT_UNITS[system])
    units = _units(values, {role: stated(column) for role, column in forces.items()}, usual, warnings)
    states_units, moment_unit = in_columns or bool(in_caption), units.get("Mx", units.get("My", "kN-m"))
    if "station" in about:
        units["station"] = unit_name(stated(about["station"]), "length") or moment_unit.partition("-")[2]
    compression = _compression(values, dialect, names, forces)
    if (dialect.is_export or compression == "negative") and not states_units and "force_unit" not in values:
        warnings.append(msg("table.no_units", force=units["N"], moment=moment_unit))
    return Header(titles, dialect, forces, about, units, compression, has_units_row, states_units, warnings)
