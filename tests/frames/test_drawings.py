"""The schedule, the drawings and the files say the same thing."""

import cmath
import csv
import io
import math
import re
from collections import Counter
from dataclasses import replace
from itertools import combinations, pairwise
from xml.etree import ElementTree

import ezdxf
import openpyxl
import pytest
from matplotlib.path import Path
from shapely import LineString, MultiLineString, Point, Polygon, STRtree

import charts
from ecpcore import design
from ecpcore.drawing.plane import bounds, boxes_meet, path_length
from ecpcore.frames.drawing.cut_offs import faces_of
from ecpcore.frames.drawing.linework import bar_lines, bent, concrete_lines
from ecpcore.frames.drawing.member_views import draw_member, drawn_alone
from ecpcore.frames.drawing.members import is_building, members_of, too_short_to_letter
from ecpcore.frames.drawing.sections import draw_sections
from ecpcore.frames.sheet.detailing import plans_of
from ecpcore.report.items import Table
from ecpcore.words import Voice
from tests.frames.designs import EXAMPLES, papers, plans, portal, report_of
from tests.frames.shapes import ODD_FRAMES, building, frame, grid

pytestmark = pytest.mark.slow

SI = Voice("si")
SOME_ODD_FRAMES = ["storeys", "crane", "truss", "butterfly"]


def download(report, ending):
    return next(file for file in report.downloads if file.filename.endswith(ending)).build()


def tags_on(paper):
    """([mark, …], text) of each tag, read from the drawing's labels."""
    marks = []
    for label in paper.labels:
        if label.layer == "mark":
            marks.append(int(label.text))
        elif marks:
            yield marks, label.text
            marks = []


def member_papers(name):
    """Each as often as it is built. A straight beam's bars are drawn apart under its elevation."""
    drawn = []
    for member in drawn_alone(plans(name)):
        paper = draw_member(member, plans(name), SI)
        drawn += [paper] * (1 + sum(label.text.startswith("The same bars") for label in paper.labels))
    return drawn or [papers(name)["elevation"]]


@pytest.mark.parametrize("name", [*EXAMPLES, *SOME_ODD_FRAMES])
def test_the_tags_add_up_to_the_schedule(name):
    schedule = {row["mark"]: row for row in report_of(name).results["schedule"]}
    ties = {mark for mark, row in schedule.items() if row["kind"] in ("stirrup", "link")}
    views = [(member_papers(name), "  L", [])]
    if not is_building(plans(name)):
        # The elevation leaves a bracket's tags to its own view.
        brackets = too_short_to_letter(members_of(plans(name)), plans(name))
        views.append(
            ([papers(name)["elevation"]], "", [draw_member(one, plans(name), SI) for one in brackets])
        )
    for drawn, ending, elsewhere in views:
        counted, zones = Counter(), set()
        for marks, text in (tag for paper in drawn + elsewhere for tag in tags_on(paper)):
            times, count, diameter, rest = re.fullmatch(r"(?:(\d+)×)?(\d+)Ø(\d+)(.*)", text).groups()
            assert {schedule[mark]["diameter"] for mark in marks} == {int(diameter)}
            if rest == "/m" or rest.startswith(" @"):
                zones.add(marks[0])
            elif elsewhere or rest[:3] == ending:
                counted[marks[0]] += int(times or 1) * int(count)
        assert counted == {mark: row["number"] for mark, row in schedule.items() if mark not in ties}
        stirrups = sum(line.layer == "stirrup" for paper in drawn for line in paper.lines)
        assert stirrups == sum(schedule[mark]["number"] for mark in zones)


@pytest.mark.parametrize("name", EXAMPLES)
def test_cutting_lengths_and_weights_are_those_of_the_drawn_bars(name):
    drawn = plans(name)
    for bar in drawn.detail.steel.bars:
        # The schedule rounds up to 10 mm for the longest bar of a mark, and chords stand for the drawn arcs.
        along_the_arcs = path_length(bent(bar, bar.points, drawn))
        assert -0.5 <= drawn.schedule.of_bar[bar].length - along_the_arcs <= 13
    rows = list(csv.reader(io.StringIO(download(report_of(name), "schedule.csv").decode("utf-8-sig"))))[1:]
    # A bar weighs φ²/162 kg a metre.
    weights = [float(row[1]) ** 2 / 162.2 * float(row[4]) * float(row[5]) for row in rows]
    assert [float(row[6]) for row in rows] == pytest.approx(weights, rel=0.002, abs=0.06)
    assert sum(weights) == pytest.approx(report_of(name).results["steel_mass"], rel=0.002)


