"""The same frame in PyNiteFEA, an independent program. Inputs and answers are in kN and m."""

import math

from Pynite import FEModel3D


def build(inputs):
    model = FEModel3D()
    model.add_material("concrete", 22e6, 9e6, 0.2, 0)
    for name, (x, y) in inputs["nodes"].items():
        model.add_node(name, x, y, 0)
        kind = inputs["supports"].get(name)
        model.def_support(name, kind in ("hinged", "fixed"), bool(kind), True, True, True, kind == "fixed")
    for name, member in inputs["members"].items():
        b, t = member["b"] / 1000, member["t"] / 1000
        section = f"{b}x{t}"
        if section not in model.sections:
            model.add_section(section, b * t, b * t**3 / 12, b * t**3 / 12, 1.0)
        model.add_member(name, member["from"], member["to"], "concrete", section)
        if release := member.get("release"):
            model.def_releases(name, Rzi=release in ("start", "both"), Rzj=release in ("end", "both"))
    for load in inputs["loads"]:
        if "node" in load:
            for key, direction in (("Fx", "FX"), ("Fy", "FY"), ("M", "MZ")):
                model.add_node_load(load["node"], direction, load.get(key, 0))
        else:
            _add_member_load(model, inputs, load)
    return model


def _add_member_load(model, inputs, load):
    member = inputs["members"][load["member"]]
    (x0, y0), (x1, y1) = inputs["nodes"][member["from"]], inputs["nodes"][member["to"]]
    length = math.hypot(x1 - x0, y1 - y0)
    cos, sin = (x1 - x0) / length, (y1 - y0) / length
    shares = {"FY": -abs(cos) if load.get("per") == "plan" else -1}
    if load.get("per") == "normal":
        shares = {"FX": sin, "FY": -cos}
    for direction, share in shares.items():
        if "P" in load:
            model.add_member_pt_load(load["member"], direction, share * load["P"], load["at"])
        else:
            w = share * load["w"]
            model.add_member_dist_load(load["member"], direction, w, w, load.get("start"), load.get("end"))


def reactions(model, inputs):
    nodes = {name: model.nodes[name] for name in inputs["supports"]}
    return {name: [r["Combo 1"] for r in (n.RxnFX, n.RxnFY, n.RxnMZ)] for name, n in nodes.items()}


def peak_moment(model, name):
    member = model.members[name]
    return max(member.max_moment("Mz"), -member.min_moment("Mz"))
