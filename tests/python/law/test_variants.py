"""The variants against a dense calculation on persons, and settling by one of them."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest
from helpers.support import morbirsa, payments, run, table
from plain import made_up_varianten, varianten
from plain.compare import RATE, differences, keyed, only, row_differences
from plain.jahresausgleich import Jahresausgleich

from tools.builder import building

KEYS = {
    "varianten_guete": ("variante", "stichprobe"),
    "varianten_koeffizienten": ("variante", "risikogruppe"),
    "varianten_deckung": ("variante", "stichprobe", "merkmal", "auspraegung"),
}
SETTLED = "alles"


@pytest.fixture(scope="module")
def year_with_emg(tmp_path_factory):
    """It also has folds of its own, and is settled by a variant in `settled`."""
    folder = tmp_path_factory.mktemp("emg")
    (folder / "input").mkdir()
    run(made_up_varianten.write(folder / "input", falte=True, emg=True), folder / "output")
    return folder


@pytest.fixture(scope="module")
def settled(with_variants, tmp_path_factory):
    """Built by dbt, in several slices."""
    output = tmp_path_factory.mktemp("settled")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MORBIRSA_SLICE", "1300")
        run(with_variants / "input", output, "--variante", SETTLED, dbt=True)
    return output


@pytest.mark.parametrize("name", ["with_variants", "year_with_emg"])
def test_coefficients_and_measures_are_those_of_a_dense_calculation(name, request):
    folder = request.getfixturevalue(name)
    for result, rows in varianten.compare(folder / "input").items():
        expected = [dict(zip(KEYS[result], key, strict=True)) | row for key, row in rows.items()]
        tolerances = dict.fromkeys(expected[0], 1e-8)
        assert row_differences(table(folder / "output", result), expected, KEYS[result], tolerances) == {}


@pytest.mark.parametrize("name", ["with_variants", "year_with_emg"])
def test_the_model_in_force_is_paid(name, request):
    folder = request.getfixturevalue(name)
    plain, output = Jahresausgleich(folder / "input"), folder / "output"
    rates = keyed(table(output, "zuschlaege"), "risikogruppe", "zu_abschlag_je_tag")
    assert differences(only(rates, plain.zuschlaege), plain.zuschlaege, RATE) == {}
    paid = keyed(table(output, "zuweisungen"), ("betriebsnummer", "position"), "betrag")
    assert differences(paid, plain.zuweisungen) == {}
    positions = {position for (_, position), amount in paid.items() if amount}
    assert ("emg" in positions, "eigene" in {position for _, position in paid}) == (name == "year_with_emg", False)


def test_the_effect_on_a_kasse_is_what_settling_by_the_variant_changes(with_variants, settled):
    change = Counter()
    for output, sign in ((settled, 1), (with_variants / "output", -1)):
        for (_, kasse, position), amount in payments(output).items():
            change[kasse] += sign * Fraction(amount) * (position != "verwaltung_kuerzung")
    effects = table(with_variants / "output", "varianten_wirkung")
    effect = keyed([row for row in effects if row["variante"] == SETTLED], "betriebsnummer", "betrag")
    assert min(map(abs, effect.values())) > 100
    # Nine positions change, and each is rounded to the cent in either run.
    assert differences(effect, change, Fraction(9, 100)) == {}


def test_the_effects_net_to_zero_and_the_model_in_force_has_none(with_variants):
    effects = table(with_variants / "output", "varianten_wirkung")
    kassen = {row["betriebsnummer"] for row in effects}
    for name in made_up_varianten.VARIANTEN:
        own = [row["betrag"] for row in effects if row["variante"] == name]
        assert abs(sum(own)) <= len(kassen) / 200 and any(own) and len(own) == len(kassen), name
    assert {row["betrag"] for row in effects if row["variante"] == "geltend"} == {0}


def test_the_comparison_does_not_depend_on_which_variant_is_settled(with_variants, settled):
    for name, keys in (KEYS | {"varianten_wirkung": ("variante", "betriebsnummer")}).items():
        expected = [
            {column: value if value is None or isinstance(value, str) else Fraction(value) for column, value in row}
            for row in map(dict.items, table(with_variants / "output", name))
        ]
        cents = dict.fromkeys(("betrag", "je_versichertenjahr"), Fraction(1, 100))
        assert row_differences(table(settled, name), expected, keys, cents) == {}


def test_a_settled_variant_pays_its_own_coefficients(with_variants, settled):
    compared = [row for row in table(settled, "varianten_koeffizienten") if row["variante"] == SETTLED]
    expected = keyed(compared, "risikogruppe", "regressionskoeffizient")
    paid = keyed(table(settled, "zuschlaege"), "risikogruppe", "regressionskoeffizient")
    assert differences(only(paid, expected), expected, RATE) == {}
    assert paid["KEG0001"] == paid["tarif=wahl*emg=EMG0002"] == 0 and "vertrag=selten" not in paid
    assert table(settled, "hmg_ausschluss") == [] and table(with_variants / "output", "hmg_ausschluss")

    by_group = Counter()
    for row in table(settled, "zuweisungen_je_gruppe"):
        by_group[row["betriebsnummer"]] += Fraction(row["betrag"]) * ("=" in row["risikogruppe"])
    own = {kasse: Fraction(amount) for (_, kasse, position), amount in payments(settled).items() if position == "eigene"}
    assert differences(own, by_group, Fraction(1, 200)) == {} and all(own.values())


def test_a_group_that_the_cross_products_lack_stops_the_run(with_variants, tmp_path, monkeypatch):
    program = building.compiled()
    node = program.nodes["kreuzprodukte"]
    keg = "(select gruppe_id from gruppen where art = 'keg')"
    lacking = replace(node, code=f"from ({node.code}\n) where (merkmal_id in {keg} or zweites_id in {keg}) is not true")
    monkeypatch.setattr(building, "compiled", lambda: replace(program, nodes=program.nodes | {node.name: lacking}))
    done = morbirsa("check", "--input", with_variants / "input", "--year", 2021)
    assert done.returncode == 1
    assert "KEG0" in done.stderr and "has insured in the regression but no coefficient" in done.stderr
