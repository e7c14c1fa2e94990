"""Which files of Python and its packages go to the browser, and in which pack.

A pack holds the modules that its trial imports and no earlier pack has. Other modules that could be of
use go in a pack that loads on demand, so trimming can slow an unforeseen import but not break it.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

PACKAGES = "site-packages/"
SPARE = "spare"


@dataclass(frozen=True)
class Pack:
    """`whole` matches files to take even if the trial did not import them; `needs` are loaded first."""

    trial: str
    whole: str = ""
    needs: tuple[str, ...] = ()


PACKS = {
    "core": Pack(
        """
import __future__, base64, bisect, cmath, collections.abc, contextlib, copy, csv, dataclasses, difflib, enum
import functools, heapq, html, importlib.util, inspect, itertools, json, numbers, pathlib, pkgutil, string
import textwrap, traceback, typing, unicodedata, warnings, pyodide.ffi, pyodide.code
""",
        r"sitecustomize\.py|encodings/(ascii|latin_1|utf_8_sig|utf_16.*|utf_32.*|cp1256|cp1252|cp437|unicode_escape)\.py",
    ),
    "numpy": Pack(
        """
import numpy, numpy.typing
numpy.unique(numpy.ones((2, 2)), axis=0), numpy.linalg.solve(numpy.eye(2), numpy.ones(2)), str(numpy.ones(2))
""",
    ),
    "charts": Pack(
        """
import io, matplotlib.figure, matplotlib.patches, matplotlib.text, matplotlib.ticker
from matplotlib.backends.backend_svg import RendererSVG
renderer = RendererSVG(9, 9, io.StringIO(), metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
matplotlib.text.Text(), matplotlib.figure.Figure().draw(renderer)
""",
        r"site-packages/matplotlib/(fontlist\.json|mpl-data/matplotlibrc)",
    ),
    "xlsx": Pack("", r"site-packages/(openpyxl|et_xmlfile)/.*\.py", (SPARE,)),
    "dxf": Pack(
        "import io, ezdxf; ezdxf.new(setup=True).write(io.StringIO())",
        r"site-packages/ezdxf/(?!addons/).*\.py",
        (SPARE,),
    ),
    "scipy": Pack(
        """
import numpy, scipy.sparse.csgraph, scipy.sparse.linalg
scipy.sparse.linalg.splu(scipy.sparse.csc_array(numpy.eye(2))).solve(numpy.ones(2))
""",
        r"site-packages/(scipy\.libs/.*|scipy/(sparse|linalg)/.*\.(py|so))",
        (SPARE,),
    ),
}
# (file, text, its replacement): work done on import that the page has no use for.
PATCHES = (
    # Pyodide's event loop and its package installer.
    ("pyodide/__init__.py", "from .webloop import _initialize_event_loop\n", ""),
    ("pyodide/__init__.py", "_initialize_event_loop()\ndel _initialize_event_loop", ""),
    ("pyodide/_package_loader.py", "import shutil\n", ""),
    ("pyodide/_package_loader.py", "from tempfile import NamedTemporaryFile\n", ""),
    ("pyodide/_package_loader.py", "from zipfile import ZipFile\n", ""),
    ("pyodide/_package_loader.py", "from .common import install_files\n", ""),
    ("pyodide/_package_loader.py", "\nif IN_PYODIDE:", "\nif False:"),
    # Matplotlib's version checks, generated docstrings and font patterns.
    (f"{PACKAGES}matplotlib/__init__.py", "\n_check_versions()\n", "\n"),
    (f"{PACKAGES}matplotlib/artist.py", "    cls._update_set_signature_and_docstring()\n", "    pass\n"),
    (f"{PACKAGES}matplotlib/artist.py", "    ai = ArtistInspector(artist)\n", "    return ''\n"),
    (f"{PACKAGES}matplotlib/rcsetup.py", "    parse_fontconfig_pattern(s)\n", ""),
)
_AT_START = ("core", "numpy")
_ON_THE_WAY = (*_AT_START, "charts")
_OWNERS = {"openpyxl": "xlsx", "et_xmlfile": "xlsx", "ezdxf": "dxf", "fontTools": "dxf", "scipy": "scipy"}
_NEVER = re.compile(r"(.*/)?(tests?/|conftest\.py)")
# The trials run on Pyodide as it comes, which imports these; the patched one does not.
_EVENT_LOOP = re.compile(r"asyncio/|concurrent/|ssl\.py|pyodide/webloop")
# What no calculation has a use for. A trial's own imports are kept even so.
_NOT_SPARE = re.compile(
    r"(_pyrepl|pydoc|unittest|doctest|pdb|bdb|multiprocessing|wsgiref|xmlrpc|dbm|sqlite3|_pydecimal|_pyio|"
    r"imaplib|smtplib|poplib|ftplib|mailbox|http/(server|cookiejar)|pickletools|"
    r"site-packages/(?!numpy/|pyparsing/|typing_extensions)|"
    r"site-packages/numpy/(f2py|distutils|testing|_pyinstaller|random/_examples))"
)


def module_name(path: str) -> str:
    parts = path.removeprefix(PACKAGES).split("/")
    parts[-1] = parts[-1].split(".")[0]
    return ".".join(part for part in parts if part != "__init__")


def _pack_of(path: str, imported: Mapping[str, set[str]]) -> str | None:
    if _NEVER.match(path):
        return None
    if _EVENT_LOOP.match(path):
        return SPARE
    wanted_by = [
        name for name, pack in PACKS.items() if path in imported[name] or re.fullmatch(pack.whole, path)
    ]
    if not wanted_by:
        return SPARE if path.endswith((".py", ".so")) and not _NOT_SPARE.match(path) else None
    if wanted_by[0] in _ON_THE_WAY:
        return wanted_by[0]
    return _OWNERS.get(module_name(path).split(".")[0], SPARE)


def sort_files(paths: Iterable[str], imported: Mapping[str, set[str]]) -> dict[str, list[str]]:
    """The paths, relative to Python's library folder, that each pack holds."""
    packs: dict[str, list[str]] = {name: [] for name in (*PACKS, SPARE)}
    for path in sorted(paths):
        if name := _pack_of(path, imported):
            packs[name].append(path)
    return packs


def index(packs: Mapping[str, list[str]]) -> dict[str, list[str]]:
    """The packs to load for each module that is absent at the start. A package stands for its modules."""
    found: dict[str, list[str]] = {}
    for name, paths in packs.items():
        modules = {module_name(path) for path in paths if path.endswith((".py", ".so"))}
        for module in sorted(modules) if name not in _AT_START else ():
            if module.rpartition(".")[0] not in modules:
                needs = ("charts",) if name == SPARE else ("charts", *PACKS[name].needs)
                found[module] = list(dict.fromkeys((*needs, name)))
    return found
