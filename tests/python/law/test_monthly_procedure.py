"""One run of all Läufe on a made-up year, against a plain calculation from the Verfahrensbestimmung and the RSAV."""

from collections import Counter
from fractions import Fraction

import duckdb
import pytest
from helpers.support import run, table
from plain import rsav_beanstandung, rsav_betraege, rsav_dmp
from plain.arithmetic import by, sums
from plain.compare import CENT, RATE, differences, keyed, only, row_differences
from plain.folder import Folder
from plain.gruppen import kind
from plain.monatlich import BESCHEID_OF_MONTH, Jahr
from plain.monatlich_made_up import MERGED_AWAY, STAYS, SUCCESSOR
from plain.rsav_einkommen import einkommensausgleich
from plain.rsav_klaerung import MASTER_DATA, klaerungsliste
from plain.rsav_made_up import make_rsav_year
from plain.rsav_made_up_kassen import JOINS_LATE
from plain.rsav_risikopool import whose_factors
from plain.rsav_verrechnung import verrechnungen
from plain.versicherte import insured, kassen

from morbirsa.results import record

BESCHEIDE = ["GB1", "GB2", "GB3H1", "GB3H2", "GB4"]
KASSE = ("betriebsnummer",)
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
    return make_rsav_year(tmp_path_factory.mktemp("input"), seed=1)


@pytest.fixture(scope="module")
def plain(input_dir):
    return Jahr(input_dir)


@pytest.fixture(scope="module")
def output(input_dir, tmp_path_factory):
    folder = tmp_path_factory.mktemp("output")
    run(input_dir, folder, "--lauf", "all")
    return folder


@pytest.fixture(scope="module")
def result(output):
    return lambda name, lauf=None: [row for row in table(output, name) if lauf in (None, row["lauf"])]


def per_kasse(amounts):
    return sums((kasse, amount) for (kasse, _), amount in amounts.items())


def test_each_lauf_has_the_fusionsstand_of_the_verfahrensbestimmung(output):
    """VB F.0.d to J.0.d, S.2 and IX. A Bekanntmachung has that of its Grundlagenbescheid."""
    laeufe = {
        "2020-11-15": ["MA", "GB1"],
        "2021-04-01": ["GB2"],
        "2021-10-01": ["GB3H1", "GB3H2"],
        "2022-01-01": ["STA3", "GB4", "JA", "KG"],
        "2023-01-01": ["KJA"],
    }
    with duckdb.connect(output / record.DATABASE, read_only=True) as con:
        found = dict(con.sql("select lauf, fusionsstand::text from morbirsa.alle_laeufe").fetchall())
    assert found == {lauf: day for day, names in laeufe.items() for lauf in names}


def test_no_month_stands_in_for_another_where_the_statistics_are_whole(output):
    """VB L.1, M.1: that an instalment reads the month before is the rule, and no fallback."""
    assert [row["hinweis"] for row in table(output, "hinweise") if "lacks the month" in row["hinweis"]] == []


def test_plain_calculation_pays_a_twelfth_of_the_fund_each_month(plain, input_dir):
    twelfth = Folder(input_dir, "2021-01-01").parameter()["einnahmen_gesundheitsfonds"] / 12
    paid = sums((month, amount) for (_, month, _, _), amount in plain.monatszuweisungen.items())
    assert differences(paid, dict.fromkeys(range(1, 13), twelfth), 8 * CENT) == {}


def test_plain_calculation_only_redistributes_in_the_corrections(plain):
    """VB M, N, O and IX leave the sum over all Kassen as it is, but for rounding, the cut and Vorsorge."""
    for lauf in ("GB2", "GB3H1", "GB3H2", "GB4"):
        assert abs(sum(plain.korrekturbetraege[lauf].values())) < 50 * CENT
    kja = sums((position, amount) for (_, position), amount in plain.korrekturbetraege["KJA"].items())
    assert kja.pop("verwaltung_kuerzung") != 0 != kja.pop("vorsorge")
    assert differences(kja, {}, KJA_TOLERANCE) == {}


def test_plain_calculation_meets_the_factor_that_the_bas_announced(plain):
    found = plain.bescheide["GB3H1"].angleichungsfaktoren["angleichungsfaktor_satzung_ermessen"]
    assert abs(found - Fraction("1.008287292812")) < Fraction(1, 10**9)


