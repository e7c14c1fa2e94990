"""A made-up ETABS workbook, from the file to its column schedule: on the command line, and in the page."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import sync_playwright

from builder.browser import launch
from builder.paths import DIST
from tests.e2e.app import App
from tests.e2e.host import Host
from tests.tables.buildings import building, workbook

# (storeys, columns on each): with 17 combinations at three stations, 5,100 and 51,000 rows.
_SIZES = ((5, 20), (10, 100))
_COMBINATIONS, _STATIONS = 17, 3


def _command_seconds(file: Path) -> float:
    """The best of three, with Python's own start."""
    command = [sys.executable, "-m", "ecpcore", "table", f"file={file}", "fcu=25", "fy=360"]
    times = []
    for _ in range(3):
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return min(times)


def _page_seconds(file: Path) -> float:
    """From picking the file to the drawn schedule, in a page that has started. It needs dist/."""
    host = Host(DIST)
    try:
        with sync_playwright() as playwright:
            app = App(launch(playwright).new_context(service_workers="block"), host.url)
            app.open("#/table?fcu=25&fy=360&b=300&t=600&text=N,Mx,My%0A1000,100,50")
            start = time.perf_counter()
            app.page.set_input_files("#table-file", file)
            app.page.wait_for_selector('[data-chart="column-schedule"] svg')
            return time.perf_counter() - start
    finally:
        host.stop()


def run() -> Iterator[str]:
    """The lines of a Markdown table."""
    yield "| Columns | Rows | Command line | Page |\n|--:|--:|--:|--:|"
    with tempfile.TemporaryDirectory() as folder:
        for storeys, columns in _SIZES:
            file, count = Path(folder, "building.xlsx"), storeys * columns
            file.write_bytes(
                workbook(building(storeys, columns, beams=0, piers=0, combinations=_COMBINATIONS))
            )
            times = f"{_command_seconds(file):.1f} s | {_page_seconds(file):.1f} s"
            yield f"| {count:,} | {count * _COMBINATIONS * _STATIONS:,} | {times} |"


if __name__ == "__main__":
    print("\n".join(run()))
