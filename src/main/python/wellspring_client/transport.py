"""HTTP, with retries. Every request that the client sends is safe to repeat."""
import json
import os
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias
from urllib.parse import urlencode

import numpy as np
import urllib3
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Query = Mapping[str, object]

LONGEST_PAUSE = 5.0

# By process, since a child must not share its parent's sockets.
_pools: dict[int, urllib3.PoolManager] = {}


class WellspringError(Exception):
    """A refusal, in the service's own words. The status is None where the service could not be reached."""

    def __init__(self, message: str, status: int | None = None, parameter: str | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.parameter = parameter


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

    def send(self, method: str, path: str, query: Query, body: bytes | None = None,
             headers: Mapping[str, str] | None = None) -> Reply:
        url = f"{self.url}/v1/{path}?{urlencode({name: text(v) for name, v in query.items() if v is not None})}"
        all_headers = {**({"X-API-Key": self.key} if self.key else {}), **(headers or {})}
        pool = _pools.get(os.getpid()) or _pools.setdefault(os.getpid(), urllib3.PoolManager(maxsize=16))
        attempt = 0
        while True:
            pause = min(LONGEST_PAUSE, 0.1 * 2 ** attempt)
            try:
                reply = pool.urlopen(method, url, body=body, headers=all_headers, retries=False, timeout=self.timeout)
            except urllib3.exceptions.HTTPError as cause:
                if attempt == self.retries:
                    raise WellspringError(f"No whole reply came from {self.url}: {cause}") from cause
            else:
                if reply.status < 300:
                    return Reply(reply.data, reply.headers)
                wait = reply.headers.get("Retry-After", "")
                ours = "problem+json" in reply.headers.get("Content-Type", "")
                # The service asks for a retry where one can help. A proxy's 502 to 504 may always pass.
                if attempt == self.retries or not (wait.isdigit() or (not ours and 502 <= reply.status <= 504)):
                    problem = json.loads(reply.data) if ours else {"detail": f"{self.url} answered {reply.status}."}
                    raise WellspringError(problem["detail"], reply.status, problem.get("parameter"))
                pause = min(LONGEST_PAUSE, max(pause, int(wait) if wait.isdigit() else 0))
            time.sleep(pause)
            attempt += 1


def text(value: object, separator: str = ",") -> str:
    """A parameter as the service reads it. A matrix is flattened row by row."""
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (list, tuple, range)):
        return separator.join(text(item, separator) for item in value)
    return str(value).lower() if isinstance(value, bool) else str(value)
