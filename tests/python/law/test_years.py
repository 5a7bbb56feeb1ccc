"""The years 2022 to 2026. Published values: BAS, Bekanntmachungen zum Gesundheitsfonds."""

import shutil
from collections import Counter
from decimal import Decimal

import duckdb
import pytest
from helpers.support import copy_of, morbirsa, payments, read_csv, rewrite, run, table, write_csv

import morbirsa as library
from morbirsa.synth import generate

pytestmark = pytest.mark.filterwarnings("ignore::morbirsa.InputWarning")

INSURED = 2000
CUT = 25_000_000 * INSURED // 74_000_000  # § 271 Abs. 8 SGB V, for this sample
# Bekanntmachung 1/2023
PER_MONTH = {"grundpauschale": "318.486408831051", "verwaltung": "7.195375971542", "satzung_ermessen": "1.930873821204"}
FROM_THOSE = {
    "grundpauschale_je_tag": "10.470786043761",
    "verwaltung_je_tag": "0.236560305914",
    "verwaltung_je_euro": "0.022592411393",
    "satzung_ermessen_je_tag": "0.063480783163",
}
# § 269 Abs. 3 SGB V and VB Q.4, R.1.b.i from the files: days, spending and invoices of each WLG in 2023
WLG = """
with abroad as (
    select pseudonym, arg_max(wohnstaat, (letzter_tag, verstorben, tage_ausland)) as wohnstaat from '{0}/sa100.csv'
    where (berichtsjahr, meldung, ruhend) = (2022, 'KM', 0)
    group by all having sum(tage_ausland) >= 183 and count(distinct geschlecht) = 1
),
states as (from '{0}/wohnstaat_wlg.csv'),
rows as (from '{0}/sa703.csv' where berichtsjahr = 2023),
sums as (
    select betriebsnummer, sum(hlb4) as hospital, sum(hlb1 + hlb2 + hlb3 + hlb4 + hlb5 + hlb7) as gross
    from rows group by 1
),
net as (
    select pseudonym, sum(
        (hlb1 + hlb2 + hlb3 + hlb4 * (1 - kr / hospital) + hlb5 + hlb7) * (1 + (rvz + ivkur - eoekg) / (gross - kr))
    ) as amount
    from rows join sums using (betriebsnummer) join '{0}/sa701.csv' using (berichtsjahr, betriebsnummer) group by 1
),
days as (select pseudonym, sum(versichertentage) as days from '{0}/sa100.csv' where berichtsjahr = 2023 group by 1),
invoices as (
    select coalesce(wlg, 'WLG0005') as wlg, sum(betrag) as billed
    from '{0}/auslandsrechnungen.csv' left join states using (wohnstaat) where berichtsjahr = 2023 group by 1
),
insured as (
    select coalesce(wlg, 'WLG0005') as wlg, sum(days) as days, sum(amount - 0.8 * greatest(amount - 110250, 0)) as spent
    from abroad join days using (pseudonym) join net using (pseudonym) left join states using (wohnstaat) group by 1
)
select wlg, days, (spent + billed) / days from insured join invoices using (wlg)
"""


def named(folder, name):
    return {row["name"]: Decimal(row["wert"]) for row in read_csv(folder / f"{name}.csv")}


def figures(output, lauf):
    return {row["name"]: row["wert"] for row in table(output, "kenngroessen") if row["lauf"] == lauf}


def notes(output):
    return {row["hinweis"] for row in table(output, "hinweise")}


def total(output, lauf, *positions):
    paid = {key: amount for key, amount in payments(output).items() if key[0] == lauf}
    return sum(amount for key, amount in paid.items() if key[2] in positions or not positions)


def add_rules(folder, year, **rules):
    added = [{"name": name, "wert": value, "von": year, "bis": year} for name, value in rules.items()]
    rewrite(folder / "regeln.csv", lambda rows: [row for row in rows if row["name"] not in rules] + added)


