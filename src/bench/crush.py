"""Crush and BigCrush as jobs: beside TestU01, on one and two replicas, and their verdicts.

TESTU01 names the folder in which TestU01 is installed, with its include and lib.
"""
import os
import subprocess
import tempfile
import time
from collections import defaultdict
from contextlib import ExitStack
from typing import Any

import jmh
from draws import postgres
from harness import VECTORS, call, output, service, table

# TestU01 is stopped after this long on an entry, and its time for all the entry's words is found in proportion.
PEER_SECONDS = 2
# As the image sets it.
HUGE_PAGES = "-XX:+UseTransparentHugePages"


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


def testu01_seconds(battery: str, words: dict[int, int]) -> dict[int, float]:
    """TestU01's time for each entry, given the words that each reads."""
    home = os.environ["TESTU01"]
    seconds = {}
    with tempfile.TemporaryDirectory() as folder:
        output("cc", "-O2", "-o", f"{folder}/timer", "src/bench/testu01.c", f"-I{home}/include", f"-L{home}/lib",
               f"-Wl,--disable-new-dtags,-rpath,{home}/lib", "-ltestu01", "-lprobdist", "-lmylib", "-lm")
        for number, needed in words.items():
            read, took, finished = map(float, subprocess.run(
                [f"{folder}/timer", battery, str(number), str(PEER_SECONDS)], check=True, capture_output=True,
                text=True).stderr.split())
            seconds[number] = took if finished else took * needed / read
    return seconds


def philox_seconds(java: str) -> float:
    """What one of the default generator's 32-bit words costs in process, with no test to read it."""
    return jmh.measure(java, ["philox4x64"], ("commons",), VECTORS)["commons philox4x64"].nanos(0) / 2e9


def beside_testu01(java: str, battery: str) -> None:
    with service(java, "-Xmx3g", HUGE_PAGES) as ours:
        done, seconds = job(ours.base, battery=battery)
    entries = {row["number"]: row for row in done["result"]["results"]}
    table(f"{battery}, from its parts' times", ["Cores", "Seconds"],
          [(cores, f"{makespan(done['partSeconds'], cores):.0f}") for cores in (1, 2, 4, 8, 16)])
    if "TESTU01" not in os.environ:
        print(f"It took {seconds:.0f} s. TESTU01 is not set, so the peer was not run.")
        return
    peer = testu01_seconds(battery, {number: row["words"] for number, row in entries.items()})
    theirs: dict[str, float] = defaultdict(float)
    mine: dict[str, float] = defaultdict(float)
    least: dict[str, float] = defaultdict(float)
    each_word = philox_seconds(java)
    for number, row in entries.items():
        family = row["parameters"].partition("(")[0]
        theirs[family] += peer[number]
        mine[family] += done["partSeconds"][number - 1]
        least[family] += each_word * row["words"]
    whole = sum(peer.values())
    table(f"{battery} on the default generator, each family on one core; Philox takes {each_word * 1e9:.2f} ns a word",
          ["Work", "Ours, s", "TestU01, s", "Times as fast", "If only Philox took time"],
          [("The whole, on all cores", f"{seconds:.1f}", f"{whole:.0f}", f"{whole / seconds:.1f}", ""),
           *((f"`{family}`", f"{mine[family]:.1f}", f"{theirs[family]:.1f}", f"{theirs[family] / mine[family]:.1f}",
              f"{theirs[family] / least[family]:.1f}")
             for family in sorted(mine, key=lambda family: theirs[family] / mine[family]))])


def speed(java: str) -> None:
    beside_testu01(java, "crush")


def big_speed(java: str) -> None:
    beside_testu01(java, "big-crush")


def replicas(java: str) -> None:
    rows = []
    for count in (1, 2):
        with postgres() as port, ExitStack() as stack:
            url = f"jdbc:postgresql://127.0.0.1:{port}/postgres?user=postgres"
            options = "-Xmx2g", HUGE_PAGES, "-XX:ActiveProcessorCount=1", f"-Dspring.datasource.url={url}"
            started = [stack.enter_context(service(java, *options)) for _ in range(count)]
            for core, replica in enumerate(started):
                output("taskset", "--all-tasks", "--pid", "--cpu-list", core, replica.pid)
            done, seconds = job(started[0].base, battery="crush")
            busy = sum(done["partSeconds"])
            rows.append((count, f"{seconds:.0f}", f"{busy:.0f}", f"{busy / seconds:.2f}"))
    table("Crush on replicas of one core", ["Replicas", "Seconds", "Seconds in parts", "Parts at a time"], rows)


def verdicts(java: str) -> None:
    runs = [("crush", "mt19937"), ("crush", "philox4x64"), ("big-crush", "philox4x64")]
    with service(java, "-Xmx3g") as ours:
        table("Large batteries", ["Generator", "Battery", "Seconds", "Verdict", "Suspect"],
              [(generator, battery, f"{seconds:.0f}", verdict(done)) for battery, generator in runs
               for done, seconds in [job(ours.base, battery=battery, generator=generator)]])
