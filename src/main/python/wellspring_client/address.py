"""Places in a generator's sequence."""
import secrets
import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .blocks import AtAddress, TrueRandomness, Unopened, warn
from .law import Law
from .offline import generator_at
from .parameters import Parameters, is_true_randomness, substream_label
from .rng import Random
from .stream import Stream
from .transport import Array, Query, Transport, WellspringError

Seed = int | Sequence[int] | None

# A request costs as much as a few thousand values, so a smaller block would save nothing.
FIRST_BLOCK = 1024
FIRST_VECTORS = 64
# True randomness is scarce, and what is fetched and never used is lost.
FIRST_TRUE_BLOCK = 16


class SubstreamReplacedWarning(UserWarning):
    """substream() was called on an address that has one already."""


@dataclass(frozen=True)
class Address:
    """Immutable, and safe to send to a worker. Each stream starts here, so give each purpose its own substream."""
    transport: Transport | None
    parameters: Query

    def __post_init__(self) -> None:
        if type(self.parameters) is not Parameters:
            object.__setattr__(self, "parameters", Parameters({
                name: tuple(value) if isinstance(value, (list, np.ndarray)) else value
                for name, value in self.parameters.items()}))

    def substream(self, name: str | int) -> "Address":
        """The start of the same replication in another substream."""
        replaced = self.parameters.get("substream")
        if replaced is not None and replaced != name:
            warnings.warn("This substream() replaces the one that the address had, so its numbers do not depend on that"
                          " one. For a substream within another, use child().", SubstreamReplacedWarning, stacklevel=2)
        return self._moved(substream=name)

    def child(self, name: str | int) -> "Address":
        """A substream within this one: the child b of the substream a is the name a:b."""
        parent = self.parameters.get("substream")
        return self._moved(substream=name if parent is None else f"{substream_label(parent)}:{name}")

    def replication(self, index: int) -> "Address":
        """The start of another replication in the same substream."""
        return self._moved(replication=index)

    def numpy(self) -> np.random.Generator:
        """NumPy's own generator, with the service's bits and uniforms. Its other variates are NumPy's algorithms."""
        return generator_at(self._parameters())

    def uniforms(self) -> Stream:
        return self._stream("uniforms", None)

    def variates(self, spec: str, /, **parameters: object) -> Stream:
        """As variates("gamma(shape=2.5)") or variates("gamma", shape=2.5)."""
        return self._stream("variates", Law.of(spec, parameters))

    def vectors(self, spec: str, /, **parameters: object) -> Stream:
        """Each value is a list."""
        return self._stream("vectors", Law.of(spec, parameters))

    def random(self) -> Random:
        return Random(self.uniforms())

    def batch(self, spec: str | None, count: int, *, replications: int | None = None,
              substreams: int | None = None, **parameters: object) -> Array:
        """A row of values from each of several replications or substreams, in one request. None gives uniforms."""
        if spec and parameters:
            spec = str(Law.of(spec, parameters))
        reply = self._service().send("GET", "batches", {
            **self.parameters, "distribution": spec, "count": count, "replications": replications,
            "substreams": substreams, "format": "binary"})
        warn(reply)
        values = reply.array().reshape(replications or substreams or 0, count, -1).copy()
        return values if values.shape[2] > 1 else values[:, :, 0]

    def _stream(self, route: str, law: Law | None) -> Stream:
        source = AtAddress(self._service(), self.parameters, route, law)
        if is_true_randomness(self.parameters):
            return Stream(TrueRandomness(source), FIRST_TRUE_BLOCK)
        if route == "vectors":
            return Stream(source, FIRST_VECTORS)
        if self.parameters.get("substream") is None:
            return Stream(source, FIRST_BLOCK)
        return Stream(Unopened(source, FIRST_BLOCK), FIRST_BLOCK)

    def _moved(self, **changes: object) -> "Address":
        return Address(self.transport, self._parameters().changed(offset=None, **changes))

    def _parameters(self) -> Parameters:
        """An address that the first release pickled holds a dict."""
        return self.parameters if type(self.parameters) is Parameters else Parameters(self.parameters)

    def _service(self) -> Transport:
        if self.transport is None:
            raise WellspringError("This address has no service. Call numpy(), or get the service's own values from"
                                  " Wellspring(url).at(address).")
        return self.transport


def at(seed: Seed = None, **parameters: object) -> Address:
    """An address that needs no service, for numpy(). Without a seed, a fresh one is kept in its parameters."""
    if seed is None:
        seed = secrets.randbits(32 if "mt19937" in str(parameters.get("generator")).lower() else 63)
    return Address(None, {"seed": seed, **parameters})
