"""The further calculations of the RSAV, on the worked cases of `rsav_input`."""

from collections import Counter
from decimal import ROUND_HALF_UP
from decimal import Decimal as D

import duckdb
import pytest
from helpers.rsav_input import DMP, MERGED, A, B, C, append, hierarchy_codes, put, write_input
from helpers.support import copy_of, morbirsa, read_csv, rewrite, run, tables


def cents(value):
    return D(value).quantize(D("0.01"), ROUND_HALF_UP)


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    return write_input(tmp_path_factory.mktemp("rsav") / "input")


@pytest.fixture(scope="module")
def gkv(worked):
    """The totals of 2021, from the input files. C gives its KJ1 by account; `test_kj1_by_account` has its sums."""

    def total(name, column):
        rows = [tuple(row.items()) for row in read_csv(worked / f"{name}.csv") if row["berichtsjahr"] == "2021"]
        return sum(D(row[column]) for row in map(dict, set(rows)) if row.get("ruhend") != "1")

    krankengeld = total("kj1", "krankengeld_44") + total("kj1", "krankengeld_45") + 39500
    return {
        "leistungsausgaben": total("kj1", "leistungsausgaben") + 645150,
        "krankengeld": krankengeld,
        "sonstige": total("kj1", "verwaltung") + total("kj1", "satzung_ermessen") + 31000,
        "tage": total("sa100", "versichertentage"),
        "tage_dmp": total("sa100", "tage_dmp"),
        "mitglieder": (total("sa821", "mitglieder") / 12).quantize(D(1), ROUND_HALF_UP),
    } | {row["name"]: D(row["wert"]) for row in read_csv(worked / "parameter.csv")}


@pytest.fixture(scope="module")
def query(worked):
    run(worked, worked.parent / "output", "--lauf", "all")
    with duckdb.connect(worked.parent / "output" / "morbirsa.duckdb", read_only=True) as con:
        yield lambda sql, *values: con.execute(sql, values).fetchall()


def test_suspended_claims_stay_out_of_the_groups(query):
    """§ 2 Abs. 5"""
    days = "select pseudonym, versichertentage from zeiten join personen using (person_id) where pseudonym like 'RUHT%'"
    assert set(query(days)) == {("RUHT_HALB", 200)}
    assert query("select anzahl from datenqualitaet where lauf = 'JA' and grund like 'suspended%'") == [(2,)]


def test_kj1_by_account(query):
    """§ 4, VB P.6.a, R.3.d, R.5.d.i. In 2021 the account 5161 is ordinary spending."""
    krankengeld, ausland, nicht_morbiditaet = 40000 - 1500 + 1000, 700 + 300, 5000 - 400
    columns = (
        "leistungsausgaben, krankengeld, krankengeld_voll, ausland, nicht_morbiditaet, verwaltung, satzung_ermessen"
    )
    total = 600000 + 50 + krankengeld + ausland + nicht_morbiditaet
    assert query(f"select {columns} from kassenwerte where lauf = 'JA' and betriebsnummer = ?", C) == [
        (total, krankengeld, 1000, ausland, nicht_morbiditaet, 28000, 3000)
    ]


def test_claims_are_set_off(query):
    """§ 6: 0.5 % of what is outstanding in each month begun, and only when the claim is spread."""
    columns = "forderung, lauf, betriebsnummer, monat, tilgung, zuschlag, verrechnet"
    assert query(f"select {columns} from verrechnungen where forderung != 'F3' order by forderung, monat") == [
        ("F1", "GB1", A, 3, D("333.33"), D("5.00"), D("338.33")),
        ("F1", "GB2", A, 4, D("333.33"), D("3.33"), D("336.66")),
        ("F1", "GB2", A, 5, D("333.35"), D("1.67"), D("335.02")),
        ("F2", "GB2", B, 8, 500, 0, 500),
        ("F4", "GB3H2", A, 12, 100, 1, 101),
        ("F4", "GB3H2", A, 13, 100, D("0.50"), None),
    ]


