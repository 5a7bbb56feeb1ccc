"""What the command line prints at the end of a run or a check."""

import shlex
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import duckdb

from morbirsa.queries._keys import has_table
from morbirsa.results import _remarks
from morbirsa.text import table

_MOST_KASSEN = 5
_MOST_WARNINGS = 5  # of plausibility checks
_DAYS = "Insured days"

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


def of_run(database: Path, output: Path | None = None) -> str:
    with duckdb.connect(database, read_only=True) as con:
        return of_results(con, output)


def of_results(con: duckdb.DuckDBPyConnection, output: Path | None = None) -> str:
    """The largest Kassen and the totals, notes, the weightiest warnings, and where in `output` to look next."""
    rows: dict[str, dict[str, Decimal]] = defaultdict(dict)
    figures = _FIGURES.format(estimates=_ESTIMATES if has_table(con, "zugangsschaetzung") else "")
    found = con.sql(figures).fetchall()
    for number, name, column, value in found:
        rows[f"{number} {name[:30]}"][column] = value
    columns = list(dict.fromkeys(column for _, _, column, _ in found))
    kassen = sorted(rows, key=lambda kasse: (-rows[kasse].get(columns[0], 0), kasse))
    others = kassen[_MOST_KASSEN:] if len(kassen) > _MOST_KASSEN + 1 else []
    shown = {kasse: [kasse] for kasse in kassen if kasse not in others}
    shown |= {f"{len(others)} other Kassen": others, "All": kassen}

    def total(some: list[str], column: str) -> str:
        return f"{sum(rows[kasse].get(column, 0) for kasse in some):,.{0 if column == _DAYS else 2}f}"

    cells = [[label, *(total(some, column) for column in columns)] for label, some in shown.items() if some]
    lines = [*table(["Kasse (amounts in EUR)", *columns], cells, right=range(1, len(columns) + 1)), ""] if rows else []
    lines += _remarks.lines(con, only_warnings=True, most=_MOST_WARNINGS)
    if output:
        lines += ["", "Where to look next:", f"  {output / 'report.html'}"]
        if set(columns) - {_DAYS}:
            words = f"--output {shlex.quote(str(output))} --kasse {kassen[0].split()[0]}"
            forecast = "Forecast, mitte" in columns
            lines.append(f"  morbirsa report {words} --to report" if forecast else f"  morbirsa explain {words}")
    return "\n".join(lines)
