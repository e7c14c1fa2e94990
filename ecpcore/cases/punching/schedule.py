"""The schedule of the stirrups round a column."""

import math

from ecpcore.bars.layout import Bar, Layout
from ecpcore.drawing.punching_plan import Arms, arm_widths
from ecpcore.drawing.schedule import Schedule, tie_marks
from ecpcore.drawing.schedule_table import schedule_download, schedule_workbook, write_schedule
from ecpcore.inputs.fields import Values
from ecpcore.mechanics.shape import rectangle
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.bond import BEND_DIAMETERS, bend_diameter
from ecpcore.rules.slabs import SLAB_COVER
from ecpcore.units import SIZE, Amount
from ecpcore.words import msg


def _cage(width: float, t: float, diameter: float) -> Layout:
    """One closed stirrup, `width` between its legs' centres, with the concrete that covers it."""
    outline = rectangle(width + diameter + 2 * SLAB_COVER.value, t)
    corners = tuple(Bar(x, y, 0.0) for x, y in outline.outline)
    return Layout(outline, corners, (corners,), diameter)


def _gaps_spanned(legs: int, apart: float, narrowest: float) -> int:
    """By one stirrup: the fewest that leave room for its bends, and still pair all the legs."""
    pairs = legs // 2
    return next((gaps for gaps in range(1, pairs) if pairs % gaps == 0 and gaps * apart >= narrowest), pairs)


def write_stirrups(report: Report, values: Values, arms: Arms) -> Schedule:
    """Each pair of legs is one closed stirrup."""
    schedule, t, cover, bar = Schedule(), values["t"], SLAB_COVER.value, arms.diameter
    # Legs are scheduled to the nearest 10 mm, which must not take the room for the bends.
    narrowest, widths = 10 * math.ceil((bend_diameter(values["fy"], bar) + bar) / 10), []
    remarks = [msg("punching.schedule", cover=Amount(cover, SIZE))]
    for arm in arm_widths(values["position"], values["c1"], values["c2"], bar):
        apart = arm / (arms.legs - 1)
        gaps = _gaps_spanned(arms.legs, apart, narrowest)
        widths.append(gaps * apart)
        (mark,) = tie_marks(_cage(widths[-1], t, bar), bar, cover, [t], values["fy"])
        number = schedule.enter(mark, arms.rows * arms.legs // 2).number
        overlap = msg("punching.overlap", mark=number, apart=Amount(round(apart), SIZE))
        if gaps > 1 and overlap not in remarks:
            remarks.append(overlap)
    write_schedule(report, schedule)
    bends, width = symbol("b_min", narrowest, SIZE), symbol("b_st", min(widths), SIZE)
    report.check("punching.bendable", bends, width, BEND_DIAMETERS, advisory=True)
    for remark in remarks:
        report.note(remark)
    report.downloads += [
        schedule_download(schedule, report),
        schedule_workbook(schedule, report, remarks),
    ]
    return schedule
