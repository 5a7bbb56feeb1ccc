"""A three-Kasse year, Lauf by Lauf, against a plain calculation from the Verfahrensbestimmung."""

from fractions import Fraction

import pytest
from plain.arithmetic import sums
from plain.compare import CENT, RATE, differences, keyed, only
from plain.folder import Folder
from plain.gruppen import kind
from plain.monatlich import Jahr
from plain.monatlich_made_up import make_year
from support import run, table

BESCHEIDE = ["GB1", "GB2", "GB3H1", "GB3H2", "GB4"]
GROUP_AT_KASSE = ("betriebsnummer", "risikogruppe")
POSITION_AT_KASSE = ("betriebsnummer", "position")
RATE_COLUMNS = {
    "leistungsausgaben": "risikoadjustierte_grundpauschale",
    "verwaltung": "grundzuweisung_verwaltung",
    "satzung_ermessen": "grundzuweisung_satzung_ermessen",
}
# A KJA total holds up to 17 positions that are each rounded to cents, and its targets may be sums of such.
KJA_TOLERANCE = 10 * CENT


@pytest.fixture(scope="module")
def input_dir(tmp_path_factory):
    return make_year(tmp_path_factory.mktemp("input"), seed=1)


@pytest.fixture(scope="module")
def plain(input_dir):
    return Jahr(input_dir)


@pytest.fixture(scope="module")
def result(input_dir, tmp_path_factory):
    output = tmp_path_factory.mktemp("output")
    run(input_dir, output, "--lauf", "all")
    return lambda name, lauf: [row for row in table(output, name) if row["lauf"] == lauf]


def per_kasse(amounts):
    return sums((kasse, amount) for (kasse, _), amount in amounts.items())


def test_plain_calculation_pays_a_twelfth_of_the_fund_each_month(plain, input_dir):
    twelfth = Folder(input_dir, "2021-01-01").values("parameter")["einnahmen_gesundheitsfonds"] / 12
    paid = sums((month, amount) for (_, month, _, _), amount in plain.monatszuweisungen.items())
    assert differences(paid, dict.fromkeys(range(1, 13), twelfth), 8 * CENT) == {}


def test_plain_calculation_only_redistributes_in_the_corrections(plain):
    """VB M, N, O and IX leave the sum over all Kassen as it is, but for rounding and the 7.5 % cut."""
    for lauf in ("GB2", "GB3H1", "GB3H2", "GB4"):
        assert abs(sum(plain.korrekturbetraege[lauf].values())) < 50 * CENT
    kja = sums((position, amount) for (_, position), amount in plain.korrekturbetraege["KJA"].items())
    assert kja.pop("verwaltung_kuerzung") != 0
    assert differences(kja, {}, KJA_TOLERANCE) == {}


def test_plain_calculation_meets_the_factor_that_the_bas_announced(plain):
    found = plain.bescheide["GB3H1"].angleichungsfaktoren["angleichungsfaktor_satzung_ermessen"]
    assert abs(found - Fraction("1.008287292812")) < Fraction(1, 10**9)


@pytest.mark.parametrize("lauf", BESCHEIDE)
def test_days(plain, result, lauf):
    found = keyed(result("besetzung", lauf), GROUP_AT_KASSE, "versichertentage")
    assert differences(found, plain.besetzung[lauf].days) == {}


@pytest.mark.parametrize("lauf", BESCHEIDE)
def test_heads(plain, result, lauf):
    rows = [row for row in result("besetzung", lauf) if kind(row["risikogruppe"]) != "dmp"]
    assert differences(keyed(rows, GROUP_AT_KASSE, "versicherte"), plain.besetzung[lauf].heads) == {}


@pytest.mark.parametrize("lauf", [*BESCHEIDE, "JA", "KJA"])
def test_zuschlaege(plain, result, lauf):
    expected = plain.bescheide[lauf].bekanntmachung.per_day if lauf in BESCHEIDE else plain.ja.zuschlaege
    found = keyed(result("zuschlaege", lauf), "risikogruppe", "zu_abschlag_je_tag")
    assert differences(only(found, expected), expected, RATE) == {}


@pytest.mark.parametrize("lauf", BESCHEIDE)
def test_angleichungsfaktoren(plain, result, lauf):
    expected = plain.bescheide[lauf].angleichungsfaktoren
    assert differences(only(keyed(result("kenngroessen", lauf), "name", "wert"), expected), expected, RATE) == {}


@pytest.mark.parametrize("lauf", BESCHEIDE)
def test_grundlagenbescheid(plain, result, lauf):
    found = {
        (row["betriebsnummer"], position): Fraction(row[column])
        for row in result("grundlagenbescheide", lauf)
        for position, column in RATE_COLUMNS.items()
    }
    assert differences(found, plain.bescheide[lauf].rates, RATE) == {}


@pytest.mark.parametrize("lauf", ["GB1", "GB2", "GB3H2"])
def test_monatszuweisungen(plain, result, lauf):
    found = keyed(result("monatszuweisungen", lauf), ("lauf", "monat", *POSITION_AT_KASSE), "betrag")
    expected = {key: amount for key, amount in plain.monatszuweisungen.items() if key[0] == lauf}
    assert differences(found, expected, CENT) == {}


@pytest.mark.parametrize("lauf", [*BESCHEIDE[1:], "JA", "KJA"])
def test_korrekturbetraege(plain, result, lauf):
    found = keyed(result("korrekturbetraege", lauf), POSITION_AT_KASSE, "betrag")
    assert differences(found, plain.korrekturbetraege[lauf], KJA_TOLERANCE if lauf == "KJA" else CENT) == {}


@pytest.mark.parametrize("lauf", ["JA", "KJA"])
def test_days_of_the_jahresausgleich(plain, result, lauf):
    """The KJA pays the DMP days of the JA, so they are left aside."""
    found = keyed(result("besetzung", lauf), GROUP_AT_KASSE, "versichertentage")
    different = differences(found, (plain.ja if lauf == "JA" else plain.kja).besetzung)
    assert {key: days for key, days in different.items() if (lauf, key[1]) != ("KJA", "DMP")} == {}


def test_zuweisungen_of_the_jahresausgleich(plain, result):
    assert (
        differences(keyed(result("zuweisungen", "JA"), POSITION_AT_KASSE, "betrag"), plain.ja.zuweisungen, CENT) == {}
    )


def test_zuweisungen_of_its_correction(plain, result):
    found = per_kasse(keyed(result("zuweisungen", "KJA"), POSITION_AT_KASSE, "betrag"))
    assert differences(found, per_kasse(plain.kja.zuweisungen), KJA_TOLERANCE) == {}
