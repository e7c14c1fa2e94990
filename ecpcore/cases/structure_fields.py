"""Fields that the frame and the continuous beam share, and the settings that they make."""

from dataclasses import replace

from ecpcore.cases import fields
from ecpcore.errors import InputError
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.model import Frame
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.rules.book import Edition
from ecpcore.rules.combinations import LIVE_SHARES, USUAL_OCCUPANCY
from ecpcore.rules.loads import DEAD_FACTOR
from ecpcore.sections.grades import write_stirrup_grade
from ecpcore.units import SIZE, SPAN
from ecpcore.words import msg

SLAB = (
    Number(name="ts", symbol="t_s", quantity=SIZE, low=40, high=600),
    Number(name="spacing", quantity=SPAN, low=0.3, high=30),
)
SELF_WEIGHT = Choice(name="self_weight", choices=YES_NO, default="no")
DIAGRAMS = Choice(name="diagrams", choices=("ultimate", "working"), default="ultimate", advanced=True)
DETAILING = (
    fields.COLUMN_BAR,
    replace(fields.FY_STIRRUP, advanced=True),
    replace(fields.CLEAR, low=15, high=75),
    fields.AGGREGATE,
    Number(name="support_width", quantity=SIZE, low=150, high=2000, default=250, advanced=True),
    Choice(name="occupancy", choices=tuple(LIVE_SHARES.value), default=USUAL_OCCUPANCY.value, advanced=True),
    Number(name="least_dead", low=0.5, high=DEAD_FACTOR.value, default=DEAD_FACTOR.value, advanced=True),
)


def settings_of(values: Values, report: Report, frame: Frame, widest: float) -> Settings:
    supports = frame.supports
    if "ts" not in values and any(member.slab == "yes" for member in frame.members):
        raise InputError("ts", msg("frame.error.slab"))
    has_a_slab = "ts" in values or any(isinstance(member.slab, float) for member in frame.members)
    if has_a_slab and "spacing" not in values:
        report.warnings.append(msg("frame.warning.spacing"))
    if values.get("spacing", widest) < widest:
        raise InputError("spacing", msg("error.flange_width"))
    write_stirrup_grade(report, values["fy_stirrup"], Edition(report.edition))
    return Settings(
        fields.materials_of(values, report),
        values["fy_stirrup"],
        values["clear_cover"],
        float(values["bar_dia"]) if "bar_dia" in values else None,
        values.get("ts"),
        values.get("spacing"),
        # An end frame has the slab on one side only.
        flange_shape="L" if values.get("frame_place") == "end" else "T",
        aggregate=values.get("aggregate"),
        supports=supports,
        bearings=dict.fromkeys(supports, float(values["support_width"])),
    )
