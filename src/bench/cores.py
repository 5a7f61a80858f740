"""Where the processor time goes when a GiB of bytes crosses loopback, since the client shares the cores."""
import os
from pathlib import Path
from statistics import median
from typing import NamedTuple

from harness import curl, nginx_file, service, table

ROUNDS = 31
WARM_UPS = 5


class Cost(NamedTuple):
    """Seconds. The service's are 0 while nginx sends."""
    elapsed: float
    in_curl: float
    in_java: float
    in_kernel: float


def clocks(pid: int) -> tuple[float, float, float]:
    """Processor seconds so far: of the children that have ended, then the process's own and the kernel's for it."""
    times = os.times()
    user, system = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    ticks = os.sysconf("SC_CLK_TCK")
    return times.children_user + times.children_system, int(user) / ticks, int(system) / ticks


def cost(url: str, pid: int) -> Cost:
    before = clocks(pid)
    elapsed = curl(url)
    return Cost(elapsed, *(end - start for start, end in zip(before, clocks(pid))))


def run(java: str) -> None:
    with service(java) as ours, nginx_file() as file:
        default = f"{ours.base}/v1/bytes?count=2^30&seed=1"
        urls = {"nginx": file, **{f"`{name}`": f"{default}&generator={name}"
                                  for name in ("aes128-ctr", "xoshiro256pp", "philox4x64")}}
        rounds = [{name: cost(url, ours.pid) for name, url in urls.items()} for _ in range(WARM_UPS + ROUNDS)]
    warm = rounds[WARM_UPS:]
    rows = []
    for name in urls:
        seconds = [median(column) for column in zip(*(costs[name] for costs in warm))]
        ratio = median(costs["nginx"].elapsed / costs[name].elapsed for costs in warm)
        rows.append([name, *(f"{figure:.2f}" for figure in [*seconds, ratio])])
    table("Seconds for 1 GiB of bytes",
          ["Sender", "Elapsed", "curl", "Service, Java", "Service, kernel", "Times as fast"], rows)
