"""Finds and starts the Chromium that the browser tests and the benchmarks use."""

import os
import shutil
import sys
from typing import TYPE_CHECKING

from builder.console import run, step

if TYPE_CHECKING:
    from playwright.sync_api import Browser, BrowserContext, Playwright

# A name for this computer that browsers do not trust as they do 127.0.0.1. No other name resolves.
PLAIN_HTTP_HOST = "classroom.test"
_RESOLVER = f"--host-resolver-rules=MAP {PLAIN_HTTP_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
_ARGUMENTS = [_RESOLVER, "--no-proxy-server"]


def _installed() -> str | None:
    return os.environ.get("QITAA_CHROMIUM") or shutil.which("chromium")


def ensure() -> None:
    if not _installed():
        with step("Downloading Chromium for the browser tests"):
            run(
                [sys.executable, "-m", "playwright", "install", "chromium"],
                "Install Chromium (on Debian: `sudo apt install chromium`), or set QITAA_CHROMIUM to the "
                "program of an installed Chrome or Edge.",
            )


def launch(playwright: "Playwright") -> "Browser":
    return playwright.chromium.launch(executable_path=_installed(), args=_ARGUMENTS)


def launch_with_storage(playwright: "Playwright", folder: str) -> "BrowserContext":
    return playwright.chromium.launch_persistent_context(
        folder, executable_path=_installed(), args=_ARGUMENTS, locale="en-GB"
    )
