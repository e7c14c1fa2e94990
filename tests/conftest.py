"""Leaves out the comparison with `structuralcodes` on the Pythons and computers where it cannot install."""

from importlib.util import find_spec

_HAS_PEER = find_spec("structuralcodes") is not None


def pytest_ignore_collect(collection_path):
    is_test = collection_path.name.startswith("test_") and collection_path.suffix == ".py"
    if not _HAS_PEER and is_test and "\nfrom tests.support.peer " in collection_path.read_text("utf-8"):
        return True
    return None


def pytest_terminal_summary(terminalreporter):
    if not _HAS_PEER:
        terminalreporter.write_line(
            "structuralcodes is not installed, so the tests that use it were left out."
        )
