"""An address's parameters, and the numbers that they stand for."""
import hashlib
import operator
import re
import unicodedata
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Any

from .transport import Query, WellspringError, text

NAMES_START = 1 << 62
LONGEST_NAME = 128
LARGEST_POWER_BITS = 20_000
TRUE_SOURCES = ("os-entropy", "device", "random-org")

_POWER = re.compile(r"([0-9]+)\^([0-9]{1,5})([+-][0-9]+)?")
_SCIENTIFIC = re.compile(r"[0-9]+(\.[0-9]+)?([eE]\+?[0-9]{1,3})?")
_NUMBER_LIKE = re.compile(r"\s*[+-]?([0-9]+[.,]?[0-9]*|\.[0-9]+)([eE][+ -]?[0-9]+)?\s*")
_NOT_IN_A_NAME = re.compile(r"[/\x00-\x1f\x7f-\x9f\ud800-\udfff]")


class Parameters(Mapping[str, object]):
    """A mapping that cannot be changed. Two are equal if the service would be sent the same."""
    __slots__ = ("_given",)

    def __init__(self, given: Query) -> None:
        self._given = dict(given)

    def __getitem__(self, name: str) -> object:
        return self._given[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self._given.get(name, default)

    def __iter__(self) -> Iterator[str]:
        return iter(self._given)

    def __len__(self) -> int:
        return len(self._given)

    def changed(self, **changes: object) -> "Parameters":
        return Parameters(self._given | changes)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mapping) and as_sent(self) == as_sent(other)

    def __hash__(self) -> int:
        return hash(as_sent(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return Parameters, (self._given,)

    def __repr__(self) -> str:
        return repr({name: value for name, value in self._given.items() if value is not None})


def as_sent(query: Query) -> frozenset[tuple[str, str]]:
    return frozenset((name, text(value)) for name, value in query.items() if value is not None)


def is_true_randomness(address: Query) -> bool:
    return str(address.get("generator")).partition("(")[0].strip().lower() in TRUE_SOURCES


def natural(name: str, value: Any) -> int:
    """A whole number from 0, which may be written as the service allows: 2^31-1 or 1e6."""
    if type(value) is int and value >= 0:
        return value
    written = str(operator.index(value) if hasattr(value, "__index__") and not isinstance(value, bool) else value)
    number = Decimal(-1)
    if (power := _POWER.fullmatch(written)) and int(power[1]).bit_length() * int(power[2]) <= LARGEST_POWER_BITS:
        number = Decimal(int(power[1]) ** int(power[2]) + int(power[3] or 0))
    elif _SCIENTIFIC.fullmatch(written):
        number = Decimal(written)
    if number < 0 or number != int(number):
        raise refusal(name, f"'{written[:40]}' is not a whole number from 0.")
    return int(number)


def substream_index(substream: object) -> int:
    return substream if type(substream) is int and substream >= 0 else _index_of(text(substream))


def substream_label(substream: object) -> str:
    """A name as it is, and an index in plain digits."""
    return str(substream_index(substream)) if _is_index(text(substream)) else text(substream)


def refusal(parameter: str, fault: str) -> WellspringError:
    return WellspringError(f"{parameter}: {fault}", parameter=parameter)


def _is_index(label: str) -> bool:
    return (label.isascii() and label.isdigit()) or _POWER.fullmatch(label) is not None


@lru_cache(maxsize=4096)
def _index_of(label: str) -> int:
    if _is_index(label):
        return natural("substream", label)
    if _NUMBER_LIKE.fullmatch(label):
        raise refusal("substream", f"'{label}' looks like a number but is no index. Write an index in plain digits, or"
                                   " use a name.")
    name = unicodedata.normalize("NFC", label)
    if not 1 <= len(name) <= LONGEST_NAME or name in (".", "..") or _NOT_IN_A_NAME.search(name):
        raise refusal("substream", f"a name has 1 to {LONGEST_NAME} characters, with no / or control character.")
    return NAMES_START + int.from_bytes(hashlib.sha256(name.encode()).digest()[:8], "big") % NAMES_START
