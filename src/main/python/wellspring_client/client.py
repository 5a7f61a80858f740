"""The service."""
import io
import json
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

import numpy as np
from numpy.typing import ArrayLike

from .address import Address
from .blocks import Draws
from .job import Job
from .stream import Stream
from .transport import Transport, text

BATTERIES = ("basic", "nist-sts", "small-crush", "crush", "big-crush")

Seed = int | Sequence[int] | None


class Wellspring:
    """A service at a URL. Threads and processes may share it."""

    def __init__(self, url: str = "http://localhost:8080", *, key: str | None = None, retries: int = 5,
                 timeout: float = 330) -> None:
        self._transport = Transport(url.rstrip("/"), key, retries, timeout)

    def at(self, seed: Seed = None, **parameters: object) -> Address:
        """An address, by the service's names: generator, substream, replication, offset, antithetic and the spacings.

        Without a seed, a fresh one is drawn now and kept in the address's parameters.
        """
        if seed is None:
            fresh = {"generator": parameters.get("generator"), "count": 0}
            seed = self._transport.send("GET", "uniforms", fresh).json().get("seed")
        return Address(self._transport, {"seed": seed, **parameters})

    def stored(self, name: str, seed: Seed = None, generator: str | None = None) -> "StoredStream":
        """The stored stream of that name, which is created if it does not exist."""
        path = f"streams/{quote(name, safe='')}"
        definition = {"seed": None if seed is None else text(seed), "generator": generator}
        self._transport.send("PUT", path, {}, json.dumps(definition).encode())
        return StoredStream(self._transport, path)

    def test(self, values: ArrayLike, test: str = "basic", **options: object) -> dict[str, Any]:
        """The reply of a test or a battery, as in test(times, "anderson-darling", distribution="gamma", fit=True)."""
        return self._upload(f"{'batteries' if test in BATTERIES else 'tests'}/{quote(test, safe='')}", values, options)

    def fit(self, values: ArrayLike, candidates: Sequence[str] | None = None, **options: object) -> dict[str, Any]:
        """The reply of /v1/fits. Its ["fits"][0]["distribution"] is the spec of the best law."""
        return self._upload("fits", values, {"candidates": candidates, **options})

    def submit(self, *, integral: dict[str, Any] | None = None, **fields: object) -> Job:
        """Starts a job, as in submit(battery="crush", seed=42) or submit(integral={...}, count=10**9, seed=42)."""
        body = {name: text(value) for name, value in fields.items() if value is not None}
        reply = self._transport.send("POST", "jobs", {}, json.dumps({**body, "integral": integral}).encode(),
                                     {"Idempotency-Key": uuid.uuid4().hex})
        return self.job(reply.json()["id"])

    def job(self, id: str) -> Job:
        return Job(self._transport, id)

    def _upload(self, path: str, values: ArrayLike, options: dict[str, object]) -> dict[str, Any]:
        file = io.BytesIO()
        np.save(file, np.asarray(values), allow_pickle=False)
        return self._transport.send("POST", path, options, file.getvalue()).json()


@dataclass(frozen=True)
class StoredStream:
    """Its cursors are in the service, so no two streams of draws get the same values, in any process."""
    transport: Transport
    path: str

    def draws(self, substream: str | int, spec: str | None = None, *, replication: int | None = None) -> Stream:
        """Values that were drawn ahead and never used are not drawn again."""
        path = f"{self.path}/substreams/{quote(str(substream), safe='')}/draws"
        return Stream(Draws(self.transport, path, {"distribution": spec, "replication": replication}), 64)
