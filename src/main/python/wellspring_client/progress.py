"""How long work shows that it is going on."""
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

# It is told the parts or bytes that are finished, and their total; 0 where that is not known.
Listener = Callable[[int, int], object]
Progress = bool | Listener | None

QUIET_SECONDS = 1.0


@contextmanager
def listener(progress: Progress, title: str) -> Iterator[Listener | None]:
    """True writes a line on standard error. None does so in a terminal or a notebook, once the work has taken long."""
    if callable(progress):
        yield progress
        return
    watched = sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
    if progress is False or (progress is None and not watched):
        yield None
        return
    show_from = time.monotonic() + (0 if progress else QUIET_SECONDS)
    shown = False

    def show(finished: int, total: int) -> None:
        nonlocal shown
        if time.monotonic() >= show_from:
            shown = True
            print(f"\r{title}: {finished}{f' of {total}' if total else ''}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if shown:
            print(file=sys.stderr)
