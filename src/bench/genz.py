"""Errors on Genz's six test families (1984), by our scrambled Sobol' points and by SciPy's."""
from collections.abc import Callable
from itertools import product
from math import erf, factorial, pi, prod, sqrt
from typing import Any, TypeAlias

import numpy as np
from harness import DIRECT, service, table
from numpy.typing import NDArray
from scipy.stats import qmc

Array: TypeAlias = NDArray[Any]

DIMENSION = 6
POWER = 12
SCRAMBLINGS = 2000


def families() -> dict[str, tuple[Callable[[Array], Any], float]]:
    """Each integrand with its integral. The difficulties and the shifts are fixed by a seed."""
    shares, u = np.random.default_rng(1).random((2, DIMENSION))
    a, b, c, d, e, f = (difficulty * shares / shares.sum() for difficulty in (9, 7.25, 1.85, 7.03, 20.4, 4.3))
    ends = np.array([*u[:2], *[1] * (DIMENSION - 2)])
    corners = sum((-1) ** sum(corner) / (1 + c @ corner) for corner in product((0, 1), repeat=DIMENSION))
    return {
        "Oscillatory": (lambda x: np.cos(2 * pi * u[0] + x @ a),
                        np.cos(2 * pi * u[0] + a.sum() / 2) * prod(2 * np.sin(a / 2) / a)),
        "Product peak": (lambda x: np.prod(1 / (b ** -2 + (x - u) ** 2), axis=1),
                         prod(b * (np.arctan(b * (1 - u)) + np.arctan(b * u)))),
        "Corner peak": (lambda x: (1 + x @ c) ** -(DIMENSION + 1.0), corners / factorial(DIMENSION) / prod(c)),
        "Gaussian": (lambda x: np.exp(-((d * (x - u)) ** 2).sum(axis=1)),
                     prod(sqrt(pi) / (2 * k) * (erf(k * (1 - v)) + erf(k * v)) for k, v in zip(d, u))),
        "Continuous": (lambda x: np.exp(-np.abs(x - u) @ e), prod((2 - np.exp(-e * u) - np.exp(-e * (1 - u))) / e)),
        "Discontinuous": (lambda x: (x <= ends).all(axis=1) * np.exp(x @ f), prod(np.expm1(f * ends) / f)),
    }


def run(java: str) -> None:
    with service(java) as ours:
        def fetched(i: int) -> Any:
            query = f"dimension={DIMENSION}&count=2^{POWER}&seed=1&replication={i}&format=binary"
            with DIRECT.open(f"{ours.base}/v1/points/sobol?{query}") as reply:
                return np.frombuffer(reply.read()).reshape(-1, DIMENSION)

        makers: list[Callable[[int], Any]] = [
            fetched,
            lambda i: qmc.Sobol(DIMENSION, seed=i).random_base2(POWER),
            lambda i: np.random.default_rng(i).random((1 << POWER, DIMENSION))]
        cases = families()
        errors = np.array([[[integrand(points).mean() / truth - 1 for integrand, truth in cases.values()]
                            for points in map(make, range(SCRAMBLINGS))] for make in makers])
    rms = np.sqrt((errors ** 2).mean(axis=1))
    table("Genz's families, root mean square relative error", ["Family", "Ours", "SciPy", "Random", "Ours over SciPy"],
          [[name, *(f"{error:.2e}" for error in rms[:, i]), f"{rms[0, i] / rms[1, i]:.2f}"]
           for i, name in enumerate(cases)])
