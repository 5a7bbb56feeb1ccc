"""Every Lauf at the size of the GKV: with 38,000 times the insured and spending, a Kasse gets 38,000 times as much."""

import shutil
from decimal import Decimal as D

import pytest
from helpers.support import copy_of, payments, read_csv, rewrite, run, table, write_csv

TIMES = 38000
KEYS = {"berichtsjahr", "betriebsnummer", "monat", "konto", "lauf", "risikogruppe", "name", "stufe", "leistung"}
KEYS |= {"forderung", "erster_monat", "monate", "pruefung"}
# Tables whose other columns all count insured or euros. The Vorsorge keeps its insured and pays each of them more.
COUNTED = "kj1 kj1_konten kv45 km1 km6 km7 sa821 forderungen stichproben vorsorge_stufen vorsorge_leistungen "
COUNTED += "besetzung risikopool prognose parameter rsav_werte"
RATES = ("krankengeld_veraenderung", "grundpauschale", "dmp_pauschale", "einnahmen_je_mitglied")
KASSE = "00900001"


@pytest.fixture(scope="module")
def small(all_laeufe):
    return all_laeufe / "output"


@pytest.fixture(scope="module")
def largest_hmg(small):
    """Its row in the small Kasse's Anlage 1."""
    rows = table(small, "zuweisungen_je_gruppe")
    own = [row for row in rows if (row["lauf"], row["betriebsnummer"], row["art"]) == ("JA", KASSE, "hmg")]
    return max(own, key=lambda row: row["betrag"])


@pytest.fixture(scope="module")
def national(all_laeufe, small, largest_hmg, tmp_path_factory):
    """Also gives the correction a Zuschlag and a rate of its own, and has § 21 RSAV take away all of an HMG."""
    folder = copy_of(all_laeufe / "input", tmp_path_factory.mktemp("national") / "input")
    for name in ("besetzung", "gewichtungsfaktoren", "blg_zuschlaege", "risikopool"):
        shutil.copy(small / f"{name}.csv", folder)
    (folder / "beanstandete_diagnosen.csv").unlink()

    def larger(row):
        if row.get("name", "").startswith(RATES):
            return row
        return row | {name: D(value) * TIMES for name, value in row.items() if name not in KEYS and value}

    for name in COUNTED.split():
        rewrite(folder / f"{name}.csv", lambda rows: [larger(row) for row in rows])
    estimate = {"betriebsnummer": KASSE, "risikogruppe": largest_hmg["risikogruppe"]}
    write_csv(folder / "geschaetzte_gruppen.csv", [estimate | {"tage_damals": 0, "tage_gkv_damals": 1}])
    write_csv(folder / "zuschlaege.csv", [{"lauf": "KJA", "risikogruppe": "AGG0010", "zu_abschlag_je_tag": 7}])
    write_csv(folder / "kenngroessen.csv", [{"lauf": "KJA", "name": "anpassung_je_mitglied", "wert": -100}])
    done = run(folder, folder.parent / "output", "--lauf", "all")
    return folder.parent / "output", done.stdout


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("zuweisungen", "betrag"),
        ("bescheidpositionen", "betrag"),
        ("monatszuweisungen", "betrag"),
        ("korrekturbetraege", "betrag"),
        ("verrechnungen", "verrechnet"),
        ("einkommensausgleich", "betrag"),
        ("innovationsfonds", "anteil"),
        ("stichprobenkorrektur", "korrekturbetrag"),
    ],
)
def test_the_amounts_grow_with_the_insured(small, national, name, column):
    """The small amounts are sums of up to 30 roundings to cents. Its members are rounded too, so those stay out."""

    def amounts(output):
        rows = [row for row in table(output, name) if row["lauf"] != "KJA"]
        return [row[column] for row in rows if (row["lauf"], row.get("position")) != ("JA", "mitglieder")]

    assert [amount / TIMES for amount in amounts(national[0])] == pytest.approx(amounts(small), abs=D("0.15"))
    assert max(amounts(national[0])) > 10**7


def test_the_whole_fund_is_paid(national):
    paid = sum(amount for (lauf, _, _), amount in payments(national[0]).items() if lauf == "JA")
    assert 200 * 10**9 < paid < 300 * 10**9


def test_a_korrekturbetrag_beyond_400_million_euros(national, largest_hmg):
    """§ 21 Abs. 2 RSAV"""
    [row] = table(national[0], "diagnosekorrektur")
    assert row["erhoehung"] == pytest.approx(TIMES * largest_hmg["betrag"], rel=D("1e-9"))
    assert row["erhoehung"] > 400 * 10**6
    assert abs(row["korrekturbetrag"] - row["erhoehung"] * D("1.25")) <= D("0.005")
    assert "The estimate under § 21 Abs. 2 RSAV follows our method" in national[1]


def test_the_correction_uses_what_is_given_for_it(national):
    """§ 18 Abs. 5 Satz 2 RSAV, VB X Sp.H"""
    output, printed = national
    rates = {(row["lauf"], row["risikogruppe"]): row["zu_abschlag_je_tag"] for row in table(output, "zuschlaege")}
    assert [key for key, rate in rates.items() if key[0] == "KJA" and rate != rates["JA", key[1]]] == [
        ("KJA", "AGG0010")
    ]
    days = read_csv(output.parent / "input/besetzung.csv")
    days = [
        row for row in days if (row["lauf"], row["betriebsnummer"], row["risikogruppe"][:3]) == ("KJA", KASSE, "AGG")
    ]
    rates["KJA", "AGG0010"] = 7
    expected = sum(D(row["versichertentage"]) * rates["KJA", row["risikogruppe"]] for row in days)
    assert abs(payments(output)["KJA", KASSE, "agg"] - expected) <= D("0.005")
    months = [row for row in read_csv(output.parent / "input/sa821.csv") if row["betriebsnummer"] == KASSE]
    assert payments(output)["KJA", KASSE, "mitglieder"] == -100 * round(sum(D(m["mitglieder"]) for m in months) / 12)
    assert "groups that the Zuschläge given for the correction lack: AGG0001" in printed
