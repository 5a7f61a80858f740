"""The service over HTTP against its peers, each in turn, as the median of the ratios of several rounds."""
import os
from collections.abc import Callable
from statistics import median

import numpy as np
import orjson
from crush import testu01_seconds
from harness import call, curl, nginx_file, service, table, timed, wrk
from scipy import stats

ROUNDS = 7
WARM_UPS = 3

Timer = Callable[[], float]


def compare(ours: Timer, peer: Timer, rounds: int = ROUNDS) -> tuple[float, float, float]:
    """Our seconds, the peer's, and how many times faster we are."""
    for _ in range(WARM_UPS):
        ours()
    peer()
    pairs = [(ours(), peer()) for _ in range(rounds)]
    return median(a for a, _ in pairs), median(b for _, b in pairs), median(b / a for a, b in pairs)


def normals() -> float:
    return timed(lambda: np.random.default_rng(1).standard_normal(50_000_000))


def uniforms_as_json() -> float:
    return timed(lambda: orjson.dumps(np.random.default_rng(1).random(5_000_000), option=orjson.OPT_SERIALIZE_NUMPY))


def kstest() -> float:
    return timed(lambda: stats.kstest(np.random.default_rng(1).random(5_000_000), "uniform"))


def nist_sts() -> float:
    """NIST STS is not run. Where it was, it took 3.5 times as long as this loop of NumPy's."""
    return 3.5 * timed(lambda: np.random.MT19937(1).random_raw(227_000_000, output=False))


def run(java: str) -> None:
    with service(java) as ours, nginx_file() as file:
        def get(path: str) -> Timer:
            return lambda: curl(f"{ours.base}/v1/{path}&seed=1")

        def each(path: str) -> Timer:
            return lambda: 1 / wrk(ours.base + path, 16, 4).per_second

        wide = call(f"{ours.base}/actuator/info")["vector"].get("bits") == 512
        fast = "generator=xoshiro256pp"
        normal = "variates/normal?count=5e7&format=binary"
        works: list[tuple[str, str, float, Timer, Timer]] = [
            ("1 GiB of bytes, aes128-ctr", "nginx", 0.85, get("bytes?count=2^30&generator=aes128-ctr"),
             lambda: curl(file)),
            ("1 GiB of bytes, xoshiro256pp", "nginx", 0.9, get(f"bytes?count=2^30&{fast}"), lambda: curl(file)),
            ("1 GiB of bytes, default", "nginx", 0.85 if wide else 0.6, get("bytes?count=2^30"), lambda: curl(file)),
            ("5e7 normals, ziggurat on xoshiro256pp", "NumPy", 2.5, get(f"{normal}&method=ziggurat&{fast}"), normals),
            ("5e7 normals, defaults", "NumPy", 2.5 if wide else 2, get(normal), normals),
            ("5e6 uniforms as JSON", "NumPy, orjson", 2, get("uniforms?count=5e6"), uniforms_as_json),
            ("10 uniforms, named substream", "liveness", 0.8, each("/v1/uniforms?seed=1&substream=arrivals"),
             each("/actuator/health/liveness")),
            ("Kolmogorov-Smirnov on 5e6", "SciPy", 4, get("tests/kolmogorov-smirnov?count=5e6"), kstest),
            ("nist-sts on 1e6 bits", "NIST STS, estimated", 20, get("batteries/nist-sts?count=1e6"), nist_sts),
        ]
        if "TESTU01" in os.environ:
            results = call(f"{ours.base}/v1/batteries/small-crush?seed=1")["results"]
            words = {row["number"]: row["words"] for row in results}
            works.append(("small-crush", "TestU01", 6, get("batteries/small-crush?words=both"),
                          lambda: sum(testu01_seconds("small-crush", words).values())))
        rows = []
        for name, peer_name, target, timer, peer in works:
            if peer_name == "liveness":
                # Both paths through Spring take about half a minute to be fully compiled.
                compare(peer, timer, 1)
            a, b, ratio = compare(timer, peer, 5 if peer_name == "liveness" else ROUNDS)
            rows.append((name, peer_name, f"{1000 * a:.4g}", f"{1000 * b:.4g}", f"{ratio:.2f}", target))
        table("Against the peers", ["Work", "Peer", "Ours, ms", "Peer, ms", "Times as fast", "Target"], rows)
