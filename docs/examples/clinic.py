"""A SimPy model with named streams and common random numbers. It needs no service."""
from collections.abc import Generator
from statistics import fmean, stdev
from typing import Any

import simpy
from wellspring_client import Address, at

RUNS = 30
MINUTES = 480
T_975 = 2.045  # Student's t for 29 degrees of freedom


def mean_wait(ward: Address, nurses: int) -> float:
    gaps = ward.child("arrivals").numpy()
    care = ward.child("care").numpy()
    clinic = simpy.Environment()
    staff = simpy.Resource(clinic, nurses)
    waits: list[float] = []

    def patient(minutes: float) -> Generator[Any, None, None]:
        arrived = clinic.now
        with staff.request() as turn:
            yield turn
            waits.append(clinic.now - arrived)
            yield clinic.timeout(minutes)

    def door() -> Generator[Any, None, None]:
        while clinic.now < MINUTES:
            # The time of care is drawn at the door, so that a patient has the same one under either staffing.
            clinic.process(patient(care.gamma(2, 6)))
            yield clinic.timeout(gaps.exponential(5))

    clinic.process(door())
    clinic.run()
    return fmean(waits)


def main() -> None:
    ward = at(seed=42).substream("ward")
    for name, shift in (("Independent", RUNS), ("Common", 0)):
        saved = [mean_wait(ward.replication(i), 3) - mean_wait(ward.replication(i + shift), 4) for i in range(RUNS)]
        print(f"{name}: a fourth nurse saves {fmean(saved):.2f} +/- {T_975 * stdev(saved) / RUNS ** 0.5:.2f} minutes")


if __name__ == "__main__":
    main()
