"""Applies a run's classification, rules and Zuschläge to people whom it has not seen."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyConnection, InvalidInputException

from morbirsa import scratch
from morbirsa.audit import made_up, person
from morbirsa.audit.database import Row, connect, query
from morbirsa.audit.replay import Replay
from morbirsa.errors import InputError, unmarked
from morbirsa.inputs.frames import lay_out
from morbirsa.inputs.some import read_some
from morbirsa.queries import statement
from morbirsa.queries._keys import LEFT_OUT, keyed_items

_CHECKS = ("lieferumfang", "qualitaet_morbiditaet", "auffaellige_versicherte", "versicherte")
_ACCOUNT = ("erklaerung_personen", "erklaerung_diagnosen", "erklaerung_verordnungen", "erklaerung_dxg")
_LIMITS = {*LEFT_OUT, "nur_gruppiert", "variante", "variante_mit_merkmal"}
_ORDER = "pseudonym, betriebsnummer, schluessel != 'grundpauschale', risikogruppe"


def scoring_lauf(con: DuckDBPyConnection) -> Row:
    for lauf in query(con, "laeufe"):
        if lauf["verfahren"] == "jahresausgleich" and lauf["mit_personen"]:
            return lauf
    raise InputError(
        "People are scored by a Jahresausgleich with a classification, and this run has none. For published values, "
        "run the Lauf JA on the classification and zuschlaege alone (docs/python.md)."
    )


def score(output: Path, tables: Mapping[str, Any], memory: str | None = None) -> tuple[pa.Table, list[str]]:
    """The rows of the model `bewertung`, and what was dropped, doubted or left out."""
    with connect(output, memory) as con:
        lauf = scoring_lauf(con)
        with _replayed(con, lauf, tables, ["bewertung"]) as doubts:
            items = keyed_items(con, con.sql(statement(con, "bewertung")), "risikogruppe")
            scores = items.order(_ORDER).to_arrow_table()
        notes = query(con, "hinweise", lauf=lauf["lauf"])
    if lauf["mit_betraegen"] or lauf["nur_gruppen"]:
        unpriced = scores.filter((pc.field("schluessel") == "gruppe") & pc.field("betrag").is_null())
        person.refuse_unpriced(set(unpriced["risikogruppe"].unique().to_pylist()))
    left_out = [note["hinweis"] for note in notes if note["schluessel"] in _LIMITS]
    return scores.drop_columns("schluessel"), doubts + left_out


def score_person(output: Path, someone: made_up.Person) -> Row:
    """As `person.explain`."""
    with connect(output) as con:
        lauf = scoring_lauf(con)
        someone, assumed = made_up._completed(someone, lauf["berichtsjahr"])
        tables = made_up.tables(someone, lauf)
        with _replayed(con, lauf, tables, [*_ACCOUNT, "erklaerung_mengen", "hmg_zuordnung"]) as doubts:
            priced = lauf["mit_betraegen"] or lauf["nur_gruppen"]
            scored = lauf | {"hinweise": lauf["hinweise"] + assumed + doubts, "nur_gruppen": priced}
            return person.account(con, scored, made_up.PSEUDONYM)


@contextmanager
def _replayed(
    con: DuckDBPyConnection, lauf: Row, tables: Mapping[str, Any], models: Iterable[str]
) -> Iterator[list[str]]:
    with scratch.folder() as folder, read_some(con, lay_out(tables, folder), tables) as (sources, findings):
        replay = Replay(con, sources)
        replay.replace("kassenliste", statement(con, "bewertung_kassen"))
        try:
            replay.build([*_CHECKS, *models])
        except InvalidInputException as error:
            if message := unmarked(str(error)):
                raise InputError(message) from None
            raise
        found = query(con, "bewertung_funde", lauf=lauf["lauf"])
        if faults := [row["meldung"] for row in found if row["falsch"]]:
            raise InputError("\n".join(faults))
        read = [f"{name}: {each.grund} ({each.anzahl:,}): {each.folge}" for name, each in findings if each.warnung]
        yield read + [row["meldung"] for row in found]
