"""Where a stream gets its blocks. A source is immutable, and gives its successor with each block."""
import json
import uuid
import warnings
from dataclasses import dataclass, field, replace
from typing import Protocol
from urllib.parse import quote, unquote

from .law import PROCESSES, Law
from .transport import Array, Query, Reply, Transport, WellspringError


class Source(Protocol):
    def fetch(self, count: int) -> tuple[Array, "Source"]: ...


@dataclass(frozen=True)
class AtAddress:
    """The values of one long request. Blocks have even lengths, so none ends inside a pair of normals."""
    transport: Transport
    address: Query
    route: str
    law: Law | None

    def fetch(self, count: int) -> tuple[Array, Source]:
        reply = self._ask(count, "binary")
        values = _shaped(reply, count, self.route == "vectors")
        # A long reply from a rejection method is sent before its end is known.
        offset = reply.headers.get("Wellspring-Next-Offset") or self._ask(count, "summary").json().get("nextOffset")
        law = self.law
        if law and law.name in PROCESSES:
            law = law.after(values[-1])
        return values, replace(self, address={**self.address, "offset": offset}, law=law)

    def _ask(self, count: int, form: str) -> Reply:
        query = {**self.address, "count": count, "format": form}
        if self.law is None:
            return self.transport.send("GET", self.route, query)
        path = f"{self.route}/{quote(self.law.name, safe='')}"
        return self.transport.send("POST", path, query, json.dumps(self.law.parameters).encode())


@dataclass(frozen=True)
class Draws:
    """Draws from a stored substream. A draw keeps its key until it is answered, so a retry gets its values."""
    transport: Transport
    path: str
    order: Query
    key: str = field(default_factory=lambda: uuid.uuid4().hex)

    def fetch(self, count: int) -> tuple[Array, Source]:
        body = json.dumps({**self.order, "count": count}).encode()
        key = {"Idempotency-Key": f"{self.key}-{count}"}
        reply = self.transport.send("POST", self.path, {"format": "binary"}, body, key)
        values = _shaped(reply, count, False)
        order = self.order
        if process := self._process():
            order = {**order, "distribution": str(process.after(values[-1]))}
        return values, Draws(self.transport, self.path, order)

    def anew(self) -> Source:
        """The source of another holder, who does not get the values that were fetched ahead."""
        if self._process():
            return Interrupted()
        return Draws(self.transport, self.path, self.order)

    def _process(self) -> Law | None:
        spec = self.order["distribution"]
        law = Law.of(str(spec), {}) if spec else None
        return law if law and law.name in PROCESSES else None


class Interrupted:
    """Stands for stored arrivals in a copy, where they would have a hole in time."""

    def fetch(self, count: int) -> tuple[Array, Source]:
        raise WellspringError("Stored arrivals cannot go on in a copy or another process. Call draws() there, with the"
                              " last arrival as the spec's start.")


def warn(reply: Reply) -> None:
    if "Wellspring-Warnings" in reply.headers:
        warnings.warn(unquote(reply.headers["Wellspring-Warnings"]), stacklevel=2)


def _shaped(reply: Reply, count: int, vectors: bool) -> Array:
    warn(reply)
    values = reply.array()
    return values.reshape(count, -1) if vectors or len(values) > count else values
