"""Expected values: the loads as they stand in the fixture, and the clean file's own result."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from ecpcore import InputError, convert_inputs, design
from ecpcore.report.model import Report
from ecpcore.tables import MAX_ROWS
from ecpcore.tables.reading import read_table

EXPORT = (Path(__file__).parents[1] / "fixtures" / "etabs-columns.csv").read_text()
SECTION = {"b": 400, "t": 600, "bars": "20Ø25", "fcu": 25, "fy": 360}
SEMICOLONS = EXPORT.replace(",", ";").replace(".", ",")
ARABIC = str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")
TITLE, HEADER, *BODY = EXPORT.splitlines(keepends=True)


def loads(text, **corrections):
    """In kN and kN·m."""
    return (read_table(text, corrections, "text", Report()).loads / (1e3, 1e6, 1e6)).tolist()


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
        ("P,M2,M3\nkip,kip-ft,kip-ft\n1,2,3", "force_unit", "kip"),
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
        (workbook(table, table), "More than one sheet"),
        (workbook([*table, ["=A2", "=B2", "=C2"]]), "Row 3 holds formulas"),
        (b"\xd0\xcf\x11\xe0 old", "old or password"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(256)), "not a table"),
        (str(tmp_path / "absent.csv"), "could not be used"),
    ):
        error = refusal(file=data)
        assert (error.field, cause in str(error)) == ("file", True), str(error)
    assert len(utilisations(file=workbook(table, table + table[1:]), sheet="sheet1")) == 2
