"""What the page does while Python is on its way, and when it does not come."""

from playwright.sync_api import expect

from builder.browser import PLAIN_HTTP_HOST
from tests.e2e.app import COLUMN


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
    app.go(COLUMN)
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
    assert app.open(COLUMN) == "done"
    assert app.type(N=2000) == "done"
    expect(app.page.locator("[data-offline]")).to_have_attribute("data-offline", "unavailable")
    app.press("Save")
    app.page.keyboard.press("Enter")
    expect(app.page.locator("#notices")).to_contain_text("blocking storage")