def test_input_has_repeated_records_and_entitlement_away_from_the_last_kasse(plain):
    folder = plain.ja.folder
    for name in ("sa100", "sa110", "sa111"):
        rows = folder.rows(name, 2021, "EM")
        as_reported = {tuple(row.values()) for row in rows}
        after_merging = {tuple((row | {"gemeldet_von": None}).values()) for row in rows}
        assert len(after_merging) < len(as_reported) < len(rows), name
    persons = [by(records, "zeitraum")["H1"] for records in insured(folder, "sa111", 2021, "EM").values()]
    assert any(
        {(r["letzter_tag"], r["tage_krankengeld"] > 0) for r in own} == {(0, True), (1, False)} for own in persons
    )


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
def test_standardised_spending_per_year(plain, result, lauf):
    per_year = plain.bescheide[lauf].bekanntmachung.standardised_per_year
    expected = [{"risikogruppe": group, "je_jahr": amount, "je_tag": None} for group, amount in per_year.items()]
    found = result("standardisierte_leistungsausgaben", lauf)
    assert row_differences(found, expected, ["risikogruppe"], {"je_jahr": 50 * RATE}) == {}


@pytest.mark.parametrize("lauf", ["JA", "KJA"])
def test_standardised_spending_per_day(plain, result, lauf):
    expected = [
        {"risikogruppe": group, "je_jahr": None, "je_tag": plain.ja.with_grundpauschale(group, zuschlag)}
        for group, zuschlag in plain.ja.zuschlaege.items()
        if kind(group) != "blg"
    ]
    found = result("standardisierte_leistungsausgaben", lauf)
    assert row_differences(found, expected, ["risikogruppe"], {"je_tag": RATE}) == {}


@pytest.mark.parametrize("lauf", BESCHEIDE)
def test_yearly_amounts_and_anpassungsbetraege(plain, result, lauf):
    figures, expected = keyed(result("kenngroessen", lauf), "name", "wert"), plain.kenngroessen[lauf]
    found = {name: value for name, value in figures.items() if name in expected or "anpassungsbetrag" in name}
    assert found.keys() == expected.keys()
    assert differences(found, expected, RATE) == {}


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
    assert differences(found, expected) == {}


@pytest.mark.parametrize("lauf", [*BESCHEIDE[1:], "JA", "KJA"])
def test_korrekturbetraege(plain, result, lauf):
    found = keyed(result("korrekturbetraege", lauf), POSITION_AT_KASSE, "betrag")
    assert differences(found, plain.korrekturbetraege[lauf], KJA_TOLERANCE if lauf == "KJA" else 0) == {}


@pytest.mark.parametrize("lauf", ["JA", "KJA"])
def test_days_of_the_jahresausgleich(plain, result, lauf):
    """The KJA pays the DMP days of the JA, so they are left aside."""
    found = keyed(result("besetzung", lauf), GROUP_AT_KASSE, "versichertentage")
    different = differences(found, (plain.ja if lauf == "JA" else plain.kja).besetzung)
    assert {key: days for key, days in different.items() if (lauf, key[1]) != ("KJA", "DMP")} == {}


def test_zuweisungen_of_the_jahresausgleich(plain, result):
    assert differences(keyed(result("zuweisungen", "JA"), POSITION_AT_KASSE, "betrag"), plain.ja.zuweisungen) == {}


def test_zuweisungen_of_its_correction(plain, result):
    found = per_kasse(keyed(result("zuweisungen", "KJA"), POSITION_AT_KASSE, "betrag"))
    assert differences(found, per_kasse(plain.kja.zuweisungen), KJA_TOLERANCE) == {}


def test_input_reaches_the_odd_cases_of_the_risikopool(plain):
    ja, kja = plain.ja, plain.kja
    strangers = [row for row in ja.spending if row["betriebsnummer"] not in kassen(ja.current[row["pseudonym"]])]
    assert any(row["netto"] > 100_000 for row in strangers)
    corrected = kja.folder.rows("sa703", 2021, "KM")
    high = [row for row in corrected if Fraction(row["hlb4"]) > 100_000]
    reasons = {whose_factors(row, kja.folder, ja)[1] for row in high}
    assert reasons == {"insured and reported", "most days", "reported", "spent most"}
    assert STAYS not in kassen(corrected) and kja.pool[STAYS] > 0
    assert abs(sum(kja.pool.values()) - sum(ja.pool.values())) > 10_000


