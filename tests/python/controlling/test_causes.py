"""`diff` on pairs of runs that differ in one cause. Each Kasse of the input is a copy of one, and takes one change."""

import json
from collections import defaultdict
from decimal import Decimal

import pytest
from helpers.support import copy_of, morbirsa, payments, read_csv, rewrite, run, table, write_csv

KASSEN = dict(zip(("bestand", "demografie", "region", "morbiditaet", "merges", "absorbs"), "123456", strict=True))
KASSEN = {role: number.zfill(8) for role, number in KASSEN.items()}
PERSONS, OWN = ("sa100", "sa400", "sa500", "sa600", "sa703"), ("kassen", "kj1", "sa701", "sa821")


def twin(row, mark):
    return row | {"pseudonym": mark + row["pseudonym"]} if "pseudonym" in row else row


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    folder = tmp_path_factory.mktemp("causes")
    assert morbirsa("synth", "--kasse", "--insured", 1200, "--output", folder / "input").returncode == 0
    for name in PERSONS + OWN:
        rewrite(
            folder / f"input/{name}.csv",
            lambda rows: [
                twin(row, kasse[-1]) | {"betriebsnummer": kasse} for kasse in KASSEN.values() for row in rows
            ],
        )
    run(folder / "input", folder / "output")
    return folder


def causes(a, b):
    """By Kasse, once it is sure that they add up."""
    found, by_kasse = json.loads(morbirsa("diff", a, b, "--json").stdout), defaultdict(dict)
    for row in found["ursachen"]:
        by_kasse[row["betriebsnummer"]][row["ursache"]] = Decimal(row["betrag"])
    change = sum(payments(b).values()) - sum(payments(a).values())
    assert sum(sum(own.values()) for own in by_kasse.values()) == change
    return by_kasse, found


def share(own, cause):
    assert abs(sum(own.values())) > 5000
    return float(own[cause] / sum(own.values()))


@pytest.fixture(scope="module")
def changed(base, tmp_path_factory):
    folder = copy_of(base / "input", tmp_path_factory.mktemp("changed") / "input")
    master = [row for row in read_csv(folder / "sa100.csv") if row["berichtsjahr"] == "2021"]
    aged = [row for row in master if row["betriebsnummer"] == KASSEN["demografie"]]
    # Those from 65 on come twice, and as many days of the youngest adults go.
    old = {row["pseudonym"]: int(row["versichertentage"]) for row in aged if int(row["geburtsjahr"]) <= 1956}
    gone, days = set(), sum(old.values())
    for row in sorted(aged, key=lambda row: row["geburtsjahr"], reverse=True):
        if days > 0 and int(row["geburtsjahr"]) <= 2003:
            gone.add(row["pseudonym"])
            days -= int(row["versichertentage"])
    rates = {row["risikogruppe"]: Decimal(row["zu_abschlag_je_tag"]) for row in read_csv(folder / "zuschlaege.csv")}
    worth = defaultdict(Decimal)
    for row in read_csv(folder / "kreis_rgg.csv"):
        worth[row["kreis"]] += rates[row["rgg"]]

    def change(name, row):
        role = next(role for role, kasse in KASSEN.items() if kasse == row["betriebsnummer"])
        if role == "bestand" and name in ("kj1", "sa701", "sa821"):
            keys = ("berichtsjahr", "betriebsnummer", "monat")
            return [{column: value if column in keys else 2 * Decimal(value) for column, value in row.items()}]
        if (role == "bestand" and name in PERSONS) or row.get("pseudonym") in old:
            return [row, twin(row, "x")]
        if row.get("pseudonym") in gone or (role == "morbiditaet" and name == "sa600" and row["quartal"] != "1"):
            return []
        return [row | {"ags": max(worth, key=worth.get) + "000"} if (role, name) == ("region", "sa100") else row]

    for name in PERSONS + OWN:
        rewrite(folder / f"{name}.csv", lambda rows, name=name: [new for row in rows for new in change(name, row)])
    merger = {"betriebsnummer": KASSEN["merges"], "nachfolger": KASSEN["absorbs"], "datum": "2021-01-01"}
    write_csv(folder / "fusionen.csv", [merger])
    run(folder, folder.parent / "output")
    return folder.parent / "output"


@pytest.fixture(scope="module")
def of_persons(base, changed):
    return causes(base / "output", changed)


