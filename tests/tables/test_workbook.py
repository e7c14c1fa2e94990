"""Workbooks that are odd but valid read as the plain one; a library is needed only for its own file."""

import io
import re
import sys
import zipfile

import pytest

from ecpcore.tables.files import file_text
from tests.tables.buildings import workbook
from tests.tables.support import designed, download, export, sized

PLAIN = workbook({"Forces": [["Label", "N", "Mx", "My"], ["C<1>", 1200.5, 80, -25], ["C2", 900, 1.5e-7, 10]]})


def prefixed(xml):
    return re.sub(r"<(/?)(?=\w)", r"<\1x-1:", xml).replace("xmlns=", "xmlns:x-1=")


ODDITIES = {
    "no references": lambda xml: re.sub(r' r="\w+"', "", xml),
    "other order": lambda xml: re.sub(r'<c( r="\w+")( t="\w+")', r'<c s="0"\2\1', xml),
    "single quotes and spaces": lambda xml: re.sub(r' (r|t)="(\w+)"', r"\n \1 = '\2'", xml),
    "indented": lambda xml: xml.replace("><", ">\r\n  <"),
    "prefixes": prefixed,
    "rich text": lambda xml: xml.replace(
        "<t>Mx</t>", '<r><rPr><b/></rPr><t>M</t></r><r><t>x</t></r><rPh sb="0" eb="1"><t>em</t></rPh>'
    ),
    "CDATA": lambda xml: xml.replace("C&lt;1&gt;", "<![CDATA[C<1>]]>"),
    "comment": lambda xml: xml.replace("</sheetData>", "<!-- <row><c><v>1</v></c></row> --></sheetData>"),
    "formula": lambda xml: xml.replace("<v>80</v>", "<f>IF(1&lt;2,80)</f><v>80</v>"),
}


@pytest.mark.parametrize("change", ODDITIES.values(), ids=ODDITIES)
def test_an_odd_sheet_reads_as_the_plain_one(change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(PLAIN)) as plain, zipfile.ZipFile(out, "w") as odd:
        for name in plain.namelist():
            xml = plain.read(name).decode()
            if "worksheets/" in name:
                assert change(xml) != xml
                xml = change(xml)
            odd.writestr(name, xml)
    assert file_text(out.getvalue()) == file_text(PLAIN)


def test_progress_follows_the_share_of_the_sheet_that_is_read():
    shares = []
    data = workbook({"Forces": [["N", "Mx", "My"], *([row, 1, 2] for row in range(4000))]})
    file_text(data, progress=lambda _, share: shares.append(share))
    assert shares == sorted(shares)
    assert shares[0] < shares[-1] == 1


def test_a_missing_library_stops_only_its_own_file(monkeypatch):
    for name in list(sys.modules):
        if name.startswith(("openpyxl", "ezdxf", "ecpcore.drawing.dxf")):
            monkeypatch.delitem(sys.modules, name)
    for name in ("openpyxl", "ezdxf"):
        monkeypatch.setitem(sys.modules, name, None)
    assert "1200.5" in file_text(PLAIN)
    report = designed(export("G,C1,U,Combination,,0,-900,0,0,0,5,20") + sized(("G", "C1", 2, 0.3, 0.6)))
    assert b"C1" in download(report, "qitaa-table.csv")
    for name in ("qitaa-schedules.xlsx", "qitaa-schedules.dxf"):
        with pytest.raises(ImportError):
            download(report, name)
