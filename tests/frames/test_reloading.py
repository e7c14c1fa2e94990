"""Every design that says ok stands up under an independent P-Delta analysis of each load pattern."""

import random
from itertools import product

import numpy as np
import pytest

from ecpcore import design
from ecpcore.cases.frame import templates
from ecpcore.cases.frame.case import FIELDS
from ecpcore.cases.frame.writing import as_tables
from ecpcore.frames.analysis.diagrams import M
from ecpcore.frames.detailing.proof import bounds_on, plane_loads, utilisations
from ecpcore.frames.sheet.detailing import plans_of
from ecpcore.inputs.reading import read_inputs
from ecpcore.report.model import Report
from tests.frames import inspection, reloading
from tests.frames.designs import plans
from tests.frames.shapes import building

pytestmark = pytest.mark.slow

PORTALS = ("two-hinged", "fixed", "pitched", "link", "multi-bay", "three-hinged", "cantilevers", "tied")
BUILDINGS = ((1, 2), (2, 1), (1, 3))
SLAB = {"ts": 120, "spacing": 5}


def random_tied_frame(rng):
    """A pitched frame, whose tie hangs from the ridge."""
    half, height, rise = rng.uniform(5, 7), rng.uniform(4, 6), rng.uniform(2, 3)
    nodes = {"A": [0, 0], "B": [0, height], "C": [half, height + rise], "G": [half, height]}
    nodes |= {"D": [2 * half, height], "E": [2 * half, 0]}
    members = {name: {"from": name[0], "to": name[1]} for name in ("AB", "BC", "CD", "ED", "BG", "GD", "GC")}
    sizes = {"dead": rng.uniform(15, 30), "live": rng.uniform(3, 10)}
    loads = [{"member": name, "w": w, "case": case} for name in ("BC", "CD") for case, w in sizes.items()]
    loads.append({"node": "B", "Fx": rng.uniform(10, 40), "case": "wind"})
    tables = {"nodes": nodes, "members": members, "supports": {"A": "hinged", "E": "hinged"}, "loads": loads}
    return tables | {"self_weight": "yes", "fcu": 30, "fy": 360}


def random_portal(rng, template):
    if template == "tied":
        return random_tied_frame(rng)
    given = {"template": template, "span": rng.uniform(6, 14), "height": rng.uniform(4, 8)}
    given |= {"w_dead": rng.uniform(5, 35), "w_live": rng.uniform(3, 20), "W": rng.uniform(10, 60)}
    tables = as_tables(templates.build(read_inputs(FIELDS, given, Report())), "si")
    return tables | {"self_weight": "yes", "fcu": rng.choice([25, 30]), "fy": rng.choice([360, 420])}


def random_building(rng, bays, storeys):
    sizes = {
        "span": rng.uniform(4, 8),
        "height": rng.uniform(3, 5),
        "column": rng.choice([None, 500]),
        "girder": None,
    }
    loads = {"dead": rng.uniform(15, 40), "live": rng.uniform(5, 25), "wind": rng.uniform(5, 25)}
    return building(bays, storeys, **sizes, **loads)


def random_design(seed):
    rng, kind = random.Random(seed), seed % (len(PORTALS) + len(BUILDINGS))
    if kind < len(PORTALS):
        inputs = random_portal(rng, PORTALS[kind])
    else:
        inputs = random_building(rng, *BUILDINGS[kind - len(PORTALS)])
    if seed % 2:
        inputs |= SLAB
    return inputs, design("frame", inputs, edition=("2018", "2001", "2020")[seed % 3], suggest=False)


def peers(inputs, report):
    """One model; and where there are ties, another in which their drawn bars alone are stiff."""
    drawn = plans_of(report)
    settings, flanges, ties = drawn.design.settings, {}, {}
    for element, body in drawn.design.result.bodies.items():
        flanges[element.name] = settings.flange(element, body.t)
        if element.role == "tie":
            ties[element.name] = sum(
                area for _, area in inspection.layers_at(drawn, element, element.length / 2)
            )
    assert set(ties) == {"BG", "GD", "GC"} if "GC" in inputs["members"] else not ties
    for cracked_ties in [{}, ties] if ties else [{}]:
        yield reloading.analysed(
            inputs,
            report.results,
            is_cracked=report.edition != "2001",
            flanges=flanges,
            cracked_ties=cracked_ties,
        )


@pytest.mark.parametrize("seed", range(len(PORTALS) + len(BUILDINGS)))
def test_no_cut_of_an_ok_design_is_over_its_capacity(seed):
    inputs, report = random_design(seed)
    assert report.status == "ok"
    drawn = plans_of(report)
    ratios = []
    for (model, steps), (element, diagram) in product(
        peers(inputs, report), drawn.design.result.sway.diagrams.items()
    ):
        stations, thrusts, moments = reloading.forces(model, steps, element)
        ratios.append(reloading.worst_ratio(drawn, element, stations, thrusts, moments))
        # The peer's tapers are in steps, which costs it up to 1%.
        own, slack = diagram.at(stations)[M], 0.01 * np.abs(moments).max() + 1e6
        assert (moments <= own.max(axis=0) + slack).all()
        assert (moments >= own.min(axis=0) - slack).all()
    assert 0.5 < max(ratios) <= 1


@pytest.mark.parametrize("name", ["two-hinged", "fixed", "link", "tied", "storeys", "unequal"])
def test_the_quick_bound_never_hides_a_load_from_the_proof(name):
    materials = plans(name).design.settings.materials
    for proof in plans(name).detail.steel.proofs.values():
        loads = plane_loads(proof.cuts)
        where = np.tile(np.arange(loads.shape[1]), len(loads))
        exact = utilisations(proof.cuts, materials, where, loads.reshape(-1, 3))
        assert (bounds_on(proof.cuts, materials, loads).ravel() >= exact - 1e-9).all()
        assert proof.utilisation >= exact.max() - 1e-9
