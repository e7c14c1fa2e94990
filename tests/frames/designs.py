"""Each worked example and each odd frame, designed once for all the tests."""

from functools import cache

from ecpcore import cases, design
from ecpcore.frames.sheet.detailing import plans_of
from tests.frames.shapes import ODD_FRAMES

EXAMPLES = {
    example.key.partition(".")[2]: (case, example.inputs, example.units)
    for case in ("frame", "continuous-beam")
    for example in cases.load(case).examples
}
EVERYTHING = EXAMPLES | {name: ("frame", inputs, "si") for name, inputs in ODD_FRAMES.items()}


@cache
def report_of(name):
    return design(*EVERYTHING[name])


def plans(name):
    return plans_of(report_of(name))


@cache
def papers(name):
    return {figure.hook: figure.build() for figure in report_of(name).figures}


def portal(**changes):
    return {"template": "two-hinged", "span": 10, "height": 4, "w": 50, "fcu": 25, "fy": 360, **changes}
