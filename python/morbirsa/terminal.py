"""What the commands print is safe on any console: text from the input neither steers it nor fails to encode."""

import io
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, TextIO, cast

# Control characters but tab and line feed, those that reorder text, and the bytes of a path that are not UTF-8
_STEERING = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


class _Harmless:
    """Writes such characters as escapes, which JSON reads as the same text."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream

    def write(self, text: str) -> int:
        encoding = self.stream.encoding or "utf-8"
        escaped = _STEERING.sub(lambda found: f"\\u{ord(found[0]):04x}", text)
        return self.stream.write(escaped.encode(encoding, "replace").decode(encoding))

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)


@contextmanager
def harmless() -> Iterator[None]:
    with redirect_stdout(cast(TextIO, _Harmless(sys.stdout))), redirect_stderr(cast(TextIO, _Harmless(sys.stderr))):
        yield


def unfiltered(stream: TextIO) -> TextIO:
    return unfiltered(stream.stream) if isinstance(stream, _Harmless) else stream


def in_utf_8() -> None:
    """JSON is UTF-8 whatever the console or the system's code page."""
    if isinstance(stream := unfiltered(sys.stdout), io.TextIOWrapper):
        stream.reconfigure(encoding="utf-8")


def printable(text: str) -> str:
    """For text that must also stay in its line and column."""
    return "".join(char if char.isprintable() else "?" for char in text)
