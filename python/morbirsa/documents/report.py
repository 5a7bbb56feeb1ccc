"""report.html: one run at a glance. Suppressed values are replaced here and never reach the template."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from importlib.metadata import version

from duckdb import DuckDBPyConnection

from morbirsa._seeds import FAMILIES
from morbirsa.documents import _variants, coverage
from morbirsa.documents.charts import Chart, Column, chart
from morbirsa.documents.positions import LABELS, ordered
from morbirsa.documents.rendering import Row, english, render, rows
from morbirsa.documents.suppression import MIN_DAYS, MIN_PERSONS, Cell, hidden_parts, is_small, with_complements
from morbirsa.inputs import TABLES
from morbirsa.queries import group_names, query

FILE = "report.html"

_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"

_GROUPS = """
    with belegt as (
        select risikogruppe, sum(versichertentage) as tage from besetzung where lauf = $lauf group by all
    ),
    -- The days on which a group's weight was estimated. An AusAGG takes its weight from the AGG.
    geschaetzt as (
        select risikogruppe, min(tage) as tage from (
            select lauf, unnest([gruppe_a, 'Aus' || gruppe_a]) as risikogruppe, sum(tage) as tage
            from normalgleichungen where gruppe_a = gruppe_b group by lauf, gruppe_a
            union all select lauf, gruppe_a, tage from kg_normalgleichungen where gruppe_a = gruppe_b
            union all select lauf, kagg, tage_mit_anspruch from vollerhebung_summen
        ) where lauf = $quelle group by all
    )
    select
        gruppen.*, belegt.tage, geschaetzt.tage as tage_geschaetzt,
        z.gewichtungsfaktor, z.zu_abschlag_je_tag, s.koeffizient, s.standardfehler
    from gezahlte_gruppen as gruppen
    left join belegt using (risikogruppe)
    left join geschaetzt using (risikogruppe)
    left join (select * from zuschlaege where lauf = $lauf) as z using (risikogruppe)
    left join (select * from standardfehler where lauf = $quelle) as s using (risikogruppe)
    where belegt.tage is not null or coalesce(z.gewichtungsfaktor, z.zu_abschlag_je_tag) is not null
    order by risikogruppe
"""
_ROUNDS = """
    select
        lauf, rechnung, runde, count(*) as gruppen,
        count(*) filter (schritt = 'auf_null_gesetzt') as auf_null, count(*) filter (schritt = 'vereinigt') as vereinigt
    from regressionsrunden group by all order by all
"""
_KRANKENGELD = [family["art"] for family in FAMILIES if family["position"] == "krankengeld"]
_PAYMENTS = f"""
    with tage as (
        select betriebsnummer, art as position, sum(versichertentage) as tage
        from mengen where lauf = $lauf group by all
        union all
        select betriebsnummer, 'krankengeld', sum(versichertentage)
        from mengen where lauf = $lauf and art in {_KRANKENGELD} group by all
    )
    select
        betriebsnummer, position, z.betrag, tage.tage, kassentage.tage as tage_kasse,
        if(position = 'risikopool', risikopool.versicherte, null) as faelle
    from zuweisungen as z
    inner join kassentage using (lauf, betriebsnummer)
    left join risikopool using (lauf, betriebsnummer)
    left join tage using (betriebsnummer, position)
    where lauf = $lauf
"""
_YEAR = """
    with kleinste as (select betriebsnummer, min(tage) filter (tage > 0) as tage from kassentage group by all),
    betraege as (
        select -1 as folge, 'Instalments' as position, betriebsnummer, betrag from monatszuweisungen
        union all
        select folge, 'Balance ' || lauf, betriebsnummer, betrag from korrekturbetraege inner join laeufe using (lauf)
    )
    select folge, position, betriebsnummer, kleinste.tage as tage_kasse, sum(betrag) as betrag
    from betraege left join kleinste using (betriebsnummer) group by all order by all
"""


def html(con: DuckDBPyConnection) -> str:
    laeufe = rows(con, "select * from laeufe order by folge, lauf")
    # The Lauf whose model is shown: the Jahresausgleich, or else the last that was asked for.
    main = max(laeufe, key=lambda lauf: (lauf["ist_ja"], lauf["gewaehlt"], lauf["mit_besetzung"], lauf["folge"]))
    lauf = main["lauf"]
    source = main["grundlage"] if main["ist_gb"] else lauf
    names = {row["betriebsnummer"]: row["name"] for row in rows(con, "select * from kassenliste")}
    notes, labels = query(con, "hinweise_aller_laeufe"), group_names(con)
    fit = rows(con, f"select * from modellguete where versichertentage >= {MIN_DAYS} order by lauf")
    quotas = coverage.tables(con, source, names)
    year = rows(con, _YEAR)
    return render(
        "report.html",
        version=version("morbirsa"),
        jahr=main["jahr"],
        laeufe=[each["lauf"] for each in laeufe],
        lauf=lauf,
        source=source,
        min_persons=MIN_PERSONS,
        min_days=MIN_DAYS,
        illustrative=[note for note in notes if note["schluessel"] == "illustrativ"],
        notes=[note for note in notes if note["schluessel"] != "illustrativ"],
        names=names,
        labels=labels,
        fit=fit,
        payments={
            each["lauf"]: _payments(rows(con, _PAYMENTS, lauf=each["lauf"])) for each in laeufe if each["zahlungen"]
        },
        coverage=quotas,
        coverage_charts=coverage.charts(quotas),
        kassen=coverage.kassen(quotas),
        heat_map=coverage.heat_map(con, source),
        position_labels=LABELS,
        groups=_groups(con, lauf, source, labels),
        rounds=rows(con, _ROUNDS),
        variants=_variants.comparison(con, source),
        excluded=_excluded(con),
        year=_matrix(year, dict.fromkeys(row["position"] for row in year), set()),
        months=None if _all_small(year) else _months(con),
        findings=[_finding(row) for row in query(con, "meldungen")],
    )


def _finding(row: Row) -> Row:
    """Only counts of persons and their rows are hidden. A plausibility check's amount does not give one away."""
    listed = row["grund"].rpartition(": ")[2].split(", ") if row["warnung"] and ": " in row["grund"] else []
    personal = row["tabelle"] in TABLES and TABLES[row["tabelle"]].person_level and len(listed) != row["anzahl"]
    small = personal and row["anzahl"] < MIN_PERSONS
    shown = {name: row[name] for name in ("warnung", "laeufe", "tabelle", "grund", "folge")}
    return shown | {
        "anzahl": None if small else row["anzahl"],
        "betrag": None if small and not row["pruefung"] else row["betrag"] or None,
    }