@pytest.fixture(scope="module")
def year_2023(tmp_path_factory):
    """All Läufe, with the forecast that gives the published monthly values, and the correction computed anew."""
    folder = tmp_path_factory.mktemp("2023")
    generate(given := folder / "input", INSURED, seed=4, lauf="all", year=2023)
    forecast = named(given, "prognose")
    yearly = {name: Decimal(value) * 12 * forecast["versichertenjahre"] for name, value in PER_MONTH.items()}
    forecast |= {"leistungsausgaben": yearly["grundpauschale"], "verwaltung": 2 * yearly["verwaltung"] + CUT}
    forecast |= {"satzung_ermessen": yearly["satzung_ermessen"], "dmp_tage": 0}
    write_csv(given / "prognose.csv", [{"name": name, "wert": value} for name, value in forecast.items()])
    rewrite(given / "parameter.csv", lambda rows: [row for row in rows if row["name"] != "grundpauschale_je_tag"])
    rewrite(given / "forderungen.csv", lambda rows: [rows[0] | {"betrag": 20_000, "monate": 20, "nach_273": 1}])
    rewrite(given / "sa701.csv", lambda rows: [row | {"air": 100} for row in rows])
    add_rules(given, 2023, korrektur_neuberechnung=1)
    run(given, folder / "output", "--lauf", "all", year=2023)
    return given, folder / "output"


@pytest.fixture(scope="module")
def year_2024(tmp_path_factory):
    """A leap year without wohnstaat and hmg_basis, and with the built-in amount of § 271 Abs. 4 SGB V.

    As earlier versions asked, it has KM1 from December, and the spending of 2022 as Satzart 700.
    """
    folder = tmp_path_factory.mktemp("2024")
    generate(given := folder / "input", 1000, seed=4, lauf="all", year=2024)
    for name in ("sa100", "sa110", "sa111"):
        rewrite(given / f"{name}.csv", lambda rows: [row | {"wohnstaat": ""} for row in rows])
    rewrite(given / "regeln.csv", lambda rows: rows[:1])
    (given / "hmg_basis.csv").unlink()
    rewrite(given / "km1.csv", lambda rows: [r for r in rows if (r["berichtsjahr"], r["monat"]) != ("2023", "11")])
    spending = read_csv(given / "sa703.csv")
    write_csv(given / "sa703.csv", [row for row in spending if row["berichtsjahr"] != "2022"])
    write_csv(given / "sa700.csv", [row | {"hlb6": row["hlb6a"]} for row in spending if row["berichtsjahr"] == "2022"])
    rewrite(given / "sa701.csv", lambda rows: [row | {"air": 100} for row in rows])
    run(given, folder / "output", "--lauf", "JA,GB3H1,GB3H2", year=2024)
    return given, folder / "output"


def test_the_values_per_day_of_2023_follow_from_those_per_month(year_2023):
    found = figures(year_2023[1], "GB1")
    assert {name: str(found[f"{name}_je_monat"]) for name in PER_MONTH} == PER_MONTH
    assert {name: str(found[name]) for name in FROM_THOSE} == FROM_THOSE


def test_the_factors_that_follow_from_the_calendar(year_2023, year_2024):
    """2023 has the calendar of 2021 and 2022, and 2024 that of 2020. The rounded rates leave 3e-11."""
    published = [
        (year_2023, "GB3H1", "satzung_ermessen", "1.008287292812"),  # 13/2021
        (year_2023, "GB3H1", "satzung_ermessen", "1.008287292809"),  # 13/2022
        (year_2024, "GB3H1", "satzung_ermessen", "1.005494505497"),  # 13/2020
        (year_2024, "GB3H1", "verwaltung", "1.002739726028"),
        *(
            (year, lauf, position, "1")  # 5/2020, 13/2020, 13/2021, 5/2022, 13/2022, 5/2023
            for year in (year_2023, year_2024)
            for lauf in ("GB2", "GB3H2")
            for position in ("verwaltung", "satzung_ermessen")
        ),
    ]
    for (_, output), lauf, position, value in published:
        assert abs(figures(output, lauf)[f"angleichungsfaktor_{position}"] - Decimal(value)) <= Decimal("3e-11")