def test_a_claim_beyond_all_zuweisungen_takes_every_month_and_gets_a_warning(query):
    """§ 6 Abs. 1, Abs. 2 Satz 2"""
    paid = dict(query("select monat, sum(betrag) from monatszuweisungen where betriebsnummer = ? group by all", C))
    expected = [(month, 10**8 - sum(paid[m] for m in range(1, month)), paid.get(month)) for month in range(1, 14)]
    assert (
        query("select monat, rueckstand, verrechnet from verrechnungen where forderung = 'F3' order by 1") == expected
    )
    assert query("select anzahl, warnung from datenqualitaet where grund like 'claims that 6 months%'") == [(1, True)]


def test_the_correction_computes_the_risikopool_again(query):
    """§ 14 Abs. 2, 3, § 18 Abs. 5: 80 % of 200,000 € and of 10 €, then of 100,000 €. C never insured FREMD."""
    assert query("select lauf, betrag from zuweisungen where position = 'risikopool' and betrag != 0 order by 1") == [
        ("JA", 160008),
        ("KJA", 80000),
    ]
    assert query("select wert from kenngroessen where name = 'risikopool' order by lauf") == [(160008,), (80000,)]
    [(moved,)] = query("select sum(betrag) from korrekturbetraege where lauf = 'KJA' and position like 'leistungs%'")
    assert abs(moved) < 1
    found = "select lauf, grund, anzahl from datenqualitaet where warnung and (grund || folge) like '%Risikopool%'"
    assert {(lauf, grund.split(":")[0]): count for lauf, grund, count in query(found)} == {
        ("JA", "no master record at the Kasse"): 1,
        ("KJA", "no master record at the Kasse"): 1,
        ("KJA", "Risikopool cases of the Jahresausgleich that the Korrekturmeldung lacks"): 1,
        ("KJA", "Kasse without a Korrekturmeldung"): len(query("from kassen where lauf = 'KJA'")) - 1,
    }
    looked_up = "select lauf, pseudonym from auffaellige_zeilen where grund = 'no master record at the Kasse'"
    assert sorted(query(looked_up)) == [("JA", "FREMD"), ("KJA", "FREMD")]


def test_equal_records_of_two_kassen_that_merge_both_count(query):
    """VB S.1.b: 90 days at B, and 90 that its predecessor sent twice."""
    days = (
        "select menge from erklaerung_mengen where lauf = 'JA' and pseudonym = 'GLEICH' and posten = 'Grundpauschale'"
    )
    assert query(days) == [(180,)]


def test_a_head_has_its_kagg_from_an_entitlement_at_the_former_kasse(query):
    """VB F.0.a, F.2.b: a man of 95 had entitlement at A, and is at C on the last day."""
    heads = "select betriebsnummer, posten, menge from erklaerung_mengen where pseudonym = 'ANSPRUCH'"
    assert query(f"{heads} and posten like 'KAGG%'") == [(C, "KAGG0182", 1)]


def test_clearing_list(query):
    """§ 7 Abs. 6: 365 days at two Kassen are no fault, nor are 400 at one merged Kasse."""
    names = ["DOPPELT", "WECHSEL", "JAHRGANG", "FUSION"]
    sql = "select pseudonym, fehlerart, betriebsnummer, andere_kasse from klaerungsliste where lauf = 'JA'"
    assert sorted(query(f"{sql} and pseudonym in ?", names)) == [
        ("DOPPELT", "geschlecht", A, B),
        ("DOPPELT", "geschlecht", B, A),
        ("DOPPELT", "versichertentage", A, B),
        ("DOPPELT", "versichertentage", B, A),
        ("JAHRGANG", "geburtsjahr", A, C),
        ("JAHRGANG", "geburtsjahr", C, A),
    ]


def test_threshold_follows_spending_per_insured(query, gkv):
    """§ 14 Abs. 1, § 268 SGB V: the year before had 3,000 € per insured."""
    pooled = gkv["leistungsausgaben"] - gkv["krankengeld"] - gkv["dmp_pauschale_leistung"] * gkv["tage_dmp"] / 365
    expected = cents(100000 * pooled / (gkv["tage"] / 365) / 3000)
    assert query("select wert from rsav_kenngroessen where name = 'risikopool_schwellenwert_folgejahr'") == [
        (expected,)
    ]


