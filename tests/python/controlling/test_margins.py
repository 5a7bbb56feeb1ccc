"""Margins and the estimate for joiners against a plain calculation: nationally, and for one Kasse cut out of that."""

import json
from decimal import Decimal
from fractions import Fraction
from functools import cache

import duckdb
import pytest
from helpers.support import copy_of, morbirsa, read_csv, run, table, write_csv
from plain import konten
from plain.arithmetic import by, total
from plain.compare import CENT, differences, keyed, row_differences
from plain.jahresausgleich import Jahresausgleich

KASSE = "01000001"
OWN = {KASSE, "02000002", "03000003"}  # with its predecessors
AMOUNTS = ("zuweisung", "ausgaben", "deckungsbeitrag", "zugangsschaetzung")
ALL_RUNS = pytest.mark.parametrize("name", ["national", "alone", "with_bescheid"])
ONE_KASSE = pytest.mark.parametrize("name", ["alone", "with_bescheid"])


def cut_out(national, folder, results, **more):
    """The Kasse's own rows, and its part of the national `results`, which are input name -> result table."""
    given = copy_of(
        national / "input", folder / "input", without=("varianten", "parameter", "hmg_basis", "hmg_ausnahmen")
    )
    tables = {file.stem: read_csv(file) for file in given.iterdir()} | more
    for name, source in ({"zuschlaege": "zuschlaege", "kenngroessen": "kenngroessen"} | results).items():
        rows = table(national / "output", source)
        tables[name] = [{k: f"{v:f}" if isinstance(v, Decimal) else v for k, v in row.items()} for row in rows]
    for name, rows in tables.items():
        write_csv(given / f"{name}.csv", [row for row in rows if row.get("betriebsnummer", KASSE) in OWN])
    run(given, folder / "output")


@pytest.fixture(scope="module")
def case(once, with_variants):
    """Name -> the output, the plain Jahresausgleich, its accounts, and its estimate for joiners."""

    def alone(folder):
        cut_out(with_variants, folder, {})

    def with_bescheid(folder):
        results = {"amtliche_tage": "besetzung", "risikopool": "risikopool"}
        cut_out(with_variants, folder, results, annahmen=[{"name": "zugang_anteil_gkv", "wert": "0.6"}])

    @cache
    def computed(name):
        national = name == "national"
        folder = with_variants if national else once(alone if name == "alone" else with_bescheid)
        plain = (Jahresausgleich if national else konten.OneKasse)(folder / "input")
        accounts = list(konten.personenkonten(plain))
        return folder / "output", plain, accounts, ({"betrag": 0}, []) if national else konten.zugang(plain, accounts)

    return computed


def personenkonten(output):
    with duckdb.connect(output / "morbirsa.duckdb", read_only=True) as con:
        view = con.sql("from personenkonten")
        return [dict(zip(view.columns, row, strict=True)) for row in view.fetchall()]


def test_the_kasse_reaches_the_rules_it_is_chosen_for(case):
    _, plain, accounts, (estimate, _) = case("alone")
    assert plain.kenngroessen["zuweisungsfaktor_laokg"] != 1 and any(plain.pool.values())
    assert estimate["ohne_vorjahr"] and estimate["mit_teil_des_vorjahres"]
    assert "(ohne)" in by(by(konten.deckungsbeitraege(plain, accounts), "merkmal")["vertrag"], "auspraegung")


@ALL_RUNS
def test_personenkonten(case, name):
    output, _, accounts, _ = case(name)
    keys = ("betriebsnummer", "pseudonym")
    expected = [
        {column: row[column] for column in (*keys, "versichertentage", *AMOUNTS)} | row["merkmale"] for row in accounts
    ]
    assert row_differences(personenkonten(output), expected, keys, dict.fromkeys(AMOUNTS, CENT / 2)) == {}


@ALL_RUNS
def test_deckung_je_bereich(case, name):
    output, plain, *_ = case(name)
    expected = konten.deckung_je_bereich(plain)
    assert row_differences(table(output, "deckung_je_bereich"), expected, ("betriebsnummer", "bereich")) == {}


@ALL_RUNS
def test_deckungsbeitraege_whose_gesamt_adds_up_to_zuweisungen(case, name):
    output, plain, accounts, (estimate, _) = case(name)
    found, expected = table(output, "deckungsbeitraege"), konten.deckungsbeitraege(plain, accounts, estimate["betrag"])
    assert row_differences(found, expected, ("betriebsnummer", "merkmal", "auspraegung")) == {}
    paid = table(output, "zuweisungen")
    assert differences(keyed(paid, ("betriebsnummer", "position"), "betrag"), plain.zuweisungen) == {}
    for kasse, rows in by(by(found, "merkmal")["gesamt"], "betriebsnummer").items():
        assert total(rows, "zuweisung") == total(by(paid, "betriebsnummer")[kasse], "betrag")


@ONE_KASSE
def test_the_estimate_for_joiners(case, name):
    output, *_, (estimate, groups) = case(name)
    days = {"fehlende_tage": Fraction(1, 10**4)}  # a sum over up to 80 cells, each with six decimals
    assert row_differences(table(output, "zugang_je_gruppe"), groups, ("risikogruppe",), days) == {}
    assert row_differences(table(output, "zugangsschaetzung"), [estimate], ("betriebsnummer",)) == {}


def test_the_official_days_lead_to_the_national_amount(case):
    """All but the Krankengeld, whose groups differ where another Kasse reports another sex or birth year."""
    national, (output, own, *_) = case("national")[1], case("with_bescheid")
    lacking = {key[1]: national.zuweisungen[key] - value for key, value in own.zuweisungen.items()}
    krankengeld = (lacking["krankengeld"] + lacking["korrekturfaktor_krankengeld"]) * konten.with_verwaltung(own, KASSE)
    found = total(table(output, "zuweisungen") + table(output, "zugangsschaetzung"), "betrag")
    expected = sum(national.zuweisungen[key] for key in own.zuweisungen)
    assert abs(found + krankengeld - expected) < 10 * CENT and abs(found / expected - 1) < 0.0001


@pytest.mark.parametrize("name", ["national", "with_bescheid"])
def test_the_risikofaktor_is_the_national_one(case, name):
    plain = case("national")[1]
    weights = {group: weight for group, weight in plain.gewichtungsfaktoren.items() if not group.startswith("KAGG")}
    own = sum(weight * plain.besetzung.get((KASSE, group), 0) for group, weight in weights.items())
    everyone = sum(weight * plain.occupancy[group] for group, weight in weights.items())
    found = keyed(table(case(name)[0], "risikofaktoren"), "betriebsnummer", "risikofaktor")[KASSE]
    assert abs(found - own / plain.kasse_days[KASSE] / (everyone / plain.days)) < 0.000001


@ALL_RUNS
def test_explain_gives_the_same_share(case, name):
    output, _, accounts, _ = case(name)
    plain, found = case("national")[1], by(personenkonten(output), "pseudonym")
    insured = sorted(row["pseudonym"] for row in accounts if row["betriebsnummer"] == KASSE and row["versichertentage"])
    changed = next(
        p for p in insured if len({r["betriebsnummer"] for r in plain.current[p] if r["versichertentage"]}) > 1
    )
    for pseudonym in (changed, next(p for p in insured if plain.pool.get((p, KASSE)))):
        told = json.loads(morbirsa("explain", "--output", output, pseudonym, "--json").stdout)
        shares = (
            keyed(told["kassen"], "betriebsnummer", "betrag"),
            keyed(found[pseudonym], "betriebsnummer", "zuweisung"),
        )
        assert differences(*shares, CENT / 2) == {}
