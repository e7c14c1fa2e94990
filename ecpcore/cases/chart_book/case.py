"""The case's fields, its steps and its examples."""

from dataclasses import replace

from ecpcore.cases import Case, Example, fields
from ecpcore.drawing.book_view import BookView
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.inputs.numbers import typed
from ecpcore.mechanics.shape import Point
from ecpcore.report.formula import symbol
from ecpcore.report.items import Figure
from ecpcore.report.model import Report
from ecpcore.report.notation import Text
from ecpcore.rules import columns
from ecpcore.rules.columns import CHART_UNIT, LEAST_RHO, MAX_RATIOS, MIN_RATIO, RHO_UNIT
from ecpcore.rules.materials import BLOCK_DEPTH_RATIO, FACTOR_GROWTH, NET_CONCRETE, PLATEAU_STRAIN
from ecpcore.sections.chart_book import KINDS, Page
from ecpcore.sections.column_steel import reading_range, write_rho
from ecpcore.units import PERCENT, Amount, format_number
from ecpcore.words import Message, msg

_ONE_MOMENT = ("kind", ("two-faces", "four-faces", "circle"))
_TWO_MOMENTS = ("kind", ("biaxial",))
_USUAL_FCU = 25
# The ratio up, the ratio across, and what chooses the chart.
_ENTRIES = {
    "two-faces": ("N/(fcu b t)", "M/(fcu b t²)", "ζ = (t − 2 d′)/t, α = As′/As"),
    "four-faces": ("N/(fcu b t)", "M/(fcu b t²)", "ζ = (t − 2 d′)/t"),
    "circle": ("N/(fcu R²)", "M/(fcu R³)", "ζ = (R − d′)/R"),
    "biaxial": ("Mx/(fcu b t²)", "My/(fcu t b²)", "Rb = N/(fcu b t)"),
}

FIELDS = (
    Choice(name="kind", choices=KINDS, default="two-faces"),
    fields.FY,
    replace(fields.ZETA, advanced=False, default=columns.ASSUMED_ZETA.value),
    Number(name="alpha", symbol="α", low=0, high=1, default=1, only_if=("kind", ("two-faces",))),
    Number(name="Rb", symbol="R_b", low=0, high=1, default=0.3, only_if=_TWO_MOMENTS),
    Number(name="n", symbol="n", low=0, high=10, only_if=_ONE_MOMENT),
    Number(name="m", symbol="m", low=0, high=10, only_if=_ONE_MOMENT),
    Number(name="mx", symbol="m_x", low=0, high=10, only_if=_TWO_MOMENTS),
    Number(name="my", symbol="m_y", low=0, high=10, only_if=_TWO_MOMENTS),
    replace(fields.FCU, required=False, default=_USUAL_FCU),
    Choice(name="pages", choices=("one", "set", "book"), default="one"),
)


def _axis_fields(page: Page) -> tuple[str, str]:
    """Across, then up."""
    return ("my", "mx") if page.kind == "biaxial" else ("m", "n")


def _point(values: Values, page: Page) -> Point | None:
    across, up = _axis_fields(page)
    missing = [name for name in (across, up) if name not in values]
    if len(missing) == 1:
        raise InputError(missing[0], msg("book.half_a_point"))
    return None if missing else (values[across], values[up])


def _unbroken(formula: str) -> str:
    """A formula that wraps inside an Arabic line cannot be read."""
    return formula.replace(" ", "\u00a0")


def _title(page: Page) -> Message:
    key = ", ".join(f"{name} = {format_number(value, 3)}" for name, value in page.key.items())
    return msg("book.title", kind=msg(f"choice.kind.{page.kind}"), key=_unbroken(key))


def _steel(report: Report, page: Page) -> Message:
    """How ρ turns into an area, in the report's units."""
    spread = "four-faces" if page.kind == "biaxial" else page.kind
    unit, concrete = Text(report.voice.units).write(RHO_UNIT), "π R²" if page.kind == "circle" else "b t"
    return msg(f"book.steel.{spread}", area=_unbroken(f"As = ρ fcu × {unit} {concrete}"))


def _add_page(
    report: Report, page: Page, hook: str, rho: float | None = None, point: Point | None = None
) -> None:
    names = {"ζ": "zeta", "α": "alpha", "Rb": "Rb"}
    inputs = {"kind": page.kind} | {names[name]: typed(value) for name, value in page.key.items()}
    caption = msg("book.caption", title=_title(page), steel=_steel(report, page))

    def build() -> BookView:
        return BookView(page.view(report.voice, rho, point), _axis_fields(page), inputs)

    report.figure("book", caption, build, hook)


