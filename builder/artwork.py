"""The bundled fonts and the app's icons."""

import io
import logging
from dataclasses import dataclass

from fontTools import subset
from PIL import Image, ImageDraw

from builder.console import fingerprint
from builder.paths import BUILDER, CACHE, NODE_MODULES

BLUE, PAPER = "#14608f", "#f8f6f1"
_FONTS = NODE_MODULES / "@fontsource"
_ARABIC = "U+60C,U+61B,U+61F,U+621-655,U+660-66C,U+6F0-6F9,U+200C-200F"
# Latin, Greek, common operators, and the italic letters that MathML turns a variable into.
_MATHEMATICS = (
    "U+20-7E,U+A0,U+B0-B7,U+D7,U+D8,U+391-3C9,U+3D5,U+3F5,U+2013,U+2026,U+2032-2033,U+210E,U+2211-2212,U+221A,"
    "U+221E,U+2248,U+2260-2265,U+1D434-1D467,U+1D6E2-1D71B"
)


@dataclass(frozen=True)
class Font:
    family: str
    weight: int
    source: str
    letters: str

    def subset(self) -> bytes:
        source = _FONTS / self.source.rsplit("-", 3)[0] / "files" / self.source
        kept = CACHE / f"font-{fingerprint([source, BUILDER / 'artwork.py'])}.woff2"
        if not kept.is_file():
            logging.getLogger("fontTools").setLevel(logging.ERROR)
            options = subset.Options(flavor="woff2", hinting=False, name_IDs=["*"])
            font = subset.load_font(str(source), options)
            cutter = subset.Subsetter(options)
            cutter.populate(unicodes=subset.parse_unicodes(self.letters))
            cutter.subset(font)
            out = io.BytesIO()
            subset.save_font(font, out, options)
            kept.write_bytes(out.getvalue())
        return kept.read_bytes()

    def rule(self, url: str) -> str:
        return (
            f"@font-face{{font-family:'{self.family}';font-weight:{self.weight};font-display:swap;"
            f"src:url({url});unicode-range:{self.letters}}}"
        )


FONTS = (
    Font("Qitaa Arabic", 400, "ibm-plex-sans-arabic-arabic-400-normal.woff2", _ARABIC),
    Font("Qitaa Arabic", 600, "ibm-plex-sans-arabic-arabic-600-normal.woff2", _ARABIC),
    Font("Qitaa Math", 400, "stix-two-math-latin-400-normal.woff2", _MATHEMATICS),
    Font(
        "Qitaa Titles",
        600,
        "stix-two-text-latin-600-normal.woff2",
        "U+20-7E,U+A0,U+B2,U+B7,U+D7,U+D8,U+2013,U+2019,U+2212",
    ),
)


def icon(size: int) -> bytes:
    """A section with its stirrup and four bars, inside the circle that a launcher may crop it to."""
    image = Image.new("RGB", (1000, 1000), BLUE)
    draw = ImageDraw.Draw(image)
    draw.rectangle((270, 210, 730, 790), PAPER)
    draw.rounded_rectangle((325, 265, 675, 735), 50, outline=BLUE, width=20)
    for x, y in ((x, y) for x in (392, 608) for y in (332, 668)):
        draw.circle((x, y), 44, "#b3261e")
    out = io.BytesIO()
    image.resize((size, size), Image.Resampling.LANCZOS).quantize(32).save(out, "PNG")
    return out.getvalue()
