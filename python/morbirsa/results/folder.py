"""Replaces the results in an output folder as a whole, and leaves all other files alone.

A run builds in `.morbirsa/work`. Renaming the finished files' folder to `.morbirsa/ready` is the commit point: before
it, the previous results are untouched; after it, the new ones are complete and are moved into place within
milliseconds. If even that is cut short, the next command on the folder finishes it. If a file cannot be moved, all
are put back.
"""

import os
import shutil
import sys
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from morbirsa import replacing, scratch
from morbirsa.errors import InputError, _refusal
from morbirsa.results import record

_STATE = ".morbirsa"
SPILL = f"{_STATE}/spill"  # for what DuckDB cannot keep in memory


def keep_apart(output: Path, *inputs: Path | None) -> None:
    if any(folder and folder.resolve() == output.resolve() for folder in inputs):
        raise InputError("The output must not be the input folder: result tables there would be read as input.")


def lock(output: Path, group: int = 0) -> FileLock:
    """Claims the folder for this process until the returned lock is released, and tidies up after a killed run.

    `group`, here and below, holds the permission bits that the owner's group gets.
    """
    try:
        claim = _claim(output, group)
    except Timeout:
        raise InputError(f"Another run is writing to {output}. Wait for it, or choose another folder.") from None
    except OSError as error:
        hint = f" {_refusal(error)}" if isinstance(error, PermissionError) else ""
        raise InputError(f"Cannot write to {output}: {error.strerror}.{hint}") from None
    try:
        if claim.lock_counter == 1:
            for leftover in _leftovers(output):
                scratch.remove_leftover(leftover)
            if (work := output / _STATE / "work").exists():  # A colleague's, whose next command removes it.
                work.rename(work.with_name(f"work-{uuid.uuid4().hex}"))
            scratch.sweep(output)
        _finish(output)
    except BaseException:
        claim.release()
        raise
    return claim


def _claim(output: Path, group: int = 0) -> FileLock:
    state, new_parents = output / _STATE, [parent for parent in output.parents if not parent.exists()]
    output.mkdir(mode=0o700, parents=True, exist_ok=True)
    state.mkdir(mode=0o700, exist_ok=True)
    for each in (*new_parents, output, state):
        _share(each, group)
    claim = FileLock(state / "lock", mode=0o600 | state.stat().st_mode & 0o060, is_singleton=True, thread_local=False)
    claim.acquire(timeout=0)
    return claim


def _share(folder: Path, group: int) -> None:
    if group:
        with suppress(PermissionError):  # It is a colleague's, and so already shared.
            folder.chmod(folder.stat().st_mode | group)


def _leftovers(output: Path) -> list[Path]:
    return [path for path in (*(output / _STATE).glob("work*"), output / SPILL) if os.path.lexists(path)]


@contextmanager
def workspace(output: Path, group: int = 0) -> Iterator[Path]:
    """An empty folder on the output's file system, for files that `publish` may then move into place."""
    claim = lock(output, group)
    work = output / _STATE / "work"
    try:
        with scratch.removed(work):
            work.mkdir(mode=0o700)
            yield work
    finally:
        claim.release()


@contextmanager
def building_site(work: Path) -> Iterator[Path]:
    """`work`, unless its path has a `?`, where DuckDB reads a database but cannot write one. The files end up in it."""
    if "?" not in str(work):
        yield work
        return
    above = next(parent for parent in work.parents if "?" not in str(parent))
    with scratch.folder(above if os.access(above, os.W_OK) else None) as site:
        yield site
        for file in [file for file in site.iterdir() if file.is_file()]:
            shutil.move(file, work / file.name)


def refuse_in_use(output: Path) -> None:
    """Says before a long run what would keep its results from being published."""
    replacing.refuse_in_use(output / name for name in sorted(_result_names(output) | {record.DATABASE}))


def publish(work: Path, output: Path, group: int = 0) -> None:
    """Makes the files directly in `work` the results of `output`."""
    files = [file for file in work.iterdir() if file.is_file()]
    own = _result_names(output) | {record.DATABASE}
    if foreign := sorted(file.name for file in files if os.path.lexists(output / file.name) and file.name not in own):
        raise InputError(
            f"{output} holds files that morbirsa did not write and will not replace: {', '.join(foreign)}."
        )
    finished, ready = work / "ready", output / _STATE / "ready"
    finished.mkdir()
    _share(finished, group)
    for file in files:
        file.chmod(0o600 | group & 0o060)
        with file.open("r+b") as stream:
            os.fsync(stream.fileno())
        file.rename(finished / file.name)
    finished.rename(ready)
    try:
        _finish(output)
    except (replacing.InUseError, OSError, KeyboardInterrupt):
        if all((ready / file.name).exists() for file in files) and not any(ready.glob("previous/*")):
            ready.rename(finished)
        raise


def settle(output: Path) -> None:
    """For readers: completes a publication that was cut short, and removes what a killed run left."""
    scratch.sweep(output)
    if (output / _STATE / "ready").exists():
        lock(output).release()
    elif leftovers := _leftovers(output):
        try:
            claim = _claim(output)
        except Timeout:
            return  # The run is alive.
        except OSError:
            print(f"{leftovers[0]} may have been left by a killed run, and may hold pseudonyms.", file=sys.stderr)
            return
        for leftover in leftovers if claim.lock_counter == 1 else []:
            scratch.remove_leftover(leftover)
        claim.release()


def _finish(output: Path) -> None:
    ready = output / _STATE / "ready"
    if (ready / record.FILE).exists():
        stale = _result_names(output) - _result_names(ready)
        if (ready / record.DATABASE).exists():
            stale.add(record.DATABASE + ".wal")
        files = sorted((file for file in ready.iterdir() if file.is_file()), key=lambda file: file.name == record.FILE)
        new: dict[Path, Path | None] = {output / name: None for name in sorted(stale)}
        # Freeing a large file takes long, so the old ones are kept until all new ones are in place.
        replacing.replace(new | {output / file.name: file for file in files}, ready / "previous")
    shutil.rmtree(ready, ignore_errors=True)


def _result_names(folder: Path) -> set[str]:
    return {record.FILE, *record.read(folder)["results"]} if (folder / record.FILE).exists() else set()
