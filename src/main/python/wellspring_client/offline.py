"""NumPy's own bit generators, placed at an address."""
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.random import PCG64, PCG64DXSM, BitGenerator, Philox, SeedSequence
from numpy.random.bit_generator import ISpawnableSeedSequence
from numpy.typing import DTypeLike, NDArray

from . import mersenne
from .parameters import Parameters, natural, refusal, substream_index
from .transport import text

Seed = tuple[int, ...]

WORD = (1 << 64) - 1
KNOWN = frozenset(("generator", "seed", "substream", "replication", "offset", "spacing", "replicationSpacing",
                   "antithetic"))


class AddressSeeds:
    """Hands NumPy the words that seed a bit generator.

    Generator.spawn, and SciPy through it, take children from here. Those depend on the position too, or every substream
    of one seed would have the same children.
    """

    def __init__(self, words: NDArray[np.uint64], entropy: Seed) -> None:
        self._words = words
        self._entropy = entropy
        self._parent: SeedSequence | None = None

    def generate_state(self, n_words: int, dtype: DTypeLike = np.uint32) -> NDArray[Any]:
        return self._words.view(dtype)[:n_words]

    def spawn(self, n_children: int) -> list[Any]:
        self._parent = self._parent or SeedSequence(list(text(self._entropy).encode()))
        return list(self._parent.spawn(n_children))


ISpawnableSeedSequence.register(AddressSeeds)


def _philox(seed: Seed, position: int) -> BitGenerator:
    key = (seed[0] & WORD, seed[0] >> 64) if len(seed) == 1 else seed
    if len(key) != 2 or max(key) > WORD:
        raise refusal("seed", "philox4x64 takes an integer below 2^128, or two below 2^64.")
    counter = np.frombuffer((position >> 2).to_bytes(32, "little"), "<u8")
    generator = Philox(_seeds(np.array(key, np.uint64), seed, position), counter=counter)
    if position % 4:
        generator.random_raw(position % 4, output=False)
    return generator


def _pcg(kind: type[PCG64] | type[PCG64DXSM]) -> Callable[[Seed, int], BitGenerator]:
    def place(seed: Seed, position: int) -> BitGenerator:
        whole_state = len(seed) == 2 and max(seed) < 1 << 128 and seed[1] % 2 == 1
        if not whole_state and (len(seed) != 1 or seed[0] >= 1 << 1024):
            raise refusal("seed", "PCG takes an integer below 2^1024, or a state and an odd increment below 2^128.")
        generator = kind(_seeds(_pcg_words(seed[0]), seed, position))
        if whole_state:
            generator.state = {**generator.state, "state": {"state": seed[0], "inc": seed[1]}}
        return generator.advance(position)
    return place


@lru_cache(maxsize=256)
def _pcg_words(seed: int) -> NDArray[Any]:
    return SeedSequence(seed).generate_state(4, np.uint64)


def _mersenne(seed: Seed, position: int) -> BitGenerator:
    if len(seed) != 1 or seed[0] >= 1 << 32:
        raise refusal("seed", "without the service, mt19937 takes one integer below 2^32.")
    generator = np.random.MT19937(_seeds(np.zeros(mersenne.STATE_WORDS // 2, np.uint64), seed, position))
    generator.state = mersenne.at(seed[0], 2 * position).state
    return generator


def _seeds(words: NDArray[np.uint64], seed: Seed, position: int) -> Any:
    return AddressSeeds(words, (*seed, position))


def _odd(bits: int) -> int:
    """The golden ratio's fraction of 2^bits, made odd."""
    return (math.isqrt(5 << 2 * bits) - (1 << bits)) // 2 | 1


@dataclass(frozen=True)
class Family:
    place: Callable[[Seed, int], BitGenerator]
    spacing: int
    replication_spacing: int
    length: int


FAMILIES = {
    "philox4x64": Family(_philox, 1 << 194, 1 << 130, 1 << 258),
    "pcg64": Family(_pcg(PCG64), _odd(65), _odd(44), 1 << 128),
    "pcg64dxsm": Family(_pcg(PCG64DXSM), _odd(65), _odd(44), 1 << 128),
    "mt19937(bits=53)": Family(_mersenne, 1 << 128, 1 << 64, 1 << 512),
}


def generator_at(address: Parameters) -> np.random.Generator:
    if not KNOWN.issuperset(address):
        raise refusal(min(set(address) - KNOWN), f"is no part of an address, which has {', '.join(sorted(KNOWN))}.")
    name = str(address.get("generator") or "philox4x64").lower().replace(" ", "")
    if name not in FAMILIES:
        raise refusal("generator", f"NumPy has no bit generator with the uniforms of {name}. Use one of"
                                   f" {', '.join(FAMILIES)}, or take uniforms() and variates() from the service.")
    if address.get("antithetic") and text(address["antithetic"]) != "false":
        raise refusal("antithetic", "NumPy's generators consume bits. Take antithetic values from the service.")
    given = address.get("seed")
    seed = (given,) if type(given) is int and given >= 0 else tuple(
        natural("seed", part.strip()) for part in text(given).split(","))
    return np.random.Generator(FAMILIES[name].place(seed, _position(address, FAMILIES[name])))


def _position(address: Parameters, family: Family) -> int:
    """Refuses an address that lies in another's segment, as the service does."""
    substream, replication = address.get("substream"), address.get("replication")
    spacing, replication_spacing = family.spacing, family.replication_spacing
    if address.get("spacing") is not None:
        spacing = natural("spacing", address["spacing"])
        if 2 * replication_spacing > spacing:
            replication_spacing = max(1, spacing // 100)
    if address.get("replicationSpacing") is not None:
        replication_spacing = natural("replicationSpacing", address["replicationSpacing"])
    if 0 in (spacing, replication_spacing):
        raise refusal("spacing", "must be at least 1.")
    within = natural("offset", address.get("offset") or 0)
    if replication is not None:
        if within >= replication_spacing:
            raise refusal("offset", "is past the end of its replication.")
        within += natural("replication", replication) * replication_spacing
    if within >= spacing and (substream, replication, address.get("spacing")) != (None, None, None):
        raise refusal("offset" if replication is None else "replication", "is past the end of its substream.")
    position = within if substream is None else substream_index(substream) * spacing + within
    if position >= family.length:
        raise refusal("offset" if substream is None else "substream", "is past the last that this generator has.")
    return position
