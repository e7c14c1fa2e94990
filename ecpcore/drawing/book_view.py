"""A page of the chart book, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass

from ecpcore.drawing.biaxial_view import BiaxialChartView
from ecpcore.drawing.views import ChartView


@dataclass(frozen=True)
class BookView:
    """`fields` take a tapped point's x and y, and `inputs` choose this chart. No fields, no tap."""

    chart: ChartView | BiaxialChartView
    fields: tuple[str, str] | None
    inputs: Mapping[str, str]
