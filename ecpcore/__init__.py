"""Reinforced concrete design to the Egyptian code, ECP 203."""

from ecpcore.api import convert_inputs, design
from ecpcore.errors import InputError, SolverError
from ecpcore.report.model import Report
from ecpcore.version import VERSION

__version__ = VERSION
__all__ = ["InputError", "Report", "SolverError", "__version__", "convert_inputs", "design"]