def test_vorsorge_pays_the_highest_stufe_per_insured_and_kasse(query):
    """§ 15 Abs. 1: A gets 60 for WECHSEL and 18 for KODIERT; B gets 18 for WECHSEL and 20 for FUSION."""
    assert query("select lauf, betriebsnummer, betrag from zuweisungen where position = 'vorsorge' order by all") == [
        (lauf, kasse, amount) for lauf in ("JA", "KJA") for kasse, amount in ((A, 78), (B, 38))
    ]
    assert query("select anzahl from datenqualitaet where tabelle = 'vorsorge'") == [(1,)]


def test_vorsorge_lowers_the_members_adjustment(query, gkv):
    """VB P.5"""
    left = gkv["einnahmen_gesundheitsfonds"] + gkv["ausschuettungen"] - gkv["leistungsausgaben"] - gkv["sonstige"]
    [(each,)] = query("select wert from kenngroessen where lauf = 'JA' and name = 'anpassung_je_mitglied'")
    assert abs(each - (left - 78 - 38) / gkv["mitglieder"]) < D("1e-11")


@pytest.mark.parametrize("case", DMP)
def test_dmp_days_follow_from_the_dates(query, case):
    """§ 15 Abs. 5 and 7, § 24 Abs. 2-3"""
    reported = 31 if case == "ends_with_the_widerruf" else None
    assert query("select tage_dmp, tage_dmp_gemeldet from dmp_tage where pseudonym = ?", case) == [
        (DMP[case][-1], reported)
    ]


def test_samples_are_extrapolated_above_the_quota(query):
    """§ 20 Abs. 5-6: 300 / 40,000 of a million; 4 of 200 do not exceed 2 %; 100 / 30,000 of 90,000."""
    assert query("select betriebsnummer, pruefung, korrekturbetrag from stichprobenkorrektur order by all") == [
        (A, "morbiditaet", 7500),
        (A, "versichertenzeiten", 0),
        (B, "risikopool", 300),
    ]


def test_contested_diagnoses_are_regrouped(query, worked):
    """§ 21 Abs. 2: the displaced HMG returns, and a diagnosis that another Kasse reported too keeps its HMG."""
    dominant, dominated = hierarchy_codes(worked)
    assert dict(query("select hmg, versichertentage from diagnosekorrektur_hmg")) == {dominant: 365, dominated: -365}
    assert query("select hmg from hmg_zuordnung where lauf = 'JA' and pseudonym = 'KODIERT'") == [(dominant,)]
    rate = dict(query("select risikogruppe, zu_abschlag from zuschlaege_je_rechnung where rechnung = 'alle_hmg'"))
    excess = cents(365 * (rate[dominant] - rate[dominated]))
    assert excess > 0
    assert query("select erhoehung, korrekturbetrag from diagnosekorrektur where betriebsnummer = ?", A) == [
        (excess, cents(excess * D("1.25")))
    ]


def test_days_reported_in_excess_are_taken_from_every_group(query):
    """§ 21 Abs. 2: a woman of 101 without a Kreis had 300 days and 60 with entitlement, not 365 and 100."""
    found = query("select risikogruppe, versichertentage from diagnosekorrektur_gruppen where betriebsnummer = ?", B)
    assert dict(found) == {"AGG0020": 65, "RGG0000": 65, "BLG0017": 65, "KAGG0091": 40}


