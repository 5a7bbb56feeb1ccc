"""The optional inputs of the further RSAV calculations, drawn from the other tables without further randomness."""

from datetime import date, timedelta
from typing import Any

import numpy as np
import pyarrow as pa

from morbirsa.synth.population import YEAR

SAMPLE = 400
MASTER_TABLES = ("sa100", "sa110", "sa111")
LEISTUNGEN = {"IMPFUNG": (1, None), "CHECKUP": (1, 36.0), "MAMMOGRAPHIE": (2, 62.0), "KOLOSKOPIE": (3, 196.0)}
PAUSCHALEN = {1: 6.0, 2: 20.0, 3: 60.0}
# Account, position and share of the Kasse's leistungsausgaben. Those without a position are named by the texts.
KONTEN = (
    ("4000", "leistungsausgaben", 0.92),
    ("4700", "krankengeld_44", 0.06),
    ("4710", "krankengeld_45", 0.002),
    ("7000", "verwaltung", 0.05),
    ("5900", None, 0.009),
    ("5190", None, 0.001),
    ("4800", None, 0.004),
    ("3213", None, 0.002),
    ("5600", "satzung_ermessen", 0.005),
)

Row = dict[str, Any]


def rsav_person_tables(tables: dict[str, list[pa.Table]], year: int = YEAR) -> dict[str, pa.Table]:
    """Return Vorsorge, DMP dates and contested diagnoses for the first records of a chunk."""
    insured, diagnoses = _first(tables["sa100"], year, "EM"), _first(tables["sa600"], year - 1, "KM")
    names = list(LEISTUNGEN)
    vorsorge = [
        _pick(row, "berichtsjahr meldung betriebsnummer pseudonym") | {"leistung": names[(number + step) % len(names)]}
        for number, row in enumerate(insured[::3])
        for step in range(1 + number % 2)
    ]
    contested = [
        _pick(row, "berichtsjahr meldung betriebsnummer pseudonym quartal icd") | {"satzart": "sa600"}
        for row in diagnoses[::2]
    ]
    enrolments, documents, spells = [], [], []
    for row in [row for row in insured if row["tage_dmp"]] or insured[:1]:
        person = _pick(row, "betriebsnummer pseudonym")
        start = date(year + 1, 1, 1) - timedelta(row["tage_dmp"])
        dates = dict.fromkeys(("diagnose", "erstdokumentation", "einwilligung", "information"), start)
        enrolments.append(person | dates | {"programm": "DM2", "intervall": 1, "datenstand": date(year + 1, 8, 15)})
        days = (start + timedelta(91 * quarter) for quarter in range(1, 7))
        documents += [
            person | {"programm": "DM2", "datum": day, "eingang": day + timedelta(7)}
            for day in days
            if day < date(year + 1, 8, 1)
        ]
        spells.append(person | {"von": start, "bis": date(year + 1, 12, 31)})
    return _tables(
        vorsorge=vorsorge,
        beanstandete_diagnosen=contested,
        dmp_einschreibungen=enrolments,
        dmp_dokumentationen=documents,
        dmp_zugehoerigkeit=spells,
    )


def with_suspended(tables: dict[str, list[pa.Table]], year: int = YEAR) -> dict[str, list[pa.Table]]:
    """Return the master tables of a chunk with `ruhend` (§ 2 Abs. 5 RSAV).

    Each row group of a year before the Ausgleichsjahr gets a suspended copy of its first record, under a pseudonym of
    its own. In the Ausgleichsjahr every record keeps its spending row.
    """

    def flagged(rows: pa.Table, ruhend: int) -> pa.Table:
        return rows.append_column("ruhend", pa.array(np.full(len(rows), ruhend, np.int8)))

    def copy_of_first(rows: pa.Table) -> pa.Table:
        pseudonym = pa.array([rows["pseudonym"][0].as_py()[::-1]]).dictionary_encode()
        return rows.slice(0, 1).set_column(rows.column_names.index("pseudonym"), "pseudonym", pseudonym)

    return {
        name: [flagged(rows, 0) for rows in tables[name]]
        + [flagged(copy_of_first(rows), 1) for rows in tables[name] if rows["berichtsjahr"][0].as_py() < year]
        for name in MASTER_TABLES
    }


