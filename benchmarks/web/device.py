"""A fresh Chromium: its pages' processes, slowed down and weighed."""

import os
import re
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Page, Playwright

from benchmarks.web.network import Line
from builder.browser import launch_with_storage

_CYCLE = 0.02
CAN_SLOW = sys.platform != "win32"


@dataclass(frozen=True)
class Profile:
    name: str
    slowdown: float
    bits_a_second: float | None


COMPUTER = Profile("computer", 1, None)
PHONE = Profile("phone", 4, 10e6)


class Device:
    """`storage` is the folder of the browser's profile, whose caches are on disk as a user's are."""

    def __init__(self, playwright: Playwright, line: Line, storage: str) -> None:
        self._context = launch_with_storage(playwright, storage)
        self.page: Page = self._context.pages[0]
        self.page.set_default_timeout(300_000)
        # Starts the site's process, with nothing of the site in it, and lets the browser's own start end.
        self.page.goto(line.blank_url)
        self.page.wait_for_timeout(1000)
        self.page.add_init_script(path=Path(__file__).with_name("watch.js"))

    def close(self) -> None:
        self._context.close()

    def _renderers(self) -> list[int]:
        assert self._context.browser
        found = self._context.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")[
            "processInfo"
        ]
        return [process["id"] for process in found if process["type"] == "renderer"]

    def peak_megabytes(self) -> float | None:
        """The largest resident size that the page's process has had. Only Linux keeps it."""
        files = [Path(f"/proc/{pid}/status") for pid in self._renderers()]
        peaks = [re.search(r"VmHWM:\s*(\d+)", file.read_text()) for file in files if file.exists()]
        return max((int(peak[1]) * 1024 / 1e6 for peak in peaks if peak), default=None)

    @contextmanager
    def slowed(self, factor: float) -> Iterator[None]:
        """Lets the pages run for 1/factor of the time. DevTools' throttle does not slow workers."""
        if factor == 1 or sys.platform == "win32":
            yield
            return
        renderers, finished = self._renderers(), threading.Event()

        def cycle() -> None:
            while not finished.is_set():
                for order, share in ((signal.SIGSTOP, 1 - 1 / factor), (signal.SIGCONT, 1 / factor)):
                    for pid in renderers:
                        with suppress(ProcessLookupError):
                            os.kill(pid, order)
                    time.sleep(_CYCLE * share)

        brake = threading.Thread(target=cycle)
        brake.start()
        try:
            yield
        finally:
            finished.set()
            brake.join()
