"""Expected values: the loads as they stand in the fixture, and the clean file's own result."""

import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from ecpcore import InputError, convert_inputs, design
from ecpcore.report.model import Report
from ecpcore.tables import MAX_ROWS
from ecpcore.tables.source import read_source
from ecpcore.tables.xlsx import Workbook

EXPORT = (Path(__file__).parents[1] / "fixtures" / "etabs-columns.csv").read_text()
SECTION = {"b": 400, "t": 600, "bars": "20Ø25", "fcu": 25, "fy": 360}
SEMICOLONS = EXPORT.replace(",", ";").replace(".", ",")
ARABIC = str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")
TITLE, HEADER, *BODY = EXPORT.splitlines(keepends=True)


def loads(text, **corrections):
    """In kN and kN·m."""
    return (
        read_source(text, "text", corrections, Report()).tables[0].forces[:, :3] / (1e3, 1e6, 1e6)
    ).tolist()


def utilisations(**inputs):
    return design("table", SECTION | inputs).results["utilisations"]


def refusal(**inputs):
    with pytest.raises(InputError) as caught:
        utilisations(**inputs)
    return caught.value


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def cells(text):
    def typed(cell):
        return float(cell) if cell.lstrip("-").replace(".", "").isdigit() else cell or None

    return [[typed(cell) for cell in line.split(",")] for line in text.splitlines()]


def test_an_export_has_compression_negative_and_m3_as_mx():
    assert loads(EXPORT)[2:4] == [[2200, 400, 200], [-120.75, 142.125, 28.5]]


@pytest.mark.parametrize(
    "data",
    [
        EXPORT.encode("utf-8-sig"),
        EXPORT.replace(",", "\t").encode("utf-16"),
        EXPORT.encode("utf-16-be"),
        EXPORT.replace("Roof", "السطح").encode("cp1256"),
        SEMICOLONS.encode(),
        ("sep=;\n" + SEMICOLONS).encode(),
        EXPORT.upper().encode(),
        EXPORT.lower().replace("\n", "\r\n\r\n,,,\r\n").encode(),
        EXPORT.replace("\n", "\r").encode(),
        EXPORT.replace(",", " , ").replace("-2200", "−2200").encode(),
        (TITLE + HEADER + "".join(BODY).translate(ARABIC)).encode(),
        EXPORT.replace("-2200", '"-2,200"').replace("-1304.25", '"-1,304.25"').encode(),
        SEMICOLONS.replace("-2200", "-2.200").encode(),
        (TITLE + HEADER + "".join(BODY[:3]) + TITLE + HEADER + BODY[0] + "".join(BODY[3:])).encode(),
        workbook([["Notes"]], cells(EXPORT)),
    ],
    ids=range(15),
)
def test_a_file_as_people_save_it_reads_as_the_clean_one(data, tmp_path):
    (path := tmp_path / "forces").write_bytes(data)
    assert utilisations(file=str(path)) == utilisations(text=EXPORT)


@pytest.mark.parametrize(
    "text",
    [
        "N,Mx,My\n1200,80,-25",
        "my\tn\tMX\n-25\t1200\t80",
        "N Mx My\n 1200   80  -25",
        "N (t),Mx [t.m],My (m.t)\n120,8,-2.5",
        "Frame,P,M2,M3\nText,Tonf,Tonf-m,Tonf-m\n1,-120,-2.5,8",
        "Frame,P,M2,M3\nText,Kgf,Kgf-cm,Kgf-cm\n1,-120000,-250000,800000",
        "Units: tonf, m\nFrame,P,M2,M3\n1,-120,-2.5,8",
        "N (MN),Mx (MNm),My (MN·m)\n1.2,0.08,-0.025",
        "Elem,Load,Axial (kN),Moment-y (kN*m),Moment-z (kN*m)\n1,cLCB1,-1200,80,-25",
        "Beam,L/C,Dist m,Fx Mton,My Mton-m,Mz Mton-m\n1,5,0,120,-2.5,-8",
        "N（kN）,Mx（kN·m）,My（kN·m）\n1200,80,-25",
        "P N,M2 N-mm,M3 N-mm\n-1.2E+06,-25000000,80000000",
    ],
)
def test_headers_and_units(text):
    assert loads(text) == [[1200, 80, -25]]


def test_the_user_can_correct_the_reading():
    corrections = {
        "col_N": "axial",
        "col_Mx": "3",
        "col_My": "none",
        "compression": "negative",
        "force_unit": "tonf",
    }
    assert loads("Axial,Other,Major\n-120,5,80", **corrections) == [[1200, 80, 0]]
    assert loads("1200,80,25", col_N="1", col_Mx="2", col_My="3", compression="positive") == [[1200, 80, 25]]
    assert loads("N\tMx\tMy\n1,200\t80\t0", decimal="point") == [[1200, 80, 0]]
    assert loads("N\tMx\tMy\n1,200\t1.200\t0", decimal="comma") == [[1.2, 1200, 0]]


