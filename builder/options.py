"""The command line of `python build.py`."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from builder.paths import DIST


def _web_address(text: str) -> str:
    if text and (not text.startswith(("https://", "http://")) or "#" in text):
        raise argparse.ArgumentTypeError("give the site's address, such as https://example.org/qitaa/")
    return text


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="python build.py", description="Sets up its own tools in .venv and builds the site into dist/."
    )
    then = parser.add_mutually_exclusive_group()
    then.add_argument("--serve", action="store_true", help="then serve the site on this computer")
    then.add_argument("--test", action="store_true", help="then run every check")
    then.add_argument(
        "--quick", action="store_true", help="build nothing; run the checks that need no browser"
    )
    then.add_argument("--bench", action="store_true", help="then run the benchmarks")
    parser.add_argument("--classroom", action="store_true", help="for --serve: let the local network in")
    parser.add_argument(
        "--draft", action="store_true", help="build sooner, with no ready-made worked examples"
    )
    parser.add_argument("--port", type=int, help="for --serve (default: 8000, or any free port)")
    parser.add_argument("--out", type=Path, default=DIST, metavar="DIR", help="build there, not in dist/")
    parser.add_argument(
        "--public-url",
        type=_web_address,
        default="",
        metavar="URL",
        help="where the site will be published, for links shared from the one-file copy",
    )
    parser.add_argument(
        "--wheels-from",
        metavar="DIR_OR_URL",
        help="take NumPy, Matplotlib and SciPy for the browser from this Pyodide distribution",
    )
    options = parser.parse_args(arguments)
    if options.port is not None and not 0 <= options.port <= 65535:
        parser.error("--port must be from 0 to 65535")
    if options.classroom and not options.serve:
        parser.error("--classroom goes with --serve")
    if options.draft and (options.test or options.bench):
        parser.error("--test and --bench need the whole site: leave out --draft")
    if options.out != DIST and (options.test or options.bench):
        parser.error("--test and --bench use dist/: leave out --out")
    return options
