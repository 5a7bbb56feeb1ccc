"""The variants against a dense calculation on persons, and settling by one of them."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction

import openpyxl
import pytest
from helpers.support import copy_of, morbirsa, payments, read_csv, run, table, write_csv
from plain import made_up_varianten, varianten
from plain.compare import RATE, differences, keyed, only, row_differences
from plain.jahresausgleich import Jahresausgleich

import morbirsa as library
from tools.builder import building

KEYS = {
    "varianten_guete": ("variante", "stichprobe"),
    "varianten_koeffizienten": ("variante", "risikogruppe"),
    "varianten_deckung": ("variante", "stichprobe", "merkmal", "auspraegung"),
}
SETTLED = "alles"


@pytest.fixture(scope="module")
def year_with_emg(tmp_path_factory):
    """It also has folds of its own."""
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
    shared = name == "with_variants"
    dense = request.getfixturevalue("dense_variants") if shared else varianten.compare(folder / "input")
    for result, rows in dense.items():
        expected = [dict(zip(KEYS[result], key, strict=True)) | row for key, row in rows.items()]
        tolerances = dict.fromkeys(expected[0], 1e-8)
        assert row_differences(table(folder / "output", result), expected, KEYS[result], tolerances) == {}


def test_a_constraint_that_moves_the_total_is_warned_of(with_variants, dense_variants):
    predicted, spent = Counter(), Counter()
    for row in table(with_variants / "output", "varianten_deckung"):
        if (row["stichprobe"], row["merkmal"]) == ("schaetzung", "verstorben"):
            dense = dense_variants["varianten_deckung"][tuple(row[key] for key in KEYS["varianten_deckung"])]
            predicted[row["variante"]] += dense["deckungsquote"] * float(row["ausgaben"])
            spent[row["variante"]] += float(row["ausgaben"])
    off = {name: predicted[name] / spent[name] for name in spent if abs(predicted[name] / spent[name] - 1) > 0.005}
    assert "wahl_gedeckt" in off and "viel_gedeckt" not in off
    warned = {row["grund"] for row in table(with_variants / "output", "warnungen") if "constraints" in row["grund"]}
    assert warned == {
        f"to meet its constraints, {name} predicts {ratio:.3f} times the total spending" for name, ratio in off.items()
    }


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
    rounding = Fraction(9, 100)  # Nine positions change, and each is rounded to the cent in either run.
    assert min(map(abs, effect.values())) > 500 * rounding
    assert differences(effect, change, rounding) == {}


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
    own = {
        kasse: Fraction(amount) for (_, kasse, position), amount in payments(settled).items() if position == "eigene"
    }
    assert differences(own, by_group, Fraction(1, 200)) == {} and all(own.values())


def test_a_group_that_the_cross_products_lack_stops_the_run(with_variants, tmp_path, monkeypatch):
    """The fit of a variant notices it by itself, so the model in force is also tried alone."""
    program = building.compiled()
    node = program.nodes["kreuzprodukte"]
    keg = "(select gruppe_id from gruppen where art = 'keg')"
    lacking = replace(node, code=f"from ({node.code}\n) where (merkmal_id in {keg} or zweites_id in {keg}) is not true")
    monkeypatch.setattr(building, "compiled", lambda: replace(program, nodes=program.nodes | {node.name: lacking}))
    done = morbirsa("check", "--input", with_variants / "input", "--year", 2021)
    assert (done.returncode, "has groups without days: KEG0001" in done.stderr) == (1, True)
    alone = copy_of(with_variants / "input", tmp_path / "input", without=["varianten"])
    done = morbirsa("check", "--input", alone, "--year", 2021)
    assert done.returncode == 1
    assert "KEG0" in done.stderr and "has insured in the regression but no coefficient" in done.stderr


def test_explain_and_the_bescheid_show_the_added_groups(with_variants, settled, tmp_path):
    kasse = table(settled, "zuweisungen")[0]["betriebsnummer"]
    paid = {position: amount for (_, own, position), amount in payments(settled).items() if own == kasse}
    assert morbirsa("bescheid", "--output", settled, "--to", tmp_path, "--kasse", kasse).returncode == 0
    sheet = openpyxl.load_workbook(tmp_path / f"bescheid_JA_{kasse}.xlsx", data_only=True)["Bescheid"]
    [line] = [row for row in sheet.values if "Summe der Gruppen der Variante" in row]
    assert float(paid["eigene"]) in line
    assert "NICHT DAS GELTENDE MODELL" in (tmp_path / f"bescheid_JA_{kasse}.html").read_text(encoding="utf-8")
    assert "tarif=wahl" in morbirsa("explain", "--output", settled, "--kasse", kasse, "eigene").stdout
    assert morbirsa("verify", settled).returncode == 0

    given = with_variants / "input"
    wahl = {row["pseudonym"] for row in read_csv(given / "merkmale.csv") if row["auspraegung"] == "wahl"}
    someone = next(row["pseudonym"] for row in table(settled, "hmg_zuordnung") if row["pseudonym"] in wahl)
    with library.open(settled) as result:
        items = {item["posten"]: item for own in result.explain(someone)["kassen"] for item in own["posten"]}
        assert [item["position"] for name, item in items.items() if name.startswith("anzahl_hmg=")] == ["eigene"]
        people = {name: given / f"{name}.csv" for name in ("sa100", "sa400", "sa500", "sa600", "merkmale")}
        with pytest.warns(library.InputWarning, match="NOT THE MODEL IN FORCE"):
            scores = result.score(**people).filter("risikogruppe like '%=%'")
        scored = scores.aggregate("betriebsnummer, risikogruppe, sum(versichertentage)").fetchall()
    days = keyed(table(settled, "besetzung"), ("betriebsnummer", "risikogruppe"), "versichertentage")
    assert {(own, group): count for own, group, count in scored} == {k: v for k, v in days.items() if "=" in k[1]}


def test_the_correction_of_a_settled_variant_pays_its_groups_and_names_stay_text(all_laeufe, tmp_path):
    folder, name, value = copy_of(all_laeufe / "input", tmp_path / "input"), "=1+<b>'x", "<i>'); --{0}"
    people = sorted({row["pseudonym"] for row in read_csv(folder / "sa100.csv") if row["berichtsjahr"] == "2021"})
    rows = [{"berichtsjahr": 2021, "pseudonym": each, "merkmal": "@m", "auspraegung": value} for each in people[::2]]
    write_csv(folder / "merkmale.csv", [*rows, rows[0] | {"pseudonym": "nobody"}])
    write_csv(folder / "varianten.csv", [{"variante": name, "aktion": "mit", "wert": "@m"}])
    for file in folder.glob("b*_*.csv"):  # the input of § 21 RSAV
        if file.stem.startswith(("beanstandete", "berichtigte")):
            file.unlink()
    output = tmp_path / "output"
    done = run(folder, output, "--lauf", "KJA", "--variante", name)
    assert "merkmale: no master record in its year (1)" in done.stdout
    assert {lauf for (lauf, _, position), amount in payments(output).items() if position == "eigene" and amount} == {
        "JA",
        "KJA",
    }
    assert {row["variante"] for row in read_csv(output / "varianten_guete.csv")} == {"geltend", "'" + name}

    assert morbirsa("bescheid", "--output", output, "--to", tmp_path / "to", "--kasse", "00900001").returncode == 0
    for page in (output / "report.html", tmp_path / "to/bescheid_KJA_00900001.html"):
        text = page.read_text(encoding="utf-8")
        assert "&lt;i&gt;" in text and "<i>" not in text and "<b>" not in text
    cells = [
        cell
        for sheet in openpyxl.load_workbook(tmp_path / "to/bescheid_KJA_00900001.xlsx")
        for row in sheet
        for cell in row
    ]
    assert {cell.data_type for cell in cells if cell.value == f"@m={value}"} == {"s"}
