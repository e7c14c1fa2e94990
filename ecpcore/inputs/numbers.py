"""Numbers as people type them."""

import math
import re
import unicodedata
from numbers import Real

from ecpcore.errors import InputError
from ecpcore.words import msg

MAX_LENGTH = 60
_INVISIBLE = (
    "\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufeff"
)
_PLAIN = str.maketrans("٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹٫،؛−–", "01234567890123456789.,;--", _INVISIBLE)
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([,. ٬])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")


def tidy(text: str) -> str:
    """Western digits and signs, plain spaces, and no direction marks."""
    text = text.translate(_PLAIN)
    if text.isascii():
        return text.strip()
    return "".join(" " if unicodedata.category(letter) == "Zs" else letter for letter in text).strip()


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and len(raw) <= MAX_LENGTH and not tidy(raw))


def excerpt(raw: object) -> str:
    """Enough of a value to recognise it in a message."""
    text = "…" if isinstance(raw, int) and raw.bit_length() > 200 else str(raw)
    return text if len(text) <= 30 else f"{text[:30]}…"


def read_number(field: str, raw: object) -> float:
    """A finite number, or an error that names the field."""
    if isinstance(raw, bool) or not isinstance(raw, str | Real):
        raise InputError(field, msg("error.not_number", value=excerpt(raw)))
    try:
        value = _from_text(field, raw) if isinstance(raw, str) else float(raw)
    except OverflowError:
        value = math.inf
    if not math.isfinite(value):
        raise InputError(field, msg("error.not_number", value=excerpt(raw)))
    return value


def _from_text(field: str, raw: str) -> float:
    if len(raw) > MAX_LENGTH:
        return math.nan
    text = re.sub(r"^([+-]) +", r"\1", tidy(raw))
    if _AMBIGUOUS.fullmatch(text):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise InputError(field, msg("error.ambiguous", value=text, whole=whole, decimal=decimal))
    if not _NUMBER.fullmatch(text):
        if grouped := _GROUPED.fullmatch(text):
            text = text.replace(grouped[1], "")
        text = text.replace(",", ".")
    return float(text) if _NUMBER.fullmatch(text) else math.nan


def typed(value: float) -> str:
    """A number as text for a form or a link, without the noise of a unit conversion."""
    return f"{value + 0.0:.12g}"
