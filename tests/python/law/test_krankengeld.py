"""`--lauf KG`: the regression of the Änderungsbekanntgabe 2010, and the averages of 2021."""

import random
from decimal import Decimal

import numpy as np
import pytest
import statsmodels.api as sm
from helpers.support import SHARED, copy_of, morbirsa, needs_shared, read_csv, rewrite, run, table, write_csv

ZERO = dict.fromkeys(["tage_ausland", "tage_kostenerstattung_13", "tage_kostenerstattung_53", "tage_dmp"], 0)
EKG = {"KAGG": 9000, "KEMG": 4000}


@pytest.fixture(scope="module")
def persons():
    """Women and men of 60 to 67, so that K-EMG ends within the range; the oldest draw almost nothing."""
    rng = random.Random(3)
    made = []
    for _ in range(2500):
        age, days = rng.randint(60, 67), rng.choice([365, 365, rng.randint(30, 364)])
        entitled, pension = rng.choice([days, days, days // 2, 0]), rng.choice([0, 0, 0, 182, 183, 365])
        mean = (500 if age < 66 else 0) + (900 if pension >= 183 and age % 2 else 0)
        amount = round(max(rng.gauss(mean, 200 if mean else 1) * entitled / 365, 0) + rng.random(), 2)
        made.append((age, rng.choice([1, 2]), days, entitled, pension, rng.random() < 0.05, amount))
    return made


@pytest.fixture(scope="module")
def output(persons, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kg2010")
    key = {"berichtsjahr": 2010, "meldung": "EM", "betriebsnummer": "01000001"}
    master, spending = [], []
    for number, (age, sex, days, entitled, pension, dead, amount) in enumerate(persons):
        person = key | {"pseudonym": f"P{number}"}
        times = {"versichertentage": days, "tage_krankengeld": entitled, "tage_erwerbsminderung": pension}
        flags = {"blutreinigung": 0, "verstorben": int(dead), "letzter_tag": int(not dead)}
        master.append(person | {"geburtsjahr": 2010 - age, "geschlecht": sex, "ags": ""} | times | ZERO | flags)
        spending.append(person | {"hlb6": amount})
    write_csv(folder / "sa100.csv", master)
    write_csv(folder / "sa700.csv", spending)
    write_csv(folder / "sa43.csv", [key | {"ekg_erwerbsminderung": EKG["KEMG"], "ekg_sonstige": EKG["KAGG"]}])
    run(folder, folder / "output", "--lauf", "KG", year=2010)
    return folder / "output"


@pytest.fixture(scope="module")
def fits(persons):
    """ÄB II and IV Nr. 2-4 with statsmodels: the groups, their weighted heads and the fit of each round."""
    groups, annual, weights = [], [], []
    for age, sex, days, entitled, pension, dead, amount in persons:
        if entitled:
            kemg = [f"KEMG{age - 34 + 31 * (sex - 1):04}"] if pension >= 183 and age <= 65 else []
            groups.append([f"KAGG{age + 1 + 91 * (sex - 1):04}", *kemg])
            annual.append(amount if dead else amount / entitled * 365)
            weights.append(1 if dead else days / 365)
    names, rounds = sorted({group for own in groups for group in own}), []
    while not rounds or names != rounds[-1][0]:
        design = np.array([[name in own for name in names] for own in groups], dtype=float)
        fit = sm.WLS(annual, design, weights=weights).fit()
        rounds.append((names, np.array(weights) @ design, fit))
        names = [name for name, b, p in zip(names, fit.params, fit.pvalues, strict=True) if b >= 0 and p < 0.001]
    return rounds


def test_each_round_matches_statsmodels(output, fits):
    rows = table(output, "regressionsrunden")
    assert max(row["runde"] for row in rows) == len(fits) > 1
    for number, (names, _, fit) in enumerate(fits, start=1):
        found = {row["risikogruppe"]: row for row in rows if row["runde"] == number and row["schritt"] != "bleibt_null"}
        assert sorted(found) == names
        for column, expected in (("koeffizient", fit.params), ("standardfehler", fit.bse), ("p_wert", fit.pvalues)):
            assert [float(found[name][column]) for name in names] == pytest.approx(list(expected), rel=1e-6, abs=1e-300)


def test_weights_follow_nr_5_to_7(output, persons, fits):
    names, heads, fit = fits[-1]
    gross = {
        kind: sum(b * n for name, b, n in zip(names, fit.params, heads, strict=True) if kind in name) for kind in EKG
    }
    hundred_percent = (sum(person[-1] for person in persons) - sum(EKG.values())) / sum(person[2] for person in persons)
    expected = {
        name: b / (hundred_percent * 365) * (1 - EKG[name[:4]] / gross[name[:4]])
        for name, b in zip(names, fit.params, strict=True)
    }
    found = {row["risikogruppe"]: float(row["gewichtungsfaktor"]) for row in table(output, "zuschlaege")}
    assert len(found) == 182 + 62
    assert found == pytest.approx(dict.fromkeys(found, 0) | expected, abs=1e-9)


def test_refunds_that_use_up_the_krankengeld_are_refused(output, tmp_path):
    """ÄB IV Nr. 6 would give a 100-Prozent-Wert of 0."""
    folder = copy_of(output.parent, tmp_path / "input")
    paid = sum(Decimal(row["hlb6"]) for row in read_csv(folder / "sa700.csv"))
    rewrite(folder / "sa43.csv", lambda rows: [rows[0] | {"ekg_sonstige": paid - EKG["KEMG"]}])
    done = morbirsa("check", "--input", folder, "--year", 2010, "--lauf", "KG")
    assert (done.returncode, "refunds in sa43 are not below the Krankengeld" in done.stderr) == (2, True), done.stderr


@needs_shared
def test_the_example_of_2010(tmp_path):
    example = SHARED / "data" / "example_2010"
    run(example / "input", tmp_path, "--lauf", "KG", year=2010)
    assert_weights(example, table(tmp_path, "zuschlaege"))


@needs_shared
def test_the_example_of_2021(example_2021):
    rows = [row for row in table(example_2021, "zuschlaege") if row["lauf"] == "KG"]
    assert_weights(SHARED / "data" / "example_2021", rows)


def assert_weights(example, rows):
    expected = {
        r["risikogruppe"]: Decimal(r["gewichtungsfaktor"]) for r in read_csv(example / "expected/zuschlaege.csv")
    }
    found = {row["risikogruppe"]: row["gewichtungsfaktor"] for row in rows}
    assert {group for group in expected if group.startswith(("KAGG", "KEMG"))} <= found.keys()
    assert max(abs(weight - expected.get(group, 0)) for group, weight in found.items()) <= 1e-8
