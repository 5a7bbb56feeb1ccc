"""The monthly procedure and the correction from partial input."""

import shutil
from collections import Counter
from decimal import Decimal

import duckdb
import pytest
from helpers.support import copy_of, morbirsa, payments, read_csv, rewrite, run, table, write_csv
from plain.monatlich_made_up import STAYS, make_year

CLASSIFICATION = ["icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg"]
MORBIDITY = ["sa100", "sa400", "sa500", "sa600"]


@pytest.fixture(scope="module")
def year(tmp_path_factory):
    """The three-Kasse year, with Satzart 110 equal to 100, a stale Grundpauschale, and far too few forecast members."""
    folder = make_year(tmp_path_factory.mktemp("input"), seed=2)
    shutil.copy(folder / "sa100.csv", folder / "sa110.csv")
    rewrite(folder / "prognose.csv", lambda rows: [r | {"wert": 9} if r["name"] == "mitglieder" else r for r in rows])
    stale = {"name": "grundpauschale_je_tag", "wert": "7.5"}
    rewrite(folder / "parameter.csv", lambda rows: [stale if r["name"] == stale["name"] else r for r in rows])
    # One Kasse cannot see what other Kassen report of the same person in the same period.
    kassen = Counter((r["berichtsjahr"], r["zeitraum"], r["pseudonym"]) for r in read_csv(folder / "sa111.csv"))
    rewrite(
        folder / "sa111.csv",
        lambda rows: [r for r in rows if kassen[r["berichtsjahr"], r["zeitraum"], r["pseudonym"]] == 1],
    )
    return folder, run(folder, folder / "output", "--lauf", "all").stdout


def test_a_correction_on_unchanged_data_changes_nothing(year):
    amounts = [row["betrag"] for row in table(year[0] / "output", "korrekturbetraege") if row["lauf"] == "KJA"]
    assert len(amounts) == 12
    assert set(amounts) == {0}


def test_the_summary_shows_five_plausibility_warnings_and_counts_the_rest(year):
    folder, summary = year
    with duckdb.connect(folder / "output/morbirsa.duckdb", read_only=True) as con:
        doubts = con.sql("select zeile from meldungen where warnung and pruefung is not null order by rang").fetchall()
    assert [line in summary for (line,) in doubts] == [True] * 5 + [False] * (len(doubts) - 5)
    assert f"Further plausibility warnings ({len(doubts) - 5})" in summary


def test_warnings(year):
    assert "the Grundpauschale per day differs from that of the forecast: 7.5" in year[1]
    assert "factor outside 0.5-2: " in year[1]
    assert "anpassungsfaktor_mitglieder_01" in year[1]


def test_the_factors_for_satzung_are_those_announced_for_2021(year):
    rows = table(year[0] / "output", "kenngroessen")
    found = {row["lauf"]: row["wert"] for row in rows if row["name"] == "angleichungsfaktor_satzung_ermessen"}
    assert abs(found["GB3H1"] - Decimal("1.008287292812")) <= Decimal("1e-9")
    assert found["GB3H2"] == 1


def test_one_kasse_recomputes_its_bescheide_and_payments(year, tmp_path):
    own, laeufe = ["sa111", "km1", "km6", "km7", "kassen"], ["GB1", "GB2", "GB3H1", "GB3H2", "GB4"]
    folder = copy_of(year[0], tmp_path / "input", only=[*CLASSIFICATION, *MORBIDITY, *own])
    for name in own:
        rewrite(folder / f"{name}.csv", lambda rows: [row for row in rows if row["betriebsnummer"] == STAYS])
    for name in ("zuschlaege", "kenngroessen"):
        shutil.copy(year[0] / f"output/{name}.csv", folder)
    run(folder, tmp_path / "output", "--lauf", ",".join(laeufe))
    for name in ("grundlagenbescheide", "monatszuweisungen", "korrekturbetraege"):
        full = [
            row for row in table(year[0] / "output", name) if row["betriebsnummer"] == STAYS and row["lauf"] in laeufe
        ]
        assert table(tmp_path / "output", name) == full != []


def test_a_bescheid_in_the_course_of_the_year_pays_the_months_that_have_statistics(year, tmp_path):
    """VB M.1: only the KM7 lacks March, so only its February stands in. April's instalment needs it (L.5)."""
    folder = copy_of(year[0], tmp_path / "input", without=["sa110", "sa703", "kv45", "sa821"])
    rewrite(folder / "km1.csv", lambda rows: [r for r in rows if r["berichtsjahr"] == "2020" or int(r["monat"]) <= 4])
    enrolled = {r["monat"]: int(r["dmp_versicherte"]) for r in read_csv(folder / "km7.csv") if STAYS in r.values()}
    rewrite(folder / "km7.csv", lambda rows: [row for row in rows if row["monat"] != "3"])
    done = run(folder, tmp_path / "output", "--lauf", "GB2")
    full = table(year[0] / "output", "monatszuweisungen")
    assert table(tmp_path / "output", "monatszuweisungen") == [row for row in full if row["monat"] in (1, 2, 3, 5)]
    assert "months without the statistics they need: 06, 07, 08, 09" in done.stdout
    assert "months without the statistics they need: 04" in done.stdout
    assert "km7 lacks the month 3" in done.stdout

    before, found = (payments(output, "korrekturbetraege") for output in (year[0] / "output", tmp_path / "output"))
    by_km1 = [key for key in before if key[0] == "GB2" and key[2] in ("satzung_ermessen", "mitglieder")]
    assert [found[key] for key in by_km1] == [before[key] for key in by_km1] != []
    monthly = sum(Decimal(r["wert"]) for r in read_csv(folder / "parameter.csv") if r["name"].startswith("dmp_p")) / 12
    more = found["GB2", STAYS, "dmp"] - before["GB2", STAYS, "dmp"]
    assert abs(more - monthly * (enrolled["2"] - enrolled["3"])) <= Decimal("0.01") < abs(more)


