"""The section designs that frames call for: each one's function, and the link to its own sheet."""

from ecpcore.inputs.numbers import typed
from ecpcore.report.items import Link
from ecpcore.report.model import Report
from ecpcore.sections.axial import Axial, design_axial
from ecpcore.sections.compression import Compression, design_compression
from ecpcore.sections.designed import Designed
from ecpcore.sections.flexure import Flexure, Slab, design_flexure
from ecpcore.sections.links import as_typed, brief_inputs
from ecpcore.sections.stirrups import Shear
from ecpcore.sections.tension import Tension, design_tension
from ecpcore.units import FORCE, MOMENT, SIZE, SPAN, STRESS, Amount
from ecpcore.words import Message

Problem = Axial | Compression | Flexure | Tension


def design_section(problem: Problem, report: Report) -> Designed:
    match problem:
        case Axial():
            return design_axial(problem, report)
        case Compression():
            return design_compression(problem, report)
        case Flexure():
            return design_flexure(problem, report)
        case Tension():
            return design_tension(problem, report)


def case_of(problem: Problem) -> str:
    names = {
        Axial: "axial",
        Compression: "compression-bending",
        Flexure: "flexure",
        Tension: "tension-bending",
    }
    return names[type(problem)]


def _slab_inputs(slab: Slab) -> dict[str, object]:
    inputs: dict[str, object] = {"shape": slab.shape, "ts": Amount(slab.thickness, SIZE)}
    if slab.width:
        return inputs | {"B": Amount(slab.width, SIZE)}
    spans = {"span": Amount(slab.span, SPAN), "spacing": Amount(slab.spacing, SPAN)}
    return inputs | spans | {"span_kind": slab.span_kind}


def _own_inputs(problem: Problem) -> dict[str, object]:
    if isinstance(problem, Axial):
        sizes = {name: Amount(size, SIZE) for name, size in problem.sizes}
        return {"shape": problem.shape, "P": Amount(problem.load, FORCE), **sizes}
    inputs: dict[str, object] = {"M": Amount(problem.moment, MOMENT), "b": Amount(problem.b, SIZE)}
    if problem.t:
        inputs["t"] = Amount(problem.t, SIZE)
    match problem:
        case Compression():
            return inputs | {"N": Amount(problem.force, FORCE), "member": problem.member}
        case Tension():
            return inputs | {"T": Amount(problem.pull, FORCE)}
        case Flexure():
            inputs["hanger_dia"] = typed(problem.hanger)
            return inputs | _slab_inputs(problem.slab) if problem.slab else inputs


def section_link(text: Message, problem: Problem, units: str) -> Link:
    inputs = _own_inputs(problem) | brief_inputs(problem.brief)
    if problem.brief.bar_dia:
        inputs["bar_dia"] = typed(problem.brief.bar_dia)
    return Link(text, case_of(problem), as_typed(inputs, units))


def shear_link(text: Message, problem: Shear, units: str) -> Link:
    inputs: dict[str, object] = {
        "Q": Amount(problem.force, FORCE),
        "b": Amount(problem.b, SIZE),
        "d": Amount(problem.d, SIZE),
        "fcu": Amount(problem.fcu, STRESS),
        "fy_stirrup": Amount(problem.stirrup_grade, STRESS),
        "clear_cover": Amount(problem.clear_cover, SIZE),
    }
    if problem.tan_beta:
        inputs |= {"M": Amount(problem.moment, MOMENT), "tan_beta": Amount(problem.tan_beta)}
    if problem.normal:
        inputs["N"] = Amount(problem.normal, FORCE)
    sizes = {"t": problem.t, "ts": problem.slab}
    inputs |= {name: Amount(size, SIZE) for name, size in sizes.items() if size}
    if not problem.is_beam:
        inputs["member"] = "column"
    if problem.counts_pulled_concrete:
        inputs["pulled_concrete"] = "reduced"
    if problem.legs:
        inputs["legs"] = problem.legs
    if problem.stirrup:
        inputs["stirrup_dia"] = f"{problem.stirrup:g}"
    return Link(text, "shear", as_typed(inputs, units))
