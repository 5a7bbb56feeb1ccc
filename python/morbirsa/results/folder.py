"""Replaces the results in an output folder as a whole, and leaves all other files alone.

A run builds in `.morbirsa/work`. Renaming the finished files' folder to `.morbirsa/ready` is the commit point: before
it, the previous results are untouched; after it, the new ones are complete and are moved into place within
milliseconds. If even that is cut short, the next command on the folder finishes it.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from morbirsa.errors import InputError
from morbirsa.results import record

_STATE = ".morbirsa"


def keep_apart(output: Path, *inputs: Path | None) -> None:
    if any(folder and folder.resolve() == output.resolve() for folder in inputs):
        raise InputError("The output must not be the input folder: result tables there would be read as input.")


def lock(output: Path) -> FileLock:
    """Claims the folder for this process until the returned lock is released."""
    try:
        output.mkdir(mode=0o700, parents=True, exist_ok=True)
        (output / _STATE).mkdir(mode=0o700, exist_ok=True)
        claim = FileLock(output / _STATE / "lock", mode=0o600, is_singleton=True, thread_local=False)
        claim.acquire(timeout=0)
    except Timeout:
        raise InputError(f"Another run is writing to {output}. Wait for it, or choose another folder.") from None
    except OSError as error:
        raise InputError(f"Cannot write to {output}: {error.strerror}.") from None
    _finish(output)
    return claim


@contextmanager
def workspace(output: Path) -> Iterator[Path]:
    """An empty folder on the output's file system, for files that `publish` may then move into place."""
    claim = lock(output)
    work = output / _STATE / "work"
    try:
        shutil.rmtree(work, ignore_errors=True)  # what a killed run left
        work.mkdir(mode=0o700)
        yield work
    finally:
        shutil.rmtree(work, ignore_errors=True)
        claim.release()


def publish(work: Path, output: Path) -> None:
    """Makes the files directly in `work` the results of `output`."""
    files = [file for file in work.iterdir() if file.is_file()]
    own = _result_names(output) | {record.DATABASE}
    if foreign := sorted(file.name for file in files if os.path.lexists(output / file.name) and file.name not in own):
        raise InputError(
            f"{output} holds files that morbirsa did not write and will not replace: {', '.join(foreign)}."
        )
    for file in files:
        file.chmod(0o600)
        with file.open("r+b") as stream:
            os.fsync(stream.fileno())
    # Freeing a large file takes long, so a second name keeps each old one alive until all new ones are in place.
    (work / "previous").mkdir()
    for name in own:
        with suppress(OSError):
            (work / "previous" / name).hardlink_to(output / name)
    work.rename(output / _STATE / "ready")
    _finish(output)


def settle(output: Path) -> None:
    """For readers: completes a publication that was cut short."""
    if (output / _STATE / "ready").exists():
        lock(output).release()


def _finish(output: Path) -> None:
    ready = output / _STATE / "ready"
    if (ready / record.FILE).exists():
        stale = _result_names(output) - _result_names(ready)
        if (ready / record.DATABASE).exists():
            stale.add(record.DATABASE + ".wal")
        for name in stale:
            (output / name).unlink(missing_ok=True)
        for file in sorted((f for f in ready.iterdir() if f.is_file()), key=lambda f: f.name == record.FILE):
            file.replace(output / file.name)
    shutil.rmtree(ready, ignore_errors=True)


def _result_names(folder: Path) -> set[str]:
    return {record.FILE, *record.read(folder)["results"]} if (folder / record.FILE).exists() else set()
