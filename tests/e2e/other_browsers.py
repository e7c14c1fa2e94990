"""A trial of dist/ in Firefox and WebKitGTK, which Playwright cannot drive as Debian ships them.

It is not part of the test command. With firefox-esr, webkit2gtk-driver and xvfb installed, run
`xvfb-run python -m tests.e2e.other_browsers FOLDER [firefox | webkit]`; screenshots go to the folder.
"""

import base64
import json
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

from builder.paths import DIST
from ecpcore import cases
from tests.e2e.app import TYPED_COLUMN
from tests.e2e.host import Host

_SETTLED = "main[data-state=done]:not(:has(figure[aria-busy]))"


def until(ask, what):
    deadline = time.monotonic() + 90
    while time.monotonic() < deadline:
        try:
            if found := ask():
                return found
        except OSError:
            pass
        time.sleep(0.2)
    raise TimeoutError(what)


@contextmanager
def running(*command):
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        yield
    finally:
        process.terminate()
        process.wait()


@contextmanager
def firefox():
    """Yields a function that sends a WebDriver command, here over Firefox's own Marionette protocol."""
    names = {
        "url": "Navigate",
        "execute/sync": "ExecuteScript",
        "screenshot": "TakeScreenshot",
        "": "NewSession",
    }
    with tempfile.TemporaryDirectory() as profile:
        Path(profile, "user.js").write_text(
            'user_pref("marionette.port", 0); user_pref("network.dns.disabled", true);'
        )
        with running("firefox-esr", "--marionette", "--headless", "--profile", profile):
            port = int(until(Path(profile, "MarionetteActivePort").read_text, "Firefox"))
            stream = socket.create_connection(("127.0.0.1", port)).makefile("rwb")

            def receive():
                return json.loads(stream.read(int(b"".join(iter(lambda: stream.read(1), b":")))))

            def send(command, body=None):
                message = json.dumps([0, 0, f"WebDriver:{names[command]}", body or {"full": False}]).encode()
                stream.write(b"%d:%s" % (len(message), message))
                stream.flush()
                *_, error, reply = receive()
                assert not error, error
                return reply.get("value")

            receive()
            send("")
            yield send


@contextmanager
def webkit():
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    def call(path, body=None, method=None):
        request = urllib.request.Request(
            f"http://127.0.0.1:{port}/{path}", body and json.dumps(body).encode(), method=method
        )
        with urllib.request.urlopen(request) as response:
            return json.load(response)["value"]

    with running("WebKitWebDriver", f"--port={port}"):
        session = "session/" + until(lambda: call("session", {"capabilities": {}}), "WebKit")["sessionId"]
        try:
            yield lambda command, body=None: call(f"{session}/{command}", body)
        finally:
            call(session, method="DELETE")


def trial(name, send, folder):
    def script(code):
        return send("execute/sync", {"script": code, "args": []})

    def wait(selector):
        try:
            until(lambda: script(f"return !!document.querySelector('{selector}')"), selector)
        except TimeoutError as error:
            error.add_note(script("return document.body.innerText"))
            raise

    def column(url, step):
        send("url", {"url": "about:blank"})
        send("url", {"url": url + TYPED_COLUMN})
        wait(f'{_SETTLED} [data-result="t"][data-value^="1000"]')
        wait("figure svg")
        print(f"{name}: {step}", flush=True)

    def picture(label, selector="header"):
        script(f"document.querySelector('{selector}').scrollIntoView()")
        time.sleep(1)
        (folder / f"{name}-{label}.png").write_bytes(base64.b64decode(send("screenshot")))

    host = Host(DIST)
    column(host.url, "a link gives its answer and charts")
    wait('[data-offline="ready"]')
    results = "return [...document.querySelectorAll('[data-result]')].map(value => value.dataset.value)"
    plain = script(results)
    script("document.querySelector('main').remove(); location.reload()")
    wait(f"{_SETTLED} figure svg")
    # The count of unproven snapshots goes back to nought only when one has been restored.
    assert script("return localStorage['qitaa.v1.snapshot']").endswith(" 0"), "The snapshot was not used"
    assert script(results) == plain
    print(f"{name}: the snapshot starts, and gives the same digits", flush=True)
    picture("answer")
    picture("sheet", ".sheet")
    for case in cases.NAMES:
        script(f"location.hash = '#/{case}?lang=ar'")
        wait(f'{_SETTLED} [data-case="{case}"]')
        script(
            "document.querySelector('[data-field] [name]').dispatchEvent(new Event('input', {bubbles: true}))"
        )
        wait(_SETTLED)
        assert script("return document.querySelectorAll('figure:not(:has(svg))').length") == 0, case
        if case == "biaxial":
            picture("arabic")
            picture("arabic-sheet", ".sheet")
    script(
        "document.querySelector('[data-action=save]').click(); document.querySelector('dialog form').requestSubmit()"
    )
    wait("[data-notice]")
    script("document.querySelector('[data-action=share]').click()")
    wait("dialog .qr svg")
    script("location.hash = '#/designs'")
    wait("#designs .name")
    print(f"{name}: every case calculates and draws; saving and sharing work", flush=True)
    wait('[data-offline="ready"]')
    host.stop()
    column(host.url, "it opens with the server stopped")
    # Last, since WebKit's driver uses a private session, whose caches empty on leaving the site.
    column((DIST / "qitaa.html").as_uri(), "the one file runs from disk")


if __name__ == "__main__":
    for browser in (firefox, webkit):
        if sys.argv[2:] and browser.__name__ not in sys.argv[2:]:
            continue
        with browser() as send_command:
            trial(browser.__name__, send_command, Path(sys.argv[1]))
