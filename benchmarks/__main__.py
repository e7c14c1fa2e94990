"""Every benchmark beside its peer, printed as the tables of docs/performance.md."""

import argparse
import os
import platform

from benchmarks import browser, frame, sections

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
    print("| Work | Qitaa | Peer | Faster by | Target |\n|---|--:|--:|--:|--:|")
    for key, (ours, peer) in (sections.run() | {"frame": frame.run()}).items():
        work, target = _WORK[key]
        missed = " (missed)" if peer / ours < target else ""
        print(f"| {work} | {_time(ours)} | {_time(peer)} | {peer / ours:.0f}× | {target}×{missed} |")
    print("\n| Table rows | Time | Peak allocated |\n|--:|--:|--:|")
    for count in (10_000, 50_000, 200_000):
        seconds, megabytes = sections.table_cost(count)
        print(f"| {count:,} | {_time(seconds)} | {megabytes:.0f} MB |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("part", nargs="?", choices=("engine", "browser"), help="both, if left out")
    part = parser.parse_args().part
    print(f"{platform.platform(terse=True)}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    if part != "browser":
        _engine()
    if part != "engine":
        print("\n" + browser.as_markdown(browser.run()))


if __name__ == "__main__":
    main()
