"""From a column's hand area to proven bars spread round its perimeter."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ecpcore.bars.around import Around
from ecpcore.bars.layout import Bar, Detailing, Layout, bar_area
from ecpcore.bars.search import Family, Trial
from ecpcore.bars.ties import ties_length, ties_per_metre, with_hoops_for
from ecpcore.mechanics import required, shape
from ecpcore.mechanics.shape import Array, Shape
from ecpcore.mechanics.strength import Load
from ecpcore.report.formula import PI, Formula, Symbol, constant, greatest, sqrt, symbol
from ecpcore.report.model import Report
from ecpcore.rules.book import Edition
from ecpcore.rules.columns import MAX_RATIOS, MIN_RATIO, max_steel
from ecpcore.rules.materials import CodeStrength
from ecpcore.rules.reinforcement import (
    CLEAR_COVER,
    GAP_OVER_AGGREGATE,
    MAX_LEG_SPACING,
    MIN_GAP,
    TIE_SPACING,
    TIE_VOLUME,
)
from ecpcore.rules.sizes import RING_COVER, hand_cover
from ecpcore.sections import design_charts, figures
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import Actions
from ecpcore.sections.column_steel import allow_greatest, chart_steel, check_maximum
from ecpcore.sections.links import add_check_link
from ecpcore.sections.proof import choose_bars, write_proof
from ecpcore.sections.proportions import check_clear_cover, check_column_size, remark_on_column
from ecpcore.sections.sizing import Sizes
from ecpcore.units import AREA, BAR, COUNT, PERCENT, SIZE, Amount
from ecpcore.words import Message, msg


def outline_of(sizes: Sizes) -> Shape:
    if "D" in sizes:
        return shape.circle(sizes["D"])
    return shape.hexagon(sizes["side"]) if "side" in sizes else shape.rectangle(sizes["b"], sizes["t"])


def area_formula(sizes: Sizes) -> Formula:
    size = {name: symbol(name, value, SIZE) for name, value in sizes.items()}
    if "D" in size:
        return PI * size["D"] ** 2 / 4
    return 1.5 * sqrt(3) * size["side"] ** 2 if "side" in size else size["b"] * size["t"]


def provided_formula(bars: Sequence[Bar]) -> Formula:
    """For bars of one diameter."""
    return symbol("n", len(bars), COUNT) * PI * symbol("φ", bars[0].diameter, BAR) ** 2 / 4


def ties_text(layout: Layout, edition: Edition) -> Message:
    return msg("bars.per_metre", count=ties_per_metre(layout, edition), bar=f"{layout.stirrup:g}")


def write_ties(report: Report, layout: Layout, detailing: Detailing) -> None:
    edition, (diameters, furthest) = detailing.edition, TIE_SPACING.value
    text, spacing = ties_text(layout, edition), symbol("s", 1000 / ties_per_metre(layout, edition), SIZE)
    limits = {"diameters": diameters, "furthest": Amount(furthest, SIZE)}
    if layout.ties[1:]:
        legs = Amount(MAX_LEG_SPACING.value, SIZE)
        report.note(msg("bars.inner_ties", ties=text, legs=legs, **limits), TIE_SPACING)
    else:
        report.note(msg("bars.ties", ties=text, **limits), TIE_SPACING)
    report.values |= {"tie_spacing": spacing, "tie_dia": symbol("φ_t", layout.stirrup, BAR)}
    if least_volume := TIE_VOLUME.under(edition):
        steel = symbol("L_t", ties_length(layout), SIZE) * symbol("A_t", bar_area(layout.stirrup), AREA)
        concrete = symbol("A_c", layout.shape.area, AREA) * spacing
        volume = report.let("μ_t", steel / concrete, PERCENT, "bars.tie_volume", result="tie_volume")
        report.check("bars.enough_ties", constant(least_volume, PERCENT), volume, TIE_VOLUME)
        if spacing.value < (closest := layout.stirrup + detailing.least_gap):
            report.check("detail.gap", constant(closest, SIZE), spacing, MIN_GAP)
    report.fact("answer.ties", text)


def write_spacing_rule(report: Report, detailing: Detailing, layout: Layout) -> None:
    sizes = {"cover": Amount(detailing.clear_cover, SIZE), "gap": Amount(detailing.least_gap, SIZE)}
    report.note(msg("bars.spacing_rule", **sizes), MIN_GAP)
    if detailing.clear_cover < CLEAR_COVER.value:
        check_clear_cover(report, layout)
    if detailing.least_gap > MIN_GAP.value:
        stone = Amount(detailing.least_gap / GAP_OVER_AGGREGATE.value, BAR)
        report.note(msg("bars.aggregate", times=GAP_OVER_AGGREGATE.value, size=stone), GAP_OVER_AGGREGATE)


@dataclass(frozen=True)
class Column:
    """One attempt at a column: its report, the engineer's brief, its size and its load before buckling."""

    report: Report
    brief: Brief
    sizes: Sizes
    load: Load
    has_spiral: bool = False

    @cached_property
    def strength(self) -> CodeStrength:
        return self.brief.materials.strength_of(outline_of(self.sizes))

    @property
    def concrete(self) -> Symbol:
        return symbol("A_c", area_formula(self.sizes).value, AREA)

    @property
    def around(self) -> Around:
        most = max_steel(self.concrete.value, self.brief.position).value
        detailing = self.brief.detailing(is_column=True)
        if "D" in self.sizes and not self.has_spiral:
            detailing = with_hoops_for(self.sizes["D"], detailing)
        return Around(self.strength.shape, detailing, most)

    @property
    def cover(self) -> Symbol:
        if "D" in self.sizes:
            return symbol("d′", self.brief.cover or RING_COVER.value, SIZE)
        outline = self.strength.shape
        cover = hand_cover(outline.depth, self.brief.cover)
        # The deep section's 100 mm would leave a thin wall with no lever arm across its width.
        return cover if 4 * cover.value <= outline.width else hand_cover(0, self.brief.cover)

    @property
    def arms(self) -> tuple[float, float]:
        """From the centroid to the hand method's steel, across the width and along the depth."""
        outline = self.strength.shape
        width, depth = (self.sizes["D"],) * 2 if "D" in self.sizes else (outline.width, outline.depth)
        if self.brief.zeta:
            return self.brief.zeta * width / 2, self.brief.zeta * depth / 2
        return max(width / 2 - self.cover.value, 1.0), max(depth / 2 - self.cover.value, 1.0)

    @property
    def pattern(self) -> Array:
        """The charts' unit of steel, spread evenly round the section."""
        if "D" in self.sizes:
            return required.ring(self.arms[1])
        if "side" in self.sizes:
            return required.spread_along(shape.ring_points(6, self.arms[1] / math.cos(math.pi / 6)))
        return required.four_faces(*self.arms)

    def chart_total(self, load: Load) -> Symbol | None:
        area = required.required_areas(self.strength, [(self.pattern, load)])[0]
        return chart_steel(self.report, area, self.concrete, self.strength.materials, "A_s,chart")

    def add_chart(self, load: Load, hook: str) -> None:
        """The printed chart that this section's evenly spread steel is read from. A hexagon has none."""
        if "side" in self.sizes:
            return
        report, outline, (across, along) = self.report, self.strength.shape, self.arms
        if "D" in self.sizes:
            key = {"ζ": along / outline.radius}
            design_charts.add_chart(report, self.strength, self.pattern, load, key, hook)
            return
        key = {"ζt": 2 * along / outline.depth, "ζb": 2 * across / outline.width}
        if load[1] and load[2]:
            design_charts.add_biaxial_chart(report, self.strength, self.pattern, load, key, hook)
        else:
            design_charts.add_chart(report, self.strength, self.pattern, load, key, hook)

    def add_unread_chart(self) -> None:
        """For a column that is too slender to design."""
        self.add_chart(self.load, "interaction")
        design_charts.mark_unread(self.report)

    def with_minimum(self, actions: Actions, *areas: Formula) -> Symbol:
        floor = symbol("μ_min", actions.min_ratio, PERCENT) * self.concrete
        allow_greatest(self.report, "As", *areas, floor)
        return self.report.let("A_s", greatest(*areas, floor), AREA, "column.minimum", MIN_RATIO, "As")

    def within_maximum(self, total: Symbol) -> bool:
        return check_maximum(self.report, total, self.concrete, self.brief.position)

    def write_bars(self, layout: Layout, needed: Symbol) -> Symbol:
        report = self.report
        why = msg("bars.chosen", bars=layout.label())
        provided = report.let("A_s,prov", provided_formula(layout.bars), AREA, why, result="As_provided")
        report.check("bars.enough", needed, provided)
        report.values["mu_provided"] = symbol("μ", provided.value / self.concrete.value, PERCENT)
        most = max_steel(self.concrete.value, self.brief.position)
        report.check("bars.within_maximum", provided, most, MAX_RATIOS)
        write_spacing_rule(report, self.around.detailing, layout)
        check_column_size(report, layout.shape)
        remark_on_column(report, layout)
        return provided

    def link(self, layout: Layout, extra: Mapping[str, object] | None = None) -> None:
        kind = "circle" if "D" in self.sizes else "hexagon" if "side" in self.sizes else "rectangle"
        if not self.load[0]:
            extra = {"member": "column", **(extra or {})}
        add_check_link(
            self.report, self.brief, layout, self.load, {"shape": kind, **self.sizes, **(extra or {})}
        )

    def prove(
        self, families: Sequence[Family], needed: Symbol, actions: Actions, has_chart: bool = False
    ) -> Trial | None:
        """Chooses the bars, and writes them, their proof, their figures and their link."""
        trial = choose_bars(self.report, self.strength, families, needed.value, actions.loads)
        if trial:
            self.write_bars(trial.layout, needed)
            self.report.fact("answer.bars" if trial.passes else "answer.strongest", trial.layout.label())
            if trial.layout.stirrup > self.brief.stirrup:
                self.report.note(msg("bars.thicker_hoops", bar=f"{self.brief.stirrup:g}"))
            write_ties(self.report, trial.layout, self.around.detailing)
            write_proof(self.report, self.strength, trial)
            notes = [msg("figure.ties", ties=ties_text(trial.layout, self.brief.materials.edition))]
            figures.add_strength_figures(self.report, self.strength, trial, notes, has_chart)
            self.link(trial.layout)
        return trial