@pytest.mark.parametrize("lauf", ["JA", "KJA"])
def test_risikopool(plain, result, lauf):
    expected = plain.kja.pool if lauf == "KJA" else sums((kasse, v) for (_, kasse), v in plain.ja.pool.items())
    tolerance = 100 * RATE  # each person's amount keeps 8 decimals
    assert differences(keyed(result("risikopool", lauf), "betriebsnummer", "betrag"), expected, tolerance) == {}
    paid = [row for row in result("zuweisungen", lauf) if row["position"] == "risikopool"]
    assert differences(keyed(paid, "betriebsnummer", "betrag"), expected, CENT / 2) == {}
    assert abs(keyed(result("kenngroessen", lauf), "name", "wert")["risikopool"] - sum(expected.values())) < tolerance


def test_verrechnungen(plain, result, input_dir):
    expected = list(verrechnungen(input_dir, plain.monatszuweisungen))
    claims = by(expected, "forderung").values()
    assert any(row["verrechnet"] == 0 for row in expected), "no claim has to wait for another"
    assert any(len(rows) > 6 for rows in claims), "all are settled in six months"
    assert any(len(rows) > 1 and not rows[0]["zuschlag"] for rows in claims), "no single payment is carried on"
    assert any(len(kassen(rows)) > 1 for rows in claims), "none passes to a successor"
    assert any(row["monat"] == 12 and row["ungedeckt"] for row in expected), "nothing is carried into the next year"

    found = result("verrechnungen")
    assert row_differences(found, expected, ["forderung", "monat"]) == {}
    assert all(row["lauf"] == BESCHEID_OF_MONTH[min(row["monat"], 12)] for row in found)


@pytest.mark.parametrize("lauf", MASTER_DATA)
def test_klaerungsliste(result, input_dir, lauf):
    expected = list(klaerungsliste(input_dir, lauf))
    assert len(by(expected, "fehlerart")) == 3
    assert row_differences(result("klaerungsliste", lauf), expected, list(expected[0])) == {}


def test_rsav_kenngroessen(plain, result):
    expected = [{"name": name, "wert": value} for name, value in rsav_betraege.rsav_kenngroessen(plain.ja).items()]
    assert row_differences(result("rsav_kenngroessen"), expected, ["name"]) == {}


@pytest.mark.parametrize("lauf", ["JA", "KJA"])
def test_vorsorge(plain, result, lauf):
    expected = (plain.ja if lauf == "JA" else plain.kja).vorsorge_zuweisungen
    assert row_differences(result("vorsorge_zuweisungen", lauf), expected, [*KASSE, "stufe"]) == {}
    warned = [row for row in result("datenqualitaet", lauf) if "far fewer insured" in row["grund"]]
    assert bool(warned) == (lauf == "KJA")  # Its Korrekturmeldungen hold a part of the insured only.
    lost = [row["grund"][-8:] for row in result("datenqualitaet", lauf) if "none of the insured" in row["grund"]]
    assert lost == ["30000003"] * (lauf == "KJA")


def test_a_merger_after_the_jahresausgleich_does_not_widen_the_cut(plain, result):
    """§ 270 Abs. 3 SGB V: JOINS_LATE merges into the Kasse that is cut."""
    paid = keyed(result("zuweisungen", "KJA"), POSITION_AT_KASSE, "betrag")
    [(key, cut)] = [item for item in plain.kja.zuweisungen.items() if item[0][1] == "verwaltung_kuerzung" and item[1]]
    assert abs(paid[key] - cut) <= CENT and -cut < Fraction(6, 100) * paid[key[0], "verwaltung"]  # not 7.5 %


def test_kenngroessen_of_the_jahresausgleich(plain, result):
    """The amount per member (VB P.5) is what the Vorsorge leaves."""
    expected = plain.ja.kenngroessen
    assert differences(only(keyed(result("kenngroessen", "JA"), "name", "wert"), expected), expected, RATE) == {}


