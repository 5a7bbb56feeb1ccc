"""The closing summary of a run."""

from pathlib import Path

import duckdb

from morbirsa.results import record

_PER_KASSE = """
    select kassen.lauf, kassen.betriebsnummer, kassen.name, kassentage.tage, sum(zuweisungen.betrag)
    from kassen
    inner join kassentage using (lauf, betriebsnummer)
    left join zuweisungen using (lauf, betriebsnummer)
    group by all
    order by all
"""
_NOTES = "select string_agg(lauf, ', ' order by lauf), hinweis from hinweise group by all order by hinweis"
_WARNINGS = """
    select string_agg(lauf, ', ' order by lauf), tabelle, grund, anzahl, folge
    from datenqualitaet where warnung group by all order by all
"""


def summary(output: Path) -> str:
    with duckdb.connect(output / record.DATABASE, read_only=True) as con:
        kassen, notes, warnings = (con.sql(query).fetchall() for query in (_PER_KASSE, _NOTES, _WARNINGS))
    lines = []
    for lauf in dict.fromkeys(row[0] for row in kassen):
        rows = [row[1:] for row in kassen if row[0] == lauf]
        amounts = [row[3] for row in rows if row[3] is not None]
        rows.append(("", "All", sum(row[2] for row in rows), sum(amounts) if amounts else None))
        lines.append(f"{lauf:<45} {'Insured days':>15} {'Zuweisungen EUR' if amounts else '':>20}".rstrip())
        lines += [
            f"{nummer:<9}{name[:36]:<36} {days:>15,} {'' if amount is None else f'{amount:,.2f}':>20}".rstrip()
            for nummer, name, days, amount in rows
        ]
        lines.append("")
    lines += [f"Note ({laeufe}): {note}" for laeufe, note in notes]
    lines += [f"Warning ({laeufe}): {table}: {why} ({count:,}): {done}" for laeufe, table, why, count, done in warnings]
    return "\n".join([*lines, f"Results are in {output}"])
