"""HTTP, with retries. Every request that the client repeats is safe to repeat."""
import json
import os
import time
import uuid
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from multiprocessing.reduction import ForkingPickler
from pathlib import Path
from typing import Any, TypeAlias
from urllib.parse import urlencode

import numpy as np
import urllib3
from numpy.typing import NDArray

from .progress import Listener

Array: TypeAlias = NDArray[Any]
Body = bytes | Path
Query = Mapping[str, object]

LONGEST_PAUSE = 5.0
KEY_VARIABLE = "WELLSPRING_KEY"

# By process, since a child must not share its parent's sockets.
_pools: dict[int, urllib3.PoolManager] = {}
# A pickle holds a random handle in place of its API key. Only this process and its forks can look that up.
_handles: dict[str, str] = {}


class WellspringError(Exception):
    """A refusal, in the service's own words. The status is None where the service did not answer or was not asked.

    `readings` are the ways in which an upload could be read, each with a query and a description.
    """

    def __init__(self, message: str, status: int | None = None, parameter: str | None = None,
                 readings: list[dict[str, str]] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.parameter = parameter
        self.readings = readings or []


@dataclass(frozen=True)
class Reply:
    body: bytes
    headers: Mapping[str, str]

    def json(self) -> dict[str, Any]:
        return dict(json.loads(self.body))

    def array(self) -> Array:
        return np.frombuffer(self.body, np.dtype(self.headers["Wellspring-Type"]).newbyteorder("<"))


@dataclass(frozen=True)
class Transport:
    url: str
    key: str | None
    retries: int
    timeout: float

    def __repr__(self) -> str:
        return f"Transport({self.url!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        handle = self.key and _handles.setdefault(self.key, uuid.uuid4().hex)
        return _restored, (self.url, handle, self.retries, self.timeout)

    def send(self, method: str, path: str, query: Query, body: Body | None = None,
             headers: Mapping[str, str] | None = None, *, spends: bool = False,
             report: Listener | None = None) -> Reply:
        """A request that `spends` true randomness is repeated only where the service cannot have served it."""
        url = f"{self.url}/v1/{path}?{urlencode(_pairs(query))}"
        all_headers = {**({"X-API-Key": self.key} if self.key else {}), **(headers or {}),
                       **({"Accept": "text/event-stream"} if report else {})}
        attempt = 0
        while True:
            pause = min(LONGEST_PAUSE, 0.1 * 2 ** attempt)
            try:
                reply = self._exchange(method, url, body, all_headers, whole=report is None)
                if reply.status < 300:
                    streamed = "event-stream" in reply.headers.get("Content-Type", "")
                    return Reply(_last_event(reply, report) if report and streamed else reply.data, reply.headers)
            except urllib3.exceptions.HTTPError as cause:
                if attempt == self.retries or (spends and not isinstance(cause, urllib3.exceptions.NewConnectionError)):
                    raise WellspringError(f"No whole reply came from {self.url}: {cause}") from cause
            else:
                wait = reply.headers.get("Retry-After", "")
                ours = "problem+json" in reply.headers.get("Content-Type", "")
                # The service asks for a retry where one can help. A proxy's 502 to 504 may always pass.
                may_pass = wait.isdigit() or (not ours and not spends and 502 <= reply.status <= 504)
                if attempt == self.retries or not may_pass:
                    problem = json.loads(reply.data) if ours else {"detail": f"{self.url} answered {reply.status}."}
                    raise _refusal(problem, reply.status)
                reply.drain_conn()
                pause = min(LONGEST_PAUSE, max(pause, int(wait) if wait.isdigit() else 0))
            time.sleep(pause)
            attempt += 1

    def _exchange(self, method: str, url: str, body: Body | None, headers: dict[str, str], whole: bool) -> Any:
        pool = _pools.get(os.getpid()) or _pools.setdefault(os.getpid(), urllib3.PoolManager(maxsize=16))
        with ExitStack() as files:
            content = files.enter_context(body.open("rb")) if isinstance(body, Path) else body
            return pool.urlopen(method, url, body=content, headers=headers, retries=False, timeout=self.timeout,
                                preload_content=whole)


def text(value: object, separator: str = ",") -> str:
    """A parameter as the service reads it. A matrix is flattened row by row."""
    if isinstance(value, str):
        return value
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (list, tuple, range)):
        return separator.join(text(item, separator) for item in value)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _pairs(query: Query) -> list[tuple[str, str]]:
    """`where` is the one parameter that is repeated."""
    return [(name, text(item)) for name, value in query.items() if value is not None
            for item in (value if name == "where" and isinstance(value, (list, tuple)) else [value])]


def _last_event(reply: Any, report: Listener) -> bytes:
    pending, kind = b"", b""
    try:
        for chunk in reply.stream():
            *lines, pending = (pending + chunk).split(b"\n")
            for field, _, value in (line.partition(b": ") for line in lines):
                if field == b"event":
                    kind = value
                elif field == b"data" and kind == b"done":
                    return bytes(value)
                elif field == b"data" and kind == b"error":
                    problem = json.loads(value)
                    raise _refusal(problem, problem.get("status"))
                elif field == b"data":
                    event = json.loads(value)
                    report(event.get("index", event.get("bytes", 0)), event.get("total", 0))
    finally:
        # The service stops its work when the connection closes.
        reply.close()
    raise urllib3.exceptions.ProtocolError("the events ended early")


def _refusal(problem: dict[str, Any], status: int | None) -> WellspringError:
    return WellspringError(problem["detail"], status, problem.get("parameter"), problem.get("readings"))


def _restored(url: str, handle: str | None, retries: int, timeout: float) -> Transport:
    known = next((key for key, its_handle in _handles.items() if its_handle == handle), None)
    return Transport(url, known or (handle and os.environ.get(KEY_VARIABLE)), retries, timeout)


# What multiprocessing sends goes down a pipe to the program's own workers, so it may hold the key.
ForkingPickler.register(Transport, lambda sent: (Transport, (sent.url, sent.key, sent.retries, sent.timeout)))
