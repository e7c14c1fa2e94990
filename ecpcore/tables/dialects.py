"""How each program titles its forces, with its axes and its signs.

Titles are written in lower case, with no spaces, hyphens or units. Mx bends the depth t, and Qt is the shear
that goes with it.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

Titles = tuple[str, ...]
LOADS = ("N", "Mx", "My")
FORCES = (*LOADS, "Qt", "Qb", "Mt")
MEASURES = {"N": "force", "Mx": "moment", "My": "moment", "Qt": "force", "Qb": "force", "Mt": "moment"}

_LABELS = ("column", "frame", "pier", "spandrel", "beam", "brace", "label", "member", "memberrib", "elem")
# What a row is about. The first title that is found counts.
ABOUT: Mapping[str, Titles] = {
    "label": (*_LABELS, "element", "name", "col", "id", "bar", "sectioncut", "العمود", "عمود"),
    "storey": ("story", "storey", "floor", "level", "الدور"),
    "nature": ("casetype",),
    "bound": ("steptype",),
    "station": ("station", "sectionat", "loc", "dist", "distance"),
    "end": ("location", "part", "node", "jt"),
}
# Of these every title counts. A row's case is the first that is filled in.
CASES = (
    *("outputcase", "loadcase/combo", "loadcombination", "loadcombo", "combination", "combo"),
    *("loadcase", "case", "load", "l/c", "الحالة"),
)
STEPS = ("stepnumber", "stepnum", "step", "stage", "component", "combinationkey")
PIECES = ("uniquename", "element", "frameelem")


@dataclass(frozen=True)
class Dialect:
    """It is known by one title from each of its `marks`, and none of `without`.

    With no `compression` the sign is asked for, and so are the axes if it `asks_axes`. `kinds` tells the kind
    of member from the label's title, and `natures` the nature of a case from its column's. A table of
    `end_forces` has the forces on a member's two ends, so every sign turns at the second.
    `refusal` is the key of the words that say why it holds no member's forces.
    """

    name: str
    marks: tuple[Titles, ...]
    forces: Mapping[str, Titles]
    without: Titles = ()
    compression: str | None = None
    sagging: str = "positive"
    asks_axes: bool = False
    kinds: Mapping[str, str] = field(default_factory=dict)
    natures: Mapping[str, str] = field(default_factory=dict)
    end_forces: bool = False
    blanks_repeat: bool = False
    is_export: bool = True
    refusal: str | None = None


def _titled(*titles: Titles) -> dict[str, Titles]:
    """In the order of `FORCES`."""
    return dict(zip(FORCES, titles, strict=False))


_MX, _MY = ("mx", "mux", "mxu", "m", "mu"), ("my", "muy", "myu")
_M3, _M2 = ("m3", "m33"), ("m2", "m22")
_TYPED = _titled(("n", "nu", "p", "pu"), _MX + _M3, _MY + _M2)
_CSI = _TYPED | {"Qt": ("v2", "v22"), "Qb": ("v3", "v33"), "Mt": ("t",)}
_CSI_KINDS = {"column": "column", "brace": "column", "pier": "pier", "beam": "beam", "spandrel": "beam"}
_STAAD = _titled(
    ("fx", "axial"), ("mz", "momz"), ("my", "momy"), ("fy", "sheary"), ("fz", "shearz"), ("mx", "torsion")
)
_AXIAL = ("n", "nu", "nx", "p", "fx", "axial")
_ABOUT_Y = ("my", "momenty")
_ABOUT_Z = ("mz", "momentz")
_Y_IS_MAJOR = _titled(
    _AXIAL, _ABOUT_Y, _ABOUT_Z, ("vz", "fz", "qz", "shearz"), ("vy", "fy", "qy", "sheary"), ("mx", "torsion")
)
_MEMBERS = ("column", "frame", "pier", "beam", "member", "elem", "bar")

PLAIN = Dialect("plain", (("n", "nu"),), _TYPED, _M3 + _M2, "positive", is_export=False)
# The first that fits is taken.
DIALECTS = (
    Dialect(
        "storeys",
        (("story", "storey"), ("p",), ("vx",), ("vy",), ("location",)),
        _TYPED,
        _MEMBERS,
        refusal="table.storey_totals",
    ),
    Dialect(
        "reactions",
        (
            ("fz", "f3", "globalfz"),
            ("fx", "f1", "globalfx"),
            ("outputcase", "loadcase/combo", "loadpattern", "node"),
        ),
        {},
        _MEMBERS,
        refusal="table.reactions",
    ),
    Dialect(
        "STAAD",
        (("beam", "member"), ("l/c", "load"), ("node", "jt"), _STAAD["N"], _STAAD["Mx"]),
        _STAAD,
        compression="positive",
        sagging="negative",
        end_forces=True,
        blanks_repeat=True,
    ),
    Dialect(
        "STAAD",
        (("beam", "member"), ("l/c",), ("dist", "distance"), _STAAD["N"], _STAAD["Mx"]),
        _STAAD,
        compression="positive",
        sagging="negative",
        blanks_repeat=True,
    ),
    Dialect("Midas", (("elem",), ("axial",), ("momenty",)), _Y_IS_MAJOR, compression="negative"),
    Dialect(
        "SAF",
        (("resulton", "resultfor", "sectionat"), ("n",), ("my",), ("mz",)),
        _Y_IS_MAJOR,
        compression="negative",
        natures={"loadcase": "load", "loadcombination": "combination"},
    ),
    # Beside My and Mz, Mx is the torque. Programs differ on which of the two bends the depth.
    Dialect("xyz", (_AXIAL, _ABOUT_Y, _ABOUT_Z), _Y_IS_MAJOR, asks_axes=True),
    Dialect("ETABS / SAP2000", (("p",),), _CSI, _MX + _MY, "negative", kinds=_CSI_KINDS),
    PLAIN,
    Dialect("mixed", (_M3 + _M2,), _CSI, kinds=_CSI_KINDS),
)
UNKNOWN = Dialect("unknown", (), _TYPED, is_export=False)
LOAD_TITLES = {title for dialect in DIALECTS for titles in dialect.forces.values() for title in titles}


def dialect_of(titles: Collection[str]) -> Dialect:
    def has(options: Titles) -> bool:
        return any(title in titles for title in options)

    return next((one for one in DIALECTS if all(map(has, one.marks)) and not has(one.without)), UNKNOWN)
