"""What a field accepts, in words, for the command line and the docs."""

from ecpcore.inputs.fields import Choice, Field, Nested, Number, Text
from ecpcore.words import Voice, msg


def accepted(field: Field, voice: Voice) -> str:
    parts: list[object] = []
    if isinstance(field, Number):
        low, high = field.limits()
        parts.append(msg("accepts.range", low=low.number(voice.units), high=high))
    elif isinstance(field, Choice):
        parts.append(", ".join(field.choices))
    elif isinstance(field, Text | Nested) and field.sample:
        parts.append(msg("accepts.sample", sample=field.sample.replace("\n", " / ")))
    if field.default is not None:
        value = field.read(field.default, "si")
        parts.append(msg("accepts.default", value=field.shown(value) if isinstance(field, Number) else value))
    else:
        parts.append(msg("accepts.required" if field.required else "accepts.optional"))
    if field.only_if:
        parts.append(msg("accepts.only_if", choice=field.only_if[0], options=", ".join(field.only_if[1])))
    return "; ".join(map(voice.say, parts))
