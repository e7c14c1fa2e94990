"""The command line: `python -m ecpcore CASE NAME=VALUE …`."""

import argparse
import io
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from ecpcore import cases
from ecpcore.api import EDITIONS, design
from ecpcore.errors import InputError, SolverError
from ecpcore.inputs.describe import accepted
from ecpcore.report.model import Report
from ecpcore.version import VERSION
from ecpcore.words import Voice, msg

OK, INADEQUATE, BAD_INPUT, NOT_SOLVED = range(4)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m ecpcore",
        description="Reinforced concrete design to ECP 203. Prints the calculation sheet.",
        epilog="Exit status: 0 ok, 1 inadequate, 2 bad input, 3 the solver failed.",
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


def _write_files(report: Report, folder: Path) -> None:
    import charts  # Matplotlib is slow to load, and only this option needs it.

    try:
        folder.mkdir(parents=True, exist_ok=True)
        for number, figure in enumerate(report.figures, 1):
            svg = charts.render(figure, report.voice)
            (folder / f"{number}-{figure.hook}.svg").write_text(svg, encoding="utf-8")
        for download in report.downloads:
            (folder / download.filename).write_bytes(download.build())
    except OSError as error:
        raise InputError("--out", msg("error.file", reason=str(error))) from None


def _field_list(name: str, voice: Voice) -> str:
    return "\n".join(
        f"{field.name:<14}{voice.say(field.label(name))}: {accepted(field, voice)}"
        for field in cases.load(name).fields
    )


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Windows pipes default to a code page with no Greek.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = _parser().parse_intermixed_args(arguments)
    try:
        if options.fields:
            print(_field_list(options.case, Voice(options.units, "ar" if options.lang == "ar" else "en")))
            return OK
        inputs = _inputs(options.inputs, options.input)
        report = design(options.case, inputs, options.units, options.edition, options.lang)
        if options.out:
            _write_files(report, options.out)
    except InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except SolverError as error:
        print(f"{Voice().say(msg('error.solver'))} ({error})", file=sys.stderr)
        return NOT_SOLVED
    print(
        json.dumps(report.to_dict(), ensure_ascii=False, allow_nan=False)
        if options.json
        else report.to_text()
    )
    return OK if report.status == "ok" else INADEQUATE
