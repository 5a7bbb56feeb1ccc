"""Whether the input files of a run are still what run.json recorded."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from morbirsa.audit.database import Row
from morbirsa.results.checksums import sha256


def states(inputs: list[Row], moved_to: Path | None = None) -> list[tuple[str, Path, str]]:
    """Table, file and state of each."""
    files = [_locate(row, moved_to) for row in inputs]
    with ThreadPoolExecutor() as pool:
        found = pool.map(state, files, [row["sha256"] for row in inputs])
        return list(zip([row["table"] for row in inputs], files, found, strict=True))


def state(file: Path, checksum: str) -> str:
    try:
        return "unchanged" if sha256(file) == checksum else "changed"
    except (FileNotFoundError, NotADirectoryError):
        return "absent"
    except OSError:
        return "unreadable"


def _locate(row: Row, moved_to: Path | None) -> Path:
    """The file in the moved folder. Rule tables may have come from a folder of their own and stayed there."""
    file = Path(row["file"])
    if moved_to is None:
        return file
    candidates = [moved_to.joinpath(*file.parts[start:]) for start in range(1, len(file.parts))]
    if row["table"].startswith("regeln"):
        candidates.append(file)
    return next((candidate for candidate in candidates if candidate.exists()), moved_to / file.name)
