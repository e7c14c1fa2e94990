"""The ultimate load of an axial column."""

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.items import NOTES
from ecpcore.report.model import Report
from ecpcore.rules.materials import DEAD_FACTOR, LIVE_FACTOR
from ecpcore.units import FORCE
from ecpcore.words import msg


def ultimate_load(report: Report, values: Values) -> Symbol:
    """From `P`, or from `P_dead` and `P_live`. Publishes Pu."""
    dead, live = values.get("P_dead", 0.0), values.get("P_live", 0.0)
    if "P" in values:
        if dead or live:
            raise InputError("P", msg("error.load_twice"))
        report.values["Pu"] = load = symbol("P_u", values["P"], FORCE)
        return load
    if dead + live < 1:
        raise InputError("P_dead" if "P_dead" in values else "P", msg("error.no_axial_load"))
    report.heading("hand.load")
    formula = DEAD_FACTOR * symbol("P_D", dead, FORCE) + LIVE_FACTOR * symbol("P_L", live, FORCE)
    return report.let("P_u", formula, FORCE, source=NOTES, result="Pu")
