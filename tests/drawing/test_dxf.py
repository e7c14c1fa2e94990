"""A section's DXF, read back with ezdxf. Expected sizes are the inputs, or the report's own section."""

import io
import math
import subprocess
import sys

import ezdxf
import pytest
from ezdxf import bbox

from ecpcore import cases, cli, design
from ecpcore.drawing.dxf import escaped, to_dxf
from ecpcore.drawing.items import POINTS_PER_MM
from ecpcore.drawing.paper import Paper
from ecpcore.words import has_arabic
from tests.support.designs import SECTION_CASES

GRADES = {"fcu": 25, "fy": 360}
TEE = {"M": 400, "b": 250, "t": 700, "shape": "T", "ts": 120, "B": 1800, **GRADES}
EXAMPLES = {
    f"{name}-{example.key}": (name, example.inputs, example.units)
    for name in (*SECTION_CASES, "table")
    for example in cases.load(name).examples
}


def read(data):
    return ezdxf.read(io.StringIO(data.decode()))


def drawing_of(report):
    (file,) = (file for file in report.downloads if file.filename == "section.dxf")
    return read(file.build())


def texts(document):
    return [text.dxf.text for text in document.modelspace().query("TEXT")]


def dimensions(document):
    """What CAD measures for each, and what it shows."""
    return {
        round(one.get_measurement(), 1): one.get_geometry_block().query("MTEXT")[0].text
        for one in document.modelspace().query("DIMENSION")
    }


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_drawn_section_has_a_sound_english_dxf_with_its_own_bars(name):
    report = design(*EXAMPLES[name], lang="ar")
    figure = next((figure for figure in report.figures if figure.hook == "section"), None)
    if figure is None:
        assert "section.dxf" not in [file.filename for file in report.downloads]
        return
    document = drawing_of(report)
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert not has_arabic("".join(texts(document)))
    model = document.modelspace()
    drawn = bbox.extents(model.query("LWPOLYLINE CIRCLE"), fast=True)
    assert bbox.BoundingBox([document.header["$EXTMIN"], document.header["$EXTMAX"]]).contains(drawn)
    if figure.kind == "section":
        dots = model.query('CIRCLE[layer=="BAR-SECTION"]')
        assert [(*dot.dxf.center.vec2, 2 * dot.dxf.radius) for dot in dots] == [
            pytest.approx(bar[:3], abs=2e-3) for bar in figure.build().layout.bars
        ]


def test_a_flange_is_whole_and_its_sizes_are_real_dimensions():
    document = drawing_of(design("flexure", TEE))
    assert dimensions(document) == {250: "250", 700: "700", 1800: "1800", 120: "120"}
    assert {one.dxf.text for one in document.modelspace().query("DIMENSION")} == {"<>"}
    assert len(document.modelspace().query('HATCH[layer=="CONCRETE"]')) == 1
    (port,) = document.paperspace("Sheet").query('VIEWPORT[layer=="VIEWPORT"]')
    assert port.dxf.view_height / port.dxf.height == pytest.approx(10)


def test_centimetres_are_written_on_a_drawing_in_millimetres():
    report = design("shear", {"Q": 28, "b": 30, "d": 65.5, "fcu": 250}, "tcm")
    assert dimensions(drawing_of(report)).items() >= {300: "30", 655: "d = 65.5", 1000: "100"}.items()


def test_a_round_column_is_a_circle_of_its_diameter():
    document = drawing_of(design("spiral", {"P": 3000, "D": 600, **GRADES}))
    assert [circle.dxf.radius for circle in document.modelspace().query('CIRCLE[layer=="OUTLINE"]')] == [300]
    assert dimensions(document) == {600: "D = 600"}


@pytest.mark.parametrize(("moment", "title"), [(50, "SECTION"), (900, "INADEQUATE: NOT FOR CONSTRUCTION")])
def test_the_drawing_bears_the_verdict(moment, title):
    report = design("capacity", {"N": 500, "Mx": moment, "b": 300, "t": 600, "bars": "8T16", **GRADES})
    written = texts(drawing_of(report))
    assert f"{title}  1:10" in written
    assert any(text.startswith("Not checked") for text in written)


def test_the_drawing_names_its_grades_in_the_report_s_units():
    written = " ".join(
        texts(drawing_of(design("spiral", {"P": 300, "D": 60, "fcu": 275, "fy": 4200}, "tcm")))
    )
    assert "275 kg/cm²" in written
    assert "4200 kg/cm²" in written
    assert "fyp = " in written


