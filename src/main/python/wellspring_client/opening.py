"""The first blocks of many streams, in few requests.

A round trip costs as much as thousands of values, so a model with many short streams would spend its time waiting. When
a stream asks for its first block, the blocks that are likely to be wanted next come in the same batch: those of the
next replications or substreams if the model is going through them in order, and otherwise those of the other streams
of this law that have been made and not yet read. No value depends on how it was fetched.
"""
import os
import threading
from collections import OrderedDict
from collections.abc import Hashable
from dataclasses import dataclass
from itertools import islice
from urllib.parse import quote

from .parameters import as_sent
from .transport import Array, Query, Transport, WellspringError, text

GROWTH = 8
MOST_ROWS = 256
# At 1,024 values a row, the kept rows take 32 MiB.
KEPT_ROWS = 4096
KEPT_LAWS = 256
# Of the names in one URL, once they are percent-encoded. Servers and proxies take 8 KiB in all.
LONGEST_NAMES = 4000
LONGEST_SPEC = 1000


@dataclass(frozen=True)
class Opening:
    """A first block. The offset at which it ends is known only where every row of its batch had the same."""
    values: Array
    next_offset: str | None
    # How many rows came with it, by which the next batch is sized.
    batch_rows: int


@dataclass(frozen=True)
class Place:
    """`shared` is all that the rows of one batch must have in common."""
    shared: Hashable
    substream: str
    replication: str | None

    @staticmethod
    def of(transport: Transport, address: Query, spec: str | None) -> "Place":
        rest: Query = {**address, "substream": None, "replication": None}
        replication = address.get("replication")
        return Place((transport, as_sent(rest), spec), text(address.get("substream")),
                     None if replication is None else text(replication))

    def along(self, axis: str, steps: int) -> "Place | None":
        """So many replications or substreams further on, if it has an index on that axis."""
        index = self.replication if axis == "replications" else self.substream
        if index is None or not (index.isascii() and index.isdigit()):
            return None
        moved = str(int(index) + steps)
        return Place(self.shared, self.substream, moved) if axis == "replications" else Place(
            self.shared, moved, self.replication)


_lock = threading.Lock()
_opened: OrderedDict[Place, Opening | None] = OrderedDict()
# The substreams of streams that have been made and not read, in order, by all else that they have in common.
_unread: OrderedDict[Hashable, dict[str, None]] = OrderedDict()


def expect(place: Place) -> None:
    """Notes a stream that has been made."""
    with _lock:
        waiting = _unread.setdefault((place.shared, place.replication), {})
        if len(waiting) < KEPT_ROWS and place not in _opened:
            waiting[place.substream] = None
        if len(_unread) > KEPT_LAWS:
            _unread.popitem(last=False)


def first_block(place: Place, transport: Transport, address: Query, spec: str | None, count: int) -> Opening | None:
    """None where the stream should ask for itself, which is also how it learns of any fault."""
    with _lock:
        waiting = _unread.get((place.shared, place.replication), {})
        waiting.pop(place.substream, None)
        if opening := _opened.get(place):
            return opening
        rows, places = _likely(place, waiting)
        _keep(place, None)
    if len(places) < 2 or len(quote(spec or "")) > LONGEST_SPEC:
        return None
    try:
        reply = transport.send("GET", "batches",
                               {**address, **rows, "distribution": spec, "count": count, "format": "binary"})
    except WellspringError as refusal:
        if refusal.status is None:
            raise
        return None
    values = reply.array()
    if values.size != len(places) * count or "Wellspring-Warnings" in reply.headers:
        return None
    openings = [Opening(row.copy(), reply.headers.get("Wellspring-Next-Offset"), len(places))
                for row in values.reshape(len(places), count)]
    with _lock:
        for other, opening in zip(places, openings):
            _keep(other, opening)
            if other is not None and other.replication == place.replication:
                waiting.pop(other.substream, None)
    return openings[0]


def _likely(place: Place, waiting: dict[str, None]) -> tuple[Query, list[Place | None]]:
    """The query for the rows of a batch that starts here, and their places."""
    names, length = [place.substream], 0
    for name in islice(waiting, MOST_ROWS - 1):
        if (length := length + len(quote(name, safe="")) + 3) > LONGEST_NAMES:
            break
        if "/" not in name:
            names.append(name)
    for axis in ("replications", "substreams"):
        if (previous := place.along(axis, -1)) in _opened and previous is not None:
            opening = _opened[previous]
            rows = min(MOST_ROWS, GROWTH * (opening.batch_rows if opening else 1))
            if rows > len(names):
                return {axis: rows}, [place.along(axis, step) for step in range(rows)]
    if "/" in place.substream:
        return {}, []
    return ({"substream": None, "names": "/".join(names)},
            [Place(place.shared, name, place.replication) for name in names])


def _keep(place: Place | None, opening: Opening | None) -> None:
    if place is not None:
        _opened[place] = opening
    if len(_opened) > KEPT_ROWS:
        _opened.popitem(last=False)


def _after_fork() -> None:
    """Another thread may have held the lock."""
    global _lock
    _lock = threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
