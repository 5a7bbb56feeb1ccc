"""The further calculations of the RSAV: worked cases, added to one synthetic input of all Läufe."""

from collections import Counter
from decimal import ROUND_HALF_UP
from decimal import Decimal as D

import duckdb
import pytest
from support import copy_of, morbirsa, read_csv, rewrite, run, write_csv

from morbirsa.synth import generate

# The synthetic Kassen. MERGED joins B on 1 July 2021.
A, B, C, MERGED = "00900001", "01800002", "02700003", "09900011"

# Per case: the enrolment's deviations, its Folgedokumentationen (date, receipt), its periods with the Kasse, its days.
KEPT_UP = [("2021-11-10", "2021-11-20"), ("2022-02-10", "2022-02-20"), ("2022-05-10", "2022-05-20")]
ALWAYS = [("2015-01-01", "")]
DMP = {
    "begins_with_the_last_condition": ({"einwilligung": "2021-03-01"}, KEPT_UP, ALWAYS, 306),
    "ends_with_the_widerruf": ({"widerruf": "2021-01-31"}, KEPT_UP, ALWAYS, 31),
    "ends_with_the_zulassung": ({"zulassung_ende": "2021-02-28"}, KEPT_UP, ALWAYS, 59),
    # 1 January to 10 November
    "ends_with_the_last_document": ({"teilnahme_ende": "2021-12-20"}, KEPT_UP, ALWAYS, 314),
    "two_documents_missing": ({}, KEPT_UP[:1], ALWAYS, 314),
    # That of the first quarter of 2022 is due on 31 March + 10 days + 6 weeks = 22 May.
    "document_on_the_deadline": ({}, [KEPT_UP[0], ("2022-02-10", "2022-05-22")], ALWAYS, 365),
    "document_a_day_late": ({}, [KEPT_UP[0], ("2022-02-10", "2022-05-23")], ALWAYS, 314),
    "second_deadline_still_open": ({"datenstand": "2022-08-21"}, KEPT_UP[:1], ALWAYS, 365),
    "half_yearly_documents": ({"intervall": 2}, KEPT_UP[:1], ALWAYS, 365),
    "quarters_of_the_epidemic_do_not_count": ({}, KEPT_UP[1:], ALWAYS, 365),
    "six_months_away": ({}, KEPT_UP, [("2015-01-01", "2021-01-31"), ("2021-08-01", "")], 31 + 153),
    "a_day_longer_away": ({}, KEPT_UP, [("2015-01-01", "2021-01-31"), ("2021-08-02", "")], 31),
    "two_programmes": ({"widerruf": "2021-06-30"}, KEPT_UP, ALWAYS, 365),
}


def cents(value):
    return D(value).quantize(D("0.01"), ROUND_HALF_UP)


def put(folder, name, header, *rows):
    write_csv(folder / f"{name}.csv", [dict(zip(header.split(), row, strict=True)) for row in rows])


def append(folder, name, *changes):
    rewrite(folder / f"{name}.csv", lambda rows: rows + [rows[0] | change for change in changes])


def record(pseudonym, kasse=A, year=2021, **change):
    """A master record of the whole year."""
    zero = "tage_krankengeld tage_ausland tage_kostenerstattung_13 tage_kostenerstattung_53 tage_dmp"
    return dict.fromkeys(f"{zero} blutreinigung verstorben ruhend".split(), 0) | {
        "berichtsjahr": year,
        "meldung": "EM" if year == 2021 else "KM",
        "betriebsnummer": kasse,
        "pseudonym": pseudonym,
        "geburtsjahr": 1970,
        "geschlecht": 1,
        "versichertentage": 365,
        "letzter_tag": 1,
        **change,
    }


def hierarchy_codes(folder):
    """A dominant and a dominated HMG, each with a code that gives it as a Hauptdiagnose without further conditions."""
    hmg = {row["dxg"]: row["hmg"] for row in read_csv(folder / "dxg.csv") if row["arzneimittel"] == "keine"}
    free = {
        row["icd"].replace(".", "")
        for row in read_csv(folder / "icd_meta.csv")
        if row["kennzeichen_301"] == "P" and "M" not in (row["geschlecht_fehler"], row["alter_fehler"])
    }
    lines = read_csv(folder / "icd_dxg.csv")
    uses = Counter(row["icd"] for row in lines)
    codes = {
        hmg[row["dxg"]]: row["icd"]
        for row in lines
        if row["dxg"] in hmg and uses[row["icd"]] == 1 and row["icd"].replace(".", "") in free
        if not (row["alter_min"] or row["alter_max"] or row["geschlecht"])
    }
    pairs = ((row["dominant"], row["dominiert"]) for row in read_csv(folder / "hierarchie.csv"))
    return next({group: codes[group] for group in pair} for pair in pairs if set(pair) <= set(codes))


