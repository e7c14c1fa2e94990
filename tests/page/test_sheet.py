"""How the calculation is laid out for a phone."""

import re
from xml.etree import ElementTree

from ecpcore import design
from ecpcore.report.items import Check, Step
from page import sheet

GRADES = {"fcu": 25, "fy": 360}


def laid_out(report):
    markup = ElementTree.fromstring(sheet.steps(report, range(len(report.items))))
    return [one for one in markup.iter("div") if "formula" in one.get("class")]


def test_a_slab_folds_repeated_steps_and_no_check():
    report = design("slab", {"short": 4, "long": 5, "ends_short": 1, "finish": 1.5, "live": 2, **GRADES})
    items = [item for item in report.items if isinstance(item, Step | Check)]
    rows = zip(items, laid_out(report), strict=True)
    folded = [item for item, row in rows if "folded" in row.get("class")]
    assert len(folded) > len(items) / 3
    assert all(isinstance(item, Step) for item in folded)


def test_a_long_formula_is_broken_into_whole_pieces_that_lose_nothing():
    report = design("anchorage", {"bar_dia": 16, **GRADES})
    items = [item for item in report.items if isinstance(item, Step | Check)]
    step, row = max(
        zip(items, laid_out(report), strict=True), key=lambda pair: len(pair[1].findall(".//math"))
    )
    assert len(row.findall(".//math")) > 5
    for side in step.working(sheet.MathML, "si"):
        assert "".join(ElementTree.fromstring(f"<m>{side}</m>").itertext()) in "".join(row.itertext())


def test_a_long_numerator_breaks_in_brackets():
    rows = laid_out(design("spiral", {"P": 4000, **GRADES}))
    row = next(row for row in rows if "Ascore" in "".join(row.itertext()).replace(",", ""))
    numbers = row.findall(".//span[@class='pieces']")[-1]
    assert re.fullmatch(r"=\(4×106−[^()]+−[^()]+\)/\(0.67×360\)", "".join(numbers.itertext()))
