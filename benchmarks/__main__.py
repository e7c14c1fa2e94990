"""Every benchmark beside its peer, printed as the tables of docs/performance.md."""

import argparse
import os
import platform
from collections.abc import Sequence

from playwright.sync_api import sync_playwright

from benchmarks import building, in_use, start, without_python
from benchmarks.web import sites
from benchmarks.web.device import CAN_SLOW, COMPUTER, PHONE
from benchmarks.web.rows import print_table

_PARTS = ("engine", "frames", "start", "examples", "keys", "use", "building")

# (what, how many times faster than the peer it should be)
_WORK = {
    "curve": ("N–M diagram, 100 points", 20),
    "contour": ("Mx–My contour, 48 points", 50),
    "table": ("10,000 biaxial loads, text in to utilisations out", 100),
    "frame": ("Analysis of a frame of 1,050 members", 10),
}


def _time(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def _engine() -> None:
    from benchmarks import frame, sections  # The peers are slow to import, and not on every platform.

    print("| Work | Qitaa | Peer | Faster by | Target |\n|---|--:|--:|--:|--:|")
    for key, (ours, peer) in (sections.run() | {"frame": frame.run()}).items():
        work, target = _WORK[key]
        missed = " (missed)" if peer / ours < target else ""
        print(f"| {work} | {_time(ours)} | {_time(peer)} | {peer / ours:.0f}× | {target}×{missed} |")
    print("\n| Table rows | Time | Peak allocated |\n|--:|--:|--:|")
    for count in (10_000, 50_000, 200_000):
        seconds, megabytes = sections.table_cost(count)
        print(f"| {count:,} | {_time(seconds)} | {megabytes:.0f} MB |", flush=True)


def _frames() -> None:
    from benchmarks import frame

    print("\n| Design | CPU time |\n|---|--:|")
    for work, seconds in frame.design_times().items():
        print(f"| {work} | {_time(seconds)} |", flush=True)


def _page(parts: Sequence[str], options: argparse.Namespace) -> None:
    both = [sites.current(), sites.released()]
    rounds = {COMPUTER: options.rounds, PHONE: options.phone_rounds if CAN_SLOW else 0}
    rounds = {profile: count for profile, count in rounds.items() if count}
    with sync_playwright() as playwright:
        if "start" in parts:
            print_table(start.run(playwright, both, rounds))
        if "examples" in parts:
            print_table(row for profile in rounds for row in without_python.run(playwright, both, profile))
        if "keys" in parts:
            print_table(row for profile in rounds for row in in_use.keystrokes(playwright, both, profile))
        if "use" in parts:
            print_table(row for profile in rounds for row in in_use.run(playwright, both[0], profile))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(_PARTS)}; all, if left out")
    parser.add_argument(
        "--rounds", type=int, default=3, help="visits to each site on the computer (default: 3)"
    )
    parser.add_argument(
        "--phone-rounds", type=int, default=1, help="on the phone (default: 1; 0 leaves it out)"
    )
    options = parser.parse_args()
    parts = options.parts or _PARTS
    if not set(parts) <= set(_PARTS):
        parser.error(f"choose from {', '.join(_PARTS)}")
    print(f"{platform.platform(terse=True)}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    if "engine" in parts:
        _engine()
    if "frames" in parts:
        _frames()
    if "building" in parts:
        print("\n".join(building.run()), flush=True)
    if set(parts) - {"engine", "frames", "building"}:
        _page(parts, options)


if __name__ == "__main__":
    main()
