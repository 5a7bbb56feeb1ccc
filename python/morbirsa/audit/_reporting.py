"""Writes one Kasse's report from a result folder, and the change since an earlier one."""

from pathlib import Path
from urllib.parse import quote

from morbirsa.audit import difference
from morbirsa.audit.database import connect, read_record
from morbirsa.documents import _kassenbericht, _sections, delivery
from morbirsa.documents.suppression import MIN_PERSONS, is_small
from morbirsa.errors import InputError
from morbirsa.queries import rows
from morbirsa.queries._keys import has_table


def write(output: Path, kasse: str, to: Path, previous: Path | None = None, memory: str | None = None) -> list[Path]:
    run, kasse = read_record(output), kasse.zfill(8)
    with connect(output, memory) as con:
        if not has_table(con, "deckungsbeitraege"):
            raise InputError(
                f"{output} was written by an earlier morbirsa, and lacks what the report shows. Run it again."
            )
        lauf = next(iter(rows(con, "from laeufe_controlling join laeufe using (lauf)")), None)
        if lauf is None:
            raise InputError(
                "The report needs a Jahresausgleich that has its insured and Zuschläge, and this run has none."
            )
        if not lauf["mit_summen"]:
            raise InputError(
                "This run is too large to have summed its margins unasked. Run it again with --controlling."
            )
        days = dict(
            con.execute(
                "select betriebsnummer, tage from kassentage where lauf = ? and tage > 0", [lauf["lauf"]]
            ).fetchall()
        )
        if kasse not in days:
            raise InputError(f"This run has no Kasse {kasse} with insured. It has {', '.join(sorted(days))}.")
        if is_small(days[kasse]):
            raise InputError(
                f"The Kasse {kasse} has fewer than {MIN_PERSONS} insured years, so every figure would be suppressed."
            )
        report = _kassenbericht.Report(con, lauf, kasse)
        tiles, amounts, margins = report.tiles(), report.amounts(), report.margins()
        state = _kassenbericht.state_of_data(con, lauf["lauf"], kasse)
    change = []
    if previous:
        found = difference.compare(previous, output, memory)
        own = [
            row
            for row in found["betraege"]
            if (row["tabelle"], row["lauf"], row["betriebsnummer"]) == ("zuweisungen", lauf["lauf"], kasse)
        ]
        if unsplit := {row["rest_grund"] for row in own} & {"only in A", "only in B", "not split"} or not amounts:
            lacking = (
                "their databases"
                if unsplit == {"not split"}
                else f"Zuweisungen of the Kasse {kasse} in Lauf {lauf['lauf']}"
            )
            raise InputError(f"To show the change, both {previous} and {output} need {lacking}.")
        change = report.change(found, read_record(previous)["year"])
    stem = quote(f"bericht_{run['year']}_{kasse}", safe="")
    files = _sections.as_files(stem, report.head, tiles, [*amounts, *change, *margins, state])
    delivery.deliver(to, files)
    return [to / name for name in files]