def add_dmp(folder):
    enrolments, documents, periods = [], [], []
    start = dict.fromkeys(("diagnose", "erstdokumentation", "einwilligung", "information"), "2020-11-10")
    ends = dict.fromkeys(("zulassung_ende", "widerruf", "teilnahme_ende"), "")
    for name, (change, docs, spells, _) in DMP.items():
        person = {"betriebsnummer": A, "pseudonym": name}
        usual = person | start | ends | {"programm": "DM2", "intervall": 1, "datenstand": "2022-08-22"}
        enrolments.append(usual | change)
        if name == "two_programmes":
            enrolments.append(usual | {"programm": "KHK", "information": "2021-04-01"})
        for programme in ("DM2", "KHK"):
            documents += [person | {"programm": programme, "datum": day, "eingang": came} for day, came in docs]
        periods += [person | {"von": first, "bis": last} for first, last in spells]
    for name, rows in (("einschreibungen", enrolments), ("dokumentationen", documents), ("zugehoerigkeit", periods)):
        write_csv(folder / f"dmp_{name}.csv", rows)


def book_by_account(folder):
    """Moves the KJ1 of Kasse C for 2021 to accounts."""
    rewrite(
        folder / "kj1.csv", lambda rows: [r for r in rows if (r["betriebsnummer"], r["berichtsjahr"]) != (C, "2021")]
    )
    booked = {"4000": 600000, "4700": 40000, "3215": 1500, "4710": 1000, "4801": 700, "4830": 300, "5130": 5000}
    booked |= {"5190": 400, "5161": 50, "7000": 30000, "7600": 2000, "5600": 3000, "6000": 99999}
    put(folder, "kj1_konten", "berichtsjahr betriebsnummer konto betrag", *((2021, C, *row) for row in booked.items()))
    put(
        folder,
        "kontenzuordnung",
        "konto position abzug",
        *[("4", "leistungsausgaben", 0), ("5", "leistungsausgaben", 0), ("470", "krankengeld_44", 0)],
        *[("471", "krankengeld_45", 0), ("7", "verwaltung", 0), ("76", "verwaltung", 1)],
        *[("56", "satzung_ermessen", 0), ("6", "keine", 0)],
    )


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rsav") / "input"
    generate(folder, 2000, seed=1, lauf="all")
    rewrite(folder / "sa100.csv", lambda rows: [row for row in rows if row["ruhend"] == "0"])
    append(
        folder,
        "sa100",
        record("RUHT", ruhend=1),
        record("RUHT_HALB", versichertentage=165, ruhend=1, letzter_tag=0),
        record("RUHT_HALB", versichertentage=200),
        record("DOPPELT", versichertentage=200, letzter_tag=0),
        record("DOPPELT", MERGED, versichertentage=166, geschlecht=2),
        record("WECHSEL", versichertentage=200, letzter_tag=0),
        record("WECHSEL", B, versichertentage=165),
        record("JAHRGANG", versichertentage=200, letzter_tag=0),
        record("JAHRGANG", C, versichertentage=165, geburtsjahr=1971),
        record("FUSION", B, versichertentage=200, letzter_tag=0),
        record("FUSION", MERGED, versichertentage=200),
        record("ends_with_the_widerruf", tage_dmp=31),
        *(record(name, year=year) for name in ("KODIERT", "AUCH_ANDERSWO") for year in (2020, 2021)),
    )
    dominant, dominated = hierarchy_codes(folder).values()
    stay = {"berichtsjahr": 2020, "meldung": "KM", "entlassungsmonat": 202005, "art": 1}
    reported = [("KODIERT", A, dominant), ("KODIERT", A, dominated)]
    reported += [("AUCH_ANDERSWO", A, dominant), ("AUCH_ANDERSWO", B, dominant)]
    append(folder, "sa500", *(stay | {"pseudonym": p, "betriebsnummer": k, "icd": icd} for p, k, icd in reported))
    # High spending lifts the dominant HMG above the dominated one.
    costly = {"berichtsjahr": 2021, "meldung": "EM", "betriebsnummer": A, "hlb4": 90000}
    append(folder, "sa703", *(costly | {"pseudonym": name} for name in ("KODIERT", "AUCH_ANDERSWO")))
    person = "berichtsjahr meldung betriebsnummer pseudonym"
    contested = ((2020, "KM", A, name, "sa500", 2, dominant) for name in ("KODIERT", "AUCH_ANDERSWO"))
    put(folder, "beanstandete_diagnosen", f"{person} satzart quartal icd", *contested)
    visits = [(A, "WECHSEL", "IMPFUNG"), (A, "WECHSEL", "KOLOSKOPIE"), (B, "WECHSEL", "CHECKUP")]
    visits += [(B, "FUSION", "MAMMOGRAPHIE"), (MERGED, "FUSION", "CHECKUP"), (A, "RUHT", "CHECKUP")]
    visits += [(A, "KODIERT", "IMPFUNG"), (A, "KODIERT", "CHECKUP")]
    put(folder, "vorsorge", f"{person} leistung", *((2021, "EM", *visit) for visit in visits))
    put(folder, "vorsorge_stufen", "stufe pauschale", (1, 18), (2, 20), (3, 60))  # 18 is exactly half a CHECKUP
    claims = [("F1", A, "1000.01", 3, 3), ("F2", MERGED, 500, 8, 1), ("F3", C, 10**8, 1, 1), ("F4", A, 200, 12, 2)]
    put(folder, "forderungen", "forderung betriebsnummer betrag erster_monat monate", *claims)
    put(
        folder,
        "stichproben",
        "betriebsnummer pruefung faelle fehlerhafte_faelle zuweisung_stichprobe zuweisung_fehlerhaft "
        "zuweisung_grundgesamtheit zulaessige_quote",
        (A, "morbiditaet", 200, 5, 40000, 300, 1000000, "0.02"),
        (A, "versichertenzeiten", 200, 4, 40000, 300, 1000000, "0.02"),
        (MERGED, "risikopool", 10, 1, 30000, 100, 90000, ""),
    )
    put(
        folder,
        "zulassungsantraege",
        "antrag betriebsnummer laufbahn stunden personalkostensatz sachkostenpauschale auslagen",
        ("Z1", A, "gehoben", "10.5", 50, 14, 20),
        ("Z1", A, "hoeher", 2, 70, 14, 0),
    )
    values = {"ausgleichsfaehige_ausgaben_vorjahr": 6000000, "versichertenjahre_vorjahr": 2000}
    values |= {"einnahmen_je_mitglied": 24000, "innovationsfonds": 3000, "zulassung_personal_sachkosten": 5000}
    put(folder, "rsav_werte", "name wert", *values.items())
    rates = {(A, month): "1.5" for month in range(7, 13)} | {(MERGED, month): "0.5" for month in range(1, 13)}
    rewrite(
        folder / "zusatzbeitraege.csv",
        lambda rows: [row | {"prozent": rates.get((row["betriebsnummer"], int(row["monat"])), "1.0")} for row in rows],
    )
    add_dmp(folder)
    book_by_account(folder)
    return folder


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
    [(paid,)] = query("select sum(betrag) from monatszuweisungen where monat = 1 and betriebsnummer = ?", C)
    assert query("select verrechnet, ungedeckt from verrechnungen where forderung = 'F3'") == [(paid, 10**8 - paid)]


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


