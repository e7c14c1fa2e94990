"""What a table's header means: which columns hold the loads, with which signs, in which units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.words import Message, msg

HEADER_SEARCH = 60
LOADS = ("N", "Mx", "My")
# In N and mm, with 1 t = 10 kN as everywhere in Egyptian practice.
FORCE_UNITS = {"kN": 1e3, "N": 1.0, "tonf": 1e4, "kgf": 10.0}
MOMENT_UNITS = {
    f"{force}-{length}": size * arm
    for force, size in FORCE_UNITS.items()
    for length, arm in (("m", 1e3), ("cm", 10.0), ("mm", 1.0))
}
DEFAULT_UNITS = {"si": ("kN", "kN-m"), "tcm": ("tonf", "tonf-m")}

_PLAIN = {"N": ("n", "nu"), "Mx": ("mx", "mux", "mxu", "m", "mu"), "My": ("my", "muy", "myu")}
_EXPORTED = {"N": ("p", "pu"), "Mx": ("m3", "m33"), "My": ("m2", "m22")}
_LABELS = ("column", "frame", "pier", "label", "member", "element", "name", "col", "id", "العمود", "عمود")
_CONTEXT = (
    "story",
    "storey",
    "floor",
    "outputcase",
    "loadcase/combo",
    "loadcase",
    "case",
    "combo",
    "steptype",
    "station",
)
_SPELLINGS = {
    "kN": ("kn",),
    "N": ("n",),
    "tonf": ("tonf", "ton", "tonne", "t", "tf", "طن"),
    "kgf": ("kgf", "kg"),
}
_UNIT_NAMES = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings}
_UNIT_NAMES |= {
    joined: f"{unit}-{length}"
    for spelling, unit in tuple(_UNIT_NAMES.items())
    for length in ("m", "cm", "mm")
    for joined in (spelling + length, length + spelling)
    # MN is a meganewton, not a metre-newton.
    if joined != "mn"
}
_NAME_AND_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.*)[)\]]|[\s_,/]+((?:k|t|n).*))", re.DOTALL)


def _key(text: str) -> str:
    return re.sub(r"[\s_-]+", "", tidy(text[:100])).casefold()


def unit_name(text: str) -> str | None:
    return _UNIT_NAMES.get(re.sub(r"[\s.·⋅*×_()\[\]-]+", "", tidy(text[:100])).casefold())


def split_title(title: str) -> tuple[str, str]:
    """ "Mx (kN·m)" is ("mx", "kN·m")."""
    found = _NAME_AND_UNIT.fullmatch(tidy(title[:100]).casefold())
    if found and _role(_key(found[1])):
        return _key(found[1]), found[2] or found[3] or ""
    return _key(title), ""


def _role(name: str) -> str | None:
    return next((role for role in LOADS if name in _PLAIN[role] + _EXPORTED[role]), None)


def looks_like_header(cells: Sequence[str]) -> bool:
    roles = {_role(split_title(cell)[0]) for cell in cells}
    return "N" in roles and bool(roles & {"Mx", "My"})


@dataclass(frozen=True)
class Header:
    """`loads` gives the column of N, Mx and My (None: taken as zero), and `units` the unit of each."""

    titles: Sequence[str]
    loads: tuple[int | None, ...]
    units: tuple[str, ...]
    compression: str
    label: int | None
    context: tuple[int, ...]
    has_units_row: bool
    states_units: bool
    warnings: Sequence[Message]

    @property
    def factors(self) -> list[float]:
        """From the table's numbers to N and N·mm, with compression positive."""
        sign = -1 if self.compression == "negative" else 1
        return [sign * FORCE_UNITS[self.units[0]], *(MOMENT_UNITS[unit] for unit in self.units[1:])]


def named_column(choice: str, titles: Sequence[str]) -> list[int]:
    """The columns that a user's choice may mean: by title, or else by number."""
    wanted = _key(choice)
    matches = [i for i, title in enumerate(titles) if wanted in (_key(title), split_title(title)[0])]
    is_number = wanted.isascii() and wanted.isdigit() and 1 <= int(wanted) <= len(titles)
    return [int(wanted) - 1] if is_number else matches


