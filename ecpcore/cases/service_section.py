"""Given bars in a beam or a strip of slab, for the checks under working loads."""

from dataclasses import dataclass, replace

from ecpcore.bars.layout import Layout
from ecpcore.cases import fields
from ecpcore.cases.bar_text import read_bars
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Text, Values
from ecpcore.report.model import Report
from ecpcore.sections import figures
from ecpcore.sections.brief import Brief
from ecpcore.sections.given import GivenSection
from ecpcore.sections.proof import publish_layout
from ecpcore.sections.sizing import Sizes
from ecpcore.words import msg

BARS = tuple(Text(name=f"bars_{face}", sample="4Ø16") for face in ("bottom", "top"))
PLACING = (
    Choice(name="member", choices=("beam", "slab"), default="beam", advanced=True),
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    fields.STIRRUP,
)

# A section this many times as wide as it is deep may well be a strip of slab.
_SLAB_LIKE = 3


@dataclass(frozen=True)
class GivenBars:
    brief: Brief
    bars: dict[str, list[float]]

    def place(self, report: Report, sizes: Sizes, shape: str = "rectangle") -> Layout:
        """Also publishes and draws the section."""
        layout = GivenSection(self.brief, shape, sizes, is_column=False, bars=self.bars).layouts()[0]
        if not self.brief.stirrup:
            layout = replace(layout, ties=())
        publish_layout(report, layout)
        figures.add_section(report, layout)
        for face in ("bottom", "top"):
            if layout.at(face):
                report.fact(f"answer.bars.{face}", layout.label(face))
        return layout


def read_given_bars(values: Values, report: Report, pulled: str) -> GivenBars:
    """The `pulled` face must have bars. A slab has no stirrups."""
    if f"bars_{pulled}" not in values:
        raise InputError(f"bars_{pulled}", msg("deflection.no_bars"))
    if "cover" in values:
        fields.check_cover(values, "t")
    if values["member"] == "beam" and values["b"] >= _SLAB_LIKE * values["t"]:
        report.warn(msg("deflection.taken_as_beam"))
        report.reopen(msg("deflection.as_slab"), {"member": "slab"})
    brief = fields.brief_of(values, report)
    bars = {field.name: read_bars(field.name, values[field.name]) for field in BARS if field.name in values}
    return GivenBars(replace(brief, stirrup=0.0) if values["member"] == "slab" else brief, bars)
