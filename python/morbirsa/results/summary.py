"""What the command line prints at the end of a run or a check."""

from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import duckdb

from morbirsa.queries._keys import has_table
from morbirsa.results import _remarks
from morbirsa.text import table

# Every figure is shown at the Kasse that exists at the run's last Fusionsstand.
_FIGURES = """
    with letzter as (select * from laeufe where mit_besetzung order by ist_ja desc, folge desc limit 1),
    zahlen as (
        select 0 as folge, 'Insured days' as spalte, betriebsnummer, tage as wert
        from kassentage semi join letzter using (lauf)
        union all
        select 1, 'Instalments', betriebsnummer, betrag from monatszuweisungen
        union all
        select 2, 'Strukturanpassungen', betriebsnummer, betrag
        from korrekturbetraege inner join laeufe using (lauf) where ist_gb
        union all
        select folge + 3, 'Balance ' || lauf, betriebsnummer, betrag
        from korrekturbetraege inner join laeufe using (lauf) where not ist_gb
        union all
        select folge + 100, 'Zuweisungen ' || lauf, betriebsnummer, betrag
        from zuweisungen inner join laeufe using (lauf)
        {estimates}
    )
    select kassen.betriebsnummer, kassen.name, zahlen.spalte, sum(zahlen.wert)
    from zahlen
    inner join fusionsstaende as stand on zahlen.betriebsnummer = stand.gemeldet
    inner join kassenliste as kassen on stand.betriebsnummer = kassen.betriebsnummer
    where stand.fusionsstand = (select max(fusionsstand) from laeufe)
    group by zahlen.folge, kassen.betriebsnummer, kassen.name, zahlen.spalte
    order by zahlen.folge, kassen.betriebsnummer
"""
_ESTIMATES = """
    union all
    select 200, 'Joiners, estimated', betriebsnummer, betrag from zugangsschaetzung where betrag != 0
    union all
    select 200 + list_position(['unten', 'mitte', 'oben'], szenario), 'Forecast, ' || szenario, betriebsnummer, betrag
    from vorausschau
    union all
    select 204, 'Lost by excluded HMG', betriebsnummer, -betrag
    from vorausschau_schritte where schritt = 'hmg_ausschluss' and betrag != 0
    union all
    select 205, 'Expected settlement', betriebsnummer, ausgleich
    from vorausschau_ausgleich where szenario = 'mitte' and ausgleich is not null
"""


def of_check(database: Path) -> str:
    """Notes and every finding."""
    with duckdb.connect(database, read_only=True) as con:
        return "\n".join(_remarks.lines(con, only_warnings=False))


def of_run(database: Path) -> str:
    with duckdb.connect(database, read_only=True) as con:
        return of_results(con)


def of_results(con: duckdb.DuckDBPyConnection) -> str:
    """One line per Kasse, then notes, and warnings by the money that they could move."""
    rows: dict[str, dict[str, Decimal]] = defaultdict(dict)
    totals: dict[str, Decimal] = defaultdict(Decimal)
    figures = _FIGURES.format(estimates=_ESTIMATES if has_table(con, "zugangsschaetzung") else "")
    for number, name, column, value in con.sql(figures).fetchall():
        rows[f"{number} {name[:30]}"][column] = value
        totals[column] += value
    cells = [
        [label, *(f"{row.get(column, 0):,.{0 if column == 'Insured days' else 2}f}" for column in totals)]
        for label, row in [*sorted(rows.items()), ("All", totals)]
    ]
    lines = [*table(["Kasse (amounts in EUR)", *totals], cells, right=range(len(totals) + 1)[1:]), ""] if rows else []
    return "\n".join([*lines, *_remarks.lines(con, only_warnings=True)])
