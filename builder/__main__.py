"""The build itself, for a Python that already has the tools."""

import subprocess
import sys

from builder import browser, checks, options, serve
from builder.assemble import build
from builder.console import exit_status
from builder.paths import ROOT


def _main() -> int:
    chosen = options.parse(sys.argv[1:])
    build(chosen.out.resolve(), chosen.public_url, chosen.wheels_from)
    if chosen.serve:
        serve.forever(chosen.out, chosen.port)
    if chosen.test:
        return checks.run_all()
    if chosen.bench:
        browser.ensure()
        return subprocess.call([sys.executable, "-m", "benchmarks"], cwd=ROOT)
    return 0


sys.exit(exit_status(_main))
