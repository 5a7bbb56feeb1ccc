"""The seeds against the texts that they cite."""

from decimal import Decimal

import duckdb
import pytest

SEEDS = ["regeln", "regeln_laeufe", "regeln_risikogruppen", "regeln_sonderfaelle", "konten"]


@pytest.fixture(scope="module")
def seeds(small_output):
    """As a build has loaded them."""
    with duckdb.connect(small_output / "morbirsa.duckdb", read_only=True) as con:
        return {name: con.table(name).to_arrow_table().to_pylist() for name in SEEDS}


def in_force(rows, year):
    return [row for row in rows if row["von"] <= year <= row["bis"]]


def test_the_statutes_amounts_and_years(seeds):
    years = [in_force(seeds["regeln"], year) for year in range(2022, 2027)]

    def values(name):
        return [sum(row["wert"] for row in rows if row["name"] == name) for rows in years]

    assert values("volumen_erhoehung") == [378e6, 0, 660e6, 0, 0]
    assert values("einnahmen_zufuehrung") == [600e6, 300e6, 378e6, 0, 826e6]
    assert values("verwaltung_bereinigung") == [0, 25e6, 0, 0, 0]
    assert values("wohnlandgruppen") == [0, 1, 1, 1, 1]
    assert values("innovationsfonds_ohne_kassen") == [0, 0, 0, 0, 1]
    assert values("blg_faktor") == values("risikopool_schwellenwert") == [0] * 5
    assert values("dmp_ausnahme_bis") == [20214] * 5


@pytest.mark.parametrize("seed", SEEDS)
def test_only_a_statute_is_checked_after_2021(seeds, seed):
    later = [row for row in seeds[seed] if row["geprueft_bis"] > 2021]
    assert [row for row in later if "§" not in row["quelle"] or row["geprueft_bis"] > 2026] == []


@pytest.mark.parametrize(
    ("seed", "key", "ending"),
    [
        ("regeln", "name", ("abgabe_", "blg_", "risikopool_schwellenwert")),
        ("regeln_laeufe", "lauf", ()),
        ("regeln_risikogruppen", "risikogruppe", ("BLG",)),
        ("konten", "konto", ()),
    ],
)
@pytest.mark.parametrize("year", range(2022, 2027))
def test_the_rows_of_2021_are_carried_over_unless_a_statute_ends_them(seeds, seed, key, ending, year):
    """§ 272 and § 266 Abs. 12 SGB V hold for 2021, and the BAS sets the threshold anew (§ 14 Abs. 1 RSAV)."""
    lasting = {row[key] for row in in_force(seeds[seed], 2021) if not row[key].startswith(ending)}
    assert lasting - {row[key] for row in in_force(seeds[seed], year)} == set()


@pytest.mark.parametrize(
    ("year", "added"),
    [(2019, "513 514 5155 5160 5161 5162 5186 5187 5188 527 528 590"), (2021, "513 514 5155 5160 5186 527 528 590")],
    ids=["VB B.6.a", "VB P.6.a"],
)
def test_the_accounts_that_are_not_related_to_morbidity(seeds, year, added):
    rows = [row for row in in_force(seeds["konten"], year) if row["position"] == "nicht_morbiditaet"]
    assert {row["konto"]: row["abzug"] for row in rows} == dict.fromkeys(added.split(), False) | {"519": True}


@pytest.mark.parametrize("year", [2019, 2021])
def test_the_accounts_for_spending_abroad_and_for_refunds_of_krankengeld(seeds, year):
    """VB D.3.d, R.3.d: the refunds are the accounts 3213 to 3219. R.5.d.i: abroad are 480 and 483."""
    rows = [row for row in in_force(seeds["konten"], year) if row["position"] != "nicht_morbiditaet"]
    expected = {str(konto): ("krankengeld_44", True) for konto in range(3213, 3220)}
    expected |= dict.fromkeys(["480", "483"], ("ausland", False))
    assert {row["konto"]: (row["position"], row["abzug"]) for row in rows} == expected


@pytest.mark.parametrize(
    ("year", "values"),
    [(2021, "0 0.2 0 0.4 0.661 3000000"), (2023, "4000000 0.2 0.4 0.3 0.6 0")],
    ids=["§ 272 Abs. 1 SGB V", "§ 272b Abs. 1 SGB V"],
)
def test_the_levy_on_the_reserves(seeds, year, values):
    rules = {row["name"]: row["wert"] for row in in_force(seeds["regeln"], year)}
    names = ["freibetrag", "schwelle_unten", "quote_unten", "schwelle_oben", "quote_oben", "sockel"]
    assert [rules[f"abgabe_{name}"] for name in names] == list(map(Decimal, values.split()))
