"""The plain calculations of the variants and of a year with EMG, held against themselves and their inputs."""

import numpy as np
import pytest
from plain.gruppen import kind
from plain.jahresausgleich import Jahresausgleich
from plain.made_up_jahresausgleich import make_input_with_emg
from plain.made_up_varianten import EXCLUDED_HMG, MERGED_HMG, VARIANTEN, ZEROED_HMG
from plain.varianten import Population, Variant, hashed_fold, lexicographic


@pytest.fixture(scope="module")
def population(with_variants):
    return Population(Jahresausgleich(with_variants / "input"))


@pytest.fixture(scope="module")
def tables(dense_variants):
    return dense_variants


def coefficients(tables, variante):
    rows = tables["varianten_koeffizienten"].items()
    return {group: row["regressionskoeffizient"] for (name, group), row in rows if name == variante}


def quote(tables, variante, merkmal, auspraegung):
    return tables["varianten_deckung"][variante, "schaetzung", merkmal, auspraegung]["deckungsquote"]


def fit_on_all(population, *rows):
    return Variant(population, rows).fit(np.full(len(population.persons), True))


def test_a_fold_is_the_head_of_the_md5():
    """RFC 1321: the MD5 of "abc" begins with 90015098."""
    assert hashed_fold("abc") == 0x90015098 % 5 + 1


def test_each_problem_decides_only_what_those_before_it_leave_open():
    """x + y + z + w = 7 comes first. x = 1 and x = 3 meet at 2, y is then 1, and z and w share the rest."""
    rows = ([[1, 1, 1, 1]], [7]), ([[1, 0, 0, 0]] * 2, [1, 3]), ([[1, 0, 0, 0], [0, 1, 0, 0]], [9, 1])
    assert lexicographic([(np.array(a), np.array(b)) for a, b in rows], 4) == pytest.approx([2, 1, 2, 2])


def test_input_reaches_the_rules_it_is_made_for(population, tables):
    merkmale, geltend = population.merkmale, coefficients(tables, "geltend")
    assert EXCLUDED_HMG in population.jahresausgleich.hmg_ausschluss
    assert geltend[ZEROED_HMG] == 0 < geltend[MERGED_HMG]
    assert list(geltend.values()).count(geltend[MERGED_HMG]) > 1
    assert any(value == 0 for group, value in geltend.items() if kind(group) == "agg")
    assert (population.before_risikopool > 100_000).sum() >= 5
    assert any(0 < share < 1 for _, _, share in population.kassen_shares)
    assert set(merkmale["bewegung"]) == {"tod", "geburt", "abgang", "zugang", "bestand"}
    assert len(set(merkmale["emg"])) == 7
    assert "10+" in merkmale["anzahl_hmg"] and "unbekannt" in merkmale["kreis"]
    assert set(merkmale["tarif"]) == {"wahl", "basis"}
    assert len(set(population.folds)) == 5
    assert quote(tables, "geltend", "vertrag", "kostenlos") is None
    assert quote(tables, "geltend", "vertrag", "(ohne)") > 0


def test_a_fit_without_the_rare_persons_lacks_their_group_and_has_another_reference(population, tables):
    folds = np.array(population.folds)
    [fold] = set(folds[population.having("vertrag")["selten"]])
    without = population.variants()["wahl_vertrag_emg"].fit(folds != fold).coefficients
    assert coefficients(tables, "wahl_vertrag_emg").keys() - without.keys() >= {"vertrag=selten", "RGG0302"}


def test_geltend_is_the_regression_of_the_jahresausgleich(population, tables):
    final = population.jahresausgleich.regressionskoeffizienten
    expected = {group: float(value) for group, value in final.items() if kind(group) != "ausagg"}
    assert coefficients(tables, "geltend") == pytest.approx(expected, abs=1e-9)


def test_constraints_hold(population, tables):
    covered = [("wahl_gedeckt", "tarif", "wahl"), ("alles", "vertrag", "hausarzt")]
    covered += [("viel_gedeckt", "bewegung", value) for value in set(population.merkmale["bewegung"])]
    for variante, *key in covered:
        assert quote(tables, variante, *key) == pytest.approx(1, abs=1e-10)
        assert quote(tables, "geltend", *key) != pytest.approx(1, abs=1e-4)
    variant = population.variants()["viel_gedeckt"]
    errors = variant.spending - fit_on_all(population, *VARIANTEN["viel_gedeckt"]).predicted
    for hmg in (EXCLUDED_HMG, ZEROED_HMG):
        assert errors[[hmg in person.groups for person in population.persons]].sum() == pytest.approx(0, abs=1e-5)


def test_an_added_group_is_covered_and_a_merkmal_of_everybody_averages_0(population, tables):
    """Without the RGG no AGG is set to 0, so the AGG carry the level."""
    assert quote(tables, "tarif", "tarif", "wahl") == pytest.approx(1, abs=1e-10)
    found = fit_on_all(population, ("mit", "tarif"), ("ohne", "RGG")).coefficients
    days = {value: population.days[members].sum() for value, members in population.having("tarif").items()}
    assert sum(days[value] * found[f"tarif={value}"] for value in days) == pytest.approx(0, abs=1e-6)
    against_basis = fit_on_all(population, ("mit", "tarif"), ("ohne", "RGG"), ("ohne", "tarif=basis")).coefficients
    assert against_basis["tarif=wahl"] == pytest.approx(found["tarif=wahl"] - found["tarif=basis"])


def test_what_is_left_out_has_no_row_but_keeps_its_interactions(tables):
    by_age, crossed, pairs = (coefficients(tables, name) for name in ("hmg_alter", "nur_kreuzungen", "hmg_paare"))
    assert MERGED_HMG not in by_age and f"{MERGED_HMG}*altersklasse=18-44" in by_age
    assert not any(EXCLUDED_HMG in group for group in by_age | pairs)
    assert f"tarif=wahl*{EXCLUDED_HMG}" in crossed and not any(kind(group) == "hmg" for group in crossed)
    assert all(group[:7] < group[8:] for group in pairs if "*" in group)


def test_cross_validation_fits_worse(tables):
    guete = tables["varianten_guete"]
    for name in ("geltend", *VARIANTEN):
        assert guete[name, "kreuzvalidiert"]["r2"] < guete[name, "schaetzung"]["r2"]
        assert guete[name, "schaetzung"]["r2"] < guete[name, "schaetzung"]["r2_mit_risikopool"]


def test_emg_come_on_top_of_the_agg_and_kemg_take_the_place_of_the_kagg(tmp_path):
    plain = Jahresausgleich(make_input_with_emg(tmp_path))

    def days(*families):
        return sum(value for group, value in plain.occupancy.items() if kind(group) in families)

    assert days("agg", "ausagg") == plain.days
    assert days("kagg", "kemg") == sum(cell["tage_krankengeld"] for cell in plain.cells)
    assert days("emg") > 0 and days("kemg") > 0
    emg = [value for group, value in plain.regressionskoeffizienten.items() if kind(group) == "emg"]
    assert len(emg) == 6 and min(emg) == 0 < max(emg)
    paid = sum(amount for (_, position), amount in plain.zuweisungen.items() if position == "krankengeld")
    assert float(paid) == pytest.approx(float(plain.krankengeld), abs=0.1)
    assert any(amount for (_, position), amount in plain.zuweisungen.items() if position == "emg")
