"""The fields of a slab that acts as a beam's flange."""

import math
from dataclasses import replace

from ecpcore.cases import fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.rules.bending import SPAN_FACTORS
from ecpcore.sections.flexure import Slab
from ecpcore.units import SPAN
from ecpcore.words import msg

_FLANGED = ("shape", ("T", "L"))
SHAPE = Choice(name="shape", choices=("R", "T", "L"), default="R")
SLAB_FIELDS = (
    replace(fields.size("ts", required=True, low=30), symbol="t_s", only_if=_FLANGED),
    replace(fields.size("B"), only_if=_FLANGED),
    Number(name="span", symbol="L", quantity=SPAN, low=0.5, high=60, only_if=_FLANGED),
    Number(name="spacing", quantity=SPAN, low=0.1, high=30, only_if=_FLANGED),
    Choice(name="span_kind", choices=tuple(SPAN_FACTORS.value), default="simple", only_if=_FLANGED),
)


def slab_of(values: Values, report: Report) -> Slab | None:
    if values["shape"] == "R":
        return None
    if "ts" not in values:
        raise InputError("ts", msg("error.required"))
    if values["ts"] >= values.get("t", math.inf):
        raise InputError("ts", msg("error.slab_depth"))
    spacings = values.keys() & {"span", "spacing"}
    if "B" in values:
        if values["B"] < values["b"]:
            raise InputError("B", msg("error.flange_width"))
        if spacings:
            report.warnings.append(msg("flexure.given_flange"))
        return Slab(values["shape"], values["ts"], values["B"], span=values.get("span", 0.0))
    for name in ("span", "spacing"):
        if name not in values:
            raise InputError(name if spacings else "B", msg("flexure.no_flange"))
    if values["spacing"] < values["b"]:
        raise InputError("spacing", msg("error.flange_width"))
    return Slab(values["shape"], values["ts"], None, values["span"], values["spacing"], values["span_kind"])