def test_einkommensausgleich(query, worked):
    """§ 22: 2,000 € a month give 20 € per member at 1 %, 30 € at 1.5 % and 10 € at 0.5 %."""

    def members(name):
        rows = read_csv(worked / f"{name}.csv")
        return {
            (r["betriebsnummer"], int(r["monat"])): int(r["mitglieder"]) for r in rows if r["berichtsjahr"] == "2021"
        }

    km1, final = members("km1"), members("sa821")
    found = {
        row[:4]: row[4:]
        for row in query("select lauf, art, monat, kasse_im_monat, betrag, saldo from einkommensausgleich")
    }
    assert found["GB2", "abschlag", 7, A] == (30 * km1[A, 6], None)
    assert found["GB2", "abschlag", 6, MERGED] == (10 * km1[MERGED, 5], None)
    assert found["GB2", "abschlag", 7, B] == (20 * (km1[B, 6] + km1[MERGED, 6]), None)
    for month in range(7, 10):
        now, before = km1[A, month], km1[A, month - 1]
        assert found["GB3H2", "neuberechnung", month, A] == (30 * now, 30 * (now - before))
    year = sum((20 if month < 7 else 30) * final[A, month] for month in range(1, 13))
    paid = "sum(if(art = 'abschlag', betrag, saldo)), sum(betrag) filter (lauf = 'JA')"
    assert query(f"select {paid} from einkommensausgleich where betriebsnummer = ?", A) == [(year, year)]


def test_innovationsfonds_is_shared_by_days(query):
    """§ 23"""
    days = dict(query("select betriebsnummer, tage from kassentage where lauf = 'JA'"))
    paid = dict(query("select betriebsnummer, sum(betrag) from zuweisungen where lauf = 'JA' group by all"))
    shares = {kasse: cents(D(3000) * own / sum(days.values())) for kasse, own in days.items()}
    found = query("select betriebsnummer, anteil, zuweisungen_nach_abzug from innovationsfonds where lauf = 'JA'")
    assert sorted(found) == sorted((kasse, share, paid[kasse] - share) for kasse, share in shares.items())


def test_fees_and_vorhaltekosten(query):
    """§ 26: 10.5 h at 64 € and 2 h at 84 €. Auslagen come on top and do not lower the Vorhaltekosten."""
    assert query("select gebuehr, betrag from zulassungsgebuehren") == [(840, 860)]
    assert query("select wert from rsav_kenngroessen where name = 'vorhaltekosten'") == [(5000 - 840,)]
    assert query("select hinweis from hinweise where hinweis like 'Skipped%'") == []


def test_the_money_is_the_same_under_the_successors_number(query, worked, tmp_path):
    """VB S.2, § 22 RSAV: all that is read after the merger is moved, but for one side of the tables that must match."""
    folder = copy_of(worked, tmp_path / "input")

    def move(name, which, key=None):
        def moved(rows):
            rows = [r | {"betriebsnummer": B} if r["betriebsnummer"] == MERGED and which(r) else r for r in rows]
            assert rows != read_csv(folder / f"{name}.csv"), name
            summed = {}
            for index, row in enumerate(rows):
                keys = [index] if key is None else ["berichtsjahr", "betriebsnummer", *key]
                other = summed.setdefault(tuple(row.get(k, k) for k in keys), row)
                other |= {k: D(other[k]) + D(row[k]) for k in row if k not in keys and other is not row}
            return list(summed.values())

        rewrite(folder / f"{name}.csv", moved)

    for name in ("kj1", "kv45", "sa701"):
        move(name, lambda row: row["berichtsjahr"] >= "2020", key=[])
    move("sa821", lambda row: True, key=["monat"])
    for name in ("km1", "km7"):  # The instalment of July is the first of the merged Kasse, and reads June.
        move(name, lambda row: row["berichtsjahr"] == "2021" and int(row["monat"]) >= 6, key=["monat"])
    for name in ("sa100", "sa110", "sa703", "sa400", "sa500", "sa600"):
        move(name, lambda row: row["berichtsjahr"] >= "2020" and row["pseudonym"] != "GLEICH")
    move("sa111", lambda row: row["berichtsjahr"] == "2021")
    for name in ("vorsorge", "dmp_einschreibungen", "stichproben", "forderungen"):
        move(name, lambda row: True)
    run(folder, tmp_path / "output", "--lauf", "all")

    own, successors = tables(worked.parent / "output"), tables(tmp_path / "output")
    differing = {name for name in own if own[name] != successors[name]}
    assert differing <= {"stichprobenkorrektur", "datenqualitaet"}
    sample = [row["korrekturbetrag"] for row in successors["stichprobenkorrektur"] if row["betriebsnummer"] == B]
    assert sample == [300]
    balances = Counter()
    for row in successors["einkommensausgleich"]:
        balances[row["lauf"], row["kasse_im_monat"]] += row["saldo"] or 0
    assert balances["JA", MERGED] == balances["JA", B] == 0


