"""Writes one Kasse's report from a result folder, and the change since an earlier one."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from urllib.parse import quote

from duckdb import DuckDBPyConnection

from morbirsa.audit import difference
from morbirsa.audit._mergers import Successors, successor, successors_in
from morbirsa.audit.database import connect, read_record
from morbirsa.documents import _kassenbericht, _sections, _vorausschau, delivery
from morbirsa.documents.notes import in_german
from morbirsa.documents.suppression import MIN_PERSONS, is_small
from morbirsa.errors import InputError
from morbirsa.queries import query, rows
from morbirsa.queries._keys import NO_WHOLE_SETTLEMENT, has_table


def write(output: Path, kasse: str, to: Path, previous: Path | None = None, memory: str | None = None) -> list[Path]:
    run, kasse = read_record(output), kasse.zfill(8)
    with connect(output, memory) as con:
        if not has_table(con, "deckungsbeitraege"):
            raise InputError(
                f"{output} was written by an earlier morbirsa, and lacks the report's tables. Run it again."
            )
    name, make = ("vorausschau", _of_forecast) if "VS" in run["laeufe"] else ("bericht", _of_settlement)
    files = make(quote(f"{name}_{run['year']}_{kasse}", safe=""), output, kasse, previous, memory)
    delivery.deliver(to, files)
    return [to / name for name in files]


def _of_settlement(stem: str, output: Path, kasse: str, previous: Path | None, memory: str | None) -> dict[str, bytes]:
    with connect(output, memory) as con:
        lauf = next(iter(rows(con, "from laeufe_controlling join laeufe using (lauf)")), None)
        if lauf is None:
            raise InputError("The report needs a forecast, or a Jahresausgleich that has its insured and Zuschläge.")
        if not lauf["mit_summen"]:
            raise InputError(
                "This run is too large to have summed its margins unasked. Run it again with --controlling."
            )
        _refuse_absent(con, "kassentage", lauf["lauf"], kasse)
        report = _kassenbericht.Report(con, lauf, kasse)
        tiles, amounts, margins = report.tiles(), report.amounts(), report.margins()
        state = _kassenbericht.state_of_data(con, lauf["lauf"], kasse)
    change, head = [], report.head
    if previous:
        if not amounts:
            raise InputError(f"To show the change, {output} needs Zuweisungen. It has amounts per group only.")
        year, _ = _settled(previous, kasse, successors_in(output, memory), lauf["lauf"], memory)
        change = report.change(difference.compare(previous, output, memory), year)
        with connect(previous, memory) as con:
            earlier = [note for note in query(con, "hinweise", lauf="JA") if note["schluessel"] in NO_WHOLE_SETTLEMENT]
        head = replace(
            head, warnings=[*head.warnings, *(f"Vergleichsjahr {year}: {in_german(note)}" for note in earlier)]
        )
    return _sections.as_files(stem, head, tiles, [*amounts, *change, *margins, state])


def _of_forecast(stem: str, output: Path, kasse: str, previous: Path | None, memory: str | None) -> dict[str, bytes]:
    settled = previous and _settled(previous, kasse, successors_in(output, memory), "VS", memory)
    with connect(output, memory) as con:
        _refuse_absent(con, "vorausschau_kassen", "VS", kasse)
        if settled and rows(
            con, "from vorausschau_luecken where betriebsnummer = $kasse and position != 'blg'", kasse=kasse
        ):
            raise InputError("The forecast leaves out positions, so it cannot be compared with a settlement.")
        tiles, sections = _vorausschau.page(con, kasse, settled or None)
        head = _kassenbericht.head(con, "VS", kasse, f"Zuweisungen: {tiles[0][0]}")
        return _sections.as_files(stem, head, tiles, [*sections, _kassenbericht.state_of_data(con, None, kasse)])


def _refuse_absent(con: DuckDBPyConnection, table: str, lauf: str, kasse: str) -> None:
    days = {
        row["betriebsnummer"]: row["tage"]
        for row in rows(con, f"from {table} where lauf = $lauf and tage > 0", lauf=lauf)
    }
    if kasse not in days:
        raise InputError(f"This run has no Kasse {kasse} with insured. It has {', '.join(sorted(days))}.")
    if is_small(days[kasse]):
        raise InputError(
            f"The Kasse {kasse} has fewer than {MIN_PERSONS} insured years, so every figure is suppressed."
        )


def _settled(output: Path, kasse: str, successors: Successors, lauf: str, memory: str | None) -> tuple[int, Decimal]:
    """The year of that Jahresausgleich, and what it paid the Kasse and its predecessors. `successors` are by `lauf`."""
    with connect(output, memory) as con:
        paid = rows(con, "select betriebsnummer, betrag from zuweisungen where lauf = 'JA'")
    if own := [row["betrag"] for row in paid if successor(lauf, row["betriebsnummer"], successors) == kasse]:
        return read_record(output)["year"], sum(own, Decimal(0))
    raise InputError(f"To show the change, {output} needs Zuweisungen of the Kasse {kasse} in a Jahresausgleich.")