@pytest.mark.parametrize(
    ("text", "field", "cause"),
    [
        ("N\tMx\tMy\n1,200\t80\t0", "decimal", "1,200"),
        ("N;Mx;My\n1.200;80;0", "decimal", "1.200"),
        ("P,Mx,My\n1200,80,0", "compression", "sign"),
        ("N,P,Mx,My\n1,2,3,4", "col_N", "More than one"),
        ("N,Mx,Mz\n1,2,3", "col_My", "My"),
        ("P,M2,M3\nkipf,kip-ft,kip-ft\n1,2,3", "force_unit", "kipf"),
        ("N,Mx,My,Mz\n1,2,3,4", "col_Mx", "My or Mz"),
        ("Story,Output Case,Location,P,VX,VY,T,MX,MY\nA,U1,Top,1,2,3,4,5,6", "text", "whole storeys"),
        ("Story,Label,Output Case,FX,FY,FZ,MX,MY,MZ\nBase,1,U1,1,2,3,4,5,6", "text", "reactions"),
        ("Beam,L/C,Node,Fx,Fy,Fz,Mx,My,Mz\n1,5,2,1,2,3,4,5,6", "text", "Row 2: end forces need both"),
        ("Column,Output Case,P,M2,M3\nC1,U1,-1,2,3\n,,-1,2,3", "text", "Row 3: it has neither"),
        ("N (t),Mx,My\n1,2,3", "moment_unit", "Mx"),
        ("1200,80,25\n900,10,5", "text", "header"),
        ("1200,80,25\nN,Mx,My\n900,10,5", "text", "Row 1"),
        ("N,Mx,My\n", "text", "no rows"),
    ],
)
def test_what_is_ambiguous_names_its_cause(text, field, cause):
    error = refusal(text=text)
    assert error.field == field
    assert cause in str(error)


@pytest.mark.parametrize(
    "row",
    [
        "x,1,2",
        "1,,2",
        "1,2",
        "1,5,2,5,3,5",
        "nan,1,2",
        "1,inf,2",
        "1e30,1,2",
        "1_0,1,2",
        "#REF!,1,2",
        '"1,2,3\n4,5,6',
    ],
)
def test_a_bad_row_is_named_and_nothing_passes(row):
    assert "Row 4:" in str(refusal(text=f"N,Mx,My\n100,5,5\n\n{row}\n200,5,5"))


def test_a_total_is_no_load():
    assert "Row 3: it is a total" in str(refusal(text="Column,N,Mx,My\nC1,1,2,3\nTotal,1,2,3"))


def test_a_second_table_in_other_units_is_not_read_in_the_first_one_s():
    assert "Row 11:" in str(refusal(text=EXPORT + EXPORT.replace("kN", "tonf")))


def test_switching_units_keeps_the_meaning_of_a_table_with_none():
    inputs = SECTION | {"text": "N,Mx,My\n1200,80,25"}
    switched = design("table", convert_inputs("table", inputs, "si", "tcm"), "tcm")
    assert switched.results["utilisations"] == design("table", inputs).results["utilisations"]


def test_too_many_rows_are_refused():
    assert str(MAX_ROWS) in str(refusal(text="N,Mx,My\n" + "1,2,3\n" * (MAX_ROWS + 1)))


@pytest.mark.parametrize(
    ("body", "cause"),
    [("\n" * 2_000_000, "too large"), ("," * 200_000, "Row 2 cannot"), (f"1,2,3{' ' * 200}x", "Row 2: My")],
    ids=["empty lines", "one long line", "one long cell"],
)
def test_absurd_text_is_refused(body, cause):
    assert cause in str(refusal(text=f"N,Mx,My\n{body}"))


def test_a_workbook_with_too_many_rows_is_refused_before_it_is_read():
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b"<row><c><v>1</v></c></row>" * (MAX_ROWS + 100))
    assert str(MAX_ROWS) in str(refusal(file=out.getvalue()))


def test_files_that_cannot_be_read_say_why(tmp_path):
    swollen = io.BytesIO()
    with zipfile.ZipFile(swollen, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 40_000_000)
    table = cells("N,Mx,My\n1,2,3")
    for data, cause in (
        (swollen.getvalue(), "unpacks to 40 MB"),
        (workbook(table)[:-200], "not a readable"),
        (workbook([*table, ["=A2", "=B2", "=C2"]]), "Row 3 holds formulas"),
        (b"\xd0\xcf\x11\xe0 old", "old or password"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(256)), "not a table"),
        (str(tmp_path / "absent.csv"), "could not be used"),
    ):
        error = refusal(file=data)
        assert (error.field, cause in str(error)) == ("file", True), str(error)
    assert len(utilisations(file=workbook(table, table + table[1:]), sheet="sheet1")) == 2


