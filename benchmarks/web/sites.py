"""The two sites that are compared: dist/, and the first release, built from its commit."""

import io
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from builder import wheels
from builder.console import NETWORK_ADVICE, run, step
from builder.paths import CACHE, DIST, ROOT

RELEASED_COMMIT = "1d25e6f"


def _files(folder: Path) -> dict[str, bytes]:
    files = (folder / "index.html", folder / "sw.js", *(folder / "files").iterdir())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def current() -> dict[str, bytes]:
    if not (DIST / "index.html").exists():
        raise SystemExit("There is no dist/ to measure. Run `python build.py` first.")
    return _files(DIST)


def released() -> dict[str, bytes]:
    kept = CACHE / f"released-{RELEASED_COMMIT}"
    if not kept.is_dir():
        command = ["git", "archive", "--format=zip", RELEASED_COMMIT]
        archive = subprocess.run(command, cwd=ROOT, capture_output=True)
        if archive.returncode:
            raise SystemExit(
                f"The comparison needs commit {RELEASED_COMMIT}. Use a clone with the whole history."
            )
        with step("Building the first release"), tempfile.TemporaryDirectory() as folder:
            tree = Path(folder)
            zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(tree)
            shutil.copytree(wheels.FOLDER, tree / wheels.FOLDER.relative_to(ROOT))
            run([sys.executable, "-m", "builder"], NETWORK_ADVICE, tree, {"PYTHONPATH": folder})
            shutil.move(tree / "dist", kept)
    return _files(kept)
