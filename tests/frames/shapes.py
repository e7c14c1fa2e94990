"""Frames that several tests and the benchmark share, in the form that `design` takes."""

import math
import random

from ecpcore import design


def member(start, end, t=600, **more):
    return {"from": start, "to": end, "b": 300, "t": t, **more}


def frame(nodes, names, supports, loads, t=600, **releases):
    """Members are named by their two nodes; `releases` maps a member to its release."""
    members = {name: member(*name, t) for name in names.split()}
    for name, release in releases.items():
        members[name]["release"] = release
    return {"fcu": 25, "fy": 360, "nodes": nodes, "members": members, "supports": supports, "loads": loads}


def analyse(inputs, **options):
    return design("frame", {**inputs, "analysis_only": True}, **options).results


def grid(bays, storeys):
    """A building frame of storeys × (2 bays + 1) members, under floor loads and wind."""
    nodes = {f"N{i}_{j}": [6.0 * i, 3.0 * j] for i in range(bays + 1) for j in range(storeys + 1)}
    members, loads = {}, []
    for j in range(1, storeys + 1):
        loads.append({"node": f"N0_{j}", "Fx": 10})
        for i in range(bays + 1):
            members[f"C{i}_{j}"] = member(f"N{i}_{j - 1}", f"N{i}_{j}", 800)
            if i:
                members[f"G{i}_{j}"] = member(f"N{i - 1}_{j}", f"N{i}_{j}")
                loads.append({"member": f"G{i}_{j}", "w": 30})
    supports = {f"N{i}_0": "fixed" for i in range(bays + 1)}
    return {"fcu": 25, "fy": 360, "nodes": nodes, "members": members, "supports": supports, "loads": loads}


def random_frame(seed):
    """Leaning columns on one fixed foot or more, sloping girders with hinges, and every kind of load."""
    rng = random.Random(seed)
    inputs = grid(rng.randint(1, 3), rng.randint(1, 2))
    nodes = inputs["nodes"]
    for point in nodes.values():
        point[:] = point[0] + rng.uniform(-1.5, 1.5), point[1] + rng.uniform(-0.8, 0.8)
    for name in list(inputs["supports"])[1:]:
        inputs["supports"][name] = rng.choice(["fixed", "hinged"])
    inputs["loads"] = [{"node": "N0_1", "Fx": rng.uniform(-50, 50), "Fy": -20, "M": rng.uniform(-30, 30)}]
    for name, row in inputs["members"].items():
        row["t"] = rng.randrange(400, 1200, 50)
        if rng.random() < 0.5:
            row["from"], row["to"] = row["to"], row["from"]
        if name.startswith("G") and rng.random() < 0.6:
            row["release"] = rng.choice(["start", "end", "both"])
        length = math.dist(nodes[row["from"]], nodes[row["to"]])
        size = 1.0 if name.startswith("G") else 0.2
        inputs["loads"] += [
            {
                "member": name,
                "w": size * rng.uniform(-5, 40),
                "per": rng.choice(["length", "plan", "normal"]),
            },
            {"member": name, "P": size * rng.uniform(0, 90), "at": rng.uniform(0.05, 0.95) * length},
            {"member": name, "w": size * 9, "start": 0.2 * length, "end": rng.uniform(0.3, 0.9) * length},
        ]
    return inputs


def _unsized(nodes, names, supports, loads, **releases):
    return frame(nodes, names, supports, loads, None, **releases) | {"self_weight": True}


def _down(names, w=30):
    return [{"member": name, "w": w} for name in names.split()]


