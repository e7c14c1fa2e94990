"""What an export's own tables say of its model: sizes, lengths, concretes and combinations."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Property:
    """What the file says of a member or of a section. `sizes` is empty for a shape that is not read."""

    section: str = ""
    sizes: Mapping[str, float] = field(default_factory=dict)
    length: float | None = None
    kind: str | None = None
    material: str = ""
    has_several_parts: bool = False


@dataclass
class Definition:
    """Of a combination: each case or other combination in it, with its factor."""

    is_envelope: bool
    terms: list[tuple[str, float]] = field(default_factory=list)


@dataclass
class Properties:
    """Every key is in lower case. A member's is (family, storey, label); a family is frame, pier or spandrel.

    `strengths` are the concretes' Fc, which is a cube's in some models and a cylinder's in others.
    """

    members: dict[tuple[str, str, str], Property] = field(default_factory=dict)
    sections: dict[str, Property] = field(default_factory=dict)
    heights: dict[str, float] = field(default_factory=dict)
    strengths: dict[str, float] = field(default_factory=dict)
    combinations: dict[str, Definition] = field(default_factory=dict)

    def of(self, family: str, storey: str, label: str) -> Property:
        own = self.members.get((family, storey.casefold(), label.casefold()), Property())
        if family == "pier" and not own.length:
            return replace(own, length=self.heights.get(storey.casefold()))
        if section := self.sections.get(own.section.casefold()):
            return replace(own, sizes=section.sizes, kind=own.kind or section.kind, material=section.material)
        return own

    @property
    def gives_sizes(self) -> bool:
        return any(self.of(*key).sizes for key in self.members)
