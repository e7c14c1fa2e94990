"""The schedule of the stirrups round a column."""

from ecpcore.bars.layout import Bar, Layout
from ecpcore.drawing.punching_plan import ARMS, Arms
from ecpcore.drawing.schedule import Schedule, tie_marks
from ecpcore.drawing.schedule_table import schedule_download, schedule_workbook, write_schedule
from ecpcore.inputs.fields import Values
from ecpcore.mechanics.shape import rectangle
from ecpcore.report.model import Report
from ecpcore.rules.slabs import SLAB_COVER
from ecpcore.units import SIZE, Amount
from ecpcore.words import msg


def _cage(width: float, t: float, diameter: float) -> Layout:
    """One closed stirrup, `width` between its legs' centres, with the concrete that covers it."""
    outline = rectangle(width + diameter + 2 * SLAB_COVER.value, t)
    corners = tuple(Bar(x, y, 0.0) for x, y in outline.outline)
    return Layout(outline, corners, (corners,), diameter)


def write_stirrups(report: Report, values: Values, arms: Arms) -> Schedule:
    """Each pair of neighbouring legs is one closed stirrup."""
    schedule, t, cover = Schedule(), values["t"], SLAB_COVER.value
    for way in ARMS[values["position"]]:
        cage = _cage(values["c2" if way.real else "c1"] / (arms.legs - 1), t, arms.diameter)
        (mark,) = tie_marks(cage, arms.diameter, cover, [t], values["fy"])
        schedule.enter(mark, arms.rows * arms.legs // 2)
    write_schedule(report, schedule)
    assumed = msg("punching.schedule", cover=Amount(cover, SIZE))
    report.note(assumed)
    report.downloads += [
        schedule_download(schedule, report.voice),
        schedule_workbook(schedule, report, [assumed]),
    ]
    return schedule
