"""Every design that says ok stands up under an independent P-Delta analysis of each load pattern."""

import random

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
from tests.frames import reloading
from tests.frames.designs import plans
from tests.frames.shapes import building

PORTALS = ("two-hinged", "fixed", "pitched", "link", "multi-bay", "three-hinged", "cantilevers")
BUILDINGS = ((1, 2), (2, 1), (1, 3))


def random_portal(rng, template):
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
    return inputs, design("frame", inputs, edition=("2018", "2001", "2020")[seed % 3], suggest=False)


@pytest.mark.parametrize("seed", range(10))
def test_no_cut_of_an_ok_design_is_over_its_capacity(seed):
    inputs, report = random_design(seed)
    assert report.status == "ok"
    drawn = plans_of(report)
    model, steps = reloading.analysed(inputs, report.results, is_cracked=report.edition != "2001")
    ratios = []
    for element, diagram in drawn.design.result.sway.diagrams.items():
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
