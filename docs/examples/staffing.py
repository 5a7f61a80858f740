"""Takes a call centre's inputs from its log, and writes the share of calls that are lost with three agents and four."""
import heapq
import sys
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

from wellspring_client import Address, Wellspring

DAYS = 200
MINUTES_IN_A_DAY = 24 * 60


@dataclass
class Inputs:
    """Specs, in minutes."""
    arrivals: str
    kind: str
    handling: list[str]
    patience: str


def inputs_from(log: Path, wellspring: Wellspring) -> Inputs:
    arrivals = wellspring.arrivals(log, column="arrived", period="day", step="1h", unit="minutes")
    kinds = wellspring.fit(log, column="dequeued", until="ended", by="kind", unit="minutes")["groups"]
    patience = wellspring.fit(log, column="arrived", until="dequeued", censored="outcome:answered", unit="minutes")
    calls = [wellspring.readings(log, column="arrived", where=f"kind:{kind['group']}")["n"] for kind in kinds]
    return Inputs(arrivals["distribution"], f"discrete(values=0:1,weights={calls[0]}:{calls[1]})",
                  [kind["recommended"] for kind in kinds], patience["recommended"])


def share_lost(day: Address, inputs: Inputs, agents: int) -> float:
    """Every caller draws from every stream, served or not, so that both staffings meet the same callers."""
    arrivals = day.child("arrivals").variates(inputs.arrivals)
    kind = day.child("kind").variates(inputs.kind)
    patience = day.child("patience").variates(inputs.patience)
    handling = [day.child("handling").child(index).variates(spec) for index, spec in enumerate(inputs.handling)]
    free_at = [0.0] * agents
    calls = lost = 0
    for arrival in takewhile(lambda time: time < MINUTES_IN_A_DAY, arrivals):
        calls += 1
        work = handling[int(kind())]()
        start = max(arrival, free_at[0])
        if start - arrival > patience():
            lost += 1
        else:
            heapq.heapreplace(free_at, start + work)
    return lost / calls


def main(url: str, log: Path) -> None:
    wellspring = Wellspring(url)
    inputs = inputs_from(log, wellspring)
    print("three,four")
    for index in range(DAYS):
        day = wellspring.at(seed=42).replication(index)
        print(f"{share_lost(day, inputs, 3)},{share_lost(day, inputs, 4)}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