def test_the_workbook_has_the_marks_and_an_order_that_covers_them():
    book = openpyxl.load_workbook(io.BytesIO(download(report_of("two-hinged"), "schedule.xlsx")))
    marks, totals = ([row for row in sheet.values if isinstance(row[0], int)] for sheet in book)
    assert len(marks) == len(report_of("two-hinged").results["schedule"])
    for diameter, metres, _, bars, waste in totals:
        assert metres == pytest.approx(sum(row[5] * row[6] for row in marks if row[1] == diameter))
        assert 0 <= waste == pytest.approx(100 * (1 - metres / (12 * bars)), abs=0.06)


def turns_back(bar, tip):
    """The short arm of a U anchors the bar, and is no cut-off."""
    path = bar.stem if tip == bar.stem[0] else bar.stem[::-1]
    legs = [end - start for start, end in pairwise(path)]
    return abs(cmath.phase(legs[0] / max(legs, key=abs))) > math.radians(150)


@pytest.mark.parametrize("name", [*EXAMPLES, *SOME_ODD_FRAMES])
def test_every_cut_off_and_lap_is_dimensioned(name):
    """A bar's end in a clear length, away from its faces, has its distance from the nearer one."""
    drawn = plans(name)
    for member in members_of(drawn):
        paper = draw_member(member, drawn, SI)
        sizes = [(one.length / paper.per_mm, one.label.text) for one in paper.dimensions if one.label]
        for bar in (bar for bar in member.bars if bar.is_on_a_face):
            for lap, (tip, inner, *_) in zip(bar.laps, (bar.stem, bar.stem[::-1]), strict=True):
                for element in bar.elements:
                    body, place = drawn.design.result.bodies[element], element.local(tip)
                    low, high = faces_of(body, drawn)
                    distance = min(place.real - low, high - place.real)
                    is_along = abs(place.real - element.local(inner).real) > 0.95 * abs(tip - inner)
                    is_clear = body.clear[0] + 5 < place.real < body.clear[1] - 5
                    is_within = abs(place.imag - body.middle(place.real)) < body.t / 2
                    if is_clear and is_along and is_within and not turns_back(bar, tip):
                        is_the_lap = abs(distance - lap) < 5
                        assert is_the_lap or pytest.approx(distance) in [length for length, _ in sizes]
                    assert not lap or (pytest.approx(lap), f"lap {round(lap, -1):.0f}") in sizes
        for length, text in sizes:
            assert not text.isdigit() or abs(int(text) - length) <= 5.5


@pytest.mark.parametrize("name", [*EXAMPLES, *SOME_ODD_FRAMES, "tied"])
def test_a_tape_is_held_to_the_concrete(name):
    """Each face is a corner on the member's own outline or a bearing's side; a node only if it is bare."""
    drawn = plans(name)
    outline = [line.points for line in concrete_lines(drawn) if line.layer == "outline"]
    surface = MultiLineString([[(p.real, p.imag) for p in edge] for edge in outline])
    corners = [point for edge in outline for point in edge]
    for element, body in drawn.design.result.bodies.items():
        for end, face in enumerate(faces_of(body, drawn)):
            reach, points = element.from_end(end, face), [body.on_face(side, face) for side in (1, -1)]
            if element.ends[end].stops_bars:
                assert reach == pytest.approx(0)
            elif reach < 0.5:
                assert all(surface.distance(Point(p.real, p.imag)) < 1 for p in points), element.name
            elif reach != pytest.approx(drawn.design.settings.bearings.get(element.nodes[end], 0) / 2):
                assert any(abs(point - corner) < 1 for point in points for corner in corners), element.name


def test_a_title_says_what_the_member_is():
    def titles(name):
        labels = (label for hook in ("beams", "columns") for label in papers(name)[hook].labels)
        return {label.text.split()[0] for label in labels if label.text.endswith("1:50")}

    assert titles("tied") == {"TIE", "BEAM", "COLUMN"}
    assert titles("link") == {"LINK", "BEAM", "COLUMN"}
    assert titles("crane") == {"CANTILEVER", "BEAM", "COLUMN"}


