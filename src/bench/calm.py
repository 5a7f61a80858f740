"""How much longer a small request takes beside 20 heavy ones than alone."""
import http.client
import subprocess
import time
from statistics import median

from harness import service, table, timed, wrk

HEAVY = 20
SMALL = "/v1/uniforms?seed=1&substream=arrivals"
LOADS = {
    "Normals": "variates/normal?count=1e10&format=binary",
    "Uniforms as JSON": "uniforms?count=1e10",
    "Bytes": "bytes?count=2^40",
    "Chi-square tests": "tests/chi-square?count=1e10",
}


def small_seconds(base: str, pause: float) -> float:
    """The median of 200 requests on one connection."""
    connection = http.client.HTTPConnection(base.removeprefix("http://"), timeout=60)

    def ask() -> None:
        connection.request("GET", SMALL)
        connection.getresponse().read()

    times = []
    for _ in range(200):
        time.sleep(pause)
        times.append(timed(ask))
    connection.close()
    return median(times)


def run(java: str) -> None:
    rows = []
    pauses = (0.0, 0.05)
    for name, path in LOADS.items():
        with service(java) as ours:
            wrk(ours.base + SMALL, 4, 12)
            alone = [small_seconds(ours.base, pause) for pause in pauses]
            command = ["curl", "-s", "--noproxy", "*", "-m", "90", "-o", "/dev/null", f"{ours.base}/v1/{path}&seed=1"]
            clients = [subprocess.Popen(command) for _ in range(HEAVY)]
            try:
                time.sleep(4)
                beside = [small_seconds(ours.base, pause) for pause in pauses]
                if any(client.poll() is not None for client in clients):
                    raise RuntimeError(f"{name}: a heavy request ended before the measurement did")
            finally:
                for client in clients:
                    client.kill()
                    client.wait()
        rows.append((name, *(f"{1000 * b:.2f} ms, {b / a:.1f}" for a, b in zip(alone, beside))))
    table("A small request beside 20 heavy ones", ["Heavy work", "Back to back", "50 ms apart"], rows)
