"""Opening the site, for the first time and once cached, turn about with the first release."""

import statistics
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass

from playwright.sync_api import Playwright

from benchmarks.web.device import Device, Profile
from benchmarks.web.network import Line, hosted
from benchmarks.web.rows import Row

# Not M=300, which is a worked example and would show without Python.
LINK = "#/compression-bending?M=301&N=3000&b=300&fcu=25&fy=360&member=column"


@dataclass(frozen=True)
class Visit:
    """Seconds from the start of navigation, and megabytes."""

    answer: float
    chart: float
    before_answer: float
    before_chart: float
    memory: float | None


def _visit(playwright: Playwright, line: Line, profile: Profile, storage: str) -> Visit:
    """Each visit is a new browser process, so only what is in `storage` carries over."""
    line.reset(profile.bits_a_second)
    with closing(Device(playwright, line, storage)) as device, device.slowed(profile.slowdown):
        device.page.goto(line.url + LINK, wait_until="commit")
        times = device.page.evaluate("finished()")
        began = device.page.evaluate("performance.timeOrigin") / 1e3
        answer, chart = times["answer"] / 1e3, times["chart"] / 1e3
        sent = [line.sent_by(began + seconds) / 1e6 for seconds in (answer, chart)]
        return Visit(answer, chart, sent[0], sent[1], device.peak_megabytes())


def _first_visit(playwright: Playwright, line: Line, profile: Profile) -> Visit:
    with tempfile.TemporaryDirectory() as storage:
        return _visit(playwright, line, profile, storage)


def _install(playwright: Playwright, line: Line, storage: str) -> None:
    with closing(Device(playwright, line, storage)) as device:
        device.page.goto(line.url + LINK)
        device.page.wait_for_selector('[data-offline="ready"]')


def _rows(profile: Profile, first: Sequence[list[Visit]], cached: Sequence[list[Visit]]) -> Iterator[Row]:
    def medians(sides: Sequence[list[Visit]], figure: str) -> tuple[float | None, float | None]:
        values = ([getattr(visit, figure) for visit in visits] for visits in sides)
        ours, released = (None if None in side else statistics.median(side) for side in values)
        return ours, released

    name = profile.name
    yield Row(name, "Cached: the answer", "s", *medians(cached, "answer"), most_ratio=0.5)
    yield Row(name, "Cached: the chart", "s", *medians(cached, "chart"), most_ratio=0.45)
    yield Row(name, "Cached: peak memory", "MB", *medians(cached, "memory"))
    yield Row(name, "First visit: the answer", "s", *medians(first, "answer"), most_ratio=0.75)
    yield Row(name, "First visit: the chart", "s", *medians(first, "chart"))
    yield Row(name, "First visit: sent before the answer", "MB", *medians(first, "before_answer"), most=8)
    yield Row(name, "First visit: sent before the chart", "MB", *medians(first, "before_chart"))


def run(
    playwright: Playwright, sites: Sequence[Mapping[str, bytes]], rounds: Mapping[Profile, int]
) -> Iterator[Row]:
    """`sites` holds ours, then the released one."""
    with ExitStack() as stack:
        lines = [stack.enter_context(hosted(site)) for site in sites]
        storages = [stack.enter_context(tempfile.TemporaryDirectory()) for _ in sites]
        for line, storage in zip(lines, storages, strict=True):
            _install(playwright, line, storage)
        for profile, count in rounds.items():
            first: list[list[Visit]] = [[] for _ in sites]
            cached: list[list[Visit]] = [[] for _ in sites]
            for _ in range(count):
                for side, line in enumerate(lines):
                    first[side].append(_first_visit(playwright, line, profile))
                for side, line in enumerate(lines):
                    cached[side].append(_visit(playwright, line, profile, storages[side]))
            yield from _rows(profile, first, cached)
