"""Crush and BigCrush as jobs: against TestU01's recorded times, on one and two replicas, and their verdicts."""
import json
import time
from collections import defaultdict
from contextlib import ExitStack
from statistics import median
from typing import Any

from draws import postgres
from harness import ROOT, call, output, service, table
from ratios import yardstick

# TestU01's time for each whole battery, in Y.
TESTU01 = {"crush": 1990, "big-crush": 12580}


def job(base: str, **body: object) -> tuple[dict[str, Any], float]:
    """The finished job, and its seconds."""
    start = time.perf_counter()
    body.setdefault("seed", 12345)
    url = f"{base}/v1/jobs/{call(f'{base}/v1/jobs', 'POST', body)['id']}"
    while "finishedAt" not in call(f"{base}/v1/jobs?limit=1")["jobs"][0]:
        time.sleep(0.5)
    return call(url), time.perf_counter() - start


def makespan(parts: list[float], cores: int) -> float:
    """The time on so many cores, each of which takes the longest part that is left."""
    loads = [0.0] * cores
    for seconds in sorted(parts, reverse=True):
        loads[loads.index(min(loads))] += seconds
    return max(loads)


def verdict(done: dict[str, Any]) -> str:
    rows = done["result"]["results"]
    failed = sorted({row["number"] for row in rows if row["verdict"] == "failed"})
    suspects = [f"{row['number']} (p = {row['pValue']:.4g})"
                for row in rows if row["suspect"] and row["number"] not in failed]
    return f"{f'fails {failed}' if failed else 'passes'} | {', '.join(suspects) or 'none'}"


def speed(java: str) -> None:
    y = median(yardstick() for _ in range(5))
    with service(java, "-Xmx3g") as ours:
        runs = {battery: job(ours.base, battery=battery, generator="xoshiro256pp") for battery in TESTU01}
    table(f"Whole batteries, with Y = {y:.2f} s", ["Battery", "Seconds", "Times as fast", "Verdict", "Suspect"],
          [(name, f"{seconds:.0f}", f"{TESTU01[name] * y / seconds:.1f}", verdict(done))
           for name, (done, seconds) in runs.items()])
    theirs: dict[tuple[str, str], float] = defaultdict(float)
    mine: dict[tuple[str, str], float] = defaultdict(float)
    for line in (ROOT / "src/test/resources/reference/crush-figures.jsonl").read_text().splitlines():
        figure = json.loads(line)
        done = runs[figure["battery"]][0]
        row = next(row for row in done["result"]["results"] if row["number"] == figure["number"])
        key = row["parameters"].partition("(")[0], figure["battery"]
        theirs[key] += figure["timeInY"] * y
        mine[key] += done["partSeconds"][figure["number"] - 1]
    table("Times as fast as TestU01, on one core", ["Family", *TESTU01],
          [(f"`{family}`", *(f"{theirs[family, name] / mine[family, name]:.1f}" if (family, name) in mine else ""
                             for name in TESTU01)) for family in sorted({family for family, _ in mine})])
    cores = [1, 2, 4, 8, 16, 32]
    table("BigCrush's seconds, from its parts' times", ["Cores", *map(str, cores)],
          [["Seconds", *(f"{makespan(runs['big-crush'][0]['partSeconds'], count):.0f}" for count in cores)]])
    (ROOT / "target/part-seconds.json").write_text(json.dumps({name: runs[name][0]["partSeconds"] for name in runs}))


def replicas(java: str) -> None:
    rows = []
    for count in (1, 2):
        with postgres() as port, ExitStack() as stack:
            url = f"jdbc:postgresql://127.0.0.1:{port}/postgres?user=postgres"
            options = "-Xmx2g", "-XX:ActiveProcessorCount=1", f"-Dspring.datasource.url={url}"
            started = [stack.enter_context(service(java, *options)) for _ in range(count)]
            for core, replica in enumerate(started):
                output("taskset", "--all-tasks", "--pid", "--cpu-list", core, replica.pid)
            rows.append((count, f"{job(started[0].base, battery='crush', generator='xoshiro256pp')[1]:.0f}"))
    table("Crush on replicas of one core", ["Replicas", "Seconds"], rows)


def verdicts(java: str) -> None:
    runs = [("crush", "mt19937"), ("crush", "philox4x64"), ("big-crush", "philox4x64")]
    with service(java, "-Xmx3g") as ours:
        table("Large batteries", ["Generator", "Battery", "Seconds", "Verdict", "Suspect"],
              [(generator, battery, f"{seconds:.0f}", verdict(done)) for battery, generator in runs
               for done, seconds in [job(ours.base, battery=battery, generator=generator)]])
