"""What a case is, from its type or its name, and which cases are to be checked."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.inputs.reading import unknown_name
from ecpcore.words import msg

_NAMES_LISTED = 12
_KIND_WORDS = {
    "seismic": "eq[a-z]?|e[xy]|el|s[xy]|q[xy]|seis[a-z]*|(?:earth)?quake|eqk?[xy][pn]?|زلزال|زلازل",
    "wind": "wind[xy]?|wl|wl?[xy][pn]?|رياح",
    "live": "live(?:load)?|ll|lr|rll|llr|imposed|roof ?live|حي",
    "dead": "dl|sdl|sidl|sid|sd|s?dead(?:load)?|super ?(?:imposed)? ?dead|superimposed|sw|ow"
    "|(?:self|own)(?: ?w(?:eigh)?t)?"
    "|finish[a-z]*|fc|flooring|floor ?cover|cover|walls?|partitions?|cladding|ميت",
}
_KIND_LETTERS = {"d": "dead", "g": "dead", "l": "live", "q": "live", "w": "wind", "e": "seismic"}
_SPECTRUM = "spec[a-z]*|rs[axy]{0,2}|resp[a-z]*"
# What may stand beside the kind in a bare case's name: "1 Dead Load", "EQ -X", "Wind 2 (ST)".
_FILLER = re.compile(r"load|loads|case|roof|floor|super|st|[xyz][pn]?|[pn]|pos|neg|ecc|dir|static|حمل")
_SERVICE = re.compile(r"(?<![a-z])(?:sls|serv|work|asd|drift|defl|unfact|char|quasi|freq|تشغيل)")
_ULTIMATE = re.compile(r"(?<![a-z])(?:uls|ult|lrfd|fact)|\d\.\d")
_BOUND = re.compile(r"(.+?)(?:\s+|\s*\()(max|min|all)(?:imum|\.)?\)?", re.IGNORECASE)
_STATED_BOUND = re.compile(r"(max|min)(?:imum|\.)?", re.IGNORECASE)
_DOT_IN_INITIALS = re.compile(r"(?<=(?<![a-z])[a-z])\.(?=[a-z](?![a-z]))")
_CASE_NUMBER = re.compile(r"\w*\d+ *: *|\d+ +")
_BRACKETED_SUM = re.compile(r"(\d\.\d+) *[*x×]? *\((.+)\)")
_TERM = re.compile(r" *(?:(\d?\.\d+|\d) *[*×]?)?(.+)")
_NATURES = (
    ("comb", "combination"),
    ("resp", "spectrum"),
    ("hist", "load"),
    ("mod", "mode"),
    ("buck", "mode"),
)


@dataclass(frozen=True)
class LoadCase:
    """`nature` is combination, load, spectrum, mode or typed; or unstated, which counts as a combination."""

    name: str
    nature: str

    @property
    def is_combination(self) -> bool:
        return self.nature in ("combination", "unstated")


def listed(names: Iterable[str]) -> str:
    every = list(dict.fromkeys(names))
    more = f" … (+{len(every) - _NAMES_LISTED})" if len(every) > _NAMES_LISTED else ""
    return ", ".join(name or "—" for name in every[:_NAMES_LISTED]) + more


def _words(name: str) -> list[str]:
    """Initials are one word: "D.L" is "dl"."""
    return re.findall(r"[^\W\d_]+", _DOT_IN_INITIALS.sub("", name.casefold()))


def kind_of(name: str) -> str | None:
    """Dead, live, wind or seismic, if a word in a load case's name says so."""
    words = [word for word in _words(name) if not _FILLER.fullmatch(word)]
    for kind, known in _KIND_WORDS.items():
        if any(re.fullmatch(known, word) for word in (*words, " ".join(words))):
            return kind
    return _KIND_LETTERS.get(words[0]) if len(words) == 1 else None


def _nature_by_name(name: str) -> str:
    """Only a name that says nothing but its kind is taken for a bare load."""
    words = [word for word in _words(name) if not _FILLER.fullmatch(word)]
    bare = " ".join(words)
    if re.fullmatch("mod(?:al|e)", bare):
        return "mode"
    if re.fullmatch(_SPECTRUM, bare) or (words[-1:] == ["rs"] and len(words) == 2):
        return "spectrum"
    is_bare = bare in _KIND_LETTERS or any(re.fullmatch(known, bare) for known in _KIND_WORDS.values())
    is_static_case = name.casefold().endswith("(st)") or (not words and "load case" in name.casefold())
    return "load" if (is_bare or is_static_case) and not _ULTIMATE.search(name.casefold()) else "unstated"