def test_missing_inputs_are_named(small_input, tmp_path):
    done = morbirsa("run", "--input", small_input, "--output", tmp_path, "--year", 2021, "--lauf", "all")
    assert done.returncode == 2
    for name in ("sa110", "sa111", "sa700", "km1", "km6", "km7", "kv45", "prognose"):
        assert f"The table {name} is missing" in done.stderr
    assert "sa600 has no rows for Berichtsjahr 2018, Meldung KM, which Lauf MA needs" in done.stderr


def test_correction_of_2020_with_emg(small_input, tmp_path):
    """§ 27 Abs. 1 Nr. 1 RSAV, VB IX. Two women of 50, at Kassen A and B, each 366 days at 10 EUR.

    A's has 183 days of pension in 2019 and so EMG0002 at 5 EUR; the correction lowers that to 182 and raises B's to
    183. The sums stay, so 366 * 5 = 1,830 EUR move from A to B, and with them 2 % of Verwaltung. Nr. 3: A's
    check-up earns nothing in that year.
    """
    folder = copy_of(small_input, tmp_path / "input", only=[*CLASSIFICATION[:-1], *MORBIDITY[1:]])
    for name in MORBIDITY[1:]:
        rewrite(folder / f"{name}.csv", lambda rows: [])
    kassen = ["00000001", "00000002"]
    blank = dict.fromkeys(read_csv(small_input / "sa100.csv")[0], 0) | {
        "geburtsjahr": 1970,
        "geschlecht": 1,
        "letzter_tag": 1,
    }

    def master(pensions):
        return [
            blank
            | {"berichtsjahr": jahr, "meldung": meldung, "betriebsnummer": kasse, "pseudonym": f"P{kasse}"}
            | {"versichertentage": days, "tage_erwerbsminderung": pension}
            for kasse, pension in zip(kassen, pensions, strict=True)
            for jahr, meldung, days in ((2019, "KM", 365), (2020, "EM", 366))
        ]

    kj1 = dict.fromkeys(read_csv(small_input / "kj1.csv")[0], 0)
    values = dict.fromkeys(["dmp_pauschale_leistung", "dmp_pauschale_verwaltung", "anpassung_je_mitglied"], 0)
    values |= {
        "grundpauschale_je_tag": 8,
        "verwaltung_je_tag": 0.2,
        "verwaltung_je_euro": 0.02,
        "satzung_ermessen_je_tag": 0.1,
    }
    checkup = {"pseudonym": f"P{kassen[0]}", "leistung": "CHECKUP"}
    tables = {
        "sa100": master([183, 182]),
        "sa110": master([182, 183]),
        "kassen": [{"betriebsnummer": kasse, "name": kasse} for kasse in kassen],
        "kj1": [kj1 | {"berichtsjahr": 2020, "betriebsnummer": kasse} for kasse in kassen],
        "sa821": [
            {"berichtsjahr": 2020, "betriebsnummer": k, "monat": m, "mitglieder": 1}
            for k in kassen
            for m in range(1, 13)
        ],
        "zuschlaege": [{"risikogruppe": g, "zu_abschlag_je_tag": z} for g, z in (("AGG0011", 2), ("EMG0002", 5))],
        "kenngroessen": [{"name": name, "wert": value} for name, value in values.items()],
        "regeln": [{"name": "regeln_wie", "von": 2020, "bis": 2020, "wert": 2021}],
        "vorsorge": [{"berichtsjahr": 2020, "meldung": "EM", "betriebsnummer": kassen[0]} | checkup],
        "vorsorge_leistungen": [{"leistung": "CHECKUP", "stufe": 1, "kosten": 36}],
        "vorsorge_stufen": [{"stufe": 1, "pauschale": 6}],
    }
    for name, rows in tables.items():
        write_csv(folder / f"{name}.csv", rows)
    done = run(folder, tmp_path / "output", "--lauf", "KJA", year=2020)
    assert "rows of a year without Pauschalen for Vorsorge" in done.stdout
    assert "vorsorge" not in {position for _, _, position in payments(tmp_path / "output")}
    assert {key: amount for key, amount in payments(tmp_path / "output").items() if key[2] == "emg" and amount} == {
        ("JA", kassen[0], "emg"): 1830,
        ("KJA", kassen[1], "emg"): 1830,
    }
    assert {
        key[1:]: amount for key, amount in payments(tmp_path / "output", "korrekturbetraege").items() if amount
    } == {
        (kassen[0], "leistungsausgaben"): -1830,
        (kassen[0], "verwaltung"): Decimal("-36.60"),
        (kassen[1], "leistungsausgaben"): 1830,
        (kassen[1], "verwaltung"): Decimal("36.60"),
    }
