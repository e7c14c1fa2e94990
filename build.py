"""Sets up, builds, serves and tests Qitaa. It needs only Python: see `--help`."""

import sys

if __name__ == "__main__":
    if sys.version_info[0] < 3:  # noqa: UP036
        sys.exit("This is Python 2. Run `python3 build.py`.")

    from builder.pythons import refusal

    if refusal():
        sys.exit(refusal())

    from builder.environment import enter

    sys.exit(enter(sys.argv[1:]))