@pytest.mark.parametrize("cause", ["bestand", "demografie", "region", "morbiditaet"])
def test_a_change_in_the_insured_is_found_under_its_cause(of_persons, cause):
    assert share(of_persons[0][KASSEN[cause]], cause) == pytest.approx(1, abs=0.1)


def test_each_hmg_has_its_part_of_the_morbidity(base, changed, of_persons):
    def days(output):
        own = [row for row in table(output, "besetzung") if row["betriebsnummer"] == KASSEN["morbiditaet"]]
        return defaultdict(int, {row["risikogruppe"]: row["versichertentage"] for row in own})

    before, after = days(base / "output"), days(changed)
    rates = {row["risikogruppe"]: row["zu_abschlag_je_tag"] for row in table(changed, "zuschlaege")}
    expected = {
        name: (before[name], after[name], round((after[name] - before[name]) * rate, 2))
        for name, rate in rates.items()
        if name.startswith("HMG") and before[name] != after[name]
    }
    found = {
        row["risikogruppe"]: tuple(Decimal(row[name]) for name in ("tage_erwartet", "tage", "betrag"))
        for row in of_persons[1]["morbiditaet_je_hmg"]
        if row["betriebsnummer"] == KASSEN["morbiditaet"]
    }
    assert found.keys() == expected.keys() and len(found) > 50
    assert all(found[name] == pytest.approx(row, abs=Decimal("0.01")) for name, row in expected.items())


def test_a_merged_kasse_is_compared_with_the_sum_of_its_predecessors(base, changed, of_persons):
    backwards = causes(changed, base / "output")
    for _, found in (of_persons, backwards):
        rows = [row for row in found["betraege"] if row["betriebsnummer"] in (KASSEN["merges"], KASSEN["absorbs"])]
        assert KASSEN["merges"] not in {row["betriebsnummer"] for row in rows}
        assert {row["effekt_tage"] for row in rows if row["position"] != "mitglieder"} <= {"0.00"}
        assert f"The Kasse {KASSEN['merges']} is counted with its successor {KASSEN['absorbs']}." in found["hinweise"]
    # Members are rounded per Kasse, and one costs less than 300 euros.
    assert sum(map(abs, of_persons[0][KASSEN["absorbs"]].values())) < 300


def test_another_classification_is_told_from_morbidity(base, changed, of_persons, tmp_path):
    """Also a year later, and beside the changes in the insured, whose morbidity is then that of the new one."""
    folder = copy_of(base / "input", tmp_path / "input")
    rewrite(folder / "icd_dxg.csv", lambda rows: [row for row in rows if int(row["dxg"][3:]) % 3])
    dated = ("berichtsjahr", "geburtsjahr", "verordnungsdatum", "entlassungsmonat")
    for name in PERSONS + OWN:
        rewrite(
            folder / f"{name}.csv",
            lambda rows: [row | {k: f"{int(v[:4]) + 4}{v[4:]}" for k, v in row.items() if k in dated} for row in rows],
        )
    write_csv(folder / "regeln.csv", [{"name": "regeln_wie", "von": 2025, "bis": 2025, "wert": 2021}])
    run(folder, tmp_path / "output", year=2025)
    for own in causes(base / "output", tmp_path / "output")[0].values():
        assert share(own, "klassifikation") == pytest.approx(1, abs=1e-6)
    both, _ = causes(changed, tmp_path / "output")
    assert both[KASSEN["morbiditaet"]]["klassifikation"] < -5000 < 5000 < both[KASSEN["morbiditaet"]]["morbiditaet"]
    assert both[KASSEN["region"]]["morbiditaet"] == 0


def test_other_prices_open_the_text(base, tmp_path):
    folder = copy_of(base / "input", tmp_path / "input")
    for name, column in (("zuschlaege", "zu_abschlag_je_tag"), ("kenngroessen", "wert")):
        rewrite(
            folder / f"{name}.csv", lambda rows, c=column: [row | {c: f"{float(row[c]) * 1.05:.12f}"} for row in rows]
        )
    run(folder, tmp_path / "output")
    for own in causes(base / "output", tmp_path / "output")[0].values():
        assert share(own, "preise") == pytest.approx(1, abs=1e-6)
    lines = morbirsa("diff", base / "output", tmp_path / "output").stdout.splitlines()
    assert lines[0].startswith("Why zuweisungen changed") and lines[1].split()[-2:] == ["preise", "sonstiges"]
