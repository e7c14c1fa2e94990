"""Sets up, builds, serves and tests Qitaa. It needs only Python 3.11 or newer: see `--help`."""

import sys

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Qitaa needs Python 3.11 or newer. Get it from python.org, then run this again.")

    from builder.environment import enter

    sys.exit(enter(sys.argv[1:]))
