"""Expected values: hand calculations, written out. The published roof live loads are in the fixtures."""

import math

import pytest

from ecpcore import design
from ecpcore.api import convert_inputs
from ecpcore.cases.frame import templates
from ecpcore.cases.frame.case import FIELDS
from ecpcore.cases.frame.writing import as_tables
from ecpcore.errors import InputError
from ecpcore.frames.analysis.cases import resultant
from ecpcore.inputs.reading import read_inputs
from ecpcore.report.model import Report

PORTAL = {"template": "two-hinged", "span": 12, "height": 5, "spacing": 5, "frame_place": "inner"}
ROOF = {"roof": "inaccessible", "roof_slab": 100, "roof_finish": 1.5}
BEAMS = {"secondary_spacing": 3, "secondary_b": 250, "secondary_t": 500}
ANALYSED = {"analysis_only": "yes", "t_girder": 800, "t_column": 800}
# Cairo: 0.000625 × 33² kN/m², on 5 m.
WIND = 0.680625 * 5


def built(**inputs):
    return templates.build(read_inputs(FIELDS, PORTAL | inputs, Report()))


def total(frame, case, group=None):
    """(to the right, downward), in kN."""
    members = {member.name: member for member in frame.members}
    own = [load for load in frame.loads if load.case == case and group in (None, load.group)]
    forces = [resultant(load, frame, members) for load in own]
    return sum(force[0] for force in forces) / 1e3, -sum(force[1] for force in forces) / 1e3


def test_secondary_beams_take_trapezoids_and_the_girder_triangles():
    frame = built(**ROOF, **BEAMS)
    dead = [load for load in frame.loads if load.case == "dead" and load[0] == "BC"]
    # g = 4. Two triangles 1.5 high average 1.5 m of slab. Two trapezoids are 2 × 1.5 × (5 − 1.5) m².
    assert [load.value for load in dead if not load.is_point] == [pytest.approx(4 * 1.5)]
    beam = 4 * 10.5 + 25 * 0.25 * 0.4 * 5
    assert [(load.start, load.value / 1e3) for load in dead if load.is_point] == [
        pytest.approx((at, beam)) for at in (3000, 6000, 9000)
    ]


@pytest.mark.parametrize(
    ("shape", "sloping", "live", "beams"),
    [
        ({}, 12, 12, 5),
        ({"template": "pitched", "rise": 1.8}, 2 * math.hypot(6, 1.8), 12 * 0.75, 5),
        ({"template": "three-hinged", "rise": 6}, 2 * math.hypot(6, 6), 12 * 0.5, 5),
        ({"template": "cantilevers", "cantilever": 2}, 16, 16, 7),
        ({"template": "multi-bay", "bays": 3}, 36, 36, 13),
        ({"template": "link", "rise": 1.44}, math.hypot(12, 1.44), 12 * 0.9, 5),
    ],
)
@pytest.mark.parametrize(("place", "width"), [("inner", 5), ("first-inner", 5.5), ("end", 2.5)])
def test_the_whole_roof_is_counted_once(shape, sloping, live, beams, place, width):
    for secondary, weight in (({}, 0), (BEAMS, beams * 25 * 0.25 * 0.4)):
        frame = built(**ROOF, **shape, **secondary, frame_place=place)
        assert total(frame, "dead")[1] == pytest.approx((4 * sloping + weight) * width)
        assert total(frame, "live")[1] == pytest.approx(live * width)


def test_live_load_is_patterned_by_bay():
    frame = built(**ROOF, **BEAMS, template="multi-bay", bays=2, rise=1.8)
    groups = {load.group for load in frame.loads if load.case == "live"}
    assert [total(frame, "live", group)[1] for group in groups] == pytest.approx([0.75 * 60] * 2)