def nature_of(name: str, case_type: str, step_type: str) -> str:
    if step_type.casefold() == "mode":
        return "mode"
    if not case_type:
        return _nature_by_name(name)
    return next((nature for mark, nature in _NATURES if mark in case_type.casefold()), "load")


def names_bare_loads(cases: Sequence[LoadCase]) -> bool:
    """In a typed table "Wind", or a "D" after A, B and C, is a combination unless a case is dead load."""
    loads = [case for case in cases if case.nature == "load"]
    if len(loads) == len(cases):
        return any(kind_of(case.name) == "dead" for case in loads)
    return any({"dead", "dl", "ميت"} & set(_words(case.name)) for case in loads)


def split_bound(name: str, step_type: str) -> tuple[str, str]:
    """The case's own name, and max, min or nothing. Older exports write "ENV Max" or "ENV(max)"."""
    if stated := _STATED_BOUND.fullmatch(step_type):
        return name, stated[1].casefold()
    found = _BOUND.fullmatch(name)
    return (found[1], found[2].casefold()) if found else (name, "")


def factors_in(name: str) -> dict[str, float]:
    """Each kind's factor, if the name spells a combination out, as "1.4D+1.6L" or "1.5(DL+LL)" do."""
    if number := _CASE_NUMBER.match(name):
        name = name[number.end() :]
    outer, factors = 1.0, dict[str, float]()
    if bracketed := _BRACKETED_SUM.fullmatch(name):
        outer, name = float(bracketed[1]), bracketed[2]
    for text in re.split("[-+±]", name):
        term = _TERM.fullmatch(text)
        nature = _nature_by_name(term[2]) if term else None
        if not term or nature not in ("load", "spectrum"):
            return {}
        kind = "seismic" if nature == "spectrum" else kind_of(term[2])
        if kind is None:
            return {}
        factors[kind] = max(factors.get(kind, 0.0), outer * float(term[1] or 1))
    return factors


def looks_like_service(name: str) -> bool:
    """Such as "SLS 2", or "D+L" and "1.0D+0.5L", in which the dead load is whole and nothing is more."""
    factors = factors_in(name)
    is_plain_sum = "+" in name and max(factors.values(), default=0) == factors.get("dead", 1) == 1
    return is_plain_sum or bool(_SERVICE.search(name.casefold()))


def matches(pattern: str, name: str) -> bool:
    """`*` stands for any text."""
    first, *middle = pattern.casefold().split("*")
    name = name.casefold()
    if not middle:
        return name == first
    if not name.startswith(first):
        return False
    at = len(first)
    for piece in middle[:-1]:
        if (at := name.find(piece, at)) < 0:
            return False
        at += len(piece)
    return name[at:].endswith(middle[-1])


def _patterns(text: str, cases: Sequence[LoadCase]) -> tuple[list[str], list[str]]:
    """Those to take, and those to leave out. A name may itself hold a comma, or start with a minus."""
    names = {case.name.casefold() for case in cases}
    taken, dropped = [], []
    for line in filter(None, map(tidy, text.splitlines())):
        is_one_name = line.casefold() in names or line.casefold().removeprefix("-") in names
        for part in [line] if is_one_name else filter(None, map(str.strip, re.split("[,;]", line))):
            if part.startswith("-") and part.casefold() not in names:
                dropped.append(part[1:].strip())
            else:
                taken.append(part)
    for pattern in (*taken, *dropped):
        if not any(matches(pattern, case.name) for case in cases):
            raise InputError("cases", unknown_name(pattern, [case.name for case in cases[:2000]]))
    return taken, dropped


def _takes(pattern: str, case: LoadCase) -> bool:
    """A dead, live, wind or earthquake load is taken as ultimate only by its full name."""
    if not matches(pattern, case.name):
        return False
    if case.is_combination:
        return True
    if "*" in pattern:
        return case.nature == "load" and pattern != "*" and not kind_of(case.name)
    if case.nature != "load":
        raise InputError("cases", msg("table.not_a_load", name=excerpt(case.name)))
    return True


def choose(cases: Sequence[LoadCase], text: str) -> tuple[list[LoadCase], bool]:
    """The cases whose own rows are checked, and whether the user named them."""
    taken, dropped = _patterns(text, cases)
    chosen = [
        case
        for case in cases
        if (any(_takes(pattern, case) for pattern in taken) if taken else case.is_combination)
        and not any(matches(pattern, case.name) for pattern in dropped)
    ]
    return chosen, bool(taken)
