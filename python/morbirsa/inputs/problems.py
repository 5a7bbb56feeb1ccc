"""Collects what is wrong with the input, and keeps pseudonyms out of the messages."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import duckdb

from morbirsa.errors import InputError

EXAMPLES = 5  # Problems listed per file and column.
LINES_PER_TABLE = 200
WITHHELD = "(withheld)"

_TIME = r"([ T:,]+\d\d?[:.]\d\d[-+:.,\d ]*([A-Z]{1,4}[-+:\d]*)?)?"
_DATE_OR_NUMBER = re.compile(
    "|".join(
        [
            rf"(\d{{1,4}}[-./ ]+(\d\d?|[a-zä]{{3,9}})|\d{{1,4}}|[a-zä]{{3,9}}\.? \d\d?)"
            rf"[-./, ]+(\d\d?|(19|20)\d\d){_TIME}",
            rf"\d\d?[a-zä]{{3}}(\d\d|\d{{4}}){_TIME}",
            rf"(19|20)\d{{6}}{_TIME}",
            r"[-+]?(\d*[.,])+\d+(e[-+]?\d+)?-? ?[a-z€%]{0,6}|[-+]?\d+e[-+]\d+",
        ]
    ),
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Fault:
    """What the models found wrong with input that could be read."""

    table: str | None
    column: str | None
    row: dict[str, str | None] | None  # The values, as text, that pick out the rows at fault. None if a row is lacking.
    cause: str


class UnreadableError(Exception):
    """A fault after which the rest of a file cannot be read."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.row = row


def blames_file(error: duckdb.Error) -> bool:
    """Whether the file is at fault, not the machine or the query. The error's text may quote a row: never show it."""
    others = (duckdb.OutOfMemoryException, duckdb.InterruptException, duckdb.BinderException, duckdb.ParserException)
    return not isinstance(error, others) and "Could not write" not in str(error)


@contextmanager
def attempt() -> Iterator[None]:
    """Passes over a query that fails on a file, where a slower way follows that copes with it."""
    try:
        yield
    except duckdb.Error as error:
        if not blames_file(error):
            raise


def is_date_or_decimal(text: str) -> bool:
    """And unlike any pseudonym, which digits alone or in groups may be."""
    grouped = text.isdigit() or re.fullmatch(r"\d+(\.\d{3}){2,}|(?!19|20)\d{3,}([-./ ]\d+){2,}", text)
    return bool(_DATE_OR_NUMBER.fullmatch(text)) and not grouped


def shown(text: str, *, person_level: bool) -> str:
    """The text as a message may quote it. In a shifted row any column can hold the pseudonym."""
    if person_level and not _DATE_OR_NUMBER.fullmatch(text):
        coded = len(text) > 4 and re.fullmatch(r"(?=.*\d)(?=.*[A-Za-z])[^\s#]+", text)
        withheld = coded or re.search(r"\w{10}|\d{9}", text)
    else:
        withheld = re.search(r"(?=[A-Za-z]*\d)[0-9A-Za-z]{16}", text)
    return WITHHELD if withheld else repr(text if len(text) <= 40 else text[:40] + "...")


class Problems:
    """The problems of one table, or of one folder."""

    def __init__(self) -> None:
        self._listed: dict[tuple[str, str | None], list[str]] = {}
        self._counts: Counter[tuple[str, str | None]] = Counter()
        self.spoilt: set[str | None] = set()  # The columns that have a problem; None stands for whole rows.
        self.missing_columns = 0

    def __len__(self) -> int:
        return self._counts.total()

    def add(
        self,
        file: str,
        cause: str,
        row: int | None = None,
        column: str | None = None,
        value: str | None = None,
        *,
        spoils: bool = True,
    ) -> None:
        """`value` comes from `shown`. A problem `spoils` nothing if its row is no data, such as a footnote."""
        self._counts[file, column] += 1
        if spoils:
            self.spoilt.add(column)
        listed = self._listed.setdefault((file, column), [])
        if row is None or len(listed) < EXAMPLES:
            listed.append(line(file, cause, row, column, value))

    def add_unlisted(self, file: str, column: str | None, count: int) -> None:
        self._counts[file, column] += count

    def lines(self) -> list[str]:
        lines = []
        for (file, column), listed in self._listed.items():
            lines += listed
            if further := self._counts[file, column] - len(listed):
                lines.append(line(file, f"{further} further problem(s)", column=column))
        if len(lines) > LINES_PER_TABLE:
            return [*lines[:LINES_PER_TABLE], f"... and {len(lines) - LINES_PER_TABLE} further lines for this table"]
        return lines


def line(file: str, cause: str, row: int | None = None, column: str | None = None, value: str | None = None) -> str:
    details = {"row": row, "column": column, "value": value}
    return (
        ", ".join([file, *(f"{name} {detail}" for name, detail in details.items() if detail is not None)])
        + f": {cause}"
    )


def raise_if_any(collected: Iterable[Problems]) -> None:
    if lines := [text for problems in collected for text in problems.lines()]:
        raise InputError("\n".join(lines))
