"""Every worked example, calculated at build time in each language and unit system.

The page works out a file's name (see site/js/examples.js) and fetches it only when it is wanted. So more
cases add nothing to the first download or to the offline copy. Only the default edition is calculated:
whoever has chosen another has been here before, and so has Python cached.
"""

import os
import shutil
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from multiprocessing import get_context

from builder import prerender
from builder.console import fingerprint, step
from builder.paths import BUILDER, CACHE, ROOT, SITE
from builder.runtime import compress
from ecpcore import cases
from ecpcore.rules.book import DEFAULT_EDITION
from ecpcore.words import Voice

_OWN_SOURCES = ("examples.py", "prerender.py", "requirements-build.txt")


@dataclass(frozen=True)
class Examples:
    """`stamp` ends each file's name, and changes with any of the Python that wrote them."""

    stamp: str = ""
    files: dict[str, bytes] = field(default_factory=dict)


def _stamp() -> str:
    packages = (ROOT / "ecpcore", ROOT / "charts", SITE / "page")
    sources = [file for package in packages for file in sorted(package.rglob("*.py"))]
    return fingerprint([*sources, *(BUILDER / name for name in _OWN_SOURCES)])[:12]


def _packed(job: tuple[str, Voice]) -> bytes:
    return compress(prerender.as_json(prerender.calculated_examples(*job, DEFAULT_EDITION.value)).encode())


def calculate() -> Examples:
    stamp = _stamp()
    folder = CACHE / f"examples-{stamp}"
    if not folder.is_dir():
        for stale in CACHE.glob("examples-*"):
            shutil.rmtree(stale)
        unfinished = CACHE / "examples-unfinished"
        unfinished.mkdir(parents=True)
        jobs = [(name, voice) for name in cases.NAMES for voice in prerender.VOICES]
        # Each process has a core to itself.
        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        with (
            step("Calculating the worked examples"),
            ProcessPoolExecutor(mp_context=get_context("spawn")) as pool,
        ):
            for (name, voice), content in zip(jobs, pool.map(_packed, jobs), strict=True):
                file = unfinished / f"example-{name}-{voice.lang}-{voice.units}-{stamp}.bin"
                file.write_bytes(content)
        unfinished.rename(folder)
    return Examples(stamp, {f"files/{file.name}": file.read_bytes() for file in sorted(folder.iterdir())})
