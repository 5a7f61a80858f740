"""Where a stream gets its blocks. A source is immutable, and gives its successor with each block."""
import json
import uuid
import warnings
from dataclasses import dataclass, field, replace
from typing import Protocol, runtime_checkable
from urllib.parse import quote, unquote

from . import opening
from .law import PROCESSES, Law
from .transport import Array, Query, Reply, Transport, WellspringError


class Source(Protocol):
    def fetch(self, count: int) -> tuple[Array, "Source"]: ...


@runtime_checkable
class Unrepeatable(Protocol):
    """A source whose values go to one holder only."""

    def anew(self) -> Source:
        """The source of another holder, who does not get the values that were fetched ahead."""


@dataclass(frozen=True)
class AtAddress:
    """The values of one long request. Blocks have even lengths, so none ends inside a pair of normals."""
    transport: Transport
    address: Query
    route: str
    law: Law | None

    def fetch(self, count: int) -> tuple[Array, Source]:
        reply = self.ask(count, "binary")
        values = _shaped(reply, count, self.route == "vectors")
        # A long reply from a rejection method is sent before its end is known.
        offset = reply.headers.get("Wellspring-Next-Offset") or self.ask(count, "summary").json().get("nextOffset")
        return values, self.after(values, offset)

    def after(self, values: Array, offset: str | None) -> "AtAddress":
        law = self.law.after(values[-1]) if self.law and self.law.name in PROCESSES else self.law
        return replace(self, address={**self.address, "offset": offset, "discard": None}, law=law)

    def ask(self, count: int, form: str, spends: bool = False) -> Reply:
        query = {**self.address, "count": count, "format": form}
        if self.law is None:
            return self.transport.send("GET", self.route, query, spends=spends)
        path = f"{self.route}/{quote(self.law.name, safe='')}"
        return self.transport.send("POST", path, query, json.dumps(self.law.parameters).encode(), spends=spends)


class Unopened:
    """A source at the start of its stream, whose first block may come in a batch with others."""

    def __init__(self, source: AtAddress, first_block: int) -> None:
        self._source = source
        self._first_block = first_block
        self._spec = None if source.law is None else str(source.law)
        self._place = opening.Place.of(source.transport, source.address, self._spec)
        opening.expect(self._place)

    def __reduce__(self) -> tuple[object, ...]:
        return Unopened, (self._source, self._first_block)

    def fetch(self, count: int) -> tuple[Array, Source]:
        source = self._source
        first = opening.first_block(self._place, source.transport, source.address, self._spec, count) if (
            count == self._first_block and source.address.get("discard") is None) else None
        if first is None:
            return source.fetch(count)
        if first.next_offset:
            return first.values, source.after(first.values, first.next_offset)
        return first.values, replace(source, address={**source.address, "discard": count})


@dataclass(frozen=True)
class TrueRandomness:
    """Each request spends fresh bytes, so none is made twice, and no copy gets the values that are here."""
    source: AtAddress

    def fetch(self, count: int) -> tuple[Array, Source]:
        values = _shaped(self.source.ask(count, "binary", spends=True), count, self.source.route == "vectors")
        return values, TrueRandomness(self.source.after(values, None))

    def anew(self) -> Source:
        if self.source.law and self.source.law.name in PROCESSES:
            return Interrupted()
        return self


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
        if self._process():
            return Interrupted()
        return Draws(self.transport, self.path, self.order)

    def _process(self) -> Law | None:
        spec = self.order["distribution"]
        law = Law.of(str(spec), {}) if spec else None
        return law if law and law.name in PROCESSES else None


class Interrupted:
    """Stands for stored or truly random arrivals in a copy, where they would have a hole in time."""

    def fetch(self, count: int) -> tuple[Array, Source]:
        raise WellspringError("These arrivals cannot go on in a copy or another process. Make a new stream there, with"
                              " the last arrival as the spec's start.")


def warn(reply: Reply) -> None:
    if "Wellspring-Warnings" in reply.headers:
        warnings.warn(unquote(reply.headers["Wellspring-Warnings"]), stacklevel=2)


def _shaped(reply: Reply, count: int, vectors: bool) -> Array:
    warn(reply)
    values = reply.array()
    return values.reshape(count, -1) if vectors or len(values) > count else values
