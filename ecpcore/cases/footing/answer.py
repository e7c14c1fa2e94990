"""A footing's answer: its sizes and bars, its drawings and its schedule."""

from ecpcore.bars.layout import bar_label
from ecpcore.cases.footing.design import Footing, Outcome
from ecpcore.cases.footing.steel import name_of
from ecpcore.drawing.footing import FootingDrawing
from ecpcore.drawing.member import show_member
from ecpcore.drawing.schedule_table import schedule_download, schedule_workbook, write_schedule
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules import footings as rules
from ecpcore.rules.reinforcement import STOCK_LENGTH
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import msg


def _sizes_text(report: Report, *sizes: float) -> str:
    units = report.voice.units
    return " × ".join(Amount(size, SIZE).number(units) for size in sizes) + f"\u00a0{SIZE.label(units)}"


def write_answer(report: Report, footing: Footing, outcome: Outcome) -> None:
    plan, ground, mat, starters = outcome.plan, footing.site.ground, outcome.mat, outcome.starters
    sizes = {"L": plan.length, "B": plan.width, "t": plan.t, "shift": plan.shift}
    report.values |= {name: symbol(name, size, SIZE) for name, size in sizes.items()}
    report.fact("footing.reinforced", _sizes_text(report, plan.length, plan.width, plan.t))
    rim = (ground.spread or rules.BLINDING.value) if ground.plain else 0.0
    drawing = FootingDrawing(plan, complex(rim, ground.plain), footing.steel.materials.grade, mat, starters)
    (schedule, marks), key = drawing.schedule(), []
    if mat:
        for side, mesh, mark in zip("LB", (mat.lower, mat.upper), marks[:2], strict=True):
            report.fact(f"footing.along.{side}", name_of(mesh))
            report.values |= {f"count_{side}": mesh.count, f"bar_{side}": int(mesh.diameter)}
            key.append(msg("slab.key", mark=mark, bars=name_of(mesh), name=msg(f"footing.along.{side}")))
        if max(mark.length for mark in schedule.marks) > STOCK_LENGTH.value:
            report.breach(msg("footing.past_stock", stock=Amount(STOCK_LENGTH.value, SPAN)))
        write_schedule(report, schedule)
        report.downloads += [schedule_download(schedule, report), schedule_workbook(schedule, report)]
    if starters:
        report.fact("footing.starters", bar_label(footing.column.bars))
    if ground.plain:
        report.fact(
            "footing.plain", _sizes_text(report, plan.length + 2 * rim, plan.width + 2 * rim, ground.plain)
        )
    if plan.shift:
        report.fact("field.footing.shift", msg("footing.shifted", shift=Amount(plan.shift, SIZE)))
    notes = [msg("footing.cover", cover=Amount(footing.steel.clear, SIZE))]
    notes += [
        msg("slab.key", mark=mark, bars=name_of(starter), name=msg("footing.starters"))
        for starter, mark in zip(starters, marks[2:], strict=True)
    ] or [msg("footing.no_starters")]
    show_member(report, drawing.views(key, notes), schedule if mat else None)
