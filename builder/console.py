"""Progress on the terminal, and failures that say what to do."""

import hashlib
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from builder.paths import ROOT

NETWORK_ADVICE = (
    "Check the connection (behind a proxy, set HTTPS_PROXY) and the free disk space, then run the same "
    "command again. What was already downloaded is kept."
)


class BuildError(Exception):
    """What went wrong, then the cure."""

    def __init__(self, problem: str, advice: str) -> None:
        super().__init__(f"{problem}\n\nWhat to do: {advice}")


@contextmanager
def step(title: str) -> Iterator[None]:
    """Prints the title, a dot every few seconds, and the time taken."""
    print(f"{title} ", end="", flush=True)
    started, finished = time.monotonic(), threading.Event()

    def tick() -> None:
        while not finished.wait(2):
            print(".", end="", flush=True)

    threading.Thread(target=tick, daemon=True).start()
    outcome = "failed"
    try:
        yield
        outcome = f"done in {time.monotonic() - started:.1f} s"
    finally:
        finished.set()
        print(f"... {outcome}", flush=True)


def run(
    command: Sequence[str | Path], advice: str, cwd: Path = ROOT, env: Mapping[str, str] | None = None
) -> str:
    """Runs a tool quietly and returns its output, which is shown only if it fails."""
    words = [str(word) for word in command]
    try:
        done = subprocess.run(
            words,
            cwd=cwd,
            env={**os.environ, **(env or {})},
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise BuildError(f"{words[0]} could not be started: {error}", advice) from None
    if done.returncode:
        lines = (done.stdout + done.stderr).strip().splitlines()[-40:]
        output = "\n".join(f"  {line[:300]}" for line in lines)
        raise BuildError(f"This command failed: {' '.join(words)}\n{output}", advice)
    return done.stdout


def fingerprint(files: Iterable[Path]) -> str:
    """Changes when any of the files does, so that a finished step can be skipped."""
    return hashlib.sha256(b"\0".join(file.read_bytes() for file in files)).hexdigest()[:16]


def is_stamped(stamp: Path, mark: str) -> bool:
    return stamp.is_file() and stamp.read_text() == mark


def exit_status(work: Callable[[], int]) -> int:
    try:
        return work()
    except BuildError as error:
        print(f"\n{error}", file=sys.stderr)
    except OSError as error:
        advice = "Check the free disk space, and that no other program has this file open."
        print(f"\n{BuildError(str(error), advice)}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 1
