"""report.html: one run at a glance. Suppressed values are replaced here and never reach the template."""

from calendar import isleap
from collections import defaultdict
from importlib.metadata import version

from duckdb import DuckDBPyConnection

from morbirsa.documents import _amounts, _variants, coverage
from morbirsa.documents.charts import Chart, Column, chart
from morbirsa.documents.positions import LABELS
from morbirsa.documents.rendering import Row, english, render, rows
from morbirsa.documents.suppression import MIN_DAYS, MIN_PERSONS, hidden_parts, is_small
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
        z.gewichtungsfaktor, z.zu_abschlag_je_tag, s.koeffizient, s.standardfehler, coalesce(schritte, []) as schritte
    from gezahlte_gruppen as gruppen
    left join belegt using (risikogruppe)
    left join geschaetzt using (risikogruppe)
    left join (select * from zuschlaege where lauf = $lauf) as z using (risikogruppe)
    left join (select * from standardfehler where lauf = $quelle) as s using (risikogruppe)
    left join (
        select risikogruppe, list(schritt) as schritte from erklaerung_regression where lauf = $quelle group by all
    ) using (risikogruppe)
    where belegt.tage is not null or coalesce(z.gewichtungsfaktor, z.zu_abschlag_je_tag) is not null
    order by risikogruppe
"""
# Why a group has no coefficient of its own. The first that applies is shown.
_FATES = {
    "ausgeschlossen": "excluded (§ 19 RSAV)",
    "weggelassen": "left out by the variant",
    "gemeinsam": "merged with another HMG",
    "auf_null_gesetzt": "set to 0",
}
_READ = """
    select lauf, tabelle, sum(zeilen) as zeilen
    from (select distinct lauf, tabelle, berichtsjahr, meldung, zeitraum from bedarf)
    inner join lieferumfang using (tabelle, berichtsjahr, meldung, zeitraum) group by all
"""
_ROUNDS = """
    select
        lauf, rechnung, runde, count(*) as gruppen,
        count(*) filter (schritt = 'auf_null_gesetzt') as auf_null, count(*) filter (schritt = 'vereinigt') as vereinigt
    from regressionsrunden group by all order by all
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
    paying = [each["lauf"] for each in laeufe if each["zahlungen"]]
    payments = _amounts.payments({each: rows(con, _amounts.PAYMENTS, lauf=each) for each in paying})
    without_total, without_factor = _amounts.given_away(payments.get(source))
    quotas = coverage.tables(con, source, names, without_total, without_factor)
    read = {(row["lauf"], row["tabelle"]): row["zeilen"] for row in rows(con, _READ)}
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
        payments=payments,
        days_of_year=365 + isleap(main["jahr"]),
        coverage=quotas,
        coverage_charts=coverage.charts(quotas),
        kassen=coverage.kassen(quotas),
        heat_map=coverage.heat_map(con, source),
        position_labels=LABELS,
        groups=_groups(con, lauf, source, labels),
        rounds=rows(con, _ROUNDS),
        variants=_variants.comparison(con, source),
        excluded=_excluded(con),
        year=_amounts.matrix(year, dict.fromkeys(row["position"] for row in year), hidden_kassen=without_total),
        months=None if _amounts.all_small(year) else _months(con),
        findings=[_with_base(_finding(row), read) for row in query(con, "meldungen")],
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


def _with_base(finding: Row, read: dict[tuple[str, str], int]) -> Row:
    """The rows of its table that its Lauf reads. A finding that lists names counts those."""
    base = read.get((finding["laeufe"].split(", ")[0], finding["tabelle"]), 0)
    return finding | {"base": base if base >= MIN_PERSONS and ": " not in finding["grund"] else None}


def _groups(con: DuckDBPyConnection, lauf: str, source: str, labels: dict[str, str]) -> list[Row]:
    groups = rows(con, _GROUPS, lauf=lauf, quelle=source)
    by_kind: dict[str, dict[str, int]] = defaultdict(dict)
    for group in groups:
        by_kind[group["art"]][group["risikogruppe"]] = group["tage"] or 0
    hidden = {name for days in by_kind.values() for name in hidden_parts(days)}
    for group in groups:
        group["label"] = labels.get(group["risikogruppe"], "")
        group["fate"] = next((text for step, text in _FATES.items() if step in group["schritte"]), "")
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
