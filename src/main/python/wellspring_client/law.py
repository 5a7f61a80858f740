"""Specs, such as gamma(shape=2.5)."""
from collections.abc import Mapping
from dataclasses import dataclass

from .transport import WellspringError, text

# Their values are times, each after the last.
PROCESSES = ("poisson-process", "nonstationary-poisson")


@dataclass(frozen=True)
class Law:
    name: str
    parameters: dict[str, str]

    @staticmethod
    def of(spec: str, more: Mapping[str, object]) -> "Law":
        """A spec, with further parameters."""
        name, bracket, inside = spec.strip().lower().partition("(")
        pairs = [argument.partition("=") for argument in _split(inside[:-1]) if argument.strip()]
        given = {key.strip(): value for key, _, value in pairs}
        if (bracket and not inside.endswith(")")) or len(given) < len(pairs) or not all(sign for _, sign, _ in pairs):
            raise WellspringError(f"distribution: '{spec}' is not a spec such as name(key=value,list=1:2:3).",
                                  parameter="distribution")
        return Law(name.strip(), given | {key: text(value, ":") for key, value in more.items() if value is not None})

    def after(self, arrival: float) -> "Law":
        """The same process, going on from this time."""
        return Law(self.name, self.parameters | {"start": repr(float(arrival))})

    def __str__(self) -> str:
        return f"{self.name}({','.join(f'{key}={value}' for key, value in self.parameters.items())})"


def _split(arguments: str) -> list[str]:
    parts, depth, start = [], 0, 0
    for at, character in enumerate(arguments):
        depth += (character == "(") - (character == ")")
        if character == "," and depth == 0:
            parts.append(arguments[start:at])
            start = at + 1
    return [*parts, arguments[start:]]
