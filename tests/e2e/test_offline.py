"""The installed app: without its server, after a broken download, and from one release to the next."""

import shutil

import pytest
from playwright.sync_api import expect

from builder import assemble, runtime
from builder.paths import DIST
from ecpcore import cases, design
from ecpcore.words import Voice
from page.links import address
from tests.e2e.app import HURRY, TYPED_COLUMN
from tests.frames.shapes import grid

RUNTIME = ("wasm", "core", "numpy", "charts", "spare", "scipy", "dxf", "xlsx", "interpreter")


LARGE_INPUTS = grid(bays=10, storeys=50) | {"analysis_only": True}
LARGE_FRAME = address("frame", LARGE_INPUTS, Voice())


def drawing_as_dxf(app):
    app.open("#/frame?lang=en")
    return app.download(app.page.get_by_role("button", name="DXF").first.click).read_bytes()


def runtime_requests(host):
    return [path for path in host.served if path.removeprefix("files/").split("-")[0] in RUNTIME]


def test_an_interrupted_download_resumes_and_then_every_case_works_with_the_server_gone(new_profile, host):
    app = new_profile(host.url, service_workers="allow")
    # Icons, fonts and the manifest are never served, and must not matter.
    host.lacks = lambda path: "scipy" in path or path.endswith((".png", ".woff2", ".json"))
    app.open("#/")
    app.page.wait_for_selector('[data-offline="unserved"]')
    assert "this site lacks" in app.text("[data-offline]")
    # Even without SciPy, what is there is installed.
    app.page.evaluate("navigator.serviceWorker.ready.then(() => null)")

    host.lacks = lambda path: path.endswith((".png", ".woff2", ".json"))
    host.refuses = lambda path: "scipy" in path
    app.page.evaluate("dispatchEvent(new Event('online'))")
    app.page.wait_for_selector('[data-offline="paused"]')
    assert "when there is a connection" in app.text("[data-offline]")

    host.refuses = lambda path: False
    app.page.evaluate("dispatchEvent(new Event('online'))")
    app.wait_until_offline_ready()
    fetched = runtime_requests(host)
    assert len(fetched) == len(set(fetched)), "Nothing is downloaded twice"

    host.lacks = lambda path: False
    app.reload()
    session = app.context.new_cdp_session(app.page)
    errors = {
        error["errorId"] for error in session.send("Page.getInstallabilityErrors")["installabilityErrors"]
    }
    assert errors <= {"in-incognito"}
    assert session.send("Page.getAppManifest")["manifest"]["startUrl"] == host.url

    host.stop()
    app.page.close()
    app = app.another_tab()
    for name in cases.NAMES:
        example = cases.load(name).examples[0]
        assert app.open(address(name, example.inputs, Voice(example.units, "ar"))) == "done", name
        assert app.page.locator("figure svg").count() == app.page.locator("figure").count()
    assert not app.has_pack("spare"), "Add the import to a trial in builder/packs.py"
    assert b"ENTITIES" in drawing_as_dxf(app)
    assert app.open(LARGE_FRAME) == "done"
    assert app.has_pack("scipy")
    # The page's SciPy may be newer than any that installs on this Python.
    assert app.result("M_abs_max") == pytest.approx(
        design("frame", LARGE_INPUTS).results["M_abs_max"], rel=1e-9
    )
    app.wait_until_offline_ready()

    # A browser may evict files: the page must then stop saying that it is ready.
    app.page.evaluate(
        """async () => {
            const cache = await caches.open((await caches.keys()).find(name => !name.endsWith("snapshot")));
            await cache.delete((await cache.keys()).find(request => request.url.includes("scipy")));
            dispatchEvent(new Event("online"));
        }"""
    )
    app.page.wait_for_selector('[data-offline="paused"]')