def test_the_regressionsanteile_of_2023_are_five_and_add_up_to_one(year_2023):
    """Bekanntmachung 18/2023"""
    shares = {name: value for name, value in figures(year_2023[1], "GB4").items() if "regressionsanteil" in name}
    assert {name.split("_")[1] for name in shares} == {"agg", "hmg", "keg", "rgg", "wlg"}
    assert abs(sum(shares.values()) - 1) <= Decimal("3e-12") and shares["regressionsanteil_wlg"] > 0


def test_an_instalment_two_months_on_has_the_factors_of_the_corrected_month(year_2023):
    """Bekanntmachungen 6/2022 with 7/2022, and 12/2023 with 15/2023"""
    second, third = (figures(year_2023[1], lauf) for lauf in ("GB2", "GB3H2"))
    for position in ("leistungsausgaben", "verwaltung", "satzung_ermessen", "mitglieder"):
        name = f"anpassungsfaktor_{position}"
        assert second[f"{name}_04"] == second[f"rueckwirkender_{name}_02"] != second[f"rueckwirkender_{name}_03"]
    for name in ("anpassungsfaktor_satzung_ermessen", "anpassungsfaktor_mitglieder"):
        assert abs(second[f"{name}_09"] - third[f"rueckwirkender_{name}_07"]) <= Decimal("3e-11")


def test_drug_rebates_are_set_off_against_satzart_700_alone(year_2023, year_2024):
    """VB C.4.b.i, § 7 Abs. 1 Satz 3 RSAV. Every Kasse reports 100 € of them."""
    assert not (year_2023[0] / "sa700.csv").exists()
    assert {row["airf"] for row in table(year_2023[1], "erstattungsfaktoren")} == {1}
    drugs = Counter()
    for row in read_csv(year_2024[0] / "sa700.csv"):
        drugs[row["betriebsnummer"]] += float(row["hlb3"])
    factors = {(r["lauf"], r["betriebsnummer"]): float(r["airf"]) for r in table(year_2024[1], "erstattungsfaktoren")}
    expected = {key: 1 - 100 / drugs[key[1]] if key[0] == "MA" else 1 for key in factors}
    assert factors == pytest.approx(expected, abs=1e-9) and min(factors.values()) < 1


@pytest.mark.parametrize("year", [2023, 2024])
def test_the_einkommensausgleich_takes_the_members_of_the_month_before_last(year, request):
    """§ 22 Abs. 2, § 17 Abs. 1 Satz 3 RSAV. Without November, January takes December, with a warning."""
    given, output = request.getfixturevalue(f"year_{year}")
    km1, paid = Counter(), Counter()
    for row in read_csv(given / "km1.csv"):
        km1[int(row["monat"]) + 12 * (int(row["berichtsjahr"]) - year)] += int(row["mitglieder"])
    for row in table(output, "einkommensausgleich"):
        paid[row["monat"]] += row["mitglieder"] * (row["art"] == "abschlag")
    assert paid == {month: km1[month - 2] or km1[0] for month in range(1, 13)} and len(set(paid.values())) > 3
    warned = [row["grund"] for row in table(output, "warnungen") if "month before last" in row["grund"]]
    assert [text[-4:] for text in warned] == [": 01"] * (year == 2024)


def test_a_missing_hmg_basis_is_a_warning(year_2024):
    assert any("no HMG is excluded" in row["folge"] for row in table(year_2024[1], "warnungen"))


