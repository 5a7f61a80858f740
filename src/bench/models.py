"""Model inputs and quasi-random points, against SciPy and Python's own random."""
import random
import sys
from collections.abc import Callable

import numpy as np
from harness import ROOT, curl, service, table, timed
from ratios import Timer, compare
from scipy import stats
from scipy.stats import qmc, sampling

sys.path.insert(0, str(ROOT / "src/main/python"))

CUSTOMERS = 1_000_000


class Gamma:
    """As NumericalInversePolynomial wants it."""
    pdf = staticmethod(stats.gamma(2.5).pdf)


def queue(gap: Callable[[], float], work: Callable[[], float]) -> float:
    wait = 0.0
    for _ in range(CUSTOMERS):
        wait = max(0.0, wait + work() - gap())
    return wait


def local_queue() -> float:
    draw = random.Random(1).expovariate
    wait = 0.0
    for _ in range(CUSTOMERS):
        wait = max(0.0, wait + draw(1.25) - draw(1.0))
    return wait


def run(java: str) -> None:
    from wellspring_client import Wellspring

    inverse = sampling.NumericalInversePolynomial(Gamma, center=1.5, domain=(0, np.inf),
                                                  random_state=np.random.default_rng(1))
    with service(java) as ours:
        def get(path: str) -> Timer:
            return lambda: curl(f"{ours.base}/v1/{path}&seed=1")

        at = Wellspring(ours.base).at(1)
        sobol = get("points/sobol?dimension=16&count=2^22&format=binary")
        works: list[tuple[str, str, float | str, Timer, Timer]] = [
            ("2.5e7 gammas by table", "SciPy's PINV", 2,
             get("variates/gamma?shape=2.5&method=table&count=25e6&format=binary"),
             lambda: timed(lambda: inverse.rvs(25_000_000))),
            *((f"1,000 rows of 1,000, {form}", "one row of 1e6", 0.5,
               get(f"batches?replications=1000&count=1000&format={form}"),
               get(f"batches?replications=1&count=1e6&format={form}")) for form in ("binary", "json")),
            ("A Python queue of 1e6 customers", "`random.expovariate`", 0.83,
             lambda: timed(lambda: queue(at.substream(0).variates("exponential"),
                                         at.substream(1).variates("exponential(rate=1.25)"))),
             lambda: timed(local_queue)),
            ("2^22 scrambled Sobol' points in 16 dimensions", "as many uniforms", 0.7, sobol,
             get("uniforms?count=2^26&format=binary")),
            ("The same", "SciPy's `qmc.Sobol`", "", sobol,
             lambda: timed(lambda: qmc.Sobol(16, seed=1).random_base2(22))),
        ]
        rows = []
        for name, peer_name, target, timer, peer in works:
            for _ in range(100 if "rows" in name else 0):
                timer(), peer()
            a, b, ratio = compare(timer, peer)
            rows.append((name, peer_name, f"{1000 * a:.4g}", f"{1000 * b:.4g}", f"{ratio:.2f}", target))
        table("Models and points", ["Work", "Peer", "Ours, ms", "Peer, ms", "Times as fast", "Target"], rows)
