"""Checks that the pinned tools resolve, from wheels alone, on every supported Python and computer.

Run `python -m builder.pins` after changing a pin. It needs a connection, and installs nothing.
"""

import sys
from concurrent.futures import ThreadPoolExecutor

from builder.console import BuildError, run
from builder.paths import BUILDER
from builder.pythons import VERSIONS

PLATFORMS = (
    *("x86_64-manylinux_2_28", "aarch64-manylinux_2_28"),
    *("x86_64-pc-windows-msvc", "aarch64-pc-windows-msvc"),
    *("x86_64-apple-darwin", "aarch64-apple-darwin"),
)
OLDEST_MACOS = "14.0"


def _problem(target: tuple[str, str]) -> str:
    version, platform = target
    command = [
        sys.executable,
        "-m",
        "uv",
        "pip",
        "compile",
        "--quiet",
        "--only-binary",
        ":all:",
        "--python",
        sys.executable,
    ]
    command += [
        "--python-version",
        version,
        "--python-platform",
        platform,
        str(BUILDER / "requirements-test.txt"),
    ]
    try:
        run(command, "Change the pin, or give it a marker.", env={"MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS})
    except BuildError as error:
        return f"Python {version} on {platform}: {error}"
    return ""


def main() -> int:
    targets = [(f"{major}.{minor}", platform) for major, minor in VERSIONS for platform in PLATFORMS]
    with ThreadPoolExecutor(4) as pool:
        problems = [problem for problem in pool.map(_problem, targets) if problem]
    print(
        *problems,
        f"The pins resolve for {len(targets) - len(problems)} of {len(targets)} targets.",
        sep="\n\n",
    )
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