def _chosen(values: Values, role: str, titles: Sequence[str], guesses: list[int]) -> int | None:
    field = f"col_{role}"
    if field in values:
        if _key(values[field]) == "none":
            return None
        guesses = named_column(values[field], titles)
        if not guesses:
            known = ", ".join(excerpt(title) for title in titles[:40])
            raise InputError(field, msg("error.unknown", name=excerpt(values[field]), known=known))
    if len(guesses) > 1:
        names = ", ".join(f"{i + 1} ({excerpt(titles[i])})" for i in guesses[:10])
        raise InputError(field, msg("table.two_columns", role=role, names=names))
    return guesses[0] if guesses else None


def _load_columns(values: Values, titles: Sequence[str], warnings: list[Message]) -> tuple[int | None, ...]:
    names = [split_title(title)[0] for title in titles]
    loads = tuple(
        _chosen(values, role, titles, [i for i, name in enumerate(names) if _role(name) == role])
        for role in LOADS
    )
    for role, column in zip(LOADS, loads, strict=True):
        field = f"col_{role}"
        if column is not None and loads.count(column) > 1:
            raise InputError(field, msg("table.same_column"))
        if column is None and role == "N":
            raise InputError(field, msg("table.no_column", role=role))
        if column is None and field not in values:
            # Another column may well be this moment under a name that is not known.
            unread = [
                name for i, name in enumerate(names) if i not in loads and name not in (*_LABELS, *_CONTEXT)
            ]
            if any(unread):
                raise InputError(field, msg("table.no_column", role=role))
            warnings.append(msg("table.taken_as_zero", role=role))
    return loads


def _compression(values: Values, names: Sequence[str | None]) -> str:
    if "compression" in values:
        return str(values["compression"])
    if names[0] in _PLAIN["N"] and not any(name in _EXPORTED["Mx"] + _EXPORTED["My"] for name in names):
        return "positive"
    if names[0] == "p" and all(name in (None, *_EXPORTED["Mx"], *_EXPORTED["My"]) for name in names[1:]):
        return "negative"
    raise InputError("compression", msg("table.which_sign"))


def _unit(values: Values, role: str, stated: str, system: str, warnings: list[Message]) -> str:
    field, known = ("force_unit", FORCE_UNITS) if role == "N" else ("moment_unit", MOMENT_UNITS)
    if field in values:
        if stated and unit_name(stated) != values[field]:
            warnings.append(msg("table.unit_overridden", stated=excerpt(stated), used=values[field]))
        return str(values[field])
    if not stated:
        return DEFAULT_UNITS[system][role != "N"]
    unit = unit_name(stated)
    if unit is None or unit not in known:
        raise InputError(field, msg("table.unknown_unit", unit=excerpt(stated), role=role))
    return unit


def read_header(titles: Sequence[str], below: Sequence[str], values: Values, system: str) -> Header:
    """`below` is the next row, which may hold the units. `values` has the user's corrections."""
    warnings: list[Message] = []
    loads = _load_columns(values, titles, warnings)
    split = [(None, "") if i is None else split_title(titles[i]) for i in loads]
    under = ["" if i is None or i >= len(below) else tidy(below[i][:100]) for i in loads]
    has_units_row = not any(letter.isdigit() for letter in "".join(under)) and any(
        unit_name(cell) or re.match("(?i)kip|lb|mn", cell) for cell in under
    )
    stated = [
        below_it if has_units_row and below_it else own
        for (_, own), below_it in zip(split, under, strict=True)
    ]
    for role, column, unit in zip(LOADS, loads, stated, strict=True):
        field = "force_unit" if role == "N" else "moment_unit"
        if any(stated) and column is not None and not unit and field not in values:
            raise InputError(field, msg("table.missing_unit", role=role))
    units = tuple(
        _unit(values, role, unit, system, warnings) for role, unit in zip(LOADS, stated, strict=True)
    )
    compression = _compression(values, [name for name, _ in split])
    if compression == "negative" and not any(stated) and "force_unit" not in values:
        warnings.append(msg("table.no_units", force=units[0], moment=units[1]))
    keys = [_key(title) for title in titles]
    label = _chosen(values, "label", titles, [keys.index(name) for name in _LABELS if name in keys][:1])
    context = tuple(i for i, key in enumerate(keys) if key in _CONTEXT and i != label)
    return Header(titles, loads, units, compression, label, context, has_units_row, any(stated), warnings)
