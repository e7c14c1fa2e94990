"""The page once it is open: keystrokes, a long table, and memory. Times are by the page's own clock."""

import random
import statistics
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager

from playwright.sync_api import Page, Playwright

from benchmarks.start import LINK
from benchmarks.web.device import COMPUTER, Device, Profile
from benchmarks.web.network import hosted
from benchmarks.web.rows import Row
from ecpcore import cases

TABLE_LINK = "#/table?b=400&t=600&bars=20T25&fcu=25&fy=360&text=N,Mx,My%0A1000,100,50"
# Each is too small for its loads, so Qitaa also searches for a size that works.
INADEQUATE = {
    "an inadequate column": "#/compression-bending?M=600&N=4000&b=300&t=500&fcu=25&fy=360&member=column",
    "an inadequate biaxial column": "#/biaxial?N=4000&Mx=500&My=300&b=300&t=500&fcu=25&fy=360",
}
PORTAL_FRAME = "#/frame"
TABLE_ROWS = 10_000
KEYSTROKES = 7
RECALCULATIONS = 500
_NOT_SECTIONS = ("table", "frame", "continuous-beam")
_PYTHON_MEMORY = """() => {
    const count = "import gc; gc.collect(); len(gc.get_objects()) + gc.get_freeze_count()";
    return [qitaa.pyodide._module.HEAPU8.length, qitaa.pyodide.runPython(count)];
}"""


@contextmanager
def _opened(playwright: Playwright, site: Mapping[str, bytes]) -> Iterator[Device]:
    with (
        hosted(site) as line,
        tempfile.TemporaryDirectory() as storage,
        closing(Device(playwright, line, storage)) as device,
    ):
        device.page.goto(line.url + LINK)
        device.page.wait_for_selector('[data-offline="ready"]')
        device.page.reload()
        device.page.evaluate("finished()")
        yield device


def _follow(page: Page, link: str) -> None:
    page.evaluate("link => new Promise(done => { onhashchange = () => done(); location.hash = link; })", link)
    page.wait_for_selector("main[data-state=done]:not(:has(figure[aria-busy]))")


def _keystroke(page: Page, link: str) -> dict[str, float]:
    """Median milliseconds from an edit to the `verdict`, the whole `answer`, and all the `charts`."""
    _follow(page, link)
    strength = float(page.input_value("[name=fcu]"))
    edits = [
        page.evaluate("value => edit('fcu', value)", f"{strength + n / 10:g}")
        for n in range(1, KEYSTROKES + 2)
    ]
    # The first edit may also import the case.
    return {
        key: statistics.median(edit[key] for edit in edits[1:]) for key in ("verdict", "answer", "charts")
    }


def _slowest_section(page: Page, profile: Profile) -> Iterator[Row]:
    names = [name for name in cases.NAMES if name not in _NOT_SECTIONS]
    with_strength = [name for name in names if any(field.name == "fcu" for field in cases.load(name).fields)]
    edits = {name: _keystroke(page, f"#/{name}") for name in with_strength}
    for key, work, most in (("answer", "the answer", 100), ("charts", "the last chart", 400)):
        time, name = max((times[key], name) for name, times in edits.items())
        label = f"Keystroke to {work}, slowest case ({name})"
        yield Row(profile.name, label, "ms", time, most=most if profile is COMPUTER else None)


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


def keystrokes(
    playwright: Playwright, sites: Sequence[Mapping[str, bytes]], profile: Profile
) -> Iterator[Row]:
    """The slowest kinds of edit, turn about with the first release."""
    works = [*((work, link, 100) for work, link in INADEQUATE.items()), ("a portal frame", PORTAL_FRAME, 300)]
    with _opened(playwright, sites[0]) as ours, _opened(playwright, sites[1]) as released:
        for work, link, most in works:
            verdicts = []
            for device in (ours, released):
                with device.slowed(profile.slowdown):
                    verdicts.append(_keystroke(device.page, link)["verdict"])
                if work in INADEQUATE and not device.page.query_selector('[data-status="inadequate"]'):
                    raise ValueError(f"{link} is no longer inadequate")
            label = f"Keystroke to the verdict: {work}"
            yield Row(
                profile.name, label, "ms", verdicts[0], verdicts[1], most if profile is COMPUTER else None
            )


def run(playwright: Playwright, site: Mapping[str, bytes], profile: Profile) -> Iterator[Row]:
    with _opened(playwright, site) as device:
        if profile is COMPUTER:
            yield from _growth(device.page)
        with device.slowed(profile.slowdown):
            yield from _slowest_section(device.page, profile)
            seconds = _table_seconds(device.page)
        work = f"{TABLE_ROWS:,} rows, pasted to their chart"
        yield Row(profile.name, work, "s", seconds, most=5 if profile is COMPUTER else None)
        yield Row(profile.name, "Peak memory, after all of these", "MB", device.peak_megabytes())
