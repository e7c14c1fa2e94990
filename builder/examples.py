"""Every worked example, calculated at build time in each language, unit system and edition.

The page works out a file's name (see site/js/examples.js) and fetches it only when it is wanted. So more
cases add nothing to the first download or to the offline copy.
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
from ecpcore.api import EDITIONS
from ecpcore.words import Voice


@dataclass(frozen=True)
class Examples:
    """`stamp` ends each file's name, and changes with any of the Python that wrote them."""

    stamp: str = ""
    files: dict[str, bytes] = field(default_factory=dict)

    def of_first_edition(self) -> dict[str, bytes]:
        ending = f"-{EDITIONS[0]}-{self.stamp}.bin"
        return {url: content for url, content in self.files.items() if url.endswith(ending)}


def _stamp() -> str:
    packages = (ROOT / "ecpcore", ROOT / "charts", SITE / "page")
    sources = [file for package in packages for file in sorted(package.rglob("*.py"))]
    return fingerprint([*sources, BUILDER / "prerender.py", BUILDER / "requirements-build.txt"])[:12]


def _packed(job: tuple[str, Voice, str]) -> bytes:
    return compress(prerender.as_json(prerender.calculated_examples(*job)).encode())


def calculate() -> Examples:
    stamp = _stamp()
    folder = CACHE / f"examples-{stamp}"
    if not folder.is_dir():
        for stale in CACHE.glob("examples-*"):
            shutil.rmtree(stale)
        unfinished = CACHE / "examples-unfinished"
        unfinished.mkdir(parents=True)
        jobs = [
            (name, voice, edition)
            for name in cases.NAMES
            for voice in prerender.VOICES
            for edition in EDITIONS
        ]
        # Each process has a core to itself.
        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        with (
            step("Calculating the worked examples"),
            ProcessPoolExecutor(mp_context=get_context("spawn")) as pool,
        ):
            for (name, voice, edition), content in zip(jobs, pool.map(_packed, jobs), strict=True):
                file = unfinished / f"example-{name}-{voice.lang}-{voice.units}-{edition}-{stamp}.bin"
                file.write_bytes(content)
        unfinished.rename(folder)
    return Examples(stamp, {f"files/{file.name}": file.read_bytes() for file in sorted(folder.iterdir())})
