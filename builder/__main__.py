"""The build itself, for a Python that already has the tools."""

import subprocess
import sys

from builder import browser, checks, options, serve
from builder.assemble import build
from builder.console import exit_status
from builder.paths import ROOT


def _main() -> int:
    chosen = options.parse(sys.argv[1:])
    if chosen.quick:
        return checks.run_quick()
    build(chosen.out.resolve(), chosen.public_url, chosen.wheels_from, draft=chosen.draft)
    if chosen.serve:
        serve.forever(chosen.out, chosen.port, classroom=chosen.classroom)
    if chosen.test:
        return checks.run_all()
    if chosen.bench:
        browser.ensure()
        return subprocess.call([sys.executable, "-m", "benchmarks"], cwd=ROOT)
    return 0


if __name__ == "__main__":
    sys.exit(exit_status(_main))
