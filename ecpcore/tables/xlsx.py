"""The saved values in an XLSX file's sheets, in either dialect of OOXML.

A sheet is scanned with one pattern, which reads a building's export several times faster than openpyxl does.
"""

import html
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property, lru_cache
from xml.etree import ElementTree

_CHUNK = 1 << 18
_LONGEST_ROW = 1 << 24
# A row's attributes; or a cell's column, its other attributes, and its plain value or else all its content.
_TOKEN = re.compile(
    r"<row(\s[^<>]*|/?)>"
    r'|<c(?: r="([A-Z]{1,3})\d+")?((?:\s[^<>/]*)?)'
    r"(?:/>|>(?:<v>([^<]*)</v>|((?:[^<]++|<(?!/?c[\s/>]))*+))</c\s*>)()"
)
_PREFIX = re.compile(r"<(/?)[\w.-]+:")
_ROW_END = re.compile(rb".*</(?:[\w.-]+:)?row\s*>", re.DOTALL)
_ROW_NUMBER = re.compile(r"""\sr\s*=\s*["'](\d+)""")
_COLUMN = re.compile(r"""\sr\s*=\s*["']([A-Z]{1,3})""")
_TYPE = re.compile(r"""\st\s*=\s*["'](\w+)""")
_VALUE = re.compile(r"<[vt](?:\s[^<>]*)?>([^<]*)</[vt]\s*>")
_READING_AID = re.compile(r"<rPh\s.*?(?:</rPh>|$)", re.DOTALL)
_COMMENT_OR_CDATA = re.compile(r"<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:]]>|$)", re.DOTALL)
_FORMULA = re.compile(r"<f[\s>/]")
_LINE_BREAK = re.compile(r"_x000[AD]_|[\r\n\x0b\x0c\x85\u2028\u2029]+")


class Uncalculated(str):
    """The empty cell of a formula that has no saved value."""


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _one_line(text: str) -> str:
    return _LINE_BREAK.sub(" ", text)


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    """From 0."""
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(letters[::-1])) - 1


@lru_cache(maxsize=1024)
def _attributes(text: str) -> tuple[str, str]:
    """A cell's type, and its column's letters if they stand here."""
    kind, column = _TYPE.search(text), _COLUMN.search(text)
    return kind[1] if kind else "n", column[1] if column else ""


@lru_cache(maxsize=4096)
def _content(inner: str, kind: str) -> str:
    value = "".join(_VALUE.findall(_READING_AID.sub("", inner)))
    may_be_blank = kind == "str" or '""' in html.unescape(inner)
    if not value and _FORMULA.search(inner) and not may_be_blank:
        return Uncalculated()
    return value


@lru_cache(maxsize=4096)
def _text(value: str, kind: str) -> str:
    if kind == "b":
        return "TRUE" if value == "1" else "FALSE"
    return _one_line(html.unescape(value))


def _plain_xml(piece: str) -> str:
    """With no comments, CDATA or prefixes, which the pattern does not know."""
    if "<!" in piece:
        piece = _COMMENT_OR_CDATA.sub(lambda found: html.escape(found[1] or ""), piece)
    return _PREFIX.sub(r"<\1", piece) if ":row" in piece else piece


class Workbook:
    """Raises whatever the zip and XML readers do, or ValueError, if the file is damaged.

    `share_read` is of the sheet whose rows are being read.
    """

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self.share_read = 0.0
        main = next(path for kind, path in self._relations("").values() if kind == "officeDocument")
        self._parts = self._relations(main)
        self.sheets: dict[str, str] = {}
        for element in self._xml(main).iter():
            if _local(element.tag) == "sheet":
                named = {_local(name): value for name, value in element.attrib.items()}
                kind, path = self._parts[named["id"]]
                if kind == "worksheet":
                    self.sheets[_one_line(named["name"])] = path

    def _xml(self, path: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(path))

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """Each one's kind and path, by its id."""
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self._xml(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    @cached_property
    def _strings(self) -> list[str]:
        def text(item: ElementTree.Element) -> str:
            runs = (child for child in item if _local(child.tag) in ("t", "r"))
            return "".join(part.text or "" for run in runs for part in run.iter() if _local(part.tag) == "t")

        paths = [path for kind, path in self._parts.values() if kind == "sharedStrings"]
        return [_one_line(text(item)) for path in paths for item in self._xml(path)]

    def _pieces(self, sheet: str) -> Iterator[str]:
        """The sheet's XML, cut between rows."""
        rest, is_closed = b"", False
        size = self._archive.getinfo(self.sheets[sheet]).file_size
        with self._archive.open(self.sheets[sheet]) as part:
            while rest or not is_closed:
                chunk = part.read(_CHUNK)
                rest, is_closed = rest + chunk, not chunk
                whole_rows = _ROW_END.match(rest)
                end = whole_rows.end() if whole_rows else 0
                if is_closed:
                    end = len(rest)
                if len(rest) > _LONGEST_ROW:
                    raise ValueError("a row has no end")
                piece, rest = rest[:end].decode(), rest[end:]
                self.share_read = part.tell() / max(size, 1)
                yield _plain_xml(piece)
        if "worksheet>" not in piece:
            raise ValueError("the sheet is cut short")

    def rows(self, sheet: str) -> Iterator[tuple[int, list[str]]]:
        """Each row that the file holds, with its number."""
        number, strings = 0, self._strings
        cells: list[str] = []
        for piece in self._pieces(sheet):
            unread = piece.count("<c ") + piece.count("<c>")
            for token in _TOKEN.finditer(piece):
                row, letters, attributes, value, inner, is_cell = token.groups()
                if is_cell is None:
                    if cells:
                        yield number, cells
                    stated = _ROW_NUMBER.search(row)
                    number, cells = int(stated[1]) if stated else number + 1, []
                    continue
                unread -= 1
                kind, later_letters = _attributes(attributes)
                if inner:
                    value = _content(inner, kind)
                if not value:
                    value = Uncalculated() if isinstance(value, Uncalculated) else ""
                elif kind == "s":
                    value = strings[int(value)]
                elif kind != "n":
                    value = _text(value, kind)
                elif value[-4:-3] == "." and "e" not in value.lower():
                    # A fourth decimal keeps a true number such as 1.234 from being taken for thousands.
                    value += "0"
                if letters := letters or later_letters:
                    gap = _column_number(letters) - len(cells)
                    if gap < 0:
                        raise ValueError("cells are out of order")
                    if gap:
                        cells += [""] * gap
                cells.append(value)
            if unread > 0:
                raise ValueError("a cell cannot be read")
        if cells:
            yield number, cells
