"""Replaces several files, all or none. On Windows a file that another program has open cannot be moved."""

import os
import sys
import time
from collections.abc import Iterable, Mapping
from pathlib import Path

import duckdb

from morbirsa.errors import RunError

_PATIENCE_SECONDS = 1  # for a virus scanner. A user at a terminal is waited for until the file is closed.


class InUseError(RunError):
    def __init__(self, files: Iterable[Path]) -> None:
        super().__init__(
            f"Close {', '.join(map(str, files))}: another program, such as Excel or a SQL client, has it open, or "
            "it is protected. Nothing was replaced."
        )


def refuse_in_use(files: Iterable[Path]) -> None:
    if held := [file for file in files if _is_held(file)]:
        raise InUseError(held)


def _is_held(file: Path) -> bool:
    try:
        file.replace(file)
    except FileNotFoundError:
        return False
    except PermissionError:
        return True
    return file.suffix == ".duckdb" and _is_written(file)


def _is_written(database: Path) -> bool:
    """A client that has it open for writing would put the old database's `.wal` beside the new one."""
    try:
        with duckdb.connect() as con:
            quoted = str(database).replace("'", "''")
            con.execute(f"attach '{quoted}' as probe (read_only, type duckdb)")
    except duckdb.Error as error:
        return _is_locked(error)
    return False


def _is_locked(error: duckdb.Error) -> bool:
    """By a writer in another process, or in this one."""
    return any(sign in str(error) for sign in ("Could not set lock", "already open in", "file handle conflict"))


def replace(new: Mapping[Path, Path | None], aside: Path) -> None:
    """Gives each place its new file, or none, in this order. The old files go into the folder `aside`."""
    _await(list(new))
    aside.mkdir(exist_ok=True)
    moves = [(place, aside / place.name) for place in new if os.path.lexists(place)]
    moves += [(file, place) for place, file in new.items() if file]
    for done, (source, target) in enumerate(moves):
        try:
            source.replace(target)
        except OSError as error:
            for back, moved in reversed(moves[:done]):
                moved.replace(back)
            if isinstance(error, PermissionError):
                raise InUseError([source if source in new else target]) from None
            raise


def _await(files: list[Path]) -> None:
    until, asked = time.monotonic() + _PATIENCE_SECONDS, False
    while held := [file for file in files if _is_held(file)]:
        if time.monotonic() > until and not asked:
            if not (sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()):
                raise InUseError(held)
            print(f"Waiting for you to close {', '.join(map(str, held))}.", file=sys.stderr)
            asked = True
        time.sleep(0.2)
