"""Small exports to check, and the parts of their reports."""

import csv
import io

import pytest

from ecpcore import InputError, design
from ecpcore.report.items import Table

MATERIALS = {"fcu": 25, "fy": 360}
SECTION = {"b": 300, "t": 600, "bars": "10T18", **MATERIALS}


def export(*rows, label="Column"):
    """Each row is "storey, label, case, type, step, station, P, V2, V3, T, M2, M3"."""
    titles = f"Story,{label},Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3"
    return "\n".join(
        [f"TABLE:  Element Forces - {label}s", titles, ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m", *rows, ""]
    )


def sized(*members):
    """The section tables for members of (storey, label, length, b, t), with the sizes in metres."""
    assigned = [f"{storey},{label},{length},S{b}x{t}" for storey, label, length, b, t in members]
    defined = [f"S{b}x{t},C25,{t},{b}" for *_, b, t in members]
    return "\n".join(
        [
            "TABLE:  Frame Assignments - Summary",
            "Story,Label,Length,Analysis Section",
            ",,m,",
            *assigned,
            "TABLE:  Frame Section Property Definitions - Concrete Rectangular",
            "Name,Material,Depth,Width",
            ",,m,m",
            *defined,
            "",
        ]
    )


def checked(text, **inputs):
    return design("table", {"text": text, **SECTION, **inputs})


def designed(text, **inputs):
    return design("table", {"text": text, **MATERIALS, **inputs})


def refusal(text, **inputs):
    with pytest.raises(InputError) as caught:
        checked(text, **inputs)
    return caught.value


def alone(N, Mx, My=0, **inputs):
    """The utilisation by the site check, which knows nothing of tables."""
    return design("capacity", {"N": N, "Mx": Mx, "My": My, **SECTION, **inputs}).results["utilisation"]


def tables(report):
    return {item.caption.key: item for item in report.items if isinstance(item, Table)}


def said(report, part="warnings"):
    return " ".join(report.to_dict()[part]).replace("\u00a0", " ")


def download(report, name):
    return next(one for one in report.downloads if one.filename == name).build()


def exported_rows(report):
    return list(csv.DictReader(io.StringIO(download(report, "qitaa-table.csv").decode("utf-8-sig"))))
