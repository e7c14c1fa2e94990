"""The built site in a browser profile, driven as a user would."""

import json
import re
from pathlib import Path

from playwright.sync_api import expect

from builder.browser import PLAIN_HTTP_HOST

# Only a failing test waits this long.
TIMEOUT_MS = 90_000
PHONE = {"width": 360, "height": 740}
# The lecture notes' 300×1000 column.
COLUMN = "#/compression-bending?M=300&N=3000&b=300&fcu=25&fy=360&member=column"
# The same, but not letter for letter the worked example, which shows without Python.
TYPED_COLUMN = COLUMN.replace("M=300", "M=300.0")
# Timers of ten seconds or more run in a tenth of the time.
HURRY = "{ const real = setTimeout; self.setTimeout = (work, ms, ...more) => real(work, ms >= 1e4 ? ms / 10 : ms, ...more); }"
_OUTSIDE = re.compile(rf"^(https?|wss?)://(?!(127\.0\.0\.1|{re.escape(PLAIN_HTTP_HOST)}):\d+/)")
_SETTLED = "main:is([data-state=done], [data-state=invalid])"
_GO = """fragment => new Promise(done => {
    history.replaceState(null, "", location.hash === fragment ? "#/elsewhere" : location.hash);
    addEventListener("hashchange", done, {once: true});
    location.hash = fragment;
}).then(() => null)"""

expect.set_options(timeout=TIMEOUT_MS)


class App:
    """`faults` gathers requests to other hosts, breaches of the security policy and uncaught errors."""

    def __init__(self, context, url, faults=None):
        self.context, self.url = context, url
        self.faults = [] if faults is None else faults
        if faults is None:
            context.set_default_timeout(TIMEOUT_MS)
            context.route(_OUTSIDE, self._block)
        self.page = context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(error.stack or error.message))
        self.page.on("console", self._logged)

    def _block(self, route):
        self.faults.append(f"Request to {route.request.url}")
        route.abort()

    def _logged(self, message):
        if "Content Security Policy" in message.text or "Traceback" in message.text:
            self.faults.append(message.text)

    def another_tab(self):
        return App(self.context, self.url, self.faults)

    def go(self, fragment):
        """Follows a link without loading the app again."""
        if self.page.url.startswith(self.url):
            self.page.evaluate(_GO, fragment)
        else:
            self.page.goto(self.url + fragment)

    def open(self, fragment, figures=True):
        self.go(fragment)
        return self.settle(figures)

    def reload(self):
        self.page.reload()
        return self.settle()

    def settle(self, figures=True):
        """Waits for the answer and its figures, and returns the page's state."""
        waiting = ":not(:has(figure[aria-busy]))" if figures else ""
        self.page.wait_for_selector(_SETTLED + waiting)
        return self.page.get_attribute("main", "data-state")

    def field(self, name):
        return self.page.locator(f'[name="{name}"]')

    def type(self, **values):
        for name, value in values.items():
            if self.field(name).evaluate("control => control.tagName") == "SELECT":
                self.field(name).select_option(value)
            else:
                self.field(name).fill(str(value))
        return self.settle()

    def press(self, label):
        self.page.get_by_role("button", name=label, exact=True).click()

    def text(self, selector="#result"):
        return self.page.locator(selector).inner_text()

    def result(self, name):
        """A number, a list of them, or text."""
        value = self.page.get_attribute(f'[data-result="{name}"]', "data-value")
        try:
            return json.loads(value)
        except ValueError:
            return value

    @property
    def fragment(self):
        return self.page.evaluate("location.hash")

    def shared_link(self, as_exercise=False):
        """The link in the Share dialog, which is left open."""
        self.page.click("[data-action=share]")
        if as_exercise:
            self.page.check("#as-exercise")
            expect(self.page.locator("#shared-link")).to_have_value(re.compile("exercise=1"))
        return self.page.input_value("#shared-link")

    def download(self, trigger) -> Path:
        with self.page.expect_download() as started:
            trigger()
        return started.value.path()

    def wait_until_offline_ready(self):
        self.page.wait_for_selector('[data-offline="ready"]')

    @property
    def python(self):
        """The worker that answers the page. One that makes a snapshot comes later."""
        return self.page.workers[0]

    @property
    def is_restored(self):
        return self.python.evaluate("qitaa.isRestored")

    def has_pack(self, name):
        loaded = f"import os, sys; os.path.exists(sys.path[0] + '/{name}.loaded')"
        return self.python.evaluate("code => qitaa.pyodide.runPython(code)", loaded)

    def sideways_scroll(self):
        return self.page.evaluate(
            "document.documentElement.scrollWidth - document.documentElement.clientWidth"
        )
