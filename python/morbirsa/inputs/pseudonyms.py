"""Keeps pseudonyms of any shape out of messages. In a shifted row, any column can hold one."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import duckdb

from morbirsa.inputs.problems import WITHHELD, Fault, is_date_or_decimal
from morbirsa.inputs.sql import qualified
from morbirsa.inputs.tables import TABLES

SAMPLE = 20_000  # Rows from which a file's pseudonyms are known.
_MANY = 10
_BETRIEBSNUMMER = re.compile(r"\b\d{8}\b")


def _shape(text: str) -> tuple[str, bool, bool]:
    """The length and punctuation, and whether it has digits, and letters."""
    return re.sub(r"[^\W_]", "x", text), any(map(str.isdigit, text)), any(map(str.isalpha, text))


class Pseudonyms:
    """Those of a file's rows without a fault."""

    def __init__(self, sound: Iterable[str]) -> None:
        self._shapes = Counter(map(_shape, sound))

    @property
    def _none_sound(self) -> bool:
        return not self._shapes

    def may_be(self, text: str, pseudonym: str = "", *, faults: int = 1, misplaced: bool = True) -> bool:
        """Whether a refused value may be one.

        Its row has that many `faults`, and `pseudonym` in that column. That is `misplaced` if another column could
        read it, which says most where no row is sound.
        """
        alike = self._shapes[_shape(pseudonym)]
        if misplaced:  # A few rows may be shifted themselves, and still have been readable.
            in_place = faults == 1 and alike >= (_MANY if sum(map(str.isdigit, text)) > 3 else 1)
        else:
            in_place = bool(alike) or self._none_sound
        if re.fullmatch(r"-?\d{1,3}|..?", text) and (in_place or self._none_sound):
            return False  # It tells nobody anything, also where the pseudonyms are serial numbers.
        if self._shapes.keys() & map(_shape, [text, *re.split(r"""[\s;,|"']+""", text)]):
            return True
        return not in_place and not is_date_or_decimal(text)


def without_pseudonyms(con: duckdb.DuckDBPyConnection, schema: str, faults: list[Fault]) -> list[Fault]:
    """A pseudonym of digits is a valid Betriebsnummer, so the models may report it as an unknown Kasse."""
    personal = [name for name, table in TABLES.items() if table.person_level and "betriebsnummer" in table.columns]
    named = {number for fault in faults if fault.table in personal for number in _BETRIEBSNUMMER.findall(fault.cause)}
    if not named:
        return faults
    rows = " union all ".join(f"select betriebsnummer, pseudonym from {qualified(schema, name)}" for name in personal)
    query = f"""
        with kassen as (select betriebsnummer from {qualified(schema, "kassen")}),
        kurze as (select betriebsnummer, lpad(pseudonym, 8, '0') as nummer from ({rows}) where length(pseudonym) <= 8)
        select if(nummer in (from kassen), betriebsnummer, nummer) as verdacht from kurze
        where list_contains($named, verdacht)
        except from kassen
    """
    hidden = {number for (number,) in con.execute(query, {"named": sorted(named)}).fetchall()}
    return [
        replace(
            fault, cause=_BETRIEBSNUMMER.sub(lambda found: WITHHELD if found[0] in hidden else found[0], fault.cause)
        )
        for fault in faults
    ]
