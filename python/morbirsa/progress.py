"""Progress on stderr: a line at the start, then the current step every few seconds."""

import sys
import time
from threading import Event, Thread
from types import TracebackType
from typing import Self

_INTERVAL_SECONDS = 5


class Progress:
    def __init__(self, step: str) -> None:
        self.step = step
        self._start = time.monotonic()
        self._done = Event()

    def __enter__(self) -> Self:
        self._print()
        Thread(target=self._tick, daemon=True).start()
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None) -> None:
        self._done.set()

    def _tick(self) -> None:
        while not self._done.wait(_INTERVAL_SECONDS):
            self._print()

    def _print(self) -> None:
        print(f"[{time.monotonic() - self._start:5.0f} s] {self.step}", file=sys.stderr, flush=True)
