"""The snapshot gives what a plain start gives, and any fault in it falls back unnoticed."""

import json

import pytest
from playwright.sync_api import expect

from builder.paths import DIST
from builder.prerender import example_inputs
from ecpcore import cases
from ecpcore.api import EDITIONS
from tests.e2e.app import TYPED_COLUMN, App
from tests.e2e.host import Host

_SHELF = """const name = (await caches.keys()).find(name => name.endsWith("snapshot"));
    const cache = name && await caches.open(name);
    const entry = async part => cache && (await cache.keys()).find(request => request.url.endsWith("/" + part));"""
_FAULTS = {
    "one bit of its memory is changed": """
        const bytes = new Uint8Array(await (await cache.match(await entry("memory"))).arrayBuffer());
        bytes[bytes.length >> 1] ^= 1;
        await cache.put(await entry("memory"), new Response(bytes));""",
    "a part is missing": """await cache.delete(await entry("numpy"));""",
    "it gives another answer": """
        const index = await (await cache.match(await entry("index"))).json();
        await cache.put(await entry("index"), new Response(JSON.stringify({...index, facts: {...index.facts, answer: "{}"}})));""",
}
# Every digit of every result, the sheet, and the figures of each case's first example.
_EVERYTHING = """
import json, hashlib
from page.service import Session
def everything(design, draws):
    session = Session(design)
    html = session.calculate()["html"]
    count = len(session.report.figures) if draws else 0
    drawn = html + "".join(session.figure(index)["svg"] for index in range(count))
    return [repr(session.report.results), hashlib.sha256(drawn.encode()).hexdigest()]
json.dumps([everything(*job) for job in json.loads(%r)])
"""
_COUNT_CALLS = """
from polyscript import xworker
from pyodide.ffi import create_proxy
carried = []
xworker.sync.call = create_proxy(lambda request: carried.append(request) or call(request))
"""


@pytest.fixture(scope="module")
def installed(browser):
    host = Host(DIST)
    app = App(browser.new_context(locale="en-GB"), host.url)
    app.host = host
    app.open(TYPED_COLUMN)
    app.wait_until_offline_ready()
    yield app
    app.context.close()
    host.stop()
    assert app.faults == []


def on_shelf(app, script):
    return app.page.evaluate(f"async () => {{ {_SHELF} {script} }}")


def test_every_example_gives_the_same_as_a_plain_start(installed):
    settings = {"units": "si", "edition": EDITIONS[0], "lang": "en"}
    jobs = [
        [{"case": name, "inputs": inputs, **settings}, index == 0]
        for name in cases.NAMES
        for index, inputs in enumerate(example_inputs(name, "si"))
    ]
    restored = installed.another_tab()
    restored.open(TYPED_COLUMN)
    assert (installed.is_restored, restored.is_restored) == (False, True)
    # The two workers calculate side by side.
    for app in (installed, restored):
        app.python.evaluate(
            "code => { self.found = new Promise(done => setTimeout(done)).then(() => qitaa.pyodide.runPython(code)); }",
            _EVERYTHING % json.dumps(jobs),
        )
    plain, from_snapshot = (json.loads(app.python.evaluate("found")) for app in (installed, restored))
    restored.page.close()
    assert len(plain) == len(jobs)
    assert from_snapshot == plain


def test_pyscript_runs_python_on_a_plain_start_and_on_the_snapshot(installed):
    restored = installed.another_tab()
    restored.open(TYPED_COLUMN, figures=False)
    assert (installed.is_restored, restored.is_restored) == (False, True)
    for app in (installed, restored):
        # PyScript has exported the entry point. Calls made through it are counted from here on.
        app.python.evaluate("code => { qitaa.pyodide.runPython(code); }", _COUNT_CALLS)
        assert app.type(t=1100) == "done"
        assert app.result("t") == 1100
        assert app.python.evaluate("qitaa.pyodide.runPython('len(carried)')") > 0
    restored.page.close()


def test_a_faulty_snapshot_falls_back_and_is_made_again(installed):
    app = installed
    # A sound copy to spoil again and again, which spares making one for each fault.
    copy = "for (const key of await {0}.keys()) await {1}.put(key, await {0}.match(key));"
    name = on_shelf(
        app, f"const spare = await caches.open('spare'); {copy.format('cache', 'spare')} return name;"
    )
    app.context.add_init_script(
        "if (sessionStorage.full) navigator.storage.estimate = async () => ({quota: 0})"
    )
    app.page.evaluate("sessionStorage.full = 'yes'")
    for fault, script in _FAULTS.items():
        # Away from the app, which tidies the shelf as it opens.
        app.page.goto(app.url + "licences.txt")
        app.page.evaluate(
            f"async name => {{ const [spare, cache] = [await caches.open('spare'), await caches.open(name)]; {copy.format('spare', 'cache')} }}",
            name,
        )
        on_shelf(app, script)
        app.page.goto(app.url + TYPED_COLUMN)
        assert app.settle(figures=False) == "done", fault
        assert (app.result("t"), app.is_restored, app.text("#notices")) == (1000, False, ""), fault
        assert not on_shelf(app, "return Boolean(cache);"), fault

    app.page.evaluate("sessionStorage.clear(), delete navigator.storage.estimate")
    app.reload()
    for _ in range(300):
        if on_shelf(app, "return Boolean(await entry('index'));"):
            break
        app.page.wait_for_timeout(200)
    assert app.reload() == "done"
    assert app.is_restored


@pytest.mark.parametrize("danger", ["little memory", "a crash while making one"])
def test_none_is_made_where_it_could_take_the_tab_down(installed, danger):
    app = installed.another_tab()
    app.page.goto(app.url + "licences.txt")
    on_shelf(app, "await caches.delete(name); localStorage.removeItem('qitaa.v1.snapshot');")
    if danger == "little memory":
        app.page.add_init_script("Object.defineProperty(navigator, 'deviceMemory', {value: 1})")
    else:
        # A tab that is killed runs no handler, so the note stays as it was during the making.
        with app.page.expect_worker(lambda _: len(app.page.workers) > 1):
            app.page.goto(app.url + TYPED_COLUMN)
        note = app.page.evaluate("localStorage['qitaa.v1.snapshot']")
        app.page.goto(app.url + "licences.txt")
        app.page.evaluate("note => { localStorage['qitaa.v1.snapshot'] = note; }", note)
    app.page.goto(app.url + TYPED_COLUMN)
    app.wait_until_offline_ready()
    app.page.wait_for_timeout(1000)
    assert len(app.page.workers) == 1
    assert not on_shelf(app, "return Boolean(cache);")
    app.page.close()


def test_the_app_steps_aside_for_another_project_at_its_local_address(installed, tmp_path):
    (tmp_path / "index.html").write_text("<h1>Another project</h1>")
    installed.host.folder = tmp_path
    installed.page.reload()
    expect(installed.page.locator("h1")).to_have_text("Another project")
    assert installed.page.evaluate("navigator.serviceWorker.getRegistrations().then(all => all.length)") == 0