@pytest.mark.parametrize("name", ["tied", "custom", "unequal", "wind"])
def test_a_place_that_is_bent_both_ways_has_one_section(name):
    numbers = {}
    for row in report_of(name).results["sections"]:
        numbers.setdefault((row["member"], round(row["at"], 2)), []).append(row["number"])
    assert all(len(set(own)) == 1 for own in numbers.values())
    titles = [label.text for label in papers(name)["section"].labels if label.text.startswith("SEC.")]
    assert len(titles) == len({own[0] for own in numbers.values()})


def test_a_column_s_section_says_which_face_is_which():
    """Under gravity a portal's knees pull the outer faces, which are drawn at the top with the more bars."""
    paper = papers("two-hinged")["section"]
    notes = [label for label in paper.labels if label.layer == "note"]
    assert [note.text for note in notes] == ["Top = left face of AB", "Top = right face of DC"]
    dots = [dot.centre for dot in paper.circles if dot.layer == "bar-section"]
    heights = [dot.imag for dot in dots if abs(dot.real - notes[0].at.real) < 50]
    assert sum(heights) / len(heights) > (min(heights) + max(heights)) / 2


def section_notes(drawn):
    return [label.text for label in draw_sections(drawn, SI).labels if label.layer == "note"]


def test_the_top_of_a_steep_rafter_that_falls_is_its_right_face():
    nodes = {"A": [0, 0], "B": [0, 4], "C": [2, 7.5], "D": [10, 7.5], "E": [12, 4], "F": [12, 0]}
    loads = [{"member": name, "w": 45} for name in ("BC", "CD", "DE")]
    inputs = frame(nodes, "AB BC CD DE FE", {"A": "hinged", "F": "hinged"}, loads, t=700) | {"b": 300}
    for name in ("BC", "DE"):
        inputs["members"][name]["role"] = "girder"
    notes = {note for note in section_notes(plans_of(design("frame", inputs))) if note[-2:] in ("BC", "DE")}
    assert notes == {"Top = left face of BC", "Top = right face of DE"}


def with_twins(drawn, twins):
    """These plans, with more places that have the first column's section."""
    cut = next(cut for cut in drawn.cuts if cut.section.element.is_steep)
    return replace(drawn, cuts=[cut, *twins(cut)])


def test_every_column_of_a_lopsided_section_is_named():
    def twins(cut):
        elements = (replace(cut.section.element, name=f"K{at}") for at in range(8))
        return [replace(cut, section=replace(cut.section, element=element)) for element in elements]

    notes = section_notes(with_twins(plans("two-hinged"), twins))
    assert re.findall(r"K\d", " ".join(notes)) == [f"K{at}" for at in range(8)]


def test_a_column_that_has_one_section_both_ways_round_names_the_places():
    def twins(cut):
        foot = replace(cut.section, critical=replace(cut.section.critical, station=0.0))
        return [replace(cut, section=foot, faces={-side: bars for side, bars in cut.faces.items()})]

    notes = section_notes(with_twins(plans("two-hinged"), twins))
    assert notes == ["Top = left face of AB at B", "Top = right face of AB at A"]


def test_a_section_has_the_stirrups_of_every_place_that_it_is_marked():
    """The shorter overhang's stirrups are closed up to three, and the longer one's are not."""
    inputs = {"spans": [5, 5], "b": 250, "w": 50, "fcu": 25, "fy": 360}
    report = design("continuous-beam", inputs | {"overhang_left": 0.35, "overhang_right": 0.45})
    numbers = {(cut.number, len(cut.run.stations)) for cut in plans_of(report).cuts if cut.run.spacing}
    others = {cut.number for cut in plans_of(report).cuts if not cut.run.spacing}
    ((number, count),) = numbers
    assert number not in others
    rows = [row for item in report.items if isinstance(item, Table) for row in item.rows]
    (row,) = (row for row in rows if row[0] == str(number))
    assert " ".join(row[3].split()).startswith(f"{count} Ø8 @")


