"""The Pythons and computers for which every pinned tool has a wheel. `python -m builder.pins` proves it.

build.py reads this before anything else, so it keeps to syntax that old Pythons can read.
"""

import platform
import sys
import sysconfig

VERSIONS = ((3, 11), (3, 12), (3, 13), (3, 14))


def refusal() -> str:
    """Why this Python cannot build Qitaa, or nothing if it can."""
    oldest, newest = (".".join(map(str, version)) for version in (VERSIONS[0], VERSIONS[-1]))
    if tuple(sys.version_info[:2]) not in VERSIONS:
        found = "Python " + platform.python_version()
    elif platform.python_implementation() != "CPython":
        found = platform.python_implementation()
    elif sys.maxsize < 2**32:
        found = "a 32-bit Python"
    elif sysconfig.get_config_var("Py_GIL_DISABLED"):
        found = "a free-threaded Python"
    else:
        return ""
    needs = "Building Qitaa needs 64-bit Python " + oldest + " to " + newest
    return needs + ", and this is " + found + ". Get " + newest + " from python.org, and run this with it."
