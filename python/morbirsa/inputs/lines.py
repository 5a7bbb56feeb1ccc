"""Opens a text file, whatever its compression, encoding and line ends."""

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, suppress
from itertools import chain, islice
from pathlib import Path
from typing import BinaryIO, cast

from morbirsa import stopping
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.raw import MAX_LINE

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_OTHER_FORMATS = {
    b"PK\x03\x04": "a workbook or a zip archive",
    b"PAR1": "a Parquet file",
    b"\xd0\xcf\x11\xe0": "an xls workbook",
}
_AS_CP1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_ELSE_CP1252 = "morbirsa.cp1252"  # The name of the handler for bytes that are not UTF-8.
_ASCII = bytes(range(128))
_KEPT_BY_DUCKDB = (b"\0", b"\x1a", b'  "')  # In a value, where `lines` and Python's csv drop or refuse them.
_EMPTY_OF_BCP = re.compile(r"(?<=[;,\t|])\0(?![^;,\t|\r\n])|^\0(?=[;,\t|])")  # A field of one NUL byte.
_DAMAGED = (EOFError, zlib.error, gzip.BadGzipFile)


class TextFile:
    def __init__(self, part: Part) -> None:
        self.path = part.path
        with self.path.open("rb") as file:
            self.compression = "gzip" if file.read(2) == b"\x1f\x8b" else "none"
        try:
            with self._open() as file:
                start = file.read(1024)
        except _DAMAGED:
            raise UnreadableError("the gzip file is damaged or cut off") from None
        if not start:
            raise UnreadableError("the file is empty; a table without rows still needs its header")
        for magic, name in _OTHER_FORMATS.items():
            if start.startswith(magic):
                raise UnreadableError(f"is not text but {name}; give it the right suffix or save it as CSV")
        self.encoding = _encoding(start, part.options.encoding)
        self._may_have_quotes = True  # until `suits_duckdb` has seen all of it

    def _open(self) -> BinaryIO:
        return cast(BinaryIO, gzip.open(self.path)) if self.compression == "gzip" else self.path.open("rb")

    def suits_duckdb(self, head: list[str]) -> bool:
        """DuckDB needs UTF-8, one kind of line end and nothing `_KEPT_BY_DUCKDB`, and verifies no gzip checksum."""
        if _mixed_line_ends(head):
            return False
        decoder, end = codecs.getincrementaldecoder("utf-8" if self.encoding in (None, "utf-8") else "ascii")(), b""
        try:
            if self.encoding and _ASCII.decode(self.encoding) != _ASCII.decode():
                return False
            quotes = False
            for block in self._blocks():
                if not block.isascii() or decoder.getstate()[0]:
                    decoder.decode(block)
                if _misread(block) or _misread(end + block[:2]):
                    return False
                end, quotes = block[-2:], quotes or b'"' in block
            self._may_have_quotes = quotes
            return True
        except (*_DAMAGED, UnicodeError):
            return False

    def for_duckdb(self, head: list[str], scratch: Callable[[], Path]) -> tuple[Path, str] | None:
        """A path and its compression: the file's own, or those of a copy in UTF-8. None if `lines` must read it."""
        if self.suits_duckdb(head):
            return self.path, self.compression
        if _mixed_line_ends(head):
            return None
        decoder = codecs.getincrementaldecoder(self.encoding or "utf-8")("strict" if self.encoding else _ELSE_CP1252)
        with (copy := scratch()).open("wb") as file, suppress(*_DAMAGED, UnicodeError):
            end = b""
            for block in chain(self._blocks(), [b""]):
                text = decoder.decode(block, final=not block)
                if "\ufffd" in text or "\ufeff" in text or _misread(end + (encoded := text.encode())):
                    return None
                file.write(encoded)
                end = encoded[-2:]
            return copy, "none"
        return None

    def _blocks(self) -> Iterator[bytes]:
        with self._open() as file:
            while block := file.read(1 << 18):
                stopping.check()
                yield block

    def lines(self) -> Generator[str, None, None]:
        """Each line with its line end. Without a known encoding, the bytes that are not UTF-8 are cp1252."""
        number = 0
        try:
            with io.TextIOWrapper(self._open(), self.encoding or "latin-1", "replace", newline="") as file:
                while line := file.readline(MAX_LINE + 1):
                    number += 1
                    if not number & 4095:
                        stopping.check()
                    if len(line) > MAX_LINE:
                        raise UnreadableError(f"the line exceeds the limit of {MAX_LINE:,} characters", number)
                    if not line.isascii():
                        line = self._decoded(line, number)
                    if "\0" in line and "\0" in (line := _EMPTY_OF_BCP.sub("", line)):
                        raise UnreadableError("holds NUL bytes, so the file is damaged or not text", number)
                    yield line.removesuffix("\x1a")
        except _DAMAGED:
            raise UnreadableError("the gzip file is damaged or cut off") from None
        except UnicodeError:
            raise UnreadableError(f"is not {self.encoding}; correct the encoding in {MAPPING_FILE}") from None

    def head(self, count: int) -> list[str]:
        with closing(self.lines()) as lines:
            return list(islice(lines, count))

    def _decoded(self, line: str, number: int) -> str:
        if self.encoding is None:
            line = line.encode("latin-1").decode(errors="surrogateescape").translate(_AS_CP1252)
        if "\ufffd" in line:
            cause = f"is not valid {self.encoding or 'UTF-8 or cp1252'}; set encoding in {MAPPING_FILE}"
            raise UnreadableError(cause, number)
        return line.removeprefix("\ufeff")


def _encoding(start: bytes, declared: str | None) -> str | None:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    if declared:
        return codecs.lookup(declared).name
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset::2].count(0) > len(start) / 3:
            return encoding
    return None


def _misread(block: bytes) -> bool:
    """The search for the last byte alone is much the quicker."""
    return any(odd[-1:] in block and odd in block for odd in _KEPT_BY_DUCKDB)


def _mixed_line_ends(head: list[str]) -> bool:
    return len({line[len(line.rstrip("\r\n")) :] for line in head} - {""}) > 1


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    fault = cast(UnicodeDecodeError, error)
    return _AS_CP1252[0xDC00 + fault.object[fault.start]], fault.start + 1


codecs.register_error(_ELSE_CP1252, _as_cp1252)
