"""The doubling battery: its speed and its race beside PractRand and SmokeRand, and how deep our generators go.

PRACTRAND and SMOKERAND name the peers' programs. GENERATORS names one that lists lines of "name bits flawed", and that
writes a generator's words without end when it is given a name and a seed.
"""
import json
import os
import re
import subprocess
import time
from collections.abc import Callable, Sequence
from math import inf

import harness

ROUTE = "/v1/batteries/doubling"


def piped(source: Sequence[str], tester: Sequence[str], is_last: Callable[[str], object],
          pid: int | None = None) -> tuple[str, float]:
    """The line that ended it, if any, and the processor seconds of the tester or of the service with that pid."""
    before = harness.processor_seconds(pid) if pid else 0
    with subprocess.Popen(source, stdout=subprocess.PIPE) as words, subprocess.Popen(
            ["stdbuf", "-oL", *tester], stdin=words.stdout, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            text=True) as reader:
        last = next(filter(is_last, reader.stdout or ()), "")
        seconds = harness.processor_seconds(pid or reader.pid) - before
        reader.kill()
        words.kill()
    return last, seconds


def ours(service: harness.Service, source: Sequence[str], bits: str) -> tuple[dict[str, object], float]:
    line, seconds = piped(source, ["curl", "-sN", "-T", "-", "-X", "POST", "-H", "Accept: text/event-stream",
                                   f"{service.base}{ROUTE}?wordBits={bits}&maxBytes=2^32"],
                          lambda line: '"rejected"' in line, service.pid)
    # The rest of the body is skipped after the reply, which must not count against the next generator.
    time.sleep(1)
    return json.loads(line.removeprefix("data: ")), seconds


def practrand(source: Sequence[str], bits: str) -> tuple[bool, float]:
    line, seconds = piped(source, [os.environ["PRACTRAND"], f"stdin{bits}", "-tlmin", "20", "-tlmax", "32"],
                          lambda line: "FAIL" in line)
    return bool(line), seconds


def smokerand(source: Sequence[str], bits: str) -> tuple[bool, float]:
    def fails(line: str) -> bool:
        p_value = re.search(r"; p = ([-+.\de]+)\s*$", line)
        return "FAIL" in line.split() or (p_value is not None and float(p_value[1]) < 1e-10)

    total = 0.0
    for battery in ("express", "brief"):
        line, seconds = piped(source, [os.environ["SMOKERAND"], battery, f"stdin{bits}"], fails)
        total += seconds
        if line:
            return True, total
    return False, total


def speed(java: str) -> None:
    rows = []
    for cores in (1, 2):
        with harness.service(java, f"-XX:ActiveProcessorCount={cores}") as service:
            url = f"{service.base}{ROUTE}?generator=xoshiro256pp&seed=1"
            seconds = min(harness.curl(url) for _ in range(3))
            rows.append((f"Ours, {cores} thread(s)", f"{seconds:.1f}", f"{2**32 / seconds / 1e6:.0f}"))
            if cores == 2 and "PRACTRAND" in os.environ:
                _, seconds = practrand(["curl", "-s", f"{service.base}/v1/bytes?generator=xoshiro256pp&seed=1"], "64")
                rows.append(("PractRand, its processor time", f"{seconds:.1f}", f"{2**32 / seconds / 1e6:.0f}"))
    harness.table("2^32 bytes of xoshiro256pp", ["", "Seconds", "MB/s"], rows)


def race(java: str) -> None:
    if "GENERATORS" not in os.environ:
        print("GENERATORS is not set, so there is no race.")
        return
    program = os.environ["GENERATORS"]
    peers = [peer for peer in (practrand, smokerand) if peer.__name__.upper() in os.environ]
    rows, times = [], []
    with harness.service(java) as service:
        harness.curl(f"{service.base}{ROUTE}?seed=1&maxBytes=2^28")
        for name, bits, kind in map(str.split, harness.output(program).splitlines()):
            if kind == "flawed":
                reply, seconds = ours(service, [program, name, "1"], bits)
                results = [(reply["rejected"], seconds), *(peer([program, name, "1"], bits) for peer in peers)]
                times.append([seconds if found else inf for found, seconds in results])
                rows.append((name, f"2^{int(str(reply['bytes'])).bit_length() - 1}",
                             *(f"{each:.2f}" if each < inf else "missed" for each in times[-1])))
    harness.table("Processor seconds to the first failure",
                  ["Generator", "Bytes", "Ours", *(peer.__name__ for peer in peers)], rows)
    harness.table("Flaws found within", ["Seconds", "Ours", "The better peer"], [
        (limit, sum(row[0] <= limit for row in times), sum(min(row[1:], default=inf) <= limit for row in times))
        for limit in (1, 10, 60)])


def depths(java: str) -> None:
    rows = []
    with harness.service(java) as service:
        generators = [each["id"] for each in harness.call(f"{service.base}/v1/generators")["generators"]
                      if each["status"] != "entropy" and not any(option["required"] for option in each["parameters"])]
        queries = [f"generator={name}" for name in generators]
        queries += [f"interleave=64&across={axis}" for axis in ("substreams", "replications", "seeds")]
        for query in queries:
            reply = harness.call(f"{service.base}{ROUTE}?seed=1&{query}")
            failed = sorted({row["test"].partition("(")[0] for row in reply["results"] if row["verdict"] == "failed"})
            rows.append((f"`{query.removeprefix('generator=')}`", f"2^{reply['bytes'].bit_length() - 1}",
                         ", ".join(failed) or "none"))
    harness.table("Depths", ["Stream", "Bytes", "Failed"], rows)