def test_wind_pushes_the_walls_and_lifts_a_flat_roof_from_both_sides():
    frame = built(town="cairo")
    assert total(frame, "wind", "LR") == pytest.approx((1.3 * WIND * 5, -0.8 * WIND * 12))
    assert total(frame, "wind", "RL") == pytest.approx((-1.3 * WIND * 5, -0.8 * WIND * 12))


@pytest.mark.parametrize(
    ("rise", "windward"), [(1.2, {"LR": -0.8}), (3, {"LR": -0.8, "LR2": 0.8}), (4.8, {"LR2": 0.8})]
)
def test_a_windward_slope_is_lifted_or_pressed(rise, windward):
    frame = built(town="cairo", template="pitched", rise=rise)
    assert len({load.group for load in frame.loads}) == 2 * len(windward)
    for group, factor in windward.items():
        push, down = WIND * (1.3 * 5 + (factor + 0.5) * rise), WIND * (factor - 0.5) * 6
        assert total(frame, "wind", group) == pytest.approx((push, down))
        assert total(frame, "wind", group.replace("LR", "RL")) == pytest.approx((-push, down))


@pytest.mark.parametrize(
    ("height", "exposure", "k"), [(10, "open", 1), (10.1, "open", 1.15), (25, "city", 1)]
)
def test_exposure_steps_with_height(height, exposure, k):
    frame = built(town="cairo", height=height, exposure=exposure)
    assert total(frame, "wind", "LR")[0] == pytest.approx(1.3 * k * WIND * height)


def test_wind_gets_under_a_cantilever_and_leaves_a_link_unloaded():
    frame = built(town="cairo", template="cantilevers", cantilever=2)
    for group in ("LR", "RL"):
        assert total(frame, "wind", group)[1] == pytest.approx(-0.8 * WIND * (16 + 2))
    frame = built(town="cairo", template="link", lean=0)
    assert total(frame, "wind", "RL")[0] == pytest.approx(-1.3 * WIND * 5)
    assert "DC" not in {load[0] for load in frame.loads}


def test_tables_and_other_units_give_the_same_forces():
    inputs = PORTAL | ROOF | BEAMS | {"template": "pitched", "rise": 3, "town": "aswan"} | ANALYSED
    moment = design("frame", inputs).results["M_abs_max"]
    tables = as_tables(built(**inputs), "si") | {"analysis_only": "yes"}
    assert design("frame", tables).results["M_abs_max"] == pytest.approx(moment, rel=1e-4)
    in_tonnes = design("frame", convert_inputs("frame", inputs, "si", "tcm"), "tcm")
    assert in_tonnes.results["M_abs_max"] == pytest.approx(moment / 10)


@pytest.mark.parametrize(
    ("more", "where", "words"),
    [
        ({"w_dead": 5, "P_live": 3}, "warnings", "(w_dead, P_live) are added"),
        ({"town": "cairo", "W": 20}, "warnings", "W is tried as a wind of its own"),
        ({"town": "cairo", "H": 20}, "warnings", "acts together with the town's wind"),
        ({"self_weight": "no"}, "breaches", "leave out the frame's own weight"),
        ({"roof_live": 0.5}, "breaches", "usual one"),
        ({"town": "cairo"}, "not_checked", "wind inside the building"),
    ],
)
def test_nothing_is_doubled_or_dropped_in_silence(more, where, words):
    plain = PORTAL | ROOF | ANALYSED | {"self_weight": "yes"}
    assert words not in str(design("frame", plain).to_dict()[where])
    assert words in " ".join(design("frame", plain | more).to_dict()[where])


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"spacing": ""}, "spacing"),
        ({"roof_slab": ""}, "roof_slab"),
        ({"ts": 140}, "roof_slab"),
        ({"roof_finish": ""}, "roof_finish"),
        ({"secondary_b": ""}, "secondary_b"),
        ({"roof_slab": 500}, "secondary_t"),
    ],
)
def test_bad_input_names_its_field(change, field):
    with pytest.raises(InputError) as error:
        built(**ROOF | BEAMS | change)
    assert error.value.problems[0][0] == field
