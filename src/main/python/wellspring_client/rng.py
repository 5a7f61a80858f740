"""For code that expects a random.Random."""
import random
from typing import Any

from .stream import Stream

# Nearly every generator has this many good bits in a uniform.
BITS = 24


class Random(random.Random):
    """random() gives the uniforms at an address. The other methods are Python's algorithms, and may change with it."""

    def __init__(self, uniforms: Stream) -> None:
        self._uniforms = uniforms
        self.gauss_next = None

    def __new__(cls, uniforms: Stream) -> "Random":
        return super().__new__(cls)

    def random(self) -> float:
        return self._uniforms()  # type: ignore[no-any-return]

    def getrandbits(self, k: int, /) -> int:
        if k < 0:
            raise ValueError("The number of bits must be at least 0")
        bits = 0
        for _ in range(-(-k // BITS)):
            bits = bits << BITS | int(self._uniforms() * (1 << BITS))
        return bits >> -k % BITS

    def seed(self, a: object = None, version: int = 2) -> None:
        raise NotImplementedError("The address is the seed. Make another Random from another address.")

    def getstate(self) -> tuple[Any, ...]:
        return self._uniforms.copy(), self.gauss_next

    def setstate(self, state: tuple[Any, ...]) -> None:
        self._uniforms, self.gauss_next = state[0].copy(), state[1]

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self._uniforms, self.gauss_next)


def _restored(uniforms: Stream, gauss_next: Any) -> Random:
    restored = Random(uniforms)
    restored.gauss_next = gauss_next
    return restored
