"""The worker's one entry point: JSON text in, JSON text out."""

import gc
import importlib
import json
import pkgutil
import sys
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from importlib.machinery import PathFinder
from pathlib import Path

from ecpcore import cases, design
from ecpcore.api import EDITIONS
from ecpcore.words import Message
from page import parts
from page.links import as_typed
from page.service import Session

_REPORT_EVERY = 0.1


class PacksNeeded(BaseException):
    """Not an `Exception`, so that no library mistakes it for an optional package that is absent."""


class PackFinder:
    """Stops the import of a module whose pack has yet to be loaded."""

    def __init__(self, index: dict[str, list[str]], is_loaded: Callable[[str], bool]) -> None:
        self._index, self._is_loaded = index, is_loaded

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        packs = self._index.get(name, [])
        if missing := [pack for pack in packs if not self._is_loaded(pack)]:
            raise PacksNeeded(*missing)
        if packs:
            # Python may have listed the folder before the pack's files came.
            sys.path_importer_cache.clear()


class Worker:
    def __init__(self) -> None:
        self._tell_progress: Callable[[str, float], None] | None = None
        self._told = 0.0
        self._modules = len(sys.modules)
        self._session: Session | None = None

    def report_progress_to(self, tell_progress: Callable[[str, float], None]) -> None:
        self._tell_progress = tell_progress

    def _progress(self, stage: Message, fraction: float) -> None:
        if self._session and self._tell_progress and time.monotonic() - self._told > _REPORT_EVERY:
            self._told = time.monotonic()
            self._tell_progress(self._session.voice.say(stage), float(fraction))

    def _collect(self) -> None:
        """Frees the last design's figures now, since the heap never shrinks once it has grown."""
        gc.collect()
        if len(sys.modules) != self._modules:
            # Leaving modules out of later collections makes those quick.
            self._modules = len(sys.modules)
            gc.freeze()

    def call(self, text: str) -> str:
        """Runs the session's method `op` with `args`. A request that has a `design` starts a new session."""
        request = json.loads(text)
        if "design" in request:
            self._session = Session(request["design"], self._progress)
            self._collect()
        try:
            reply = getattr(self._session, request["op"])(**request["args"])
        except PacksNeeded as needed:
            reply = {"needs": needed.args}
        except Exception:
            reply = {"crash": traceback.format_exc()}
        return json.dumps(reply)


def start(library: str) -> Worker:
    gc.freeze()
    index = json.loads(Path(library, "packs.json").read_bytes())
    finder = PackFinder(index, lambda pack: Path(library, f"{pack}.loaded").exists())
    sys.meta_path.insert(sys.meta_path.index(PathFinder), finder)
    return Worker()


def known_answer() -> str:
    """Every digit of one design. A restored snapshot must give what the Python that made it gave."""
    case = cases.load(cases.NAMES[0])
    example = case.examples[0]
    return repr(design(case.name, example.inputs, example.units).results)


def warm_up() -> None:
    """Does before a snapshot what would otherwise be done at every start: the imports, and a first design."""
    import charts

    for name in cases.NAMES:
        with suppress(PacksNeeded):
            cases.load(name)
            parts.load(name)
    for module in pkgutil.iter_modules(charts.__path__, "charts."):
        with suppress(PacksNeeded):
            importlib.import_module(module.name)
    case = cases.load(cases.NAMES[0])
    example = case.examples[0]
    settings = {"units": example.units, "edition": EDITIONS[0], "lang": "en"}
    session = Session({"case": case.name, "inputs": as_typed(example.inputs), **settings})
    session.calculate()
    for index in range(len(session.report.figures)):
        session.figure(index)
    del session
    gc.collect()
    gc.freeze()
