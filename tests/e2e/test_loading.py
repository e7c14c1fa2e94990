"""What the page does while Python is on its way, and when it does not come."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from builder.browser import PLAIN_HTTP_HOST
from builder.paths import DIST
from builder.prerender import example_inputs
from ecpcore import cases, design
from ecpcore.api import EDITIONS
from ecpcore.words import Voice
from page.links import address
from tests.e2e.app import HURRY, PHONE, TYPED_COLUMN

FACEBOOK = "Mozilla/5.0 (Linux; Android 13; wv) Chrome/120.0 Mobile Safari/537.36 [FB_IAB/FB4A;FBAV/440.0;]"


def large_requests(host):
    return [path for path in host.served if path.endswith(".bin")]


def test_a_failed_load_says_so_and_each_retry_gets_further(new_profile, host):
    app = new_profile(host.url)
    host.refuses = lambda path: "wasm" in path
    # The example was calculated at build time, so it needs no Python.
    assert app.open("#/capacity") == "done"
    assert app.page.locator("figure svg").count() >= 2
    assert app.type(N=900) == "invalid"
    assert "Python could not be loaded" in app.text()

    host.refuses, host.damages = (lambda path: "charts" in path), (lambda path: "wasm" in path)
    app.press("Try again")
    assert app.settle() == "invalid"

    host.damages = lambda path: False
    app.press("Try again")
    assert app.settle() == "done"
    assert app.result("utilisation") > 0, "The numbers must not need Matplotlib"
    assert app.page.locator("figure svg").count() == 0
    expect(app.field("N")).to_have_value("900")

    host.refuses = lambda path: False
    app.page.get_by_role("button", name="Try again").first.click()
    app.settle()
    assert app.page.locator("figure svg").count() >= 2


def test_the_form_works_and_progress_shows_while_python_loads(new_profile):
    app = new_profile()
    held = []
    app.page.route("**/core-*", lambda route: held.append(route))
    app.go(TYPED_COLUMN)
    expect(app.page.locator("#progress")).to_contain_text("Loading Python")
    expect(app.page.locator("main")).to_have_attribute("data-state", "loading")
    app.field("t").fill("1200")
    for route in held:
        route.continue_()
    assert app.settle() == "done"
    assert app.result("t") == 1200
    expect(app.page.locator("#progress")).to_be_hidden()


def test_a_missing_script_offers_a_reload(new_profile, host):
    host.refuses = lambda path: path.endswith(".js")
    app = new_profile(host.url)
    app.go("#/")
    expect(app.page.locator("#not-loaded")).to_be_visible()
    host.refuses = lambda path: False
    app.page.click("#reload")
    expect(app.page.locator(".card").first).to_be_visible()


def test_plain_http_on_a_classroom_network_with_storage_blocked(new_profile, shared_host):
    app = new_profile(shared_host.url.replace("127.0.0.1", PLAIN_HTTP_HOST), service_workers="allow")
    app.context.add_init_script(
        """for (const name of ["localStorage", "indexedDB"]) {
            Object.defineProperty(window, name, {get() { throw new DOMException("Denied", "SecurityError"); }});
        }"""
    )
    assert app.open(TYPED_COLUMN) == "done"
    assert app.type(N=2000) == "done"
    expect(app.page.locator("[data-offline]")).to_have_attribute("data-offline", "unavailable")
    app.press("Save")
    app.page.keyboard.press("Enter")
    expect(app.page.locator("#notices")).to_contain_text("blocking storage")


def test_a_stalled_script_and_a_stalled_pack_are_fetched_again(new_profile, host):
    stalled = {}
    kinds = {"script": lambda path: ".js" in path, "pack": lambda path: "numpy" in path}

    def first_of_its_kind(path):
        kind = next((kind for kind, fits in kinds.items() if fits(path) and kind not in stalled), None)
        if kind:
            stalled[kind] = path
        return bool(kind)

    host.stalls = first_of_its_kind
    app = new_profile(host.url)
    app.context.add_init_script(HURRY)
    app.page.goto(host.url + TYPED_COLUMN, wait_until="commit")
    assert app.settle(figures=False) == "done"
    assert app.result("t") == 1000
    assert stalled["pack"] in host.served
    assert f"{stalled['script']}?again" in host.served


def test_every_worked_example_and_an_exercise_show_while_python_is_withheld(new_profile):
    app = new_profile()
    app.page.route("**/interpreter-*", lambda route: None)
    voices = [Voice("tcm", "ar"), Voice("si", "en"), Voice("si", "ar")]
    for number, name in enumerate(cases.NAMES):
        voice, edition = voices[number % len(voices)], EDITIONS[0]
        inputs = example_inputs(name, voice.units)[-1 if voice.units == "si" else 0]
        assert app.open(address(name, inputs, voice, edition)) == "done", name
        assert app.page.locator("figure svg").count() == app.page.locator("figure").count()
        assert edition in app.text(".answer")
    inputs = example_inputs("flexure", "tcm")[1]
    app.open(address("flexure", inputs, voices[0], EDITIONS[0]))
    assert app.result("As") == design("flexure", inputs, "tcm", EDITIONS[0]).results["As"]

    # With one changed digit, or in another edition, it is no longer the example.
    for changed, edition in ((inputs | {"M": inputs["M"] + "1"}, EDITIONS[0]), (inputs, EDITIONS[-1])):
        app.go(address("flexure", changed, voices[0], edition))
        app.page.wait_for_timeout(400)
        expect(app.page.locator("#progress")).to_be_visible()
        assert app.page.locator(".verdict").count() == 0

    app.go(f"{TYPED_COLUMN}&exercise=1&lang=en")
    expect(app.page.locator("#result .given")).to_contain_text("3000\u00a0kN")
    app.page.wait_for_timeout(400)
    expect(app.page.locator("#result")).to_have_css("opacity", "1")
    assert app.page.workers == []


def test_the_first_answer_needs_under_8_mb_however_many_examples_there_are():
    page = (DIST / "index.html").read_text("utf-8")
    assets = json.loads(page.split('id="config">')[1].split("</script>")[0])["assets"]
    first = ("interpreter", "wasm", "core", "numpy", "app", "views/ar-si")
    others = [DIST / "index.html", *DIST.glob("files/*.js"), *DIST.glob("files/*.woff2")]
    size = sum(piece["size"] for name in first for piece in assets[name])
    assert size + sum(file.stat().st_size for file in others) < 8e6
    assert "files/example-" not in page + (DIST / "sw.js").read_text("utf-8")


@pytest.mark.parametrize("lacking", ["WebAssembly", "DecompressionStream", "MathMLElement"])
def test_an_old_browser_is_told_so_in_both_languages_before_anything_large(new_profile, host, lacking):
    app = new_profile(host.url)
    app.context.add_init_script(f"delete window.{lacking}")
    app.go(TYPED_COLUMN)
    for text in ("too old", "أقدم من", "Chrome 109+"):
        expect(app.page.locator("#too-old")).to_contain_text(text, use_inner_text=True)
    expect(app.page.locator("#too-old")).to_be_visible()
    assert large_requests(host) == []


def test_a_browser_inside_an_app_is_sent_to_a_real_one_but_may_stay(new_profile, host):
    app = new_profile(host.url, user_agent=FACEBOOK, viewport=PHONE)
    app.go("#/axial")
    expect(app.page.locator("#in-app")).to_be_visible()
    assert "Open in browser" in app.text("#in-app")
    assert "فتح في المتصفح" in app.text("#in-app")
    expect(app.page.locator("#own-address")).to_have_value(host.url + "#/axial")
    assert (large_requests(host), app.sideways_scroll()) == ([], 0)
    app.page.click("#stay")
    assert app.settle() == "done"
    assert app.reload() == "done"
    app.page.locator("[data-action=svg]").first.click()
    expect(app.page.locator("#notices")).to_contain_text("may not save files")


def test_a_one_file_copy_whose_script_fails_says_so(new_profile, tmp_path):
    copy = shutil.copy(DIST / "qitaa.html", tmp_path / "qitaa.html")
    app = new_profile(copy.as_uri())
    app.context.add_init_script("delete window.BroadcastChannel")
    app.go("")
    expect(app.page.locator("#not-loaded")).to_be_visible()
    expect(app.page.locator(".opening")).to_be_hidden()
    assert "BroadcastChannel" in app.faults.pop()


def test_the_verdict_shows_before_the_search_for_a_size_that_works(app):
    app.open(f"{TYPED_COLUMN}&t=500")
    seen = app.page.evaluate(
        """() => new Promise(done => {
            const seen = [], main = document.querySelector("main"), box = document.querySelector("[name=N]");
            new MutationObserver((_, observer) => {
                const has = selector => Boolean(document.querySelector(selector));
                seen.push([main.dataset.state, has("[data-status=inadequate]"), has("[data-result=t_works]"), has("[data-outdated]")]);
                if (main.dataset.state === "done") done(observer.disconnect() ?? seen);
            }).observe(document.querySelector("#brief"), {childList: true});
            box.value = "4000";
            box.dispatchEvent(new Event("input", {bubbles: true}));
        })"""
    )
    assert seen == [["working", True, False, False], ["done", True, True, False]]