_PORTAL = {"A": [0, 0], "B": [0, 5], "C": [10, 5], "D": [10, 0]}
_HINGES = {"A": "hinged", "D": "hinged"}
_STOREYS = grid(2, 2)
# Frames that no template makes, with every depth left to be sized.
ODD_FRAMES = {
    "uplift": _unsized(_PORTAL, "AB BC CD", _HINGES, _down("BC", -40)),
    "wind": _unsized(
        _PORTAL, "AB BC CD", _HINGES, [*_down("BC", 5), {"node": "B", "Fx": 120, "case": "live"}]
    ),
    "roller": _unsized(_PORTAL, "AB BC CD", {"A": "hinged", "D": "roller"}, _down("BC")),
    "tied": _unsized({**_PORTAL, "E": [5, 7.5]}, "AB BE EC CD BC", _HINGES, _down("BE EC"), BC="both"),
    "tied-feet": _unsized(_PORTAL, "AB BC CD AD", {"A": "hinged", "D": "roller"}, _down("BC"), AD="both"),
    "box": _unsized(
        {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
        "AB BC CD DA",
        {"A": "hinged", "D": "roller"},
        _down("BC DA", 50),
    ),
    "shelter": _unsized({"A": [0, 0], "B": [0, 4], "C": [4, 4.8]}, "AB BC", {"A": "fixed"}, _down("BC", 20)),
    "butterfly": _unsized(
        {"A": [0, 0], "B": [0, 4], "C": [4, 5], "D": [-3, 5]}, "AB BC BD", {"A": "fixed"}, _down("BC BD", 20)
    ),
    "stair": _unsized(
        {"A": [0, 0], "B": [2, 0], "C": [5.5, 2], "D": [7.5, 2]},
        "AB BC CD",
        {"A": "hinged", "D": "roller"},
        _down("AB BC CD"),
    ),
    "balcony": _unsized(
        {"A": [0, 0], "B": [3, 0]}, "AB", {"A": "fixed"}, [{"member": "AB", "P": 80, "at": 3}]
    ),
    "crane": _unsized(
        {**_PORTAL, "B": [0, 7], "C": [10, 7], "E": [0, 5], "F": [1, 5]},
        "AE EB BC CD EF",
        {"A": "fixed", "D": "fixed"},
        [*_down("BC"), {"node": "F", "Fy": -150, "case": "live"}],
    ),
    "gerber": _unsized(
        {"A": [0, 0], "B": [7, 0], "C": [9, 0], "D": [15, 0]},
        "AB BC CD",
        {"A": "hinged", "B": "roller", "D": "roller"},
        _down("AB BC CD"),
        CD="start",
    ),
    "sawtooth": _unsized(
        {"A": [0, 0], "B": [0, 4], "C": [7, 7], "D": [9, 4], "E": [9, 0]},
        "AB BC CD DE",
        {"A": "hinged", "E": "hinged"},
        _down("BC CD", 20),
    ),
    "truss": _unsized(
        {"A": [0, 0], "B": [8, 0], "C": [4, 3]},
        "AB AC CB",
        {"A": "hinged", "B": "roller"},
        [{"node": "C", "Fy": -300}],
        AB="both",
        AC="both",
        CB="both",
    ),
    "step": frame(
        {"A": [0, 0], "B": [3, 0], "C": [8, 0]}, "AB", {"A": "hinged", "C": "roller"}, _down("AB BC", 18)
    )
    | {"members": {"AB": member("A", "B", 550), "BC": member("B", "C", 850)}},
    "deep-legs": {"template": "pitched", "span": 4, "height": 5, "rise": 2, "w": 30, "fcu": 25, "fy": 360}
    | {"t_girder": 350, "t_column": 900},
    "storeys": _STOREYS | {"members": {name: row | {"t": None} for name, row in _STOREYS["members"].items()}},
}


def building(bays, storeys, *, span=5.0, height=3.0, dead=30, live=10, wind=12, column=600, girder=600):
    """With dead, live and wind loads, and its own weight. A depth of None is sized."""
    inputs, loads = grid(bays, storeys), []
    for point in inputs["nodes"].values():
        point[:] = point[0] / 6 * span, point[1] / 3 * height
    for name, row in inputs["members"].items():
        row["t"] = girder if name.startswith("G") else column
        if name.startswith("G"):
            loads += [
                {"member": name, "w": dead, "case": "dead"},
                {"member": name, "w": live, "case": "live"},
            ]
    loads += [{"node": f"N0_{level}", "Fx": wind, "case": "wind"} for level in range(1, storeys + 1)]
    return inputs | {"loads": loads, "self_weight": "yes"}
