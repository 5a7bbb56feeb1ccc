"""What a file holds, and whether it has been written to since."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from threading import Thread

_input: dict[Path, str] = {}
_workers: list[Thread] = []


def sha256(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def stamp(file: Path) -> str:
    """Differs after any write. The part after the blank also differs if only permissions or links change."""
    try:
        found = file.stat()
    except OSError:
        return ""
    return f"{found.st_size}/{found.st_mtime_ns} {found.st_ino}/{found.st_ctime_ns}"


def changed_since(file: Path, earlier: str, checksum: str) -> bool:
    now = stamp(file)
    return now != earlier and (now.split()[:1] != earlier.split()[:1] or sha256(file) != checksum)


def start(files: Iterable[Path]) -> None:
    """Takes the checksums of the input in the background, while it is read."""

    def work() -> None:
        for file in files:
            with suppress(OSError):  # The readers say what is wrong with it.
                _input[file] = sha256(file)

    _join()
    _input.clear()
    _workers.append(Thread(target=work, daemon=True))
    _workers[-1].start()


def of_input(file: Path) -> str:
    """The checksum that `start` took, or else a fresh one."""
    _join()
    return _input.get(file) or sha256(file)


def _join() -> None:
    while _workers:
        _workers.pop().join()
