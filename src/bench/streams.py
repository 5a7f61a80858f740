"""Models with many streams in Python, beside NumPy alone."""
import itertools
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from harness import ROOT, service, table, timed
from ratios import compare

sys.path.insert(0, str(ROOT / "src/main/python"))

STREAMS = 200
RUNS = 100
WARDS = 4
CUSTOMERS = 1000

# Each round takes a new seed, so that it gains nothing from the rows that the last one left in the client.
seeds = itertools.count(1)


def queue(gap: Callable[[], float], work: Callable[[], float]) -> float:
    wait = 0.0
    for _ in range(CUSTOMERS):
        wait = max(0.0, wait + work() - gap())
    return wait


def numpy_queue(gaps: Any, works: Any) -> float:
    wait = 0.0
    for _ in range(CUSTOMERS):
        wait = max(0.0, wait + works.gamma(2, 0.4) - gaps.exponential())
    return wait


def numpy_study() -> None:
    seed = next(seeds)
    for index, ward in itertools.product(range(RUNS), range(WARDS)):
        numpy_queue(np.random.default_rng([seed, index, ward, 0]), np.random.default_rng([seed, index, ward, 1]))


def study(start: Any, offline: bool) -> None:
    for index, ward in itertools.product(range(RUNS), range(WARDS)):
        place = start.replication(index).child(f"ward {ward}")
        if offline:
            numpy_queue(place.child("arrivals").numpy(), place.child("care").numpy())
        else:
            queue(place.child("arrivals").variates("exponential"),
                  place.child("care").variates("gamma(shape=2,scale=0.4)"))


def run(java: str) -> None:
    from wellspring_client import Wellspring, at

    def numpy_streams() -> object:
        seed = next(seeds)
        return [np.random.default_rng([seed, i]).random() for i in range(STREAMS)]

    def offline_streams(generator: str) -> object:
        start, prefix = at(1, generator=generator), next(seeds)
        return [start.substream(f"{prefix} ward {i}").numpy().random() for i in range(STREAMS)]

    with service(java) as ours:
        client = Wellspring(ours.base)

        def served_streams(together: bool) -> object:
            start = client.at(next(seeds))
            streams = (start.substream(f"ward {i}").uniforms() for i in range(STREAMS))
            return [stream() for stream in (list(streams) if together else streams)]

        works: list[tuple[str, Callable[[], object], Callable[[], object]]] = [
            (f"{STREAMS} named streams offline", lambda: offline_streams("philox4x64"), numpy_streams),
            ("The same on `pcg64`", lambda: offline_streams("pcg64"), numpy_streams),
            ("The same from the service, made and then read", lambda: served_streams(True), numpy_streams),
            ("The same, each read before the next is made", lambda: served_streams(False), numpy_streams),
            (f"A study of {2 * RUNS * WARDS} streams, offline", lambda: study(at(next(seeds)), True), numpy_study),
            ("The same from the service", lambda: study(client.at(next(seeds)), False), numpy_study)]
        rows = []
        for name, work, peer in works:
            a, b, ratio = compare(lambda: timed(work), lambda: timed(peer))
            rows.append((name, f"{1000 * a:.3g}", f"{1000 * b:.3g}", f"{1 / ratio:.2f}"))
        table("Many streams in Python", ["Work", "Ours, ms", "NumPy, ms", "Times as long"], rows)
