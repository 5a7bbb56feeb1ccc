"""Ends a command soon after a signal, whatever it is doing."""

import os
import signal
import socket
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psutil
from duckdb import DuckDBPyConnection, Error

from morbirsa import scratch

EXIT_CODE = 130
MESSAGE = "morbirsa: interrupted."
_GRACE_SECONDS = 2
_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]

_cancelled = threading.Event()
_working: list[DuckDBPyConnection] = []


@contextmanager
def on_signals() -> Iterator[None]:
    """Ends in KeyboardInterrupt after a signal, although DuckDB turns that into an error of its query.

    If the command has not unwound in time, as in a library's long call, the process cleans up and exits.
    """
    interrupted, unwound = False, threading.Event()
    reader, writer = socket.socketpair()
    writer.setblocking(False)

    def interrupt(*_: object) -> None:
        nonlocal interrupted
        if not interrupted:  # A second one would cut the cleaning up short.
            interrupted = True
            raise KeyboardInterrupt

    def watch() -> None:
        # Python's handlers wait for the main thread, but the signal's number is written to the socket at once.
        with reader:
            while (number := reader.recv(1)) and number[0] not in _SIGNALS:
                pass
        if number and not unwound.wait(_GRACE_SECONDS):
            scratch.remove_all()
            with suppress(OSError):
                os.write(2, f"{MESSAGE}\n".encode())
            os._exit(EXIT_CODE)

    threading.Thread(target=watch, daemon=True).start()
    wakeup = signal.set_wakeup_fd(writer.fileno(), warn_on_full_buffer=False)
    # `nohup` and a shell's background job ask for a signal to be ignored.
    handlers = {each: signal.signal(each, interrupt) for each in _SIGNALS if signal.getsignal(each) != signal.SIG_IGN}
    try:
        yield
    finally:
        unwound.set()
        for each, handler in handlers.items():
            signal.signal(each, handler or signal.SIG_DFL)
        signal.set_wakeup_fd(wakeup)
        writer.close()
        if interrupted:
            raise KeyboardInterrupt


def _end_with(caller: int) -> None:
    """Ends this command when the process that waits for it has ended, however that happened."""

    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            process = psutil.Process(caller)
            while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.1)
        signal.raise_signal(signal.SIGTERM)

    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def cancellable(*connections: DuckDBPyConnection) -> Iterator[None]:
    """For the work of a Python model. On Ctrl-C, dbt interrupts only its own connection and then waits for it."""
    _cancelled.clear()
    _working.extend(connections)
    try:
        yield
    finally:
        del _working[-len(connections) :]
        _cancelled.clear()


def cancel() -> None:
    """Interrupts the cancellable work until it has ended, as it may be between two queries."""
    if _working and not _cancelled.is_set():
        _cancelled.set()
        threading.Thread(target=_keep_interrupting, daemon=True).start()


def _keep_interrupting() -> None:
    while _cancelled.is_set():
        for con in [*_working]:
            with suppress(Error):
                con.interrupt()
        time.sleep(0.1)


def check() -> None:
    """Long loops of cancellable work call this."""
    if _cancelled.is_set():
        raise InterruptedError("The build is cancelled.")
