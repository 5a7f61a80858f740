"""The service."""
import json
import os
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from .address import Address, Seed
from .blocks import Draws
from .job import Job
from .parameters import is_true_randomness
from .progress import Progress, listener
from .result import Result
from .stream import Stream
from .transport import KEY_VARIABLE, Query, Transport, text
from .upload import body_of

BATTERIES = ("auto", "basic", "doubling", "nist-sts", "small-crush", "crush", "big-crush")


class Wellspring:
    """A service at a URL. Threads and processes may share it.

    Data are a path, bytes, an array, a Series or a DataFrame. Options have the service's names, as column="wait".
    """

    def __init__(self, url: str = "http://localhost:8080", *, key: str | None = None, retries: int = 5,
                 timeout: float = 330) -> None:
        self._transport = Transport(url.rstrip("/"), key or os.environ.get(KEY_VARIABLE), retries, timeout)

    def at(self, seed: Seed | Address = None, **parameters: object) -> Address:
        """An address, by the service's names: generator, substream, replication, offset, antithetic and the spacings.

        Without a seed, a fresh one is drawn now and kept in the address's parameters. Given an address, it is
        that address on this service.
        """
        if isinstance(seed, Address):
            return Address(self._transport, {**seed.parameters, **parameters})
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

    def readings(self, data: Any, **options: object) -> Result:
        """How the data would be read: their columns, and the values that the other calls would take."""
        return self._upload("readings", data, options)

    def auto(self, data: Any, *, progress: Progress = None, **options: object) -> Result:
        """Whether the data are random, by the tests that suit their shape."""
        return self.test(data, "auto", progress=progress, **options)

    def doubling(self, data: Any, *, progress: Progress = None, **options: object) -> Result:
        """Looks for a generator's flaw in its output, or at an address, until it finds one or reaches maxBytes."""
        return self.test(data, "doubling", progress=progress, **options)

    def entropy(self, samples: Any, **options: object) -> Result:
        """The min-entropy of a noise source, by NIST SP 800-90B."""
        return self._upload("entropy", samples, options)

    def test(self, values: Any, test: str = "basic", *, progress: Progress = None, **options: object) -> Result:
        """The reply of a test or a battery, as in test(times, "anderson-darling", distribution="gamma", fit=True)."""
        if test in BATTERIES:
            return self._upload(f"batteries/{test}", values, options, progress)
        return self._upload(f"tests/{quote(test, safe='')}", values, options)

    def fit(self, values: Any, candidates: Sequence[str] | None = None, **options: object) -> Result:
        """The laws that fit. Its ["recommended"] is the spec to put in a model."""
        return self._upload("fits", values, {"candidates": candidates, **options})

    def arrivals(self, timestamps: Any, **options: object) -> Result:
        """Rates over the day or the week. Its ["distribution"] is the spec of the process."""
        return self._upload("arrivals", timestamps, options)

    def estimates(self, outputs: Any, **options: object) -> Result:
        """The mean of a model's outputs, or of a paired difference, with its interval."""
        return self._upload("estimates", outputs, options)

    def submit(self, *, integral: dict[str, Any] | None = None, **fields: object) -> Job:
        """Starts a job, as in submit(battery="crush", seed=42) or submit(integral={...}, count=10**9, seed=42)."""
        body = {name: text(value) for name, value in fields.items() if value is not None}
        reply = self._transport.send("POST", "jobs", {}, json.dumps({**body, "integral": integral}).encode(),
                                     {"Idempotency-Key": uuid.uuid4().hex})
        return self.job(reply.json()["id"])

    def job(self, id: str) -> Job:
        return Job(self._transport, id)

    def _upload(self, path: str, data: Any, options: Query, progress: Progress = False) -> Result:
        with listener(progress, path) as report:
            if isinstance(data, Address):
                return Result(self._transport.send("GET", path, {**data.parameters, **options}, report=report,
                                                   spends=is_true_randomness(data.parameters)).json())
            body, layout = body_of(data, options)
            return Result(self._transport.send("POST", path, {**layout, **options}, body, report=report).json())


@dataclass(frozen=True)
class StoredStream:
    """Its cursors are in the service, so no two streams of draws get the same values, in any process."""
    transport: Transport
    path: str

    def draws(self, substream: str | int, spec: str | None = None, *, replication: int | None = None) -> Stream:
        """Values that were drawn ahead and never used are not drawn again."""
        path = f"{self.path}/substreams/{quote(str(substream), safe='')}/draws"
        return Stream(Draws(self.transport, path, {"distribution": spec, "replication": replication}), 64)
