"""The SHA-256 of the input files, computed in the background while the models run."""

from collections.abc import Iterable
from pathlib import Path
from threading import Thread

from morbirsa.digest import sha256 as sha256

_input: dict[Path, str] = {}
_workers: list[Thread] = []


def start(files: Iterable[Path]) -> None:
    _input.clear()
    _workers.append(Thread(target=lambda: _input.update({file: sha256(file) for file in files}), daemon=True))
    _workers[-1].start()


def of_input(file: Path) -> str:
    """The checksum that `start` took, or a fresh one when this build did not read the input itself."""
    while _workers:
        _workers.pop().join()
    return _input.get(file) or sha256(file)