def rewritten(data, change):
    """The workbook with `change(name, xml)` made to each part."""
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, change(name, source.read(name).decode()))
    return out.getvalue()


def strict(name, xml):
    for old, new in (
        ("spreadsheetml/2006/main", "spreadsheetml/main"),
        ("officeDocument/2006/", "officeDocument/"),
    ):
        xml = xml.replace(f"schemas.openxmlformats.org/{old}", f"purl.oclc.org/ooxml/{new}")
    return xml


def prefixed(name, xml):
    return (
        re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=") if "worksheets/" in name else xml
    )


def reordered_and_indented(name, xml):
    return re.sub(r'<c (r="\w+") (t="\w+")>', r"\n <c \2 \1>\n  ", xml)


@pytest.mark.parametrize("change", [strict, prefixed, reordered_and_indented])
def test_a_workbook_as_other_programs_write_it(change):
    clean = workbook(cells(EXPORT))
    assert utilisations(file=rewritten(clean, change)) == utilisations(text=EXPORT)


def test_a_sheet_s_cells_are_those_that_openpyxl_reads():
    rows = [["a & <b>", None, "عمود", True], [], [1.5, -2e-7, None, None, " x "], [None] * 27 + [7]]
    data = workbook(rows)
    expected = {
        (cell.row, cell.column): cell.value
        for row in openpyxl.load_workbook(io.BytesIO(data)).active
        for cell in row
        if cell.value is not None
    }
    read = Workbook(zipfile.ZipFile(io.BytesIO(data))).rows("Sheet")
    found = {(number, at): text for number, row in read for at, text in enumerate(row, 1) if text}
    assert found == {place: "TRUE" if value is True else str(value) for place, value in expected.items()}


def test_a_sheet_that_is_cut_short_is_refused():
    cut = rewritten(workbook(cells(EXPORT)), lambda name, xml: xml.partition('<row r="7"')[0])
    assert "not a readable" in str(refusal(file=cut))


def test_a_total_in_a_workbook_is_named_as_one():
    table = cells("Column,N,Mx,My\nC1,1,2,3\nTotal,1")
    assert "Row 3: it is a total" in str(refusal(file=workbook([["Notes"]], table)))


def test_a_csv_may_start_with_the_letters_of_a_zip():
    assert len(utilisations(file=b"PK,N,Mx,My\n1,1200,80,25")) == 1


def test_a_printed_report_s_cells_may_be_blank_or_hold_spaces():
    rows = [("Frame", "OutputCase", "StepType", "P", "M2", "M3"), ("9", "ULS 1", "", -1200, -25, 80)]
    report = "Table:  Element Forces - Frames\n\n" + "\n".join(
        "".join(f"{cell:>12}" for cell in row) for row in rows
    )
    assert loads(report) == [[1200, 80, -25]]


def test_taking_the_other_moment_for_the_depth_turns_the_shears_too():
    text = "Member,N,Vy,Vz,Mx,My,Mz\n1,-1200,7,6,1,15,280"
    table = read_source(text, "text", {"col_Mx": "Mz", "compression": "negative"}, Report()).tables[0]
    assert table.forces.tolist() == [[1200e3, 280e6, 15e6, 7e3, 6e3, 1e6]]


def test_a_workbook_as_excel_writes_it_with_shared_and_formatted_text():
    parts, texts = {}, {}

    def shared(cell):
        return f'{cell[1]} s="0" t="s"><v>{texts.setdefault(cell[2], len(texts))}</v>'

    def runs(text):
        first = f'<r><rPr><b/></rPr><t xml:space="preserve">{text[:1]}</t></r>'
        return f"<si>{first}<r><t>{text[1:]}</t></r><rPh><t>a reading aid</t></rPh></si>"

    rewritten(workbook(cells(EXPORT)), lambda name, xml: parts.setdefault(name, xml))
    sheet = re.sub(
        r'(<c r="\w+") t="inlineStr"><is><t[^>]*>(.*?)</t></is>', shared, parts["xl/worksheets/sheet1.xml"]
    )
    sheet = sheet.replace(' t="n"', "").replace("</row>", '<c r="XA9" s="0"/></row>')
    parts["xl/worksheets/sheet1.xml"] = sheet.replace("</sheetData>", '<row r="99" ht="9"/></sheetData>')
    parts["xl/strings.xml"] = f'<sst xmlns="urn:main">{"".join(map(runs, texts))}</sst>'
    link = '<Relationship Id="s" Type="urn:kinds/sharedStrings" Target="strings.xml"/></Relationships>'
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(
        "</Relationships>", link
    )
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)
    assert "Output Case" in texts
    found, clean = (
        design("table", SECTION | given).results for given in ({"file": out.getvalue()}, {"text": EXPORT})
    )
    assert found == clean
