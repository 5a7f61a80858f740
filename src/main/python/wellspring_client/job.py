"""Batteries and integrals that run in the background."""
import time
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from .progress import Progress, listener
from .result import Result
from .transport import Transport, WellspringError

LONGEST_POLL = 2.0


@dataclass(frozen=True)
class Job:
    """It lives in the service, so its id finds it again from any process."""
    transport: Transport
    id: str

    def status(self) -> dict[str, Any]:
        """Its state, completed and total parts, secondsLeft, and the result so far."""
        return self.transport.send("GET", self._path(), {}).json()

    def result(self, timeout: float | None = None, *, progress: Progress = None) -> Result:
        """Waits for the whole result. After a TimeoutError the job goes on."""
        start, pause = time.monotonic(), 0.05
        with listener(progress, f"Job {self.id}") as report:
            while "finishedAt" not in (status := self.status()):
                if report:
                    report(status["completed"], status["total"])
                if timeout is not None and time.monotonic() - start >= timeout:
                    raise TimeoutError(f"Job {self.id} has finished {status['completed']} of {status['total']} parts.")
                time.sleep(pause)
                pause = min(LONGEST_POLL, 1.5 * pause)
        if status["state"] != "done":
            raise WellspringError(status.get("error", f"Job {self.id} was {status['state']}."))
        return Result(status["result"])

    def cancel(self) -> None:
        """Stops it, and keeps the finished parts. A job that has ended is left as it is."""
        self.transport.send("DELETE", self._path(), {"keep": True})

    def remove(self) -> None:
        self.cancel()
        self.transport.send("DELETE", self._path(), {})

    def _path(self) -> str:
        return f"jobs/{quote(self.id, safe='')}"