def test_threshold_follows_spending_per_insured(query):
    """§ 14 Abs. 1, § 268 SGB V: the year before had 3,000 € per insured."""
    [(spending,)] = query("select sum(leistungsausgaben - krankengeld) from kassenwerte where lauf = 'JA'")
    [(days, dmp)] = query("select sum(tage), sum(tage_dmp) from kassentage where lauf = 'JA'")
    expected = cents(100000 * (spending - D(123) * dmp / 365) / days * 365 / 3000)
    assert query("select wert from rsav_kenngroessen where name = 'risikopool_schwellenwert_folgejahr'") == [
        (expected,)
    ]


def test_vorsorge_pays_the_highest_stufe_per_insured_and_kasse(query):
    """§ 15 Abs. 1: A gets 60 for WECHSEL and 18 for KODIERT; B gets 18 for WECHSEL and 20 for FUSION."""
    assert query("select lauf, betriebsnummer, betrag from zuweisungen where position = 'vorsorge' order by all") == [
        (lauf, kasse, amount) for lauf in ("JA", "KJA") for kasse, amount in ((A, 78), (B, 38))
    ]
    assert query("select anzahl from datenqualitaet where tabelle = 'vorsorge'") == [(1,)]


def test_vorsorge_lowers_the_members_adjustment(query):
    """VB P.5"""
    rest = "zuweisungsvolumen - leistungsausgaben - verwaltung - satzung_ermessen"
    [(left, members, each)] = query(f"select {rest}, mitglieder, anpassung_je_mitglied from kenngroessen_gkv")
    assert abs(each - (left - 116) / members) < D("1e-11")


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
    assert query("select betriebsnummer, erhoehung, korrekturbetrag from diagnosekorrektur") == [
        (A, excess, cents(excess * D("1.25")))
    ]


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
    message = refusal(folder)
    for words in (
        "Stufe 1 is above the limit of § 15 Abs. 3 RSAV for CHECKUP",
        "LANG is spread over more months",
        "forderungen names the Kasse 12345678",
        "the leistung YOGA",
        f"kj1 and kj1_konten both hold 2021 of the Kasse {A}",
        "the account 518 is too coarse",
        "dmp_einschreibungen is given without dmp_dokumentationen",
    ):
        assert words in message


def test_unmatched_diagnoses_and_missing_rates_stop_the_build(worked, tmp_path):
    folder = copy_of(worked, tmp_path / "input")
    append(folder, "beanstandete_diagnosen", {"quartal": 3})
    rewrite(folder / "zusatzbeitraege.csv", lambda rows: rows[1:])
    message = refusal(folder)
    assert f"1 row(s) of the Kasse {A} match no reported diagnosis" in message
    assert f"zusatzbeitraege has no row of 2021-01 for the Kasse {A}" in message
