"""Loads a finished design again in PyNiteFEA: every pattern, each wind, and P-Delta. In kN and m.

It takes only the sizes from the design, and writes out the code's combinations and stiffnesses itself.
"""

import itertools
import math

import numpy as np
from Pynite import FEModel3D

from tests.frames import inspection

_STEPS_OF_A_TAPER = 5
_POINTS = 9


def _combinations(live, has_wind):
    for chosen in itertools.product((0, 1), repeat=len(live)):
        on = [case for case, is_on in zip(live, chosen, strict=True) if is_on]
        yield from ({"dead": dead} | dict.fromkeys(on, 1.6) for dead in (1.4, 0.9))
        for way in (1, -1) if has_wind else ():
            yield {"dead": 1.12, "wind": 1.28 * way} | dict.fromkeys(on, 1.28)
    yield from ({"dead": 0.9, "wind": 1.3 * way} for way in (1, -1) if has_wind)


def _gain_by_half_a_flange(b, t, flange):
    """The T's Ig over the rectangle's."""
    wings, ts = (flange.width / 2 - b) * flange.thickness, flange.thickness
    return 1 + (wings * ts**2 / 12 + wings * b * t / (wings + b * t) * (t - ts) ** 2 / 4) / (b * t**3 / 12)


def _add_member(model, name, row, size, inputs, is_cracked, flange, steel):
    """Returns (name, from, to) of each step, as shares of its length. With `steel`, that alone is stiff."""
    start, end = (np.array(inputs["nodes"][row[key]], dtype=float) for key in ("from", "to"))
    count = 1 if size["t_start"] == size["t_end"] else _STEPS_OF_A_TAPER
    nodes = [row["from"], *(f"{name}/{step}" for step in range(1, count)), row["to"]]
    for step, node in enumerate(nodes[1:-1], 1):
        model.add_node(node, *(start + (end - start) * step / count), 0)
        model.def_support(node, False, False, True, True, True, False)
    share = {"girder": 0.5, "cantilever": 0.5}.get(size["role"], 0.7) if is_cracked else 1.0
    if flange and is_cracked:
        share *= _gain_by_half_a_flange(size["b"], size["t"], flange)
    steps = []
    for step in range(count):
        b, t = size["b"] / 1000, np.interp(step + 0.5, [0, count], [size["t_start"], size["t_end"]]) / 1000
        own = f"{name}#{step}"
        area, inertia = b * t, share * b * t**3 / 12
        if steel:
            area = steel / 1e6 * 200 / (4.4 * math.sqrt(inputs["fcu"]))
            inertia = area * (t / 2 - 0.05) ** 2
        model.add_section(own, area, 1.0, inertia, 1.0)
        model.add_member(own, nodes[step], nodes[step + 1], "concrete", own)
        release = row.get("release")
        at_start, at_end = release in ("start", "both"), release in ("end", "both")
        model.def_releases(own, Rzi=at_start and step == 0, Rzj=at_end and step == count - 1)
        if inputs.get("self_weight") == "yes":
            model.add_member_dist_load(own, "FY", -25 * b * t, -25 * b * t, case="dead")
        steps.append((own, step / count, (step + 1) / count))
    return steps


def analysed(inputs, results, *, is_cracked, flanges=None, cracked_ties=None):
    """The solved model, and each member's steps. Member loads cover whole members.

    `flanges` and `cracked_ties` are by member: its flange, and the area of its drawn bars.
    """
    flanges, cracked_ties = flanges or {}, cracked_ties or {}
    model = FEModel3D()
    model.add_material("concrete", 4.4e6 * math.sqrt(inputs["fcu"]), 9e6, 0.2, 0)
    for name, (x, y) in inputs["nodes"].items():
        model.add_node(name, x, y, 0)
        kind = inputs["supports"].get(name)
        ends = [
            (row, key) for row in inputs["members"].values() for key in ("from", "to") if row[key] == name
        ]
        is_pin = all(row.get("release") in ("both", {"from": "start", "to": "end"}[key]) for row, key in ends)
        model.def_support(
            name, kind in ("hinged", "fixed"), bool(kind), True, True, True, kind == "fixed" or is_pin
        )
    steps = {
        name: _add_member(
            model,
            name,
            row,
            results["members"][name],
            inputs,
            is_cracked,
            flanges.get(name),
            cracked_ties.get(name),
        )
        for name, row in inputs["members"].items()
    }
    live = {}
    for load in inputs["loads"]:
        case = load["case"]
        if case == "live":
            case = live.setdefault(
                load.get("group") or load.get("member") or load["node"], f"live {len(live)}"
            )
        if "node" in load:
            model.add_node_load(load["node"], "FX", load.get("Fx", 0), case)
            model.add_node_load(load["node"], "FY", load.get("Fy", 0), case)
            continue
        row = inputs["members"][load["member"]]
        run, rise = np.subtract(inputs["nodes"][row["to"]], inputs["nodes"][row["from"]])
        share = abs(run) / math.hypot(run, rise) if load.get("per") == "plan" else 1
        for own, *ends in steps[load["member"]]:
            first, last = -share * np.interp(ends, [0, 1], [load["w"], load.get("w_end", load["w"])])
            model.add_member_dist_load(own, "FY", first, last, case=case)
    has_wind = any(load["case"] == "wind" for load in inputs["loads"])
    for number, factors in enumerate(_combinations(list(live.values()), has_wind)):
        model.add_load_combo(str(number), factors)
    model.analyze_PDelta(check_stability=False, sparse=False)
    return model, steps


def forces(model, steps, element):
    """(stations, N, M) in N and mm, with N and M as [combination, station]. It is typed in its own sense."""
    stations, thrusts, moments = [], [], []
    for own, low, high in steps[element.name]:
        member = model.members[own]
        # PyNiteFEA's local y, on which the sign of its moment hangs.
        way = complex(*member.T()[1, :2]) / (element.axis * 1j)
        each = [
            (member.axial_array(_POINTS, name)[1], member.moment_array("Mz", _POINTS, name)[1])
            for name in model.load_combos
        ]
        thrust, moment = np.array(each).transpose(1, 0, 2)
        stations.append(np.linspace(low, high, _POINTS) * element.length)
        thrusts.append(1e3 * thrust)
        moments.append(-1e6 * np.sign(way.real) * moment)
    return np.concatenate(stations), np.hstack(thrusts), np.hstack(moments)


def worst_ratio(plans, element, stations, thrusts, moments):
    """Load over the capacity of the drawn bars, for the loads at the rim of each station's cloud."""
    body, materials, worst = plans.design.result.bodies[element], plans.design.settings.materials, 0.0
    flange = plans.detail.demand(element).flange
    turns = np.linspace(0, 2 * math.pi, 12, endpoint=False)[:, None]
    for station, thrust, moment in zip(stations, thrusts.T, moments.T, strict=True):
        cut = min(max(station, body.clear[0] + 0.1), body.clear[1] - 0.1)
        low, high = body.face(-1, cut), body.face(1, cut)
        layers = [
            (y - (low + high) / 2, area)
            for y, area in inspection.layers_at(plans, element, cut)
            if low < y < high
        ]
        for case in set((np.cos(turns) * thrust * body.t / 2 + np.sin(turns) * moment).argmax(axis=1)):
            if abs(thrust[case]) > 100 or abs(moment[case]) > 1e5:
                load = thrust[case], moment[case], materials.fcu, materials.fy
                worst = max(worst, inspection.ratio(element.b, high - low, flange, layers, *load))
    return worst
