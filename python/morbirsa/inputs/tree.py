"""The files below a folder, where a zip archive is one more folder: `export.zip/sa100.csv`."""

import lzma
import re
import shutil
import tempfile
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from morbirsa.digest import stamp
from morbirsa.inputs.problems import UnreadableError

_HIDDEN = re.compile(r"\.|~\$|__macosx$|_(success|metadata|common_metadata)$|thumbs\.db$|desktop\.ini$")
_DAMAGED = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError)


def is_archive(path: Path) -> bool:
    """An archive within an archive is none."""
    return path.suffix.lower() == ".zip" and path.is_file()


def archive_of(path: Path) -> Path | None:
    return next((parent for parent in path.parents if is_archive(parent)), None)


class Tree:
    """Raises `UnreadableError` for an archive that cannot be read. Without `scratch`, nothing is unpacked."""

    def __init__(self, scratch: Path | None) -> None:
        self._scratch = scratch
        self._listed: dict[Path, dict[Path, zipfile.ZipInfo]] = {}
        self._unpacked: dict[Path, Path] = {}
        self.stamps: dict[Path, str] = {}  # Of each file and archive, from before it was first opened.

    def is_folder(self, path: Path) -> bool:
        if archive := archive_of(path):
            return path not in self._members(archive)
        return path.is_dir() or is_archive(path)

    def entries(self, folder: Path) -> list[Path]:
        if folder.is_dir():
            found = set(folder.iterdir())
        else:
            members = self._members(archive_of(folder) or folder)
            found = {folder / path.relative_to(folder).parts[0] for path in members if folder in path.parents}
        return sorted(entry for entry in found if not _HIDDEN.match(entry.name.lower()))

    def files(self, path: Path) -> Iterator[Path]:
        if self.is_folder(path):
            for entry in self.entries(path):
                yield from self.files(entry)
        else:
            yield path

    def matching(self, folder: Path, pattern: str) -> list[Path]:
        """What a path or a pattern names."""
        if (folder / pattern).exists():
            return [folder / pattern]
        if found := sorted(folder.glob(re.sub(r"\*+", "*", pattern))):
            return found
        found = [folder]
        for step in Path(pattern).parts:
            within = [entry for path in found if self.is_folder(path) for entry in self.entries(path)]
            found = [entry for entry in within if entry.name == step or fnmatchcase(entry.name, step)]
        return found

    def on_disk(self, path: Path) -> Path:
        """The file itself, or the unpacked copy of a member."""
        if not (archive := archive_of(path)) or not self._scratch:
            self.stamps.setdefault(path, stamp(path))
            return path
        if path not in self._unpacked:
            member = self._members(archive)[path]
            if member.flag_bits & 1:
                raise UnreadableError("is protected by a password; unpack the archive first")
            if member.file_size > shutil.disk_usage(self._scratch).free:
                raise UnreadableError(f"needs {member.file_size / 1e9:,.1f} GB unpacked, more than is free on the disk")
            target = Path(tempfile.mkdtemp(dir=self._scratch)) / path.name
            try:
                with zipfile.ZipFile(archive) as opened, opened.open(member) as source, target.open("wb") as copy:
                    shutil.copyfileobj(source, copy, 1 << 20)
            except NotImplementedError:
                raise UnreadableError(
                    "is packed by a method that is not read, such as Deflate64; unpack it first"
                ) from None
            except _DAMAGED:
                raise UnreadableError("the zip archive is damaged or cut off") from None
            self._unpacked[path] = target
        return self._unpacked[path]

    def _members(self, archive: Path) -> dict[Path, zipfile.ZipInfo]:
        if archive not in self._listed:
            self.stamps[archive] = stamp(archive)
            try:
                with zipfile.ZipFile(archive) as opened:
                    members = [member for member in opened.infolist() if not member.filename.endswith(("/", "\\"))]
            except (*_DAMAGED, NotImplementedError, OSError):
                raise UnreadableError(f"{archive.name} is not a zip archive, or is damaged or cut off") from None
            steps = [[step for step in re.split(r"[/\\]", member.filename) if step != ".."] for member in members]
            paths = [archive.joinpath(*each) for each in steps]
            if twice := [path.name for path, count in Counter(paths).items() if count > 1]:
                raise UnreadableError(f"{archive.name} holds two files named {twice[0]}")
            self._listed[archive] = dict(zip(paths, members, strict=True))
        return self._listed[archive]
