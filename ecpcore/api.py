"""The way in for programs, the command line and the page."""

from collections.abc import Mapping
from contextlib import suppress

from ecpcore import cases
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice
from ecpcore.inputs.numbers import is_blank
from ecpcore.inputs.reading import read_inputs
from ecpcore.report.model import Progress, Report
from ecpcore.rules.book import DEFAULT_EDITION, Edition, basis_of
from ecpcore.units import SYSTEMS
from ecpcore.words import LANGUAGES, Voice, msg

EDITIONS = tuple(edition.value for edition in Edition)
_UNITS = Choice(name="units", choices=SYSTEMS)
_EDITION = Choice(name="edition", choices=EDITIONS)
_LANG = Choice(name="lang", choices=LANGUAGES)


def design(
    case: str,
    inputs: Mapping[str, object],
    units: str = "si",
    edition: str = DEFAULT_EDITION,
    lang: str = "en",
    progress: Progress | None = None,
    suggest: bool = True,
) -> Report:
    """Runs one design case. Raises `InputError` for bad input and `SolverError` if a search fails.

    Long work calls `progress(stage, fraction done)`. With `suggest` off, an inadequate section comes back
    sooner, without the size that would work.
    """
    voice = Voice(lang=_LANG.read(lang, "si"))
    try:
        voice = Voice(_UNITS.read(units, "si"), voice.lang)
        report = Report(case, _EDITION.read(edition, "si"), voice, suggests=suggest)
        report.basis = msg(basis_of(Edition(report.edition)))
        if progress:
            report.progress = progress
        chosen = cases.load(case)
        if not isinstance(inputs, Mapping):
            raise InputError("inputs", msg("error.not_mapping"))
        chosen.solve(read_inputs(chosen.fields, inputs, report), report)
        if not report.is_analysis:
            report.leave_unchecked(*chosen.not_checked)
    except InputError as error:
        error.voice = voice
        raise
    return report


def convert_inputs(case: str, inputs: Mapping[str, object], source: str, target: str) -> dict[str, object]:
    """The same design in the other unit system. What cannot be read is left as it was typed."""
    converted, chosen = dict(inputs), cases.load(case)
    if chosen.pin_units and source != target:
        converted |= chosen.pin_units(inputs, source)
    for field in chosen.fields:
        if not is_blank(inputs.get(field.name)):
            with suppress(InputError):
                converted[field.name] = field.convert(inputs[field.name], source, target)
    return converted
