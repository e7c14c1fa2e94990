"""Each joint and support as the frame design details it, beside the version that fails."""

from collections.abc import Mapping
from functools import cache, partial

from ecpcore import design
from ecpcore.frames.drawing.fatal import right_and_fatal
from ecpcore.frames.plans import Plans
from ecpcore.frames.sheet.detailing import plans_of
from ecpcore.report.items import Figure
from ecpcore.words import Voice, msg
from page.html import Markup, join, tag, words
from page.links import address
from page.result import figure

_SIZES = {"b": 300, "fcu": 25, "fy": 360, "bar_dia": 16}
_PORTAL = {"span": 8, "height": 4, "w": 45, **_SIZES}
_KNEE = {
    "nodes": {"A": [0, 0], "B": [0, 4], "C": [8, 4], "D": [8, 0]},
    "members": {a + b: {"from": a, "to": b, "t": 700} for a, b in ("AB", "BC", "CD")},
    "supports": {"A": "hinged", "D": "hinged"},
    "loads": [{"node": "B", "Fx": 80}],
}
_STEP = {
    "nodes": {"A": [0, 0], "B": [3, 0], "C": [8, 0]},
    "members": {"AB": {"from": "A", "to": "B", "t": 550}, "BC": {"from": "B", "to": "C", "t": 850}},
    "supports": {"A": "hinged", "C": "roller"},
    "loads": [{"member": name, "w": 18} for name in ("AB", "BC")],
}
# Each kind, with a frame that has it.
FRAMES: Mapping[str, Mapping[str, object]] = {
    "closing": {"template": "fixed", **_PORTAL},
    "opening": {**_KNEE, **_SIZES},
    "kink": {"template": "pitched", **_PORTAL, "height": 5, "rise": 1.4},
    "step": {**_STEP, **_SIZES},
    "three": {"template": "cantilevers", **_PORTAL},
    "link": {"template": "link", **_PORTAL, "lean": 0},
    "crown": {"template": "three-hinged", **_PORTAL, "rise": 1.2},
    "hinged": {"template": "two-hinged", **_PORTAL},
    "pad": {"template": "two-hinged", **_PORTAL, "hinge": "pad"},
    "fixed": {"template": "fixed", **_PORTAL},
}


@cache
def _plans(kind: str) -> Plans:
    return plans_of(design("frame", FRAMES[kind]))


def _detail(kind: str, voice: Voice) -> Markup:
    import charts

    titles = words(voice, "joints.right"), words(voice, "joints.fatal")
    drawing = Figure(
        "drawing", msg(f"frame.joint.{kind}"), partial(right_and_fatal, kind, _plans(kind), titles), kind
    )
    return tag(
        "section",
        tag("h2", voice.say(drawing.caption)),
        tag(
            "div",
            figure(
                words(voice, f"frame.joint.{kind}.rule"), kind, voice, charts.render(drawing, voice, kind)
            ),
            class_="figures",
        ),
        tag("p", words(voice, f"joints.why.{kind}")),
        tag(
            "p",
            tag(
                "a", words(voice, "joints.try"), href=address("frame", FRAMES[kind], Voice("si", voice.lang))
            ),
        ),
    )


def render(voice: Voice) -> Markup:
    details = tag("div", (_detail(kind, voice) for kind in FRAMES), class_="joint-details")
    return join(tag("p", words(voice, "joints.key")), details)
