"""The real Jahresausgleich 2016. Figures: GKV-Spitzenverband, RSA-Kennzahlenbooklet 2016, tables 36, 37, 39, 40, 50."""

from decimal import Decimal

import pytest
from helpers.support import SHARED, needs_shared, read_csv, run, table, write_csv

PUBLISHED = SHARED / "data" / "published_2016"
# The inputs are published in whole euros, which limits the agreement.
KEY_FIGURES = {
    "hundert_prozent_wert": ("7.828106682427", "1e-10"),
    "aufteilungsfaktor_laokg": ("0.936429822818", "1e-10"),
    "aufteilungsfaktor_kg": ("0.055074330741", "1e-10"),
    "erhoehungsbetrag": ("0.066506392301", "1e-10"),
    "verwaltung_je_tag": ("0.208071365470", "1e-10"),
    "verwaltung_je_euro": ("0.026580037027", "1e-10"),
    "satzung_ermessen_je_tag": ("0.043398736345", "1e-10"),
    "anpassung_je_mitglied": ("-216.638544925562", "1e-7"),
}
ALL_ZUWEISUNGEN = 206_198_329_206


def assert_key_figures(output):
    actual = {row["name"]: row["wert"] for row in table(output, "kenngroessen")}
    for name, (published, tolerance) in KEY_FIGURES.items():
        assert abs(actual[name] - Decimal(published)) <= Decimal(tolerance), name
    assert round(sum(row["betrag"] for row in table(output, "zuweisungen"))) == ALL_ZUWEISUNGEN


@pytest.mark.skipif(SHARED.is_dir(), reason="the next test holds the same figures, from the full example")
def test_key_figures_follow_from_the_national_totals(tmp_path):
    """The key figures of VB P depend on totals alone, so the whole GKV can stand as one Kasse in one AGG."""
    gkv = {"berichtsjahr": 2016, "betriebsnummer": "00000001"}
    days = {"AGG0010": 26_197_219_787, "KAGG0050": 1_000_000_000, "DMP": 2_345_222_165}
    parameter = {
        "grundpauschale_je_tag": "7.964434907795",
        "dmp_pauschale_leistung": "123.72",
        "dmp_pauschale_verwaltung": "22.44",
        "einnahmen_gesundheitsfonds": 206_167_261_000,
        "ausschuettungen": 31_068_206,
    }
    kj1 = {
        "leistungsausgaben": "205867393260.00",
        "krankengeld_44": "11294348069.00",
        "krankengeld_45": 0,
        "nicht_morbiditaet": 1_742_282_576,
        "ausland": "646428914.28",
        "verwaltung": 11_045_571_616,
        "satzung_ermessen": 1_136_926_235,
    }
    tables = {
        "kassen": [gkv | {"name": "GKV"}],
        "besetzung": [gkv | {"risikogruppe": group, "versichertentage": n} for group, n in days.items()],
        "gewichtungsfaktoren": [{"risikogruppe": group, "gewichtungsfaktor": 1} for group in ("AGG0010", "KAGG0050")],
        "kj1": [gkv | kj1],
        "sa821": [gkv | {"monat": month, "mitglieder": 54_706_617} for month in range(1, 13)],
        "parameter": [{"name": name, "wert": value} for name, value in parameter.items()],
    }
    for name, rows in tables.items():
        write_csv(tmp_path / f"{name}.csv", rows)
    run(tmp_path, tmp_path / "output", year=2016)
    assert_key_figures(tmp_path / "output")


@needs_shared
def test_zuschlaege_and_totals_per_kassenart(tmp_path):
    run(PUBLISHED / "input", tmp_path, year=2016)
    assert_key_figures(tmp_path)

    rows = read_csv(PUBLISHED / "expected/zuschlaege.csv")
    published = {row["risikogruppe"]: Decimal(row["zu_abschlag_je_tag"]) for row in rows}
    actual = {row["risikogruppe"]: row["zu_abschlag_je_tag"] for row in table(tmp_path, "zuschlaege")}
    assert actual.keys() == published.keys()
    assert len(published) == 534
    # The weights are published to six decimals.
    assert max(abs(actual[group] - value) / max(1, abs(value)) for group, value in published.items()) <= 1e-5

    aok = {r["position"]: r["betrag"] for r in table(tmp_path, "zuweisungen") if r["betriebsnummer"] == "00000001"}
    standardised = sum(aok[p] for p in ("grundpauschale", "agg", "emg", "hmg", "keg", "ausagg", "krankengeld"))
    assert abs(standardised - 79_053_010_220) <= 300
    assert abs(aok["verwaltung"] - 4_050_611_133) <= 300