def _set_of(page: Page) -> list[Page]:
    """The printed pages of one kind. Under two moments they keep the ζ that was typed."""
    if page.kind == "biaxial":
        return [replace(page, rb=rb) for rb in columns.BOOK_FORCES.value]
    alphas = columns.BOOK_ALPHAS.value if page.kind == "two-faces" else (page.alpha,)
    return [replace(page, zeta=zeta, alpha=alpha) for zeta in columns.BOOK_ZETAS.value for alpha in alphas]


def _write_basis(report: Report, page: Page) -> None:
    report.heading("book.heading")
    up, across, key = map(_unbroken, _ENTRIES[page.kind])
    report.note(msg("book.axes", up=up, across=across, key=key))
    if page.kind == "biaxial":
        report.note(msg("book.one_zeta"))
    report.note(_steel(report, page), CHART_UNIT)
    if page.kind in ("circle", "biaxial"):
        report.note(msg("book.parabola"), PLATEAU_STRAIN)
    else:
        report.note(msg("book.block"), BLOCK_DEPTH_RATIO)
    report.note(msg("book.growth"), FACTOR_GROWTH)
    if page.materials.deducts_bars:
        report.note(msg("book.flat_top"), NET_CONCRETE)
    if page.kind != "biaxial":
        report.note(msg("book.zones"), columns.ROUTES)


def _write_reading(report: Report, page: Page, point: Point) -> float | None:
    exact = page.rho_at(point)
    if exact is None:
        # Not a refusal: a tap can land here, and the chart must stay for the next one.
        report.failures.append(msg("book.off_chart"))
        return None
    report.heading("book.reading")
    rho = write_rho(report, exact, "rho")
    report.fact("book.rho", rho)
    report.allow("rho", *reading_range(exact))
    ratio = rho * page.materials.symbols[0] * RHO_UNIT
    if page.kind == "two-faces":
        ratio = (1 + symbol("α", page.alpha)) * ratio
    total = report.let("μ_total", ratio, PERCENT, "book.total_ratio", result="mu_total")
    if exact < LEAST_RHO.value:
        report.warn(msg("chart.at_least_one", least=LEAST_RHO.value))
    if total.value < MIN_RATIO.value:
        report.warn(msg("book.under_minimum", least=Amount(MIN_RATIO.value, PERCENT)))
    if total.value > (most := MAX_RATIOS.value["interior"]):
        report.warn(msg("book.over_maximum", most=Amount(most, PERCENT)))
    return rho.value


def solve(values: Values, report: Report) -> None:
    report.is_analysis = True
    report.leave_unchecked(*CASE.not_checked)
    materials = fields.materials_of(values, report)
    page = Page(materials, values["kind"], values["zeta"], values.get("alpha", 1.0), values.get("Rb", 0.0))
    point = _point(values, page)
    _write_basis(report, page)
    if point or values["pages"] == "one":
        if not point:
            report.fact("book.chart", _title(page))
        rho = _write_reading(report, page, point) if point else None
        _add_page(report, page, "interaction", rho, point)
        report.aids.append(
            Figure("book", _title(page), lambda: BookView(page.view(report.voice, rho), None, {}), "aid")
        )
    kinds = {"one": (), "set": (page.kind,), "book": KINDS}[values["pages"]]
    printed = [one for kind in kinds for one in _set_of(replace(page, kind=kind))]
    for number, one in enumerate(printed, 1):
        _add_page(report, one, f"page-{number}")
    if printed:
        report.fact("book.count", str(len(printed)))


_GRADES = {"fy": 360, "fcu": 25}
CASE = Case(
    "chart-book",
    FIELDS,
    solve,
    examples=(
        Example("book.two_faces", {"kind": "two-faces", "zeta": 0.9, "n": 0.4, "m": 0.04, **_GRADES}),
        Example("book.biaxial", {"kind": "biaxial", "Rb": 0.4, "mx": 0.111, "my": 0.083, **_GRADES}),
        Example("book.circles", {"kind": "circle", "pages": "set", **_GRADES}),
    ),
    headline=("mu_total",),
    exercise=("rho",),
    not_checked=("real_section",),
    load_ratios=("n", "m", "mx", "my"),
)
