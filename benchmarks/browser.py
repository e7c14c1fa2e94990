"""The built site in Chromium, beside the stock set-up, on this computer and on a simulated phone.

Run `python -m benchmarks.browser` for this part alone. Times are by the page's own clock.
"""

import random
import statistics
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

from playwright.sync_api import Page, Playwright, sync_playwright

from benchmarks.web import stock
from benchmarks.web.device import CAN_SLOW, Device
from benchmarks.web.network import hosted
from builder.paths import DIST
from ecpcore import cases

CASE = "compression-bending"
INPUTS: dict[str, object] = {"M": 300, "N": 3000, "b": 300, "fcu": 25, "fy": 360, "member": "column"}
LINK = f"#/{CASE}?{urlencode(INPUTS)}"
TABLE_LINK = "#/table?b=400&t=600&bars=20T25&fcu=25&fy=360&text=N,Mx,My%0A1000,100,50"
TABLE_ROWS = 10_000
KEYSTROKES = 7
RECALCULATIONS = 500
_NOT_SECTIONS = ("table", "frame", "continuous-beam")
_WATCH = Path(__file__).parent / "web/watch.js"
_PYTHON_MEMORY = """async () => {
    const python = await self.interpreter.loadPyodide();
    const count = "import gc; gc.collect(); len(gc.get_objects()) + gc.get_freeze_count()";
    return [python._module.HEAPU8.length, python.runPython(count)];
}"""


@dataclass(frozen=True)
class Profile:
    name: str
    slowdown: float
    bits_a_second: float | None
    visits: int


COMPUTER = Profile("computer", 1, None, 5)
PHONE = Profile("phone", 4, 10e6, 1)


@dataclass(frozen=True)
class Row:
    """One figure. A lower one is better; `target` is the most that it may be."""

    profile: str
    work: str
    unit: str
    ours: float | None
    stock: float | None = None
    target: float | None = None


def _built_site() -> dict[str, bytes]:
    if not (DIST / "index.html").exists():
        raise SystemExit("There is no dist/ to measure. Run `python build.py` first.")
    files = (DIST / "index.html", *(DIST / "files").iterdir())
    return {file.relative_to(DIST).as_posix(): file.read_bytes() for file in files}


def _first_visit(playwright: Playwright, site: Mapping[str, bytes], profile: Profile) -> list[float | None]:
    """Seconds to the answer and to the first chart, megabytes that each needed, and the peak memory."""
    with hosted(site, profile.bits_a_second) as line:
        device = Device(playwright, line.url)
        with closing(device.browser), device.slowed(profile.slowdown):
            device.page.add_init_script(path=_WATCH)
            device.page.goto(line.url + LINK, wait_until="commit")
            device.page.wait_for_selector("main[data-state=done]", state="attached")
            # Our page fetches the charts while Python starts, but the answer does not wait for them.
            answer = sum(size for path, size in dict(line.sent).items() if not _is_for_charts(path))
            times = device.page.evaluate("finished()")
            total = sum(line.sent.values())
            return [
                times["answer"] / 1e3,
                times["chart"] / 1e3,
                answer / 1e6,
                total / 1e6,
                device.peak_megabytes(),
            ]


def _is_for_charts(path: str) -> bool:
    return path.startswith("files/charts-") or (path.endswith(".whl") and "numpy" not in path)


def _first_visits(playwright: Playwright, profile: Profile) -> Iterator[Row]:
    def median(site: Mapping[str, bytes], count: int) -> list[float | None]:
        visits = [_first_visit(playwright, site, profile) for _ in range(count)]
        known = ([value for value in column if value is not None] for column in zip(*visits, strict=True))
        return [statistics.median(values) if values else None for values in known]

    works = [
        ("First visit by link: the answer", "s", 2),
        ("First visit by link: the chart", "s", 3),
        ("Download for the answer", "MB", 8),
        ("Download for the chart", "MB", 12),
        ("Peak memory, first visit", "MB", None),
    ]
    ours, theirs = median(_built_site(), profile.visits), median(stock.site(CASE, INPUTS), 1)
    for (work, unit, target), *values in zip(works, ours, theirs, strict=True):
        yield Row(profile.name, work, unit, values[0], values[1], target if profile is COMPUTER else None)


def _follow(page: Page, link: str) -> None:
    page.evaluate("link => new Promise(done => { onhashchange = () => done(); location.hash = link; })", link)
    page.wait_for_selector("main[data-state=done]:not(:has(figure[aria-busy]))")


