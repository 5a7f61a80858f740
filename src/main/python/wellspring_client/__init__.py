"""Wellspring's random numbers in Python. Start from Wellspring."""
from .address import Address
from .client import StoredStream, Wellspring
from .job import Job
from .rng import Random
from .stream import SharedStreamError, Stream
from .transport import WellspringError

__all__ = ["Address", "Job", "Random", "SharedStreamError", "StoredStream", "Stream", "Wellspring", "WellspringError"]