def _all_small(cells: list[Row]) -> bool:
    return is_small(sum({cell["betriebsnummer"]: cell["tage_kasse"] or 0 for cell in cells}.values()))


def _payments(cells: list[Row]) -> Row | None:
    small = {
        (cell["betriebsnummer"], cell["position"])
        for cell in cells
        if is_small(cell["tage"]) or 0 < (cell["faelle"] or 0) < MIN_PERSONS
    }
    days: dict[str, int] = defaultdict(int)
    for cell in cells:
        days[cell["position"]] += cell["tage"] or 0
    few = {position for position, count in days.items() if is_small(count)}
    if 0 < sum(cell["faelle"] or 0 for cell in cells) < MIN_PERSONS:
        few.add("risikopool")
    return _matrix(cells, ordered(days), small, few)


def _matrix(cells: list[Row], positions: Iterable[str], small: set[Cell], few: Iterable[str] = ()) -> Row | None:
    """Amounts by Kasse and position, and their totals under the key "". `few` are the positions with a small total."""
    if not cells:
        return None
    amounts: dict[Cell, Decimal] = defaultdict(Decimal)
    for cell in cells:
        for kasse in (cell["betriebsnummer"], ""):
            for position in (cell["position"], ""):
                amounts[kasse, position] += cell["betrag"]
    tiny = {cell["betriebsnummer"] for cell in cells if is_small(cell["tage_kasse"])}
    if _all_small(cells):
        tiny.add("")
    small = small | {cell for cell in amounts if cell[0] in tiny} | {("", position) for position in few}
    hidden = with_complements(amounts, {cell for cell in small if amounts[cell]})
    return {
        "kassen": [*sorted({cell["betriebsnummer"] for cell in cells}), ""],
        "positions": ["", *positions],
        "amounts": {cell: None if cell in hidden else amount for cell, amount in amounts.items()},
    }


def _groups(con: DuckDBPyConnection, lauf: str, source: str, labels: dict[str, str]) -> list[Row]:
    groups = rows(con, _GROUPS, lauf=lauf, quelle=source)
    by_kind: dict[str, dict[str, int]] = defaultdict(dict)
    for group in groups:
        by_kind[group["art"]][group["risikogruppe"]] = group["tage"] or 0
    hidden = {name for days in by_kind.values() for name in hidden_parts(days)}
    for group in groups:
        group["label"] = labels.get(group["risikogruppe"], "")
        group["hide_days"] = group["risikogruppe"] in hidden
        group["hide_rates"] = is_small(group.pop("tage_geschaetzt"))
        if group["hide_days"]:
            group["tage"] = None
        if group["hide_rates"]:
            group |= dict.fromkeys(("gewichtungsfaktor", "zu_abschlag_je_tag", "koeffizient", "standardfehler"))
    return groups


def _excluded(con: DuckDBPyConnection) -> list[Row]:
    paid = "from hmg_ausschluss_pruefung semi join hmg_ausschluss using (lauf, hmg) order by lauf, rang_volumen"
    excluded = rows(con, paid)
    for row in excluded:
        if is_small(row["tage"]) or is_small(row["tage_basis"]):
            row |= dict.fromkeys(("tage", "tage_basis", "steigerungsrate", "zuweisungsvolumen"))
    return excluded


def _months(con: DuckDBPyConnection) -> Chart | None:
    months = rows(con, "select monat, lauf, sum(betrag) as betrag from monatszuweisungen group by all order by all")
    unit, scale = ("billion", 10**9) if any(row["betrag"] >= 10**9 for row in months) else ("million", 10**6)
    columns = [
        Column(
            f"{_MONTHS.split()[row['monat'] - 1]} {row['lauf']}",
            f"{english(row['betrag'], 2)} EUR",
            row["betrag"] / scale,
        )
        for row in months
    ]
    return chart(f"Monthly instalments to all Kassen, {unit} EUR", columns, least_span=0.001)