def test_the_wlg_have_their_days_and_the_sum_of_both_bases(year_2023):
    given, output = year_2023
    expected = duckdb.sql(WLG.format(given)).fetchall()
    days = Counter()
    for row in table(output, "besetzung"):
        days[row["lauf"], row["risikogruppe"]] += row["versichertentage"]
    rates = {row["risikogruppe"]: row for row in table(output, "zuschlaege") if row["lauf"] == "JA"}
    key = figures(output, "JA")
    assert len(expected) > 2
    assert {group: n for (lauf, group), n in days.items() if (lauf, group[:3]) == ("JA", "WLG")} == {
        group: n for group, n, _ in expected
    }
    for group, _, per_day in expected:
        assert float(rates[group]["regressionskoeffizient"]) == pytest.approx(per_day, rel=1e-6)
        scale = key["hundert_prozent_wert"] * key["korrekturfaktor_laokg"] * key["aufteilungsfaktor_laokg"]
        rest = key["erhoehungsbetrag"] - key["grundpauschale_je_tag"]
        zuschlag = per_day * float(scale / key["hundert_prozent_wert_laokg"]) + float(rest)
        assert float(rates[group]["zu_abschlag_je_tag"]) == pytest.approx(zuschlag, abs=1e-4)
    assert len({lauf for lauf, group in days if group.startswith("WLG")}) == 7
    assert not any(group.startswith(("AusAGG", "BLG")) for _, group in days)
    assert total(output, "JA", "wlg") and any("WLG follow our method" in note for note in notes(output))


def test_the_cut_of_2023_comes_out_of_the_volume_and_of_verwaltung(year_2023):
    given, output = year_2023
    parameter = named(given, "parameter")
    kj1 = sum(Decimal(row["verwaltung"]) for row in read_csv(given / "kj1.csv") if row["berichtsjahr"] == "2023")
    dmp_days = sum(
        r["versichertentage"] for r in table(output, "besetzung") if (r["lauf"], r["risikogruppe"]) == ("JA", "DMP")
    )
    assert (
        abs(total(output, "JA", "verwaltung") - (kj1 - CUT - dmp_days * parameter["dmp_pauschale_verwaltung"] / 365))
        < 1
    )
    volume = parameter["einnahmen_gesundheitsfonds"] - CUT
    assert figures(output, "JA")["zuweisungsvolumen"] == volume + parameter["ausschuettungen"]
    assert abs(sum(row["betrag"] for row in table(output, "monatszuweisungen")) - volume) < 1


def test_the_levy_and_a_long_set_off(year_2023):
    given, output = year_2023
    free = named(given, "regeln")["abgabe_freibetrag"]
    expected = {}
    for row in read_csv(given / "finanzreserven.csv"):
        reserves, month = Decimal(row["finanzreserven"]) - free, Decimal(row["monatsausgabe"])
        bands = max(reserves - month * 3 / 10, 0), max(min(reserves, month * 3 / 10) - month / 5, 0)
        expected[row["betriebsnummer"]] = 0.6 * float(bands[0]) + 0.4 * float(bands[1])
    levies = {row["betriebsnummer"]: row["betrag"] for row in table(output, "reservenabgabe")}
    assert {kasse: float(levy) for kasse, levy in levies.items()} == pytest.approx(expected, abs=0.0051)
    assert 0 in levies.values()
    parts = [row for row in table(output, "verrechnungen") if row["forderung"] != "F1"]
    assert {(row["monat"], row["zuschlag"]) for row in parts} == {(month, 0) for month in range(4, 13)}
    assert sum(row["verrechnet"] for row in parts) == sum(levies.values())
    long = sorted(
        (r["monat"], r["tilgung"], r["zuschlag"]) for r in table(output, "verrechnungen") if r["forderung"] == "F1"
    )
    assert long == [(3 + n, 1000, 5 * (20 - n)) for n in range(20)]


