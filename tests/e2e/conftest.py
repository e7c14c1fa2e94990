"""Browser tests run on dist/: build it first, or use `python build.py --test`."""

import pytest
from playwright.sync_api import sync_playwright

from builder.browser import launch
from builder.paths import DIST
from tests.e2e.app import PHONE, App
from tests.e2e.host import Host

DESKTOP = {"width": 1280, "height": 900}


@pytest.fixture(scope="session")
def browser():
    if not (DIST / "index.html").exists():
        pytest.fail("There is no dist/ to test. Run `python build.py` first.")
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="session")
def shared_host():
    host = Host(DIST)
    yield host
    host.stop()


@pytest.fixture
def host():
    """A host of the test's own, to stop or to break."""
    host = Host(DIST)
    yield host
    host.stop()


@pytest.fixture(scope="session")
def loaded_app(browser, shared_host):
    context = browser.new_context(
        viewport=DESKTOP,
        locale="en-GB",
        service_workers="block",
        permissions=["clipboard-read", "clipboard-write"],
    )
    return App(context, shared_host.url)


@pytest.fixture
def app(loaded_app):
    """One page that tests share, since starting Python takes seconds. It is in English and SI units."""
    app = loaded_app
    app.page.set_viewport_size(DESKTOP)
    app.page.emulate_media(media="null", color_scheme="light")
    app.open("#/")
    app.page.evaluate("localStorage.clear(), document.querySelector('#notices').replaceChildren()")
    app.open("#/?lang=en&units=si&edition=2001")
    app.faults.clear()
    yield app
    assert app.faults == []


@pytest.fixture
def phone(app):
    app.page.set_viewport_size(PHONE)
    return app


@pytest.fixture
def new_profile(browser, shared_host):
    """Makes an app in a browser profile that has never seen it."""
    apps = []

    def make(url=shared_host.url, service_workers="block", **options):
        options = {"viewport": DESKTOP, "locale": "en-GB"} | options
        apps.append(App(browser.new_context(service_workers=service_workers, **options), url))
        return apps[-1]

    yield make
    for app in apps:
        app.context.close()
    assert [fault for app in apps for fault in app.faults] == []
