"""Makes .venv and runs the build in it. This module and its imports use only the standard library."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from builder import options
from builder.console import NETWORK_ADVICE, exit_status, fingerprint, is_stamped, run, step
from builder.paths import BUILDER, ROOT, VENV

_PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def _create() -> None:
    # A virtual environment breaks when its folder moves or its Python goes.
    stamp, mark = VENV / "made-for", f"{sys.version_info[:2]} {VENV!a}"
    if is_stamped(stamp, mark) and _PYTHON.exists():
        return
    inside = VENV.resolve() == Path(sys.prefix).resolve()
    if not inside:
        with step("Creating .venv"):
            run(
                [sys.executable, "-m", "venv", "--clear", VENV],
                "On Debian or Ubuntu, run `sudo apt install python3-venv`. Otherwise delete .venv and retry.",
            )
    stamp.write_text(mark)


def _install(kind: str) -> None:
    stamp, mark = VENV / f"installed-{kind}", fingerprint(sorted(BUILDER.glob("requirements-*.txt")))
    if is_stamped(stamp, mark):
        return
    with step(f"Installing the {kind} tools into .venv"):
        requirements = BUILDER / f"requirements-{kind}.txt"
        run(
            [_PYTHON, "-m", "pip", "install", "--only-binary", ":all:", "--no-compile", "-r", requirements],
            f"{NETWORK_ADVICE} If pip finds no version, see the computers in docs/building.md.",
        )
    stamp.write_text(mark)


def enter(arguments: Sequence[str]) -> int:
    chosen = options.parse(arguments)

    def work() -> int:
        _create()
        _install("test" if chosen.test or chosen.quick or chosen.bench else "build")
        command = [str(_PYTHON), "-m", "builder", *arguments]
        env = {**os.environ, "PYTHONUTF8": "1", "PYTHONPATH": str(ROOT)}
        if os.name != "nt":
            # Becoming the build means that stopping this process also stops its server.
            os.execve(_PYTHON, command, env)
        return subprocess.call(command, env=env)

    return exit_status(work)
