"""Private temporary folders, which may hold pseudonyms. What a killed command left is removed by the next."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

_PREFIX = ".morbirsa-"
_LOCK = "in-use"  # A file that the folder's process holds locked; the system frees it however the process ends.
_live: set[Path] = set()


@contextmanager
def folder(parent: Path | None = None) -> Iterator[Path]:
    """An empty folder in `parent`, or else in the system's temporary folder."""
    sweep(parent)
    outer = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent)).resolve()
    with removed(outer), FileLock(outer / _LOCK, mode=0o600, thread_local=False):
        (outer / "files").mkdir()
        try:
            yield outer / "files"
        finally:
            shutil.rmtree(outer / "files", ignore_errors=True)


@contextmanager
def removed(path: Path) -> Iterator[None]:
    """Removes the folder afterwards, or when `remove_all` is called."""
    _live.add(path)
    try:
        yield
    finally:
        shutil.rmtree(path, ignore_errors=True)
        _live.discard(path)


def remove_all() -> None:
    """For a process that ends without unwinding. Its other threads may still be adding files."""
    for path in [*_live] * 2:
        shutil.rmtree(path, ignore_errors=True)


def sweep(parent: Path | None = None) -> None:
    for files in Path(parent or tempfile.gettempdir()).glob(f"{_PREFIX}*/files"):
        # It fails if the folder is in use, or another user's.
        with suppress(OSError):
            with FileLock(files.parent / _LOCK, timeout=0, mode=0o600):
                pass
            remove_leftover(files.parent)


def remove_leftover(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path, ignore_errors=True)
        done = "could not be removed, and may hold pseudonyms" if path.exists() else "is removed"
        print(f"A killed command left {path} behind; it {done}.", file=sys.stderr)