def refusal(folder):
    done = morbirsa("run", "--input", folder, "--output", folder.parent / "output", "--year", 2021)
    assert done.returncode == 2, done.stderr
    return done.stderr


def test_faults_in_the_optional_inputs_are_named(worked, tmp_path):
    folder = copy_of(worked, tmp_path / "input", without=["dmp_dokumentationen"])
    put(folder, "vorsorge_stufen", "stufe pauschale", (1, "18.01"), (2, 20), (3, 60))
    append(folder, "forderungen", {"forderung": "LANG", "monate": 7}, {"forderung": "X", "betriebsnummer": "12345678"})
    append(folder, "vorsorge", {"leistung": "YOGA"})
    append(folder, "kj1_konten", {"betriebsnummer": A}, {"konto": "518"})
    append(folder, "parameter", {"name": "liquiditaetsreserve"}, {"name": "dmp_vorhaltekosten", "wert": -5})
    estimates = [(A, "HMG0001", 10, 9), (B, "HMG0002", 10, 500), (A, "AGG0041", 1, 1), (A, "DMP", 1, 1)]
    put(folder, "geschaetzte_gruppen", "betriebsnummer risikogruppe tage_damals tage_gkv_damals", *estimates)
    message = refusal(folder)
    for words in (
        "Stufe 1 is above the limit of § 15 Abs. 3 RSAV for CHECKUP",
        "LANG is spread over more months",
        "forderungen names the Kasse 12345678",
        "the leistung YOGA",
        f"kj1 and kj1_konten both hold 2021 of the Kasse {A}",
        "the account 518 is too coarse",
        "dmp_einschreibungen is given without dmp_dokumentationen",
        "parameter gives terms of VB A.3, but not kosten_beitragspruefung",
        "dmp_vorhaltekosten is subtracted (VB A.3)",
        "HMG0001 needs a tage_gkv_damals",
        f"HMG0002 also needs a row for {MERGED}",
        "geschaetzte_gruppen names AGG0041",
        "DMP is no Risikogruppe",
    ):
        assert words in message


def test_unmatched_reports_missing_rates_and_a_wrong_sum_stop_the_build(worked, tmp_path):
    folder = copy_of(worked, tmp_path / "input")
    append(folder, "beanstandete_diagnosen", {"quartal": 3})
    append(folder, "berichtigte_stammsaetze", {"betriebsnummer": C}, {"berichtsjahr": 2019})
    prescription = (2020, "KM", B, "KODIERT", "2020-01-01", "12345678")
    columns = "berichtsjahr meldung betriebsnummer pseudonym verordnungsdatum pzn"
    put(folder, "beanstandete_verordnungen", columns, prescription)
    terms = "einnahmen_voraussichtlich liquiditaetsreserve dmp_vorhaltekosten kosten_beitragspruefung"
    append(folder, "parameter", *({"name": name, "wert": 7} for name in [*terms.split(), "ausgaben_verwaltung_fonds"]))
    rewrite(folder / "zusatzbeitraege.csv", lambda rows: rows[1:])
    message = refusal(folder)
    assert f"1 row(s) of the Kasse {A} match no reported diagnosis" in message
    assert f"zusatzbeitraege has no row of 2021-01 for the Kasse {A}" in message
    assert f"1 row(s) of the Kasse {B} match no reported prescription" in message
    assert f"1 row(s) of the Kasse {C} match no reported master record" in message
    assert "berichtigte_stammsaetze must be of Berichtsjahr 2020, Meldung KM, or of 2021, EM" in message
    assert "einnahmen_gesundheitsfonds differs from the sum of its five terms (VB A.3), -7.00." in message
