"""Places in a generator's sequence."""
from dataclasses import dataclass

from .blocks import AtAddress, warn
from .law import Law
from .rng import Random
from .stream import Stream
from .transport import Array, Query, Transport

# A request costs as much as a few thousand values, so a smaller block would save nothing.
FIRST_BLOCK = 1024


@dataclass(frozen=True)
class Address:
    """Immutable, and safe to send to a worker. Each stream starts here, so give each purpose its own substream."""
    transport: Transport
    parameters: Query

    def substream(self, name: str | int) -> "Address":
        """The start of the same replication in another substream."""
        return Address(self.transport, {**self.parameters, "substream": name, "offset": None})

    def replication(self, index: int) -> "Address":
        """The start of another replication in the same substream."""
        return Address(self.transport, {**self.parameters, "replication": index, "offset": None})

    def uniforms(self) -> Stream:
        return Stream(AtAddress(self.transport, self.parameters, "uniforms", None), FIRST_BLOCK)

    def variates(self, spec: str, /, **parameters: object) -> Stream:
        """As variates("gamma(shape=2.5)") or variates("gamma", shape=2.5)."""
        return Stream(AtAddress(self.transport, self.parameters, "variates", Law.of(spec, parameters)), FIRST_BLOCK)

    def vectors(self, spec: str, /, **parameters: object) -> Stream:
        """Each value is a list."""
        return Stream(AtAddress(self.transport, self.parameters, "vectors", Law.of(spec, parameters)), 64)

    def random(self) -> Random:
        return Random(self.uniforms())

    def batch(self, spec: str | None, count: int, *, replications: int | None = None,
              substreams: int | None = None, **parameters: object) -> Array:
        """A row of values from each of several replications or substreams, in one request. None gives uniforms."""
        if spec and parameters:
            spec = str(Law.of(spec, parameters))
        reply = self.transport.send("GET", "batches", {
            **self.parameters, "distribution": spec, "count": count, "replications": replications,
            "substreams": substreams, "format": "binary"})
        warn(reply)
        values = reply.array().reshape(replications or substreams or 0, count, -1).copy()
        return values if values.shape[2] > 1 else values[:, :, 0]
