"""Wellspring's random numbers in Python. Start from Wellspring, or from at() where there is no service."""
from .address import Address, SubstreamReplacedWarning, at
from .client import StoredStream, Wellspring
from .job import Job
from .result import Result
from .rng import Random
from .stream import SharedStreamError, Stream
from .transport import WellspringError

__all__ = ["Address", "Job", "Random", "Result", "SharedStreamError", "StoredStream", "Stream",
           "SubstreamReplacedWarning", "Wellspring", "WellspringError", "at"]
