"""Every check behind `python build.py --test` and `--quick`."""

import os
import subprocess
import sys

from builder import browser
from builder.console import BuildError, run, step
from builder.node import install_packages, node
from builder.paths import BUILDER, NODE_MODULES, ROOT, SITE

_MEND = "Mend what is listed above."


def _lint_python() -> None:
    run([sys.executable, "-m", "ruff", "check", "."], _MEND)


def _type_python() -> None:
    run([sys.executable, "-m", "mypy"], _MEND)


def _lint_scripts() -> None:
    scripts = [BUILDER, SITE / "js"]
    node(
        NODE_MODULES / "oxlint/bin/oxlint",
        "--config",
        ".oxlintrc.json",
        "--deny-warnings",
        *scripts,
        advice=_MEND,
    )


def _type_scripts() -> None:
    for project in (".", "js/worker"):
        node(NODE_MODULES / "typescript/bin/tsc", "--project", project, advice=_MEND)


def _check_floor() -> None:
    node(BUILDER / "floor.mjs", SITE / "js", advice=_MEND)


STATIC_CHECKS = {
    "ruff": _lint_python,
    "mypy": _type_python,
    "oxlint": _lint_scripts,
    "tsc": _type_scripts,
    "the oldest browsers' features": _check_floor,
}


def run_static() -> list[str]:
    """Runs them all, and names those that failed."""
    failed = []
    for name, check in STATIC_CHECKS.items():
        try:
            with step(f"Checking with {name}"):
                check()
        except BuildError as error:
            print(error, flush=True)
            failed.append(name)
    return failed


def _pytest(*arguments: str) -> list[str]:
    env = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    workers = str(min(4, os.cpu_count() or 1))
    command = [sys.executable, "-m", "pytest", "-n", workers, "--dist", "loadfile", *arguments]
    return ["pytest"] if subprocess.call(command, cwd=ROOT, env=env) else []


def _summary(failed: list[str], passed: str) -> int:
    print(f"Failed: {', '.join(failed)}." if failed else passed)
    return 1 if failed else 0


def run_quick() -> int:
    """Needs neither a browser nor a built site."""
    install_packages()
    failed = run_static() + _pytest("--ignore", "tests/e2e", "-m", "not slow")
    return _summary(failed, "Every quick check passed.")


def run_all() -> int:
    browser.ensure()
    return _summary(run_static() + _pytest(), "Every check passed.")
