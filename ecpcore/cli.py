"""The command line: `python -m ecpcore CASE NAME=VALUE …`."""

import argparse
import errno
import io
import json
import os
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path

from ecpcore import cases
from ecpcore.api import EDITIONS, design
from ecpcore.errors import InputError, SolverError
from ecpcore.inputs.describe import accepted
from ecpcore.report.model import Report
from ecpcore.report.spreadsheet import with_workbooks
from ecpcore.version import VERSION
from ecpcore.words import Voice, msg

OK, INADEQUATE, BAD_INPUT, NOT_SOLVED, NOT_INSTALLED, FAULT = range(6)
_PACKAGES = ("numpy", "scipy", "ezdxf", "openpyxl", "matplotlib")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m ecpcore",
        description="Reinforced concrete design to ECP 203. Prints the calculation sheet.",
        epilog="Exit status: 0 ok, 1 inadequate, 2 bad input, 3 the solver failed, "
        "4 a package is missing, 5 any other fault.",
    )
    parser.add_argument("case", help=", ".join(cases.NAMES))
    parser.add_argument("inputs", nargs="*", metavar="NAME=VALUE", help="nested values are JSON")
    parser.add_argument("--units", default="si", help="si (default) or tcm")
    parser.add_argument(
        "--edition", default=EDITIONS[0], help=f"{', '.join(EDITIONS)} (default: %(default)s)"
    )
    parser.add_argument("--lang", default="en", help="en (default) or ar")
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    parser.add_argument("--fields", action="store_true", help="list the case's inputs and their ranges")
    parser.add_argument("--input", type=Path, metavar="FILE", help="read inputs from a JSON file")
    parser.add_argument("--out", type=Path, metavar="DIR", help="also write the figures and files there")
    parser.add_argument("--version", action="version", version=VERSION)
    return parser


def _inputs(pairs: Sequence[str], file: Path | None) -> dict[str, object]:
    given: dict[str, object] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals:
            raise InputError(name, msg("error.pair"))
        if name in given:
            raise InputError(name, msg("error.twice"))
        given[name] = value
    if file is None:
        return given
    try:
        stored = json.loads(file.read_bytes())
    except (OSError, ValueError, RecursionError) as error:
        raise InputError("--input", msg("error.file", reason=str(error))) from None
    if not isinstance(stored, dict):
        raise InputError("--input", msg("error.not_mapping"))
    return stored | given


def _missing_package(error: Exception) -> str | None:
    package = (error.name or "").partition(".")[0] if isinstance(error, ModuleNotFoundError) else ""
    return package if package in _PACKAGES else None


def _advice(package: str, voice: Voice) -> str:
    return voice.say(msg("cli.missing_extra", package=package, command=f"python -m pip install {package}"))


def _write_files(report: Report, folder: Path) -> str | None:
    """Writes all that it can, and names the package that a file needed if it is not installed."""
    import charts  # Matplotlib is slow to load, and only this option needs it.

    missing = None
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for number, figure in enumerate(report.figures, 1):
            svg = charts.render(figure, report.voice)
            (folder / f"{number}-{figure.hook}.svg").write_text(svg, encoding="utf-8")
        for download in with_workbooks(report.downloads, report.voice):
            try:
                (folder / download.filename).write_bytes(download.build())
            except ModuleNotFoundError as error:
                missing = _missing_package(error)
                if not missing:
                    raise
    except OSError as error:
        raise InputError("--out", msg("error.file", reason=str(error))) from None
    return missing


def _field_list(name: str, voice: Voice) -> str:
    return "\n".join(
        f"{field.name:<14}{voice.say(field.label(name))}: {accepted(field, voice)}"
        for field in cases.load(name).fields
    )


def _answer(options: argparse.Namespace, voice: Voice) -> tuple[str, int]:
    """What to print, and the exit status."""
    if options.fields:
        return _field_list(options.case, voice), OK
    inputs = _inputs(options.inputs, options.input)
    report = design(options.case, inputs, options.units, options.edition, options.lang)
    text = (
        json.dumps(report.to_dict(), ensure_ascii=False, allow_nan=False)
        if options.json
        else report.to_text()
    )
    status = OK if report.status == "ok" else INADEQUATE
    if options.out and (missing := _write_files(report, options.out)):
        # One file is left out, but the verdict stands, and so does its status.
        print(_advice(missing, voice), file=sys.stderr)
    return text, status


def _print(text: str) -> None:
    try:
        print(text, flush=True)
    except OSError as error:
        # Python would otherwise fail again, on flushing as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # A reader such as `head` has only had enough. Windows calls that an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Windows pipes default to a code page with no Greek.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = _parser().parse_intermixed_args(arguments)
    voice = Voice(options.units, "ar" if options.lang == "ar" else "en")
    try:
        text, status = _answer(options, voice)
        _print(text)
    except InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except SolverError as error:
        print(f"{voice.say(msg('error.solver'))} ({error})", file=sys.stderr)
        return NOT_SOLVED
    except Exception as error:
        # Left to Python, any of these would exit with 1, which means "inadequate".
        if package := _missing_package(error):
            print(_advice(package, voice), file=sys.stderr)
            return NOT_INSTALLED
        traceback.print_exc()
        print(voice.say(msg("cli.fault")), file=sys.stderr)
        return FAULT
    return status
