"""Bars as people write them: 8Ø16, 8φ16, 8T16, 8#16, 4Ø18+2Ø16."""

import re

from ecpcore.bars.layout import MAX_BARS
from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.rules.reinforcement import TYPED_DIAMETERS
from ecpcore.words import msg

_SIGN = r"(?:phi|fi|dia|فاي|فاى|[øöφϕфθ⌀∅#tydfrhox×*/ -]|[ف∮])"
_GROUP = re.compile(rf"(\d{{1,5}}) *{_SIGN} *(\d{{1,2}}) *(?:mm|مم)?")


def read_bars(field: str, text: str) -> list[float]:
    """Every bar's diameter."""
    bars: list[float] = []
    for part in re.split("[+,;&و]", tidy(text).lower()):
        found = _GROUP.fullmatch(part.strip())
        if not found or int(found[1]) == 0:
            raise InputError(field, msg("error.bar_text", value=excerpt(text)))
        count, diameter = int(found[1]), int(found[2])
        if diameter not in TYPED_DIAMETERS:
            raise InputError(
                field, msg("error.bar_size", value=diameter, sizes=", ".join(map(str, TYPED_DIAMETERS)))
            )
        if len(bars) + count > MAX_BARS:
            raise InputError(field, msg("error.many_bars", limit=MAX_BARS))
        bars += [float(diameter)] * count
    return bars
