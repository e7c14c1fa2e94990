"""Builds the site."""

import shutil
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from builder import examples, licences, prerender, runtime
from builder.console import BuildError, step
from builder.node import install_packages, node
from builder.paths import BUILDER
from builder.release import Release

ONE_FILE_LIMIT = 30_000_000


def _bundles() -> dict[str, str]:
    with tempfile.TemporaryDirectory() as folder:
        node(BUILDER / "bundle.mjs", folder)
        return {file.name: file.read_text("utf-8") for file in Path(folder).iterdir()}


def gather(public_url: str = "", wheels_from: str | None = None, draft: bool = False) -> Release:
    """A draft leaves the worked examples for the page to calculate."""
    install_packages()
    packs = runtime.prepare(wheels_from)
    worked = examples.Examples() if draft else examples.calculate()
    with step("Building the app"), ThreadPoolExecutor() as background:
        app = background.submit(runtime.app_pack)
        release = Release(_bundles(), public_url, worked)
        for name, content in prerender.assets():
            release.add_asset(name, runtime.compress(prerender.as_json(content).encode()))
        release.add_asset("app", app.result())
        release.add_asset("interpreter", runtime.compress(release.bundles["interpreter.js"].encode()))
        release.add_asset("licences", runtime.compress(licences.text(packs).encode()))
        for pack in sorted(packs.glob("*.pack")):
            release.add_asset(pack.stem, pack.read_bytes())
    return release


def write(out: Path, files: Mapping[str, bytes]) -> None:
    """Replaces an earlier build, and touches nothing else in the folder."""
    is_ours = (out / "qitaa.html").exists()
    if not is_ours and any((out / name).exists() for name in ("index.html", "sw.js", "files")):
        raise BuildError(f"{out} holds another site.", "Give --out an empty folder, or delete that one.")
    shutil.rmtree(out / "files", ignore_errors=True)
    (out / "files").mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (out / name).write_bytes(content)


def build(out: Path, public_url: str, wheels_from: str | None, draft: bool = False) -> None:
    release = gather(public_url, wheels_from, draft)
    one_file = release.one_file(without="scipy")
    if len(one_file) > ONE_FILE_LIMIT:
        raise BuildError("qitaa.html has grown past 30 MB.", "Trim a pack in builder/packs.py.")
    files = {"qitaa.html": one_file, "licences.txt": licences.text(runtime.prepare(None)).encode()}
    write(out, files | release.site())
    print(
        f"The site is in {out}. Its one-file copy, qitaa.html, is {len(one_file) / 1e6:.1f} MB.", flush=True
    )
