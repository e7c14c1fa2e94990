"""Turns Python, its packages and the app into packs of bytecode."""

import gzip
import json
import re
import shutil
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from builder import packs, wheels
from builder.console import BuildError, fingerprint, step
from builder.node import node
from builder.paths import BUILDER, CACHE, NODE_MODULES, ROOT, SITE

PYODIDE = NODE_MODULES / "pyodide"
_STARTUP = BUILDER / "in_pyodide/sitecustomize.py"
# These build parts of themselves from their own docstrings.
_KEEPS_DOCSTRINGS = re.compile(r"site-packages/scipy/|_?pyodide/")
_LICENCE = re.compile(r"\.dist-info/(licenses/.+|(LICEN[CS]E|COPYING)[^/]*)$")


def compress(content: bytes) -> bytes:
    """The same bytes on every run and system, so that an unchanged file keeps its name."""
    packed = gzip.compress(content, 9, mtime=0)
    return packed[:9] + b"\xff" + packed[10:]


def _in_pyodide(script: str, work: Path) -> None:
    node(BUILDER / "in_pyodide/run.mjs", PYODIDE, BUILDER / "in_pyodide" / script, work)


def _compiled(files: Mapping[str, bytes], strip: bool) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        with zipfile.ZipFile(work / "sources.zip", "w") as sources:
            for path in (path for path in files if path.endswith(".py")):
                entry = zipfile.ZipInfo(path)
                entry.comment = b"0" if not strip else b"1" if _KEEPS_DOCSTRINGS.match(path) else b"2"
                sources.writestr(entry, files[path])
        _in_pyodide("compile.py", work)
        with zipfile.ZipFile(work / "bytecode.zip") as out:
            return {path: out.read(f"{path}c") if path.endswith(".py") else files[path] for path in files}


def _pack(files: Mapping[str, bytes]) -> bytes:
    """Gzip of: the index's length in 4 bytes, the index as JSON [[path, size], …], then the files."""
    index = json.dumps([[re.sub(r"\.py$", ".pyc", path), len(data)] for path, data in files.items()]).encode()
    return compress(b"".join([len(index).to_bytes(4, "little"), index, *files.values()]))


def _library(wheel_files: list[Path]) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for source in (PYODIDE / "python_stdlib.zip", *wheel_files):
        with zipfile.ZipFile(source) as archive:
            folder = packs.PACKAGES if source.suffix == ".whl" else ""
            files |= {folder + name: archive.read(name) for name in archive.namelist() if name[-1] != "/"}
    for path, before, after in packs.PATCHES:
        if before.encode() not in files[path]:
            raise BuildError(f"{path} has no {before!r}.", "Update PATCHES in builder/packs.py.")
        files[path] = files[path].replace(before.encode(), after.encode())
    return files | {"sitecustomize.py": _STARTUP.read_bytes()}


def _trace(library: Mapping[str, bytes]) -> dict[str, set[str]]:
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        for path in (path for path in library if path.startswith(packs.PACKAGES)):
            (work / "lib" / path).parent.mkdir(parents=True, exist_ok=True)
            (work / "lib" / path).write_bytes(library[path])
        (work / "trials.json").write_text(
            json.dumps({name: pack.trial for name, pack in packs.PACKS.items()})
        )
        shutil.copy(_STARTUP, work)
        _in_pyodide("trace.py", work)
        return {
            name: {re.sub(r"^/job/lib/|^/lib/python\d+(\.zip|\.\d+)/", "", file) for file in files}
            for name, files in json.loads((work / "imported.json").read_bytes()).items()
        }


def _make(folder: Path, wheel_files: list[Path]) -> None:
    with step("Finding the modules that the page needs"):
        library = _library(wheel_files)
        contents = packs.sort_files(library, _trace(library))
    with step("Compiling Python and its packages to bytecode"):
        files = _compiled({path: library[path] for paths in contents.values() for path in paths}, strip=True)
        files["packs.json"] = json.dumps(packs.index(contents)).encode()
        contents["core"].append("packs.json")
        for name, paths in contents.items():
            (folder / f"{name}.pack").write_bytes(_pack({path: files[path] for path in paths}))
        (folder / "wasm.pack").write_bytes(compress((PYODIDE / "pyodide.asm.wasm").read_bytes()))
    licences = {
        path.removeprefix(packs.PACKAGES): content.decode("utf-8", "replace")
        for path, content in library.items()
        if _LICENCE.search(path)
    }
    (folder / "licences.json").write_text(json.dumps(licences))


def recipe() -> list[Path]:
    """Every file that the packs are made from. Two versions of Pyodide can share a lock file."""
    steps = [BUILDER / f"{name}.py" for name in ("packs", "runtime", "wheels")]
    pyodide = ("pyodide-lock.json", "pyodide.asm.wasm", "pyodide.asm.mjs", "python_stdlib.zip")
    return [*steps, *sorted((BUILDER / "in_pyodide").glob("*.*")), *(PYODIDE / name for name in pyodide)]


def prepare(wheels_from: str | None) -> Path:
    """The folder of the runtime's packs. It depends on no file of the app, so releases share it."""
    folder = CACHE / f"runtime-{fingerprint(recipe())}"
    if not folder.is_dir():
        wheel_files = wheels.fetch(wheels_from)
        for stale in CACHE.glob("runtime-*"):
            shutil.rmtree(stale)
        unfinished = CACHE / "runtime-unfinished"
        unfinished.mkdir()
        _make(unfinished, wheel_files)
        unfinished.rename(folder)
    return folder


def app_pack() -> bytes:
    """The engine, the charts and the page's own Python."""
    files = {
        packs.PACKAGES + file.relative_to(package.parent).as_posix(): file.read_bytes()
        for package in (ROOT / "ecpcore", ROOT / "charts", SITE / "page")
        for file in sorted(package.rglob("*.py"))
    }
    return _pack(_compiled(files, strip=False))