def test_a_warning_travels_with_an_ok():
    report = design("capacity", {"N": 1000, "b": 200, "t": 1400, "bars": "16T16", **GRADES})
    assert "longer than 5 times its width" in " ".join(texts(drawing_of(report)))


def ties_of(report):
    return drawing_of(report).modelspace().query('LWPOLYLINE[layer=="TIE"]')


def test_a_stirrup_s_tails_are_ten_diameters_long():
    tails = [tie.get_points("xy") for tie in ties_of(design("flexure", TEE)) if len(tie) == 2]
    assert [math.dist(*tail) for tail in tails] == pytest.approx([80, 80], abs=0.01)


def test_an_inner_tie_is_square_between_bars_of_two_sizes():
    report = design("flexure", {"M": 120, "b": 900, "t": 270, **GRADES}, edition="2018")
    assert len({bar.diameter for bar in report.layout.bars}) == 2
    _, inner = (tie.get_points("xy") for tie in ties_of(report) if tie.closed)
    left = min(x for x, _ in inner)
    on_the_left_leg = [y for x, y in inner if x < left + 0.01]
    assert min(on_the_left_leg) < 0 < max(on_the_left_leg)


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("B^J1^", "B^ J1^ "),
        ("%%c", "%%%%%%c"),
        ("%<x>%", "%%%<x>%%%"),
        ("2%", "2%"),
        ("a\\U+0041", "a\\U+005CU+0041"),
        ("a\n0\rEOF", "a 0 EOF"),
    ],
)
def test_text_starts_none_of_cad_s_codes(typed, written):
    """The escapes are those of the DXF reference and of AutoCAD's control codes."""
    paper = Paper(scale=10)
    paper.text(typed, 0j)
    assert texts(read(to_dxf([paper]))) == [escaped(typed)] == [written]


def test_a_drawing_too_large_for_a0_gets_a_sheet_that_holds_it():
    paper = Paper(scale=50)
    paper.line("outline", [0j, (2000 + 100j) * POINTS_PER_MM])
    sheet = read(to_dxf([paper])).paperspace("Sheet")
    (port,) = sheet.query('VIEWPORT[layer=="VIEWPORT"]')
    assert 2000 < port.dxf.width < sheet.dxf.paper_width


def test_the_command_line_writes_it(tmp_path):
    assert cli.main(["shear", "Q=280", "b=300", "d=650", "fcu=25", "--out", str(tmp_path)]) == 0
    assert 300 in dimensions(ezdxf.readfile(tmp_path / "section.dxf"))


def test_an_answer_waits_for_no_drawing():
    code = f"import sys, ecpcore; ecpcore.design('flexure', {TEE}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert {"ezdxf", "ecpcore.drawing.paper"}.isdisjoint(loaded.split())


def test_what_one_a0_cannot_hold_takes_another_sheet():
    paper = Paper(scale=50)
    paper.line("outline", [0j, (900 + 700j) * POINTS_PER_MM])
    document = read(to_dxf([paper, paper]))
    assert document.layouts.names_in_taborder() == ["Model", "Sheet", "Sheet 2"]
    assert not document.audit().has_errors


def box(width, height):
    """A view of that many millimetres on the sheet."""
    paper = Paper(scale=50)
    paper.line("outline", [0j, complex(width, height) * POINTS_PER_MM])
    return paper


def test_tall_views_go_first_if_that_saves_a_sheet():
    """In this order the wide ones fill the top of an A0, and leave the tall one no room."""
    document = read(to_dxf([box(400, 300), box(400, 300), box(400, 100), box(700, 780)]))
    assert document.layout_names_in_taborder() == ["Model", "Sheet"]


def test_a_second_sheet_is_no_larger_than_what_is_left_over():
    document = read(to_dxf([box(1100, 780), box(380, 250)]))
    sheets = [document.paperspace(name) for name in ("Sheet", "Sheet 2")]
    assert [(one.dxf.paper_width, one.dxf.paper_height) for one in sheets] == [(1189, 841), (420, 297)]
    (port,) = sheets[1].query('VIEWPORT[layer=="VIEWPORT"]')
    assert port.dxf.center.y + port.dxf.height / 2 < 297


def test_a_sheet_does_not_scale_the_dashes_again():
    """Bit 1 of a layout's flags is its own $PSLTSCALE, and each dashed line already has its view's scale."""
    document = read(to_dxf([box(100, 100)]))
    assert (document.header["$PSLTSCALE"], document.paperspace("Sheet").dxf.layout_flags & 1) == (0, 0)
