"""Puts files into a folder that may hold other people's, and replaces only its own."""

import hashlib
import os
from pathlib import Path

from morbirsa import replacing, scratch
from morbirsa.digest import sha256
from morbirsa.errors import InputError

_MANIFEST = ".morbirsa-bescheide"


def deliver(folder: Path, files: dict[str, bytes]) -> None:
    """A file is our own while it has a checksum that we noted, so one that the user edited is kept too."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is not a folder.")
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    manifest = folder / _MANIFEST
    own = set(manifest.read_text(encoding="utf-8").splitlines()) if manifest.is_file() else set()

    def is_own(file: Path) -> bool:
        return file.is_file() and not file.is_symlink() and f"{sha256(file)}  {file.name}" in own

    if foreign := sorted(name for name in files if os.path.lexists(folder / name) and not is_own(folder / name)):
        raise InputError(
            f"{folder} holds files that morbirsa did not write, or that were changed since, and will not replace "
            f"them: {', '.join(foreign)}."
        )
    # Noted first and beside the old ones, so that an interrupted command can be repeated.
    own |= {f"{hashlib.sha256(content).hexdigest()}  {name}" for name, content in files.items()}
    with scratch.folder(folder) as work:
        _draft(work / _MANIFEST, "".join(f"{line}\n" for line in sorted(own)).encode()).replace(manifest)
        replacing.replace(
            {folder / name: _draft(work / name, content) for name, content in files.items()}, work / "old"
        )


def _draft(file: Path, content: bytes) -> Path:
    file.write_bytes(content)
    file.chmod(0o600)
    return file
