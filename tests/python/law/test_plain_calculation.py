"""The Jahresausgleich against a plain calculation from the law's text, on inputs that are dense in edge cases."""

from fractions import Fraction

import pytest
from helpers.support import SHARED, needs_shared, run, table
from plain.compare import RATE, differences, keyed, only
from plain.folder import read_csv
from plain.gruppen import kind
from plain.jahresausgleich import Jahresausgleich
from plain.made_up_jahresausgleich import make_input

GROUP_AT_KASSE = ("betriebsnummer", "risikogruppe")
POSITION_AT_KASSE = ("betriebsnummer", "position")


@needs_shared
def test_plain_calculation_reproduces_the_shared_example():
    example = SHARED / "data" / "example_2021"
    plain = Jahresausgleich(example / "input")
    expected = {path.stem: read_csv(path) for path in (example / "expected").glob("*.csv")}

    assert plain.hmg_zuordnung == {(row["pseudonym"], row["hmg"]) for row in expected["hmg_zuordnung"]}
    assert plain.hmg_ausschluss == {row["hmg"] for row in expected["hmg_ausschluss"]}
    occupied = {key: days for key, days in plain.besetzung.items() if kind(key[1]) not in ("blg", "dmp")}
    assert differences(occupied, keyed(expected["besetzung"], GROUP_AT_KASSE, "versichertentage")) == {}
    weights = keyed(expected["zuschlaege"], "risikogruppe", "gewichtungsfaktor")
    assert differences(plain.gewichtungsfaktoren, weights, RATE) == {}
    rates = keyed(expected["zuschlaege"], "risikogruppe", "zu_abschlag_je_tag")
    assert differences(only(plain.zuschlaege, rates), rates, RATE) == {}
    assert differences(plain.kenngroessen, keyed(expected["kenngroessen"], "name", "wert"), RATE) == {}
    assert differences(plain.zuweisungen, keyed(expected["zuweisungen"], POSITION_AT_KASSE, "betrag")) == {}


@pytest.fixture(scope="module", params=[False, True], ids=["ordinary", "with_exceptions"])
def with_exceptions(request):
    return request.param


@pytest.fixture(scope="module")
def input_dir(with_exceptions, tmp_path_factory):
    return make_input(tmp_path_factory.mktemp("input"), seed=1 + with_exceptions, with_exceptions=with_exceptions)


@pytest.fixture(scope="module")
def plain(input_dir):
    return Jahresausgleich(input_dir)


@pytest.fixture(scope="module")
def output(input_dir, tmp_path_factory):
    path = tmp_path_factory.mktemp("output")
    run(input_dir, path)
    return path


def test_input_reaches_the_rules_it_is_made_for(plain, with_exceptions):
    estimated = [value for group, value in plain.regressionskoeffizienten.items() if kind(group) == "hmg"]
    positive = [value for value in estimated if value > 0]
    assert len(positive) < len(estimated), "no HMG was set to zero"
    assert len(set(positive)) < len(positive), "no HMG were merged"
    assert len(plain.hmg_ausschluss) == 3
    assert sum(amount > 0 for amount in plain.pool.values()) >= 5
    packs = [Fraction(row["packungen"]) for row in plain.folder.rows("sa400", 2020, "KM")]
    assert min(packs) < 0 and 0 in packs, "no prescription is cancelled"
    assert plain.cap_binds == with_exceptions


def test_hmg_zuordnung(plain, output):
    found = sorted((row["pseudonym"], row["hmg"]) for row in table(output, "hmg_zuordnung"))
    assert found == sorted(plain.hmg_zuordnung)


def test_besetzung(plain, output):
    assert differences(keyed(table(output, "besetzung"), GROUP_AT_KASSE, "versichertentage"), plain.besetzung) == {}


def test_hmg_ausschluss(plain, output):
    assert sorted(row["hmg"] for row in table(output, "hmg_ausschluss")) == sorted(plain.hmg_ausschluss)


def test_kenngroessen(plain, output):
    found = keyed(table(output, "kenngroessen"), "name", "wert")
    assert differences(only(found, plain.kenngroessen), plain.kenngroessen, RATE) == {}


def test_regressionskoeffizienten(plain, output):
    expected = {group: value for group, value in plain.regressionskoeffizienten.items() if kind(group) != "ausagg"}
    found = keyed(table(output, "zuschlaege"), "risikogruppe", "regressionskoeffizient")
    assert differences(only(found, expected), expected, RATE) == {}


def test_gewichtungsfaktoren(plain, output):
    found = keyed(table(output, "zuschlaege"), "risikogruppe", "gewichtungsfaktor")
    assert differences(only(found, plain.gewichtungsfaktoren), plain.gewichtungsfaktoren, RATE) == {}


def test_zu_und_abschlaege(plain, output):
    found = keyed(table(output, "zuschlaege"), "risikogruppe", "zu_abschlag_je_tag")
    assert differences(only(found, plain.zuschlaege), plain.zuschlaege, RATE) == {}


def test_zuweisungen(plain, output):
    assert differences(keyed(table(output, "zuweisungen"), POSITION_AT_KASSE, "betrag"), plain.zuweisungen) == {}
