"""A fresh Chromium: its pages' processes, slowed down and weighed."""

import os
import re
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from playwright.sync_api import Page, Playwright

from builder.browser import launch

_CYCLE = 0.02
CAN_SLOW = sys.platform != "win32"


class Device:
    def __init__(self, playwright: Playwright, url: str) -> None:
        self.browser = launch(playwright)
        self.page: Page = self.browser.new_page(service_workers="block", locale="en-GB")
        self.page.set_default_timeout(600_000)
        # Starts the site's process, with nothing of the site in it, and lets the browser's own start end.
        self.page.route(f"{url}blank", lambda route: route.fulfill(body="", content_type="text/html"))
        self.page.goto(f"{url}blank")
        self.page.unroute_all()
        self.page.wait_for_timeout(1500)

    def _renderers(self) -> list[int]:
        found = self.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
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
