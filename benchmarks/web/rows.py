"""The page's figures, as a table of docs/performance.md."""

from collections.abc import Iterable
from dataclasses import dataclass

_DECIMALS = {"s": 2, "MB": 1, "ms": 0, "": 0}


@dataclass(frozen=True)
class Row:
    """A lower figure is better. `most` is the target for the figure, and `most_ratio` for its ratio."""

    profile: str
    work: str
    unit: str
    ours: float | None
    released: float | None = None
    most: float | None = None
    most_ratio: float | None = None

    def _amount(self, value: float | None) -> str:
        return "" if value is None else f"{value:.{_DECIMALS[self.unit]}f} {self.unit}".strip()

    def cells(self) -> list[str]:
        ratio = self.ours / self.released if self.ours and self.released else None
        if self.most_ratio and ratio:
            target, is_missed = f"{self.most_ratio:g}", ratio > self.most_ratio
        else:
            target, is_missed = (
                self._amount(self.most),
                bool(self.most and self.ours and self.ours > self.most),
            )
        return [
            self.profile,
            self.work,
            self._amount(self.ours),
            self._amount(self.released),
            "" if ratio is None else f"{ratio:.2f}",
            f"{target} (missed)" if is_missed else target,
        ]


def print_table(rows: Iterable[Row]) -> None:
    print("\n| Profile | Work | Qitaa | First release | Ratio | Target |\n|---|---|--:|--:|--:|--:|")
    for row in rows:
        print(f"| {' | '.join(row.cells())} |", flush=True)