def test_dmp_tage(plain, result):
    enrolled = rsav_dmp.einschreibungen(plain.ja.folder)
    ended = [enrolment for enrolments in enrolled.values() for enrolment in enrolments if enrolment.ends]
    in_2021 = [enrolment for enrolment in ended if min(enrolment.ends.values()).year == 2021]
    reasons = Counter(min(enrolment.ends, key=enrolment.ends.get) for enrolment in in_2021)
    assert len(reasons) == 6 and min(reasons.values()) >= 3
    assert {enrolment.row["intervall"] for enrolment in ended if enrolment.lapsed_in_2019} == {1, 2}

    expected = list(rsav_dmp.dmp_tage(enrolled, plain.ja.current, 2021))
    assert row_differences(result("dmp_tage"), expected, [*KASSE, "pseudonym"]) == {}


def test_stichprobenkorrektur(plain, result):
    expected = list(rsav_betraege.stichprobenkorrektur(plain.ja.folder))
    assert {row["hochgerechnet"] for row in expected if row["fehlerquote"] == Fraction(2, 100)} == {True, False}
    shares = dict.fromkeys(("fehlerquote", "fehleranteil"), RATE)
    assert row_differences(result("stichprobenkorrektur"), expected, ["gepruefte_kasse", "pruefung"], shares) == {}


@pytest.fixture(scope="module")
def excess(plain):
    return rsav_beanstandung.diagnosekorrektur_gruppen(plain.ja)


def test_input_reaches_the_odd_cases_of_unlawful_reports(plain, excess):
    corrected = plain.ja.folder.rows("berichtigte_stammsaetze")
    assert {row["berichtsjahr"] for row in corrected if not row["versichertentage"]} == {2020, 2021}
    found_one_by_one = by(excess, "grundlage")["feststellung"]
    assert {kind(row["risikogruppe"]) for row in found_one_by_one} >= {"agg", "ausagg", "hmg", "rgg", "kagg", "blg"}
    estimates = {(row["betriebsnummer"], row["risikogruppe"]) for row in plain.ja.folder.rows("geschaetzte_gruppen")}
    assert 0 < len(by(excess, "grundlage")["schaetzung"]) < len(estimates)
    assert any(row["zuschlag_gezahlt"] == 0 < row["zuschlag_ohne_ausschluss"] for row in found_one_by_one)


def test_diagnosekorrektur_by_group(result, excess):
    rates = dict.fromkeys(("zuschlag_gezahlt", "zuschlag_ohne_ausschluss"), RATE)
    assert row_differences(result("diagnosekorrektur_gruppen"), excess, GROUP_AT_KASSE, rates) == {}
    hmg = [
        only(row, [*KASSE, "versichertentage", *rates]) | {"hmg": row["risikogruppe"]}
        for row in excess
        if kind(row["risikogruppe"]) == "hmg"
    ]
    assert row_differences(result("diagnosekorrektur_hmg"), hmg, [*KASSE, "hmg"], rates) == {}


def test_diagnosekorrektur(result, excess):
    expected = list(rsav_beanstandung.diagnosekorrektur(excess))
    assert [row["betriebsnummer"] for row in expected if row["erhoehung"] < 0] == [JOINS_LATE]
    assert row_differences(result("diagnosekorrektur"), expected, KASSE) == {}


def test_einkommensausgleich(result, input_dir):
    expected = list(einkommensausgleich(input_dir))
    may = by([row for row in expected if (row["lauf"], row["monat"]) == ("JA", 5)], "kasse_im_monat")
    assert may[MERGED_AWAY][0]["prozent"] != may[SUCCESSOR][0]["prozent"]
    keys = ["lauf", "art", "monat", "kasse_im_monat"]
    assert row_differences(result("einkommensausgleich"), expected, keys) == {}


@pytest.mark.parametrize("lauf", ["JA", "KJA"])
def test_innovationsfonds(plain, result, lauf):
    expected = list(rsav_betraege.innovationsfonds(plain.ja if lauf == "JA" else plain.kja))
    tolerances = {"zuweisungen_nach_abzug": KJA_TOLERANCE if lauf == "KJA" else 0}
    assert row_differences(result("innovationsfonds", lauf), expected, KASSE, tolerances) == {}


def test_zulassungsgebuehren(plain, result):
    expected = list(rsav_betraege.zulassungsgebuehren(plain.ja.folder))
    assert row_differences(result("zulassungsgebuehren"), expected, ["antrag"]) == {}
