"""Whether the input files of a run are still what run.json recorded."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path, PurePosixPath, PureWindowsPath
from unicodedata import normalize

from morbirsa.audit.database import Row
from morbirsa.digest import sha256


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
    if moved_to is None:
        return Path(row["file"])
    recorded = PureWindowsPath(row["file"]) if PureWindowsPath(row["file"]).drive else PurePosixPath(row["file"])
    if "relative" in row:
        endings = [row["relative"]]
    else:  # Format 1 has only the whole path, as the run's system wrote it.
        endings = ["/".join(recorded.parts[start:]) for start in range(1, len(recorded.parts))] or [recorded.name]
    if moved_to.is_file():  # The input is one archive.
        candidates = [moved_to] if recorded.suffix.lower() == ".zip" else []
    else:  # Some file systems store an umlaut as two characters.
        candidates = [
            moved_to / name for end in endings for name in (end, normalize("NFC", end), normalize("NFD", end))
        ]
    if row["table"].startswith("regeln"):
        candidates.append(Path(row["file"]))
    return next((candidate for candidate in candidates if candidate.exists()), moved_to / endings[-1])
