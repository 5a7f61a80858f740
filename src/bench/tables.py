"""One column of a long CSV file, beside pandas and data.table on one thread."""
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median

import numpy as np

import harness

ROWS = 10**7
BLOCK = 10**5
ROUNDS = 7


def write(file: Path, rows: int) -> None:
    """Six columns, as a service's export has them."""
    random = np.random.default_rng(1)
    with file.open("w") as out:
        out.write("id,time,desk,wait,items,price\n")
        for start in range(0, rows, BLOCK):
            seconds = np.arange(start, start + BLOCK)
            times = (np.datetime64("2025-01-01T00:00:00") + seconds).astype(str)
            desks = random.choice(["front", "phone", "web"], BLOCK)
            columns = zip(seconds.tolist(), times.tolist(), desks.tolist(), random.random(BLOCK).tolist(),
                          random.integers(1, 99, BLOCK).tolist(), random.uniform(1, 999, BLOCK).tolist())
            out.write("".join(f"{a},{b},{c},{d:.6f},{e},{f:.2f}\n" for a, b, c, d, e, f in columns))


def medians(*timers: Callable[[], float]) -> list[str]:
    """The timers take turns, so that a slow spell of the machine falls on them all."""
    rounds = [[timer() for timer in timers] for _ in range(ROUNDS)]
    return [f"{median(seconds):.2f}" for seconds in zip(*rounds)]


def pandas_seconds(file: Path) -> float:
    import pandas
    return harness.timed(lambda: pandas.read_csv(file, usecols=["wait"])["wait"].mean())


def fread_seconds(file: Path) -> float:
    """NaN where R is not installed."""
    if not shutil.which("Rscript"):
        return float("nan")
    script = f'cat(system.time(mean(data.table::fread("{file}", select="wait", nThread=1)$wait))[["elapsed"]])'
    return float(harness.output("Rscript", "-e", script))


def run(java: str) -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder, harness.service(java) as ours:
        file = Path(folder) / "table.csv"
        url = f"{ours.base}/v1/tests/mean?column=wait&resolution=none"
        for count in (ROWS // 10, ROWS):
            write(file, count)
            rows.append((f"{count:,}", *medians(lambda: harness.curl(url, "-X", "POST", "-T", str(file)),
                                                lambda: pandas_seconds(file), lambda: fread_seconds(file))))
    harness.table("Seconds for the mean of one column of six", ["Rows", "Over HTTP", "pandas", "fread"], rows)
