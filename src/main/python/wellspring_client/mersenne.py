"""Jumps ahead in the Mersenne Twister, which NumPy can do only by multiples of one fixed distance.

The method is that of Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer, "Efficient jump ahead for F2-linear random
number generators" (2008). A polynomial over GF(2) is an integer, whose bit i is the coefficient of x^i.
"""
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

DEGREE = 19937
STATE_WORDS = 624


def at(seed: int, words: int) -> np.random.MT19937:
    """The generator of RandomState(seed), after that many 32-bit words."""
    generator = np.random.MT19937(0)
    _load(generator, np.random.RandomState(seed).get_state(legacy=False)["state"]["key"], STATE_WORDS)
    if words <= 50 * DEGREE:
        generator.random_raw(words, output=False)
        return generator
    sequence = _untempered(generator, DEGREE + STATE_WORDS)
    state = np.zeros(STATE_WORDS, np.uint32)
    for exponent in _exponents(_power_of_x(words)):
        state ^= sequence[exponent:exponent + STATE_WORDS]
    _load(generator, state, 0)
    return generator


def _load(generator: np.random.MT19937, state: NDArray[np.uint32], position: int) -> None:
    generator.state = {"bit_generator": "MT19937", "state": {"key": state, "pos": position}}


def _untempered(generator: np.random.MT19937, count: int) -> NDArray[np.uint32]:
    """The next words of the recurrence itself, which each refill leaves in the state."""
    blocks = []
    for _ in range(-(-count // STATE_WORDS)):
        generator.random_raw(STATE_WORDS, output=False)
        blocks.append(generator.state["state"]["key"])
    return np.concatenate(blocks)


def _exponents(polynomial: int) -> list[int]:
    return [exponent for exponent, bit in enumerate(reversed(f"{polynomial:b}")) if bit == "1"]


@lru_cache(maxsize=1024)
def _power_of_x(exponent: int) -> int:
    """x^exponent modulo the characteristic polynomial."""
    if exponent < DEGREE:
        return 1 << exponent
    # Squaring over GF(2) puts a zero between each two bits, as reading the binary digits in base 4 does.
    power = int(f"{_power_of_x.__wrapped__(exponent // 2):b}", 4) << exponent % 2
    terms = _characteristic_exponents()
    gap = DEGREE - terms[-2]
    while power.bit_length() > DEGREE:
        shift = max(0, power.bit_length() - DEGREE - gap)
        quotient = power >> DEGREE + shift
        multiple = 0
        for term in terms:
            multiple ^= quotient << term
        power ^= multiple << shift
    return power


@lru_cache(maxsize=1)
def _characteristic_exponents() -> list[int]:
    """From the lowest bit of the outputs, by Berlekamp and Massey's algorithm."""
    connection, previous, length, since, recent = 1, 1, 0, 1, 0
    for step, word in enumerate(np.random.MT19937(0).random_raw(2 * DEGREE).tolist()):
        recent = recent << 1 | word & 1
        if (connection & recent).bit_count() % 2:
            before = connection
            connection ^= previous << since
            if 2 * length <= step:
                previous, length, since = before, step + 1 - length, 0
        since += 1
    return sorted(length - exponent for exponent in _exponents(connection))
