"""Fits a law to observed service times, then compares a queue with one whose server is 10% faster."""
import csv
import sys
from math import sqrt
from pathlib import Path

from wellspring_client import Address, Wellspring

RUNS = 100
CUSTOMERS = 1000
T_975 = 1.984  # Student's t for 99 degrees of freedom


def mean_wait(run: Address, service_law: str, speed: float) -> float:
    """Lindley's recursion, for arrivals a minute apart on average."""
    gap = run.substream("arrivals").variates("exponential(mean=1)")
    service = run.substream("service").variates(service_law, method="table")
    wait = total = 0.0
    for _ in range(CUSTOMERS):
        total += wait
        wait = max(0.0, wait + service() / speed - gap())
    return total / CUSTOMERS


def main(url: str, observed: Path) -> None:
    wellspring = Wellspring(url)
    with observed.open() as rows:
        law = wellspring.fit([float(row["minutes"]) for row in csv.DictReader(rows)])["fits"][0]["distribution"]
    print(law)
    study = wellspring.at(seed=42)
    for name, shift in (("Independent", RUNS), ("Common", 0)):
        savings = [mean_wait(study.replication(i), law, 1) - mean_wait(study.replication(i + shift), law, 1.1)
                   for i in range(RUNS)]
        mean = sum(savings) / RUNS
        error = sqrt(sum((saving - mean) ** 2 for saving in savings) / (RUNS - 1) / RUNS)
        print(f"{name}: {mean:.4f} +/- {T_975 * error:.4f}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