def _keystrokes(page: Page) -> Iterator[tuple[str, float, float]]:
    """For each section case, the median milliseconds from an edit to the answer and to its last figure."""
    for name in (name for name in cases.NAMES if name not in _NOT_SECTIONS):
        _follow(page, f"#/{name}")
        strength = float(page.input_value("[name=fcu]"))
        edits = [
            page.evaluate("value => edit('fcu', value)", f"{strength + n / 10:g}")
            for n in range(KEYSTROKES + 1)
        ]
        # The first edit also imports the case.
        answer, charts = (statistics.median(edit[key] for edit in edits[1:]) for key in ("answer", "charts"))
        yield name, answer, charts


def _table_seconds(page: Page) -> float:
    draw = random.Random(6).uniform
    rows = (f"{draw(-500, 4000):.1f},{draw(-400, 400):.1f},{draw(-250, 250):.1f}" for _ in range(TABLE_ROWS))
    _follow(page, TABLE_LINK)
    return float(page.evaluate("text => edit('text', text)", "\n".join(["N,Mx,My", *rows]))["charts"]) / 1e3


def _memory(page: Page) -> list[float]:
    """Megabytes of Python's heap and of the page's, then Python's objects and the page's nodes."""
    session = page.context.new_cdp_session(page)
    session.send("HeapProfiler.collectGarbage")
    heap, objects = page.workers[0].evaluate(_PYTHON_MEMORY)
    script = session.send("Runtime.getHeapUsage")["usedSize"]
    return [heap / 1e6, script / 1e6, objects, session.send("Memory.getDOMCounters")["nodes"]]


def _growth(page: Page) -> Iterator[Row]:
    def recalculate(first: int, count: int) -> list[float]:
        page.evaluate(
            "async ([first, count]) => { for (let n = 0; n < count; n++) await edit('M', first + n / 100); }",
            [first, count],
        )
        return _memory(page)

    before, after = recalculate(290, 50), recalculate(300, RECALCULATIONS)
    parts = [
        ("Python's heap", "MB"),
        ("the page's heap", "MB"),
        ("Python's objects", ""),
        ("the page's nodes", ""),
    ]
    for (part, unit), start, end in zip(parts, before, after, strict=True):
        yield Row(COMPUTER.name, f"Growth over {RECALCULATIONS} recalculations: {part}", unit, end - start)


def _in_use(playwright: Playwright, profile: Profile) -> Iterator[Row]:
    def row(work: str, unit: str, value: float | None, target: float | None = None) -> Row:
        return Row(profile.name, work, unit, value, target=target if profile is COMPUTER else None)

    with hosted(_built_site()) as line:
        device = Device(playwright, line.url)
        with closing(device.browser):
            page = device.page
            page.add_init_script(path=_WATCH)
            page.goto(line.url + LINK)
            page.evaluate("finished()")
            if profile is COMPUTER:
                yield from _growth(page)
            with device.slowed(profile.slowdown):
                edits = list(_keystrokes(page))
                for column, work, target in ((1, "the answer", 100), (2, "the last chart", 400)):
                    slowest = max(edits, key=lambda edit: float(edit[column]))
                    yield row(
                        f"Keystroke to {work}, slowest case ({slowest[0]})",
                        "ms",
                        float(slowest[column]),
                        target,
                    )
                if "table" in cases.NAMES:
                    yield row(f"{TABLE_ROWS:,} rows, pasted to their chart", "s", _table_seconds(page), 5)
            yield row("Peak memory, after all of these", "MB", device.peak_megabytes())


def run() -> list[Row]:
    """Takes about five minutes."""
    with sync_playwright() as playwright:
        profiles = (COMPUTER, PHONE) if CAN_SLOW else (COMPUTER,)
        return [
            row
            for profile in profiles
            for part in (_first_visits, _in_use)
            for row in part(playwright, profile)
        ]


def as_markdown(rows: list[Row]) -> str:
    def cell(value: float | None, unit: str) -> str:
        return (
            "" if value is None else f"{value:.{0 if abs(value) >= 100 or not unit else 1}f} {unit}".strip()
        )

    lines = ["| Profile | Work | Qitaa | Stock set-up | Target |", "|---|---|---|---|---|"]
    for row in rows:
        missed = " (missed)" if row.target and row.ours and row.ours > row.target else ""
        figures = " | ".join(cell(value, row.unit) for value in (row.ours, row.stock, row.target))
        lines.append(f"| {row.profile} | {row.work} | {figures}{missed} |")
    return "\n".join(lines)


if __name__ == "__main__":
    print(as_markdown(run()))
