"""The image's time to ready, against the first release's. Both are built as their Dockerfiles do, without an engine."""
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

from harness import ROOT, free_port, output, process, table

RELEASE = "9821ea7"
ROUNDS = 7


def build(folder: Path, java: str, *options: str) -> Path:
    subprocess.run(["mvn", "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip=true", *options, "package"],
                   cwd=folder, check=True, stdout=subprocess.DEVNULL)
    output(java, "-Djarmode=tools", "-jar", folder / "target/wellspring.jar", "extract", "--destination",
           folder / "app")
    return folder / "app"


def ready(app: Path, *command: str) -> tuple[float, int]:
    """Seconds until it is ready on a new database, and the MiB that it then holds, apart from mapped files."""
    port = free_port()
    with tempfile.TemporaryDirectory() as data:
        start = time.perf_counter()
        with process([*command, f"--server.port={port}", f"--wellspring.data-dir={data}"], app,
                     f"http://127.0.0.1:{port}/actuator/health/readiness") as pid:
            seconds = time.perf_counter() - start
            return seconds, int(Path(f"/proc/{pid}/status").read_text().split("RssAnon:")[1].split()[0]) // 1024


def run(java: str) -> None:
    os.environ["PATH"] = f"{Path(shutil.which(java) or java).parent}:{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as name:
        old, new = Path(name, "old"), Path(name, "new")
        output("git", "archive", "--prefix=old/", "--output", f"{name}/old.tar", RELEASE)
        output("tar", "-xf", f"{name}/old.tar", "-C", name)
        shutil.copytree(ROOT / "src/main", new / "src/main")
        shutil.copy(ROOT / "pom.xml", new)
        old, new = build(old, java), build(new, java, "-Paot")
        shutil.copytree(ROOT / "deploy", new, dirs_exist_ok=True)
        subprocess.run(["bash", "train.sh"], cwd=new, check=True)
        released = java, "-XX:MaxRAMPercentage=70", "-XX:InitialRAMPercentage=0.5", "-jar", "wellspring.jar"
        rounds = [(ready(old, *released), ready(new, "bash", "start.sh")) for _ in range(ROUNDS)]
    table("Time to ready", ["Release", "Seconds", "MiB", "Ratio"],
          [(label, f"{median(each[i][0] for each in rounds):.2f}", median(each[i][1] for each in rounds),
            f"{median(each[i][0] / each[0][0] for each in rounds):.2f}") for i, label in enumerate([RELEASE, "This"])])
