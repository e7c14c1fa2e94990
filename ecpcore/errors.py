"""The two ways in which a design can end without a report."""

from collections.abc import Sequence

from ecpcore.words import Message, Voice


class InputError(ValueError):
    """Bad input. `field` names it; `problems` holds every (field, message) found in the same pass."""

    def __init__(self, field: str, message: Message, others: Sequence[tuple[str, Message]] = ()) -> None:
        super().__init__(field, message)
        self.field = field
        self.problems = [(field, message), *others]
        self.voice = Voice()

    def by_field(self) -> dict[str, str]:
        """Each problem in the language and units of the design that was asked for."""
        return {name: self.voice.say(message) for name, message in self.problems}

    def __str__(self) -> str:
        return "\n".join(f"{name}: {text}" for name, text in self.by_field().items())


class SolverError(ArithmeticError):
    """A search did not converge. It never becomes a capacity or a verdict."""