@pytest.mark.parametrize("name", ["cantilevers", "exam", "three"])
def test_a_tag_s_text_stands_well_clear_of_the_next_tag_s_circle(name):
    paper = papers(name)["elevation"]
    circles = [one for one in paper.circles if one.layer == "mark"]
    for label in (label for label in paper.labels if "Ø" in label.text):
        places = (((one.centre - label.at) / label.along, one.radius) for one in circles)
        ends = {}
        for place, radius in places:
            if abs(place.imag) < radius:
                gap = abs(place.real) - label.half.real - radius
                ends[place.real > 0] = min(gap, ends.get(place.real > 0, gap))
        own, *other = sorted(ends.values())
        assert all(gap > 2 * own for gap in other), label.text


def test_no_dimension_runs_through_a_hook():
    report = design("continuous-beam", {"spans": [5, 5], "b": 300, "w": 40, "fcu": 25, "fy": 240})
    paper = next(figure for figure in report.figures if figure.hook == "elevation").build()
    bars = MultiLineString(
        [[(p.real, p.imag) for p in line.points] for line in paper.lines if line.layer == "bar"]
    )
    lines = [LineString([(p.real, p.imag) for p in (one.start, one.end)]) for one in paper.dimensions]
    assert min(bars.distance(line) for line in lines) > 3


def test_an_arch_shows_only_each_piece_s_greatest_shears():
    nodes = {name: [2.5 * at, 3.5 * at * (8 - at) / 16] for at, name in enumerate("ABCDEFGHI")}
    loads = [
        {"node": name, "Fy": -load, "case": case}
        for name in "BCDEFGH"
        for case, load in (("dead", 10), ("live", 40))
    ]
    inputs = frame(nodes, "AB BC CD DE EF FG GH HI", {"A": "hinged", "I": "hinged"}, loads)
    report = design("frame", inputs | {"analysis_only": True, "self_weight": "yes", "b": 300})
    paper = next(figure for figure in report.figures if figure.hook == "shear").build()
    shown = [abs(float(label.text.replace("−", "-"))) for label in paper.labels]
    assert len(shown) <= 2 * 8
    for member in report.results["members"].values():
        assert pytest.approx(member["Q_abs_max"], rel=0.005) in shown


def test_a_building_s_diagrams_keep_each_member_s_greatest_value():
    members = report_of("storeys").results["members"].values()
    for hook, key in (("moment", "M_abs_max"), ("shear", "Q_abs_max")):
        shown = [abs(float(label.text.replace("−", "-"))) for label in papers("storeys")[hook].labels]
        assert len(shown) <= 2 * len(members)
        assert all(pytest.approx(member[key], rel=0.005) in shown for member in members)


def test_no_name_in_a_key_elevation_crosses_the_outline():
    """Between floors this deep, an upright name is longer than its column."""
    report = design("frame", building(1, 2, girder=1000))
    paper = next(figure for figure in report.figures if figure.hook == "elevation").build()
    edges = [line.points for line in paper.lines if line.layer == "outline"]
    outline = MultiLineString([[(p.real, p.imag) for p in edge] for edge in edges])
    names = [label for label in paper.labels if "×" in label.text]
    assert len(names) == len(report.results["members"])
    assert not any(outline.intersects(Polygon([(p.real, p.imag) for p in one.corners()])) for one in names)