def test_a_correction_computed_anew_is_the_jahresausgleich_of_the_corrected_data(year_2023, tmp_path):
    given, output = year_2023
    corrected = copy_of(given, tmp_path / "input", without=["beanstandete_diagnosen"])
    shutil.copyfile(given / "sa110.csv", corrected / "sa100.csv")
    run(corrected, tmp_path / "output", year=2023)
    anew = {key[1:]: amount for key, amount in payments(output).items() if key[0] == "KJA"}
    assert anew == {key[1:]: amount for key, amount in payments(tmp_path / "output").items()}
    found = figures(output, "KJA")  # Bekanntmachung 19/2023
    assert (found["zuweisungsfaktor_laokg"], found["zuweisungsfaktor_krankengeld"]) == (1, 1)
    assert found["verwaltung_je_tag"] != figures(output, "JA")["verwaltung_je_tag"]


def test_published_wlg_can_be_given_and_people_abroad_scored(year_2023, tmp_path):
    given, output = year_2023
    names = ["icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg", "regeln_sonderfaelle"]
    folder = copy_of(given, tmp_path / "input", only=[*names, "wohnstaat_wlg"])
    rewrite(folder / "wohnstaat_wlg.csv", lambda rows: [row for row in rows if row["wohnstaat"]])
    published = [
        {"risikogruppe": row["risikogruppe"], "zu_abschlag_je_tag": 0}
        for row in table(output, "zuschlaege")
        if row["lauf"] == "JA"
    ]
    write_csv(
        folder / "zuschlaege.csv",
        [row | {"zu_abschlag_je_tag": -4 * (row["risikogruppe"] == "WLG0002")} for row in published],
    )
    write_csv(folder / "kenngroessen.csv", [{"name": "grundpauschale_je_tag", "wert": 10}])
    run(folder, tmp_path / "output", year=2023)
    result = library.open(tmp_path / "output")
    account = result.score_person(1950, "w", tage_ausland=365, wohnstaat="es")
    assert Decimal(account["betrag"]) == 365 * 6 and "WLG0002, Wohnland, ES" in repr(account)
    with pytest.raises(library.InputError, match=r"no WLG for Auslandsversicherte with the wohnstaat JP\."):
        result.score_person(1950, "w", tage_ausland=365, wohnstaat="JP")


def test_2024_adds_its_660_million_and_keeps_the_ausagg_without_a_wohnstaat(year_2024):
    given, output = year_2024
    parameter = named(given, "parameter")
    volume = parameter["einnahmen_gesundheitsfonds"] + parameter["ausschuettungen"] + 660_000_000
    assert figures(output, "JA")["zuweisungsvolumen"] == volume
    assert {"ausagg", "wlg", "blg"} & {key[2] for key in payments(output)} == {"ausagg"}
    warned = " ".join(row["grund"] for row in table(output, "warnungen"))
    assert "no wohnstaat is given" in warned and "over 2 % of einnahmen_gesundheitsfonds" in warned
    [carried] = [note for note in notes(output) if note.startswith("Carried over from 2021 unchecked")]
    assert all(name in carried for name in ("bt_akut", "m2q_mindesttage", "GB3H1", "KAGG"))
    assert "risikopool_quote" not in carried


def test_what_changes_every_year_is_asked_for_and_its_templates_do_not_pass(tmp_path):
    generate(tmp_path / "synthetic", 200, seed=1, year=2022)
    folder = copy_of(tmp_path / "synthetic", tmp_path / "input", without=["regeln", "regeln_sonderfaelle", "pzn"])
    before = (folder / "dxg.csv").read_bytes()
    done = morbirsa("init", folder, "--year", 2022)
    assert [line.split(":")[0] for line in done.stdout.splitlines() if "fill in" in line] == [
        "pzn",
        "regeln",
        "regeln_sonderfaelle",
    ]
    assert (folder / "dxg.csv").read_bytes() == before
    (folder / "pzn.csv").unlink()
    done = morbirsa("check", "--input", folder, "--year", 2022, "--quick")
    assert done.returncode == 2
    for words in ("risikopool_schwellenwert has no value for 2022", "regeln_sonderfaelle has no row", "pzn is missing"):
        assert words in done.stderr
