"""Values one at a time, from blocks that are fetched ahead."""
import math
import operator
import os
import weakref
from collections.abc import Iterator, Sequence
from multiprocessing.reduction import ForkingPickler
from typing import Any

import numpy as np

from .blocks import Source, TrueRandomness, Unrepeatable
from .transport import Array, WellspringError

GROWTH = 4
LARGEST_BLOCK = 1 << 16
LARGEST_TRUE_BLOCK = 256
LARGEST_REQUEST = 1 << 22

Size = int | Sequence[int]

_live: "weakref.WeakSet[Stream]" = weakref.WeakSet()


class SharedStreamError(RuntimeError):
    """Two processes would have got the same values from one stream."""

    def __init__(self) -> None:
        super().__init__("This stream is also in another process, and would repeat its values. Give each worker an"
                         " address with its own substream or replication, or call copy() to repeat them on purpose.")

    def __reduce__(self) -> tuple[Any, ...]:
        return SharedStreamError, (), self.__dict__


class Stream:
    """Call it, or iterate over it, for the next value. It is for one thread at a time."""

    _values: Iterator[Any]

    def __init__(self, source: Source, first_block: int) -> None:
        self._source = source
        self._size = first_block
        self._elsewhere = False
        self._hold(np.empty(0))
        _live.add(self)

    def __call__(self, size: Size | None = None) -> Any:
        """The next value, or with a size an array of them, as NumPy's generators give."""
        if size is not None:
            return self.array(size)
        for value in self._values:
            return value
        self._refill()
        return next(self._values)

    __next__ = __call__

    def __iter__(self) -> "Stream":
        return self

    def array(self, count: Size) -> Array:
        """The next values, in C order if `count` is a shape. Vectors add a last axis."""
        shape = tuple(map(operator.index, count)) if isinstance(count, (Sequence, np.ndarray)) else (
            operator.index(count),)
        if min(shape, default=0) < 0:
            raise ValueError("count must be at least 0")
        values = self._take(math.prod(shape))
        return values.reshape(shape + values.shape[1:])

    def _take(self, count: int) -> Array:
        self._require_own()
        parts = [self._ahead()]
        try:
            while (missing := count - sum(map(len, parts))) > 0:
                parts.append(self._fetch(min(LARGEST_REQUEST, max(self._size, missing + missing % 2))))
        except BaseException:
            self._hold(_joined(parts))
            raise
        values = _joined(parts)
        self._hold(values[count:], lazily=True)
        return values[:count].copy()

    def fill(self, out: Array) -> None:
        """Fills an array of any shape, in C order. For vectors, its last axis is their dimension."""
        if out.size:
            self._hold(self._ahead() if len(self._ahead()) else self._fetch(self._size), lazily=True)
            width = self._block[0].size
            if out.size % width:
                raise ValueError(f"The array's size is no multiple of the dimension, {width}")
            np.copyto(out, self.array(out.size // width).reshape(out.shape), casting="same_kind")

    def copy(self) -> "Stream":
        """A stream that gives the same values from here on. For stored draws and true randomness, others."""
        twin = Stream.__new__(Stream)
        twin.__setstate__({**self._state(), "_elsewhere": False})
        return twin

    def __getstate__(self) -> dict[str, Any]:
        """A pickle is a checkpoint: it goes on from here."""
        return self._state()

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._hold(self._block)
        _live.add(self)
        if isinstance(self._source, Unrepeatable):
            self._leave()
        elif self._elsewhere:
            self._values = iter(())

    def _state(self) -> dict[str, Any]:
        ahead = np.empty(0) if isinstance(self._source, Unrepeatable) else self._ahead()
        return {"_source": self._source, "_size": self._size, "_elsewhere": self._elsewhere, "_block": ahead}

    def _ahead(self) -> Array:
        return self._block[len(self._block) - operator.length_hint(self._values):] if self._listed else self._block

    def _hold(self, block: Array, lazily: bool = False) -> None:
        """Python's own numbers are quicker to use than NumPy's, but not worth making for a caller who takes arrays."""
        self._block = block
        self._listed = not (lazily or self._elsewhere)
        self._values = iter(block.tolist() if self._listed else ())

    def _refill(self) -> None:
        self._require_own()
        self._hold(self._ahead() if len(self._ahead()) else self._fetch(self._size))

    def _fetch(self, count: int) -> Array:
        while True:
            try:
                block, self._source = self._source.fetch(count)
                largest = LARGEST_TRUE_BLOCK if isinstance(self._source, TrueRandomness) else LARGEST_BLOCK
                self._size = min(GROWTH * count + count % 2, max(2, largest // block[0].size // 2 * 2))
                return block
            except WellspringError as refusal:
                # Near the end of a segment or a table, fewer values may still be there.
                if count == 1 or refusal.status != 400 or refusal.parameter != "count":
                    raise
                count = max(1, count // GROWTH // 2 * 2) if count > 8 or count == 2 else 2

    def _require_own(self) -> None:
        if self._elsewhere:
            raise SharedStreamError()

    def _leave(self) -> None:
        """Leaves the values that are already here to another holder."""
        if isinstance(self._source, Unrepeatable):
            self._source = self._source.anew()
            self._hold(np.empty(0))
        else:
            ahead = self._ahead()
            self._elsewhere = True
            self._hold(ahead)


def _joined(parts: list[Array]) -> Array:
    full = [part for part in parts if len(part)]
    return np.concatenate(full) if len(full) > 1 else (full or parts)[0]


def _hand_over(stream: Stream) -> tuple[Any, tuple[Any, ...], dict[str, Any]]:
    """multiprocessing moves a stream to the worker, so that sending it to several cannot pass unnoticed."""
    stream._require_own()
    state = stream._state()
    if not isinstance(stream._source, Unrepeatable):
        stream._leave()
    return Stream.__new__, (Stream,), state


def _after_fork() -> None:
    for stream in list(_live):
        stream._leave()


ForkingPickler.register(Stream, _hand_over)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
