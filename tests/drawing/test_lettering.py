"""Figures stand by their own lines, wherever those fall on the paper."""

import cmath

import pytest

from ecpcore.drawing.items import readable
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.setting_out import level_mark

SHIFTS = [step * (0.3 + 0.4j) for step in range(9)]


@pytest.mark.parametrize("length", [3, 10, 20, 60])
@pytest.mark.parametrize("along", [1, 1j, cmath.rect(1, 0.3)])
def test_a_dimension_s_figure_stands_just_clear_of_its_line_and_its_ticks(length, along):
    for start in SHIFTS:
        paper = Paper(7.5)
        paper.dimension(start, start + along * length, "170", ("mm", 1))
        (dimension,) = paper.dimensions
        corners = [(corner - start) / along for corner in dimension.label.corners()]
        is_between_the_ticks = all(0 < corner.real < length for corner in corners)
        assert (0 if is_between_the_ticks else 3) < min(corner.imag for corner in corners) < 3.5
        assert sum(corners).real / 4 == pytest.approx(length / 2)


def test_a_level_s_figure_stands_on_its_line():
    for end in SHIFTS:
        paper = Paper(7.5)
        level_mark(paper, 5550, end)
        (label,) = paper.labels
        assert 0 < min(corner.imag for corner in label.corners()) - end.imag < 2


def test_text_along_both_faces_of_a_tapered_column_reads_upward():
    assert all(readable(complex(lean, way)).imag > 0 for lean in (-0.1, 0, 0.1) for way in (1, -1))
