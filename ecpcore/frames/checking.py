"""Checks that a frame's tables agree with each other."""

from collections.abc import Collection

from ecpcore.errors import InputError
from ecpcore.frames.model import Frame, Load, MemberLoad, NodeLoad
from ecpcore.inputs.reading import unknown_name
from ecpcore.units import SPAN, Amount
from ecpcore.words import Message, msg

SHORTEST_MEMBER = 1.0
# A sloping member's length is typed rounded, so a load this far past its end is at its end.
END_TOLERANCE = 5.0


def row_error(table: str, place: object, problem: Message) -> InputError:
    return InputError(table, msg("frame.error.row", place=str(place), problem=problem))


def _on_member(load: MemberLoad, length: float, place: int) -> MemberLoad:
    end = length if load.end is None else load.end
    for station in (load.start, end):
        if not 0 <= station <= length + END_TOLERANCE:
            amounts = {"at": Amount(station, SPAN), "length": Amount(length, SPAN)}
            raise row_error("loads", place, msg("frame.error.off_member", name=load.member, **amounts))
    if not load.is_point and load.start >= min(end, length):
        raise row_error("loads", place, msg("frame.error.backwards"))
    return load._replace(start=min(load.start, length), end=min(end, length))


def checked(frame: Frame) -> Frame:
    """The frame, once its tables are known to agree with each other."""
    lengths, used = {}, set()
    for member in frame.members:
        for node in (member.start, member.end):
            if node not in frame.nodes:
                raise row_error("members", member.name, unknown_name(node, frame.nodes))
            used.add(node)
        lengths[member.name] = frame.length(member)
        if lengths[member.name] < SHORTEST_MEMBER:
            raise row_error("members", member.name, msg("frame.error.no_length"))
    for node in frame.nodes:
        if node not in used:
            raise row_error("nodes", node, msg("frame.error.loose"))
    for node in frame.supports:
        if node not in frame.nodes:
            raise row_error("supports", node, unknown_name(node, frame.nodes))
    loads: list[Load] = []
    for place, load in enumerate(frame.loads, 1):
        names: Collection[str] = frame.nodes if isinstance(load, NodeLoad) else lengths
        if load[0] not in names:
            raise row_error("loads", place, unknown_name(load[0], names))
        loads.append(_on_member(load, lengths[load[0]], place) if isinstance(load, MemberLoad) else load)
    if not loads and not frame.self_weight:
        raise InputError("loads", msg("frame.error.no_loads"))
    return Frame(frame.nodes, frame.members, frame.supports, loads, frame.self_weight)