def rsav_account_tables(tables: dict[str, pa.Table], year: int = YEAR) -> dict[str, pa.Table]:
    """Return the tables per Kasse and the single values, in proportion to the KJ1."""
    books = [row for row in tables["kj1"].to_pylist() if row["berichtsjahr"] == year]
    spending = {row["betriebsnummer"]: float(row["leistungsausgaben"]) for row in books}
    first = books[0]["betriebsnummer"]
    forecast = {row["name"]: float(row["wert"]) for row in tables["prognose"].to_pylist()}
    krankengeld = sum(float(row["krankengeld_44"] + row["krankengeld_45"]) for row in books)
    values = {
        "ausgleichsfaehige_ausgaben_vorjahr": round(0.95 * (sum(spending.values()) - krankengeld)),
        "versichertenjahre_vorjahr": round(forecast["versichertenjahre"]),
        "einnahmen_je_mitglied": 26_400,
        "innovationsfonds": round(0.0004 * sum(spending.values())),
        "versichertentage_gkv": round(365 * forecast["versichertenjahre"]),
        "zulassung_personal_sachkosten": 90_000,
    }
    if year == 2026:  # § 92a Abs. 4 SGB V
        del values["innovationsfonds"]
    sample = {"betriebsnummer": first, "pruefung": "morbiditaet", "faelle": 200, "fehlerhafte_faelle": 5}
    shares = {"zuweisung_stichprobe": 0.05, "zuweisung_fehlerhaft": 0.0002, "zuweisung_grundgesamtheit": 0.5}
    claim = {"forderung": "F1", "betriebsnummer": first, "erster_monat": 3, "monate": 4}
    work = {"laufbahn": "gehoben", "stunden": 12.5, "personalkostensatz": 48.0, "sachkostenpauschale": 14.0}
    return _tables(
        rsav_werte=[{"name": name, "wert": value} for name, value in values.items()],
        kj1_konten=[
            {
                "berichtsjahr": year - 1,
                "betriebsnummer": kasse,
                "konto": konto,
                "betrag": round(0.95 * share * total, 2),
            }
            for kasse, total in spending.items()
            for konto, _, share in KONTEN
        ],
        kontenzuordnung=[{"konto": konto, "position": position} for konto, position, _ in KONTEN if position],
        vorsorge_stufen=[{"stufe": stufe, "pauschale": amount} for stufe, amount in PAUSCHALEN.items()],
        vorsorge_leistungen=[
            {"leistung": name, "stufe": stufe, "kosten": cost} for name, (stufe, cost) in LEISTUNGEN.items()
        ],
        forderungen=[claim | {"betrag": round(0.01 * spending[first], 2)}],
        stichproben=[sample | {name: round(share * spending[first], 2) for name, share in shares.items()}],
        zusatzbeitraege=[
            {"berichtsjahr": year, "betriebsnummer": kasse, "monat": month, "prozent": (9 + number % 8) / 10}
            for number, kasse in enumerate(spending)
            for month in range(1, 13)
        ],
        zulassungsantraege=[
            {"antrag": f"A{number + 1}", "betriebsnummer": kasse, "auslagen": 20.0} | work
            for number, kasse in enumerate(spending)
        ],
    )


def _first(row_groups: list[pa.Table], year: int, meldung: str) -> list[Row]:
    rows = (row for group in row_groups for row in group.slice(0, SAMPLE).to_pylist())
    return [row for row in rows if (row["berichtsjahr"], row["meldung"]) == (year, meldung)][:SAMPLE]


def _pick(row: Row, names: str) -> Row:
    return {name: row[name] for name in names.split()}


def _tables(**rows: list[Row]) -> dict[str, pa.Table]:
    return {name: pa.Table.from_pylist(table) for name, table in rows.items()}
