"""Starts the service and its peers on loopback, and times them."""
import json
import re
import socket
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
VECTORS = "--add-modules=jdk.incubator.vector"
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def output(*command: object) -> str:
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, text=True, stdout=subprocess.PIPE, cwd=ROOT).stdout


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


def call(url: str, method: str = "GET", body: object = None) -> Any:
    data = None if body is None else json.dumps(body).encode()
    with DIRECT.open(urllib.request.Request(url, data, method=method), timeout=600) as reply:
        return json.load(reply)


def curl(url: str, *options: str) -> float:
    """Seconds for the whole transfer, by curl's own clock."""
    return float(output("curl", "-sSf", "--noproxy", "*", "-o", "/dev/null", "-w", "%{time_total}", *options, url))


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def processor_seconds(pid: int) -> float:
    user, system = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / 100


@dataclass
class Load:
    per_second: float
    p99: str
    errors: int


def wrk(url: str, connections: int, seconds: int, *options: object) -> Load:
    report = output("wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--latency", "--timeout", "10s", *options, url)
    faults = [line for line in report.splitlines() if "Socket errors" in line or "Non-2xx" in line]
    errors = sum(int(count) for line in faults for count in re.findall(r" (\d+)(?:,|$)", line))
    return Load(float(report.split("Requests/sec:")[1].split()[0]), report.split(" 99%")[1].split()[0], errors)


def table(title: str, headings: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    print(f"\n### {title}\n")
    for row in [headings, ["---"] * len(headings), *rows]:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


@dataclass
class Service:
    base: str
    pid: int
    folder: Path
    start_seconds: float

    def resident_mib(self) -> int:
        return int(output("ps", "-o", "rss=", "-p", self.pid)) // 1024


@contextmanager
def process(command: Sequence[str], folder: Path, probe: str) -> Iterator[int]:
    """Runs a server until the block ends. It has a minute in which to answer the probe."""
    with open(folder / "log", "w") as log, subprocess.Popen(command, cwd=folder, stdout=log, stderr=log) as server:
        try:
            for _ in range(1200):
                try:
                    DIRECT.open(urllib.request.Request(probe, method="HEAD"), timeout=10).close()
                    break
                except OSError:
                    time.sleep(0.05)
            yield server.pid
        finally:
            server.terminate()


@contextmanager
def service(java: str, *options: str) -> Iterator[Service]:
    """The packaged jar. The options are the JVM's."""
    port = free_port()
    base = f"http://127.0.0.1:{port}"
    command = [java, VECTORS, *options, "-jar", str(ROOT / "target/wellspring.jar"), f"--server.port={port}"]
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        with process(command, Path(folder), base + "/actuator/health/readiness") as pid:
            yield Service(base, pid, Path(folder), time.perf_counter() - start)


@contextmanager
def nginx_file() -> Iterator[str]:
    """The URL of a cached file of 1 GiB, which nginx sends by sendfile."""
    port = free_port()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)
        output("dd", "if=/dev/urandom", f"of={folder}/file", "bs=1M", "count=1024", "conv=fsync", "status=none")
        temporary = "".join(f"{kind}_temp_path t;" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        (folder / "conf").write_text(
            f"daemon off; pid pid; error_log log; events {{}} http {{ access_log off; sendfile on; {temporary}"
            f" server {{ listen 127.0.0.1:{port}; root {folder}; }} }}")
        url = f"http://127.0.0.1:{port}/file"
        with process(["nginx", "-p", name, "-e", "log", "-c", "conf"], folder, url):
            yield url
