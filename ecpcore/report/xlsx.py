"""A workbook of one plain sheet. It needs no library, so it works in every install."""

import io
import math
import re
import zipfile
from collections.abc import Iterable
from html import escape

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# Excel reads _x0041_ in a text as the letter A.
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_TEXT = 32_767
_COLUMN_WIDTH = 16


def _link(kind: str, target: str) -> str:
    link = f'<Relationship Id="rId1" Type="{_LINKS}/{kind}" Target="{target}"/>'
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{link}</Relationships>'


_FIXED_PARTS = {
    "[Content_Types].xml": (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_KIND}.sheet.main+xml"/>'
        f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_KIND}.worksheet+xml"/></Types>'
    ),
    "_rels/.rels": _link("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": _link("worksheet", "worksheets/sheet1.xml"),
    "xl/workbook.xml": (
        f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}">'
        '<sheets><sheet name="Qitaa" sheetId="1" r:id="rId1"/></sheets></workbook>'
    ),
}


def _cell(value: str | float) -> str:
    if value == "":
        return "<c/>"
    if not isinstance(value, str) and math.isfinite(value):
        return f"<c><v>{value!r}</v></c>"
    text = _LOOKS_ESCAPED.sub("_x005F_", _NOT_IN_XML.sub("\ufffd", str(value)[:_LONGEST_TEXT]))
    return f'<c t="inlineStr"><is><t xml:space="preserve">{escape(text, quote=False)}</t></is></c>'


def to_xlsx(rows: Iterable[Iterable[str | float]]) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in _FIXED_PARTS.items():
            archive.writestr(name, _DECLARATION + content)
        with io.TextIOWrapper(archive.open("xl/worksheets/sheet1.xml", "w"), "utf-8", newline="") as sheet:
            sheet.write(f'{_DECLARATION}<worksheet xmlns="{_MAIN}">')
            sheet.write(
                f'<sheetFormatPr defaultColWidth="{_COLUMN_WIDTH}" defaultRowHeight="15"/><sheetData>'
            )
            sheet.writelines(f"<row>{''.join(map(_cell, row))}</row>" for row in rows)
            sheet.write("</sheetData></worksheet>")
    return out.getvalue()