def test_the_service_worker_fetches_a_stalled_file_again(new_profile, host, tmp_path):
    host.folder = shutil.copytree(DIST, tmp_path / "site")
    script = host.folder / "sw.js"
    script.write_text(HURRY + script.read_text("utf-8"), "utf-8")
    stalled = []

    def first_of_scipy(path):
        # Only the service worker asks for SciPy here.
        if stalled or "scipy" not in path:
            return False
        stalled.append(path)
        return True

    host.stalls = first_of_scipy
    app = new_profile(host.url, service_workers="allow")
    # Spares the test a snapshot.
    app.context.add_init_script("navigator.storage.estimate = async () => ({quota: 0})")
    app.open("#/")
    app.wait_until_offline_ready()
    assert stalled[0] in host.served


@pytest.fixture
def next_release(tmp_path, monkeypatch):
    """The same runtime, with other Python and other views."""
    source = tmp_path / "source"
    for package in ("ecpcore", "charts"):
        shutil.copytree(runtime.ROOT / package, source / package)
    words = source / "ecpcore/words/general.py"
    words.write_text(words.read_text("utf-8").replace('("OK",', '("OK, next",'), "utf-8")
    monkeypatch.setattr(runtime, "ROOT", source)
    assemble.write(tmp_path / "next", assemble.gather(draft=True).site())
    return tmp_path / "next"


def test_an_upgrade_keeps_the_typing_and_the_runtime_and_never_mixes_builds(new_profile, host, next_release):
    app = new_profile(host.url, service_workers="allow")
    app.open(TYPED_COLUMN)
    app.wait_until_offline_ready()

    # Half of the next release is no release: the old one still opens whole.
    host.folder, host.refuses = next_release, lambda path: path.startswith("files/app-")
    host.served.clear()
    app.reload()
    app.wait_until_offline_ready()
    assert app.text(".answer .verdict") == "OK"

    host.refuses = lambda path: False
    app.type(N=2750)
    for _ in range(100):
        app.page.evaluate("dispatchEvent(new Event('online'))")
        app.page.wait_for_timeout(500)
        if "new version" in app.text("#notices"):
            break
    assert app.type(M=310) == "done"
    assert app.text(".answer .verdict") == "OK"
    assert runtime_requests(host) == []

    host.stop()
    with app.page.expect_navigation():
        app.press("Update now")
    assert app.settle() == "done"
    assert app.text(".answer .verdict") == "OK, next"
    assert [app.field(name).input_value() for name in ("M", "N")] == ["310", "2750"]
    assert app.page.locator("figure svg").count() >= 2
    assert not app.is_restored, "The last release's snapshot is stale"


def test_the_one_file_runs_from_disk_and_shares_itself(new_profile, tmp_path):
    copy = shutil.copy(DIST / "qitaa.html", tmp_path / "قطاع (1).html")
    assert copy.stat().st_size <= 30_000_000
    app = new_profile(copy.as_uri(), offline=True)
    assert app.open(TYPED_COLUMN) == "done"
    assert app.page.locator("figure svg").count() >= 2
    assert app.open(LARGE_FRAME) == "invalid"
    assert "needs SciPy" in app.text()
    app.open(TYPED_COLUMN)
    app.type(t=1100)
    assert app.shared_link().startswith("#/compression-bending?")

    sent = shutil.copy(
        app.download(lambda: app.press("Save the app with this design")), tmp_path / "sent.html"
    )
    receiver = new_profile(sent.as_uri(), offline=True)
    assert receiver.open("", figures=False) == "done"
    assert receiver.result("t") == 1100


def test_a_copy_downloaded_from_the_site_shares_links_to_the_site(app, new_profile, tmp_path):
    file = app.download(lambda: app.page.get_by_text("Download the app as one file").click())
    copy = new_profile(shutil.copy(file, tmp_path / "qitaa.html").as_uri())
    copy.open("#/axial")
    assert copy.shared_link().startswith(f"{app.url}#/axial?")


def test_index_opened_from_disk_points_to_the_one_file(new_profile):
    app = new_profile((DIST / "index.html").as_uri())
    app.go("#/axial")
    link = app.page.get_by_role("link", name="qitaa.html")
    expect(link).to_be_visible()
    expect(link).to_have_attribute("href", "qitaa.html#/axial")