def test_a_column_beside_a_corridor_keeps_its_name():
    """The name of the corridor's beam fills its span, and leaves the column no room on that side."""
    nodes = {name: [2.7 * (at % 2), 3.5 * (at // 2)] for at, name in enumerate("ABCDEF")}
    loads = [{"member": name, "w": 30} for name in ("CD", "EF")]
    report = design("frame", frame(nodes, "AC BD CD CE DF EF", {"A": "fixed", "B": "fixed"}, loads, t=700))
    paper = next(figure for figure in report.figures if figure.hook == "elevation").build()
    axes = {one.name: one.origin.real for one in plans_of(report).design.result.bodies if one.is_steep}
    for name, axis in axes.items():
        (label,) = (label for label in paper.labels if label.text.startswith(name))
        assert abs(label.at.real / paper.per_mm - axis) < 1000, name


def test_the_elevation_names_the_stirrups_steel_as_well_as_the_bars():
    assert any(
        "fy 360 MPa, stirrups 240 MPa" in " ".join(label.text.split())
        for label in papers("two-hinged")["elevation"].labels
    )


def test_no_dimension_crosses_a_leaning_bar():
    flat = papers("exam")["columns"]
    bars = MultiLineString(
        [[(p.real, p.imag) for p in line.points] for line in flat.lines if line.layer == "bar"]
    )
    lines = [LineString([(p.real, p.imag) for p in (one.start, one.end)]) for one in flat.dimensions]
    assert min(bars.distance(line) for line in lines) > 3


def test_a_bracket_has_stirrups_along_it_and_is_lettered_only_in_its_own_view():
    inputs = ODD_FRAMES["crane"]
    inputs = inputs | {"nodes": inputs["nodes"] | {"F": [0.6, 5]}}
    inputs["loads"] = [*inputs["loads"][:1], {"node": "F", "Fy": -20}]
    inputs["members"] = inputs["members"] | {
        name: inputs["members"][name] | {"t": 750} for name in ("AE", "EB")
    }
    report = design("frame", inputs)
    drawn = plans_of(report)
    (bracket,) = (one for one in members_of(drawn) if one.name == "EF")
    paper = draw_member(bracket, drawn, SI)
    places = sorted(line.points[0].real / paper.per_mm for line in paper.lines if line.layer == "stirrup")
    # The column's face is 375 from its axis.
    assert len(places) == 3
    assert all(0 < after - before < 75 for before, after in pairwise([375, *places, 600]))
    assert any(text.startswith("3Ø8 @") for _, text in tags_on(paper))
    elevation = next(figure for figure in report.figures if figure.hook == "elevation").build()
    own = {drawn.schedule.of_bar[bar].number for bar in bracket.bars}
    assert own.isdisjoint(mark for marks, _ in tags_on(elevation) for mark in marks)
    assert "The bars of EF are marked in their own views." in [label.text for label in elevation.labels]


def test_crowded_loads_have_a_key_and_fit_a_phone():
    paper = papers("roof")["loads"]
    texts = [label.text for label in paper.labels if label.layer == "load"]
    keys = {text for text in texts if len(text) == 3}
    assert keys == {text[:3] for text in texts if "kN" in text}
    low, high = paper.box()
    # A phone shows 328 px of it, and the text must stay 8 px high.
    assert paper.size * 328 / (high - low).real > 8
    assert "D 25 + L 10 kN/m" in [label.text for label in papers("two-hinged")["loads"].labels]


def test_live_loads_that_oppose_each_other_are_both_shown():
    loads = [{"member": "AB", "w": w, "case": case} for case, w in (("dead", 16), ("live", 6), ("live", -6))]
    inputs = frame({"A": [0, 0], "B": [5, 0]}, "AB", {"A": "fixed"}, loads) | {"analysis_only": True}
    paper = design("frame", inputs).figures[0].build()
    assert "D 16 + L 6 + L −6 kN/m" in [label.text for label in paper.labels]


def test_an_inadequate_design_says_so_in_every_drawing_and_in_each_row_of_its_schedule():
    def verdicts(report):
        titles, *rows = csv.reader(io.StringIO(download(report, "schedule.csv").decode("utf-8-sig")))
        # The first seven are where the released file had them.
        assert [title.split()[0] for title in titles[4:]] == ["Cutting", "No.", "Weight", "Bend", "Result"]
        return {row[8] for row in rows}

    assert verdicts(report_of("two-hinged")) == {"OK"}
    report = design("frame", portal(span=4, height=12, w=30, t_column=300, t_girder=400), suggest=False)
    assert verdicts(report) == {"INADEQUATE: NOT FOR CONSTRUCTION"}
    drawings = report.figures[[figure.hook for figure in report.figures].index("elevation") :]
    assert len(drawings) == 6
    for figure in drawings:
        assert any(label.text.startswith("INADEQUATE") for label in figure.build().labels), figure.hook


def test_a_hinged_column_is_set_out_from_its_footing():
    drawn = plans("two-hinged")
    column = members_of(drawn)[1]
    paper = draw_member(column, drawn, SI)
    # The footing's top is at level 0. Some bars stop short of it, but clear of their cover.
    tips = [tip.imag for bar in column.bars if bar.is_on_a_face for tip in (bar.points[0], bar.points[-1])]
    heights = [height for height in tips if 200 < height < 2000]
    lengths = [one.length / paper.per_mm for one in paper.dimensions]
    assert heights
    assert all(pytest.approx(height) in lengths for height in heights)


def test_a_face_outside_the_view_is_named():
    """A rafter's top bars run over the ridge, and stop near the other knee."""
    assert any(
        label.text.endswith("from face at D") for label in papers("pitched")["beams"].flattened().labels
    )


def test_a_long_girder_shows_every_lap_and_no_two_dimensions_on_one_line():
    drawn = plans_of(design("frame", portal(span=18, height=7, w=60)))
    girder = members_of(drawn)[0]
    paper = draw_member(girder, drawn, SI)
    shown = {one.label.text for one in paper.dimensions}
    assert {f"lap {round(lap, -1):.0f}" for bar in girder.bars for lap in bar.laps if lap} <= shown
    lines = [
        LineString([(p.real, round(p.imag, 3)) for p in (one.start, one.end)]) for one in paper.dimensions
    ]
    assert all(first.intersection(second).length < 0.01 for first, second in combinations(lines, 2))


def test_a_ridge_has_the_level_of_its_apex():
    apex = max(point.imag for edge in plans("pitched").detail.concrete.outline for point in edge)
    assert f"{apex / 1000:+.3f}" in [label.text for label in papers("pitched")["elevation"].labels]


def test_like_members_are_drawn_once_and_unlike_ones_each():
    texts = [label.text for label in papers("two-hinged")["columns"].labels]
    assert [text.split()[1] for text in texts if text.startswith("COLUMN")] == ["AB"]
    assert any("mirrored" in text and "DC" in text for text in texts)
    assert not any(member.twins for member in drawn_alone(plans("link")))


def test_a_hooked_end_has_no_tick():
    drawn = plans_of(design("frame", portal(fy=240, span=6, w=20)))
    hooked = [bar for bar in drawn.detail.steel.bars if all(bar.hooks)]
    assert hooked
    assert len(list(bar_lines(drawn, hooked))) == len(hooked)


@pytest.mark.parametrize("name", [*EXAMPLES, *SOME_ODD_FRAMES])
def test_no_label_touches_a_bar(name):
    for hook, paper in papers(name).items():
        flat = paper.flattened()
        bars = [line for line in flat.lines if line.layer in ("bar", "hanger", "side-bar")]
        tree = STRtree([LineString([(p.real, p.imag) for p in line.points]) for line in bars])
        for label in flat.labels:
            box = Polygon([(p.real, p.imag) for p in label.corners()])
            assert not len(tree.query(box, "intersects")), (hook, label.text)


def test_a_building_has_a_key_elevation_and_then_each_floor_and_column():
    texts = {hook: [label.text for label in paper.labels] for hook, paper in papers("storeys").items()}
    assert {"KEY ELEVATION  1:100", "X1", "X2", "X3", "±0.000"} <= set(texts["elevation"])
    assert not any(line.layer == "bar" for line in papers("storeys")["elevation"].lines)
    assert sum(text.startswith(("BEAM", "The same")) for text in texts["beams"]) == 2
    assert sum(text.startswith(("COLUMN", "The same")) for text in texts["columns"]) == 3
    roof = max(point.imag for edge in plans("storeys").detail.concrete.outline for point in edge)
    assert all(f"{roof / 1000:+.3f}" in texts[hook] for hook in ("elevation", "beams", "columns"))


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_cross_section_shows_the_bars_of_the_elevation(name):
    drawn = plans(name)
    for cut in drawn.cuts:
        for side, place in ((1, "top"), (-1, "bottom")):
            assert len(cut.layout.at(place)) == sum(bar.count for bar in cut.faces[side])
        for first, second in combinations(cut.layout.bars, 2):
            assert math.dist(first[:2], second[:2]) >= (first.diameter + second.diameter) / 2 + 25 - 1e-6
    dots = sum(circle.layer == "bar-section" for circle in papers(name)["section"].circles)
    assert dots == sum(len(cut.layout.bars) for cut in drawn.distinct_cuts)


@pytest.mark.parametrize("name", [*EXAMPLES, *SOME_ODD_FRAMES])
def test_no_two_labels_overlap(name):
    for hook, paper in papers(name).items():
        boxes = [(label.text, bounds(label.corners()), label.corners()) for label in paper.flattened().labels]
        for first, second in combinations(boxes, 2):
            if boxes_meet(first[1], second[1]):
                a, b = (Path([(p.real, p.imag) for p in (*box[2], box[2][0])]) for box in (first, second))
                assert not a.intersects_path(b), (hook, first[0], second[0])


def test_the_moment_diagram_is_on_the_tension_side_with_its_peaks():
    paper = papers("two-hinged")["moment"]
    girder = report_of("two-hinged").results["members"]["BC"]
    level = max(point.imag for line in paper.lines if line.layer == "member" for point in line.points)
    heights = {label.text: label.at.imag for label in sorted(paper.labels, key=lambda label: label.at.imag)}
    assert heights[f"{girder['M_max']:.0f}"] < level < heights[f"{-girder['M_min']:.0f}"]


def test_the_elevation_is_at_1_to_50_and_the_dxf_at_full_size():
    axis = max(
        path_length(line.points) for line in papers("two-hinged")["elevation"].lines if line.layer == "axis"
    )
    assert axis / 72 * 25.4 == pytest.approx(12_000 / 50)
    document = ezdxf.read(io.StringIO(download(report_of("two-hinged"), ".dxf").decode()))
    assert not document.audit().has_errors
    lines = document.modelspace().query('LWPOLYLINE[layer=="AXIS"]')
    assert max(math.dist(*line.get_points("xy")) for line in lines) == pytest.approx(12_000, abs=0.1)
    texts = Counter(text.dxf.text for text in document.modelspace().query("TEXT"))
    assert (
        not Counter(label.text.replace("\u00a0", " ") for label in papers("two-hinged")["elevation"].labels)
        - texts
    )


def test_the_dxf_has_each_view_life_size_behind_a_viewport_at_its_scale():
    document = ezdxf.read(io.StringIO(download(report_of("two-hinged"), ".dxf").decode()))
    model = document.modelspace()
    bars = [bar.diameter for cut in plans("two-hinged").distinct_cuts for bar in cut.layout.bars]
    assert sorted(2 * dot.dxf.radius for dot in model.query('CIRCLE[layer=="BAR-SECTION"]')) == sorted(bars)
    measured = {round(dimension.get_measurement()) for dimension in model.query("DIMENSION")}
    section = plans("two-hinged").cuts[0].layout.shape
    assert {12_000, round(section.width), round(section.depth)} <= measured
    ports = document.paperspace("Sheet").query('VIEWPORT[layer=="VIEWPORT"]')
    # The elevation, the moment of resistance, two members, the sections, the joints, the shapes and notes.
    scales = [port.dxf.view_height / port.dxf.height for port in ports]
    assert scales == pytest.approx([50, 100, 50, 50, 10, 25, 50, 50])
    block = {text.dxf.text for text in document.paperspace("Sheet").query("TEXT")}
    assert {"PROJECT", "CHECKED", "1:10 1:25 1:50 1:100", "1 / 1"} <= block
    windows = [
        (complex(*box[:2]), complex(*box[2:])) for box in (port.get_modelspace_limits() for port in ports)
    ]
    assert not any(boxes_meet(*pair) for pair in combinations(windows, 2))


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_a_name_stays_text_in_every_figure_and_file(lang):
    inputs = frame({"A": [0, 0], "B": [6, 0]}, "AB", {"A": "fixed", "B": "roller"}, [])
    name = "=<b>&$x$"
    inputs |= {"members": {name: inputs["members"]["AB"]}, "loads": [{"member": name, "w": 30}]}
    report = design("frame", inputs, lang=lang)
    drawn = [ElementTree.fromstring(charts.render(figure, report.voice)) for figure in report.figures]
    assert any(name in "".join(svg.itertext()) for svg in drawn)
    assert f'"\'{name}"' in download(report, "forces.csv").decode()


def test_a_large_frame_is_drawn_without_a_crowd_of_labels():
    report = design("frame", grid(10, 20) | {"analysis_only": True})
    assert [0 < len(figure.build().flattened().labels) < 40 for figure in report.figures] == [True] * 5
