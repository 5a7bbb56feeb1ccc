"""Worked cases for the further calculations of the RSAV, added to one synthetic input of all Läufe."""

from collections import Counter
from decimal import Decimal as D

from helpers.support import read_csv, rewrite, write_csv
from morbirsa.synth import generate

# The synthetic Kassen. MERGED joins B on 1 July 2021.
A, B, C, MERGED = "00900001", "01800002", "02700003", "09900011"

# Per case: the enrolment's deviations, its Folgedokumentationen (date, receipt), its periods with the Kasse, its days.
KEPT_UP = [("2021-11-10", "2021-11-20"), ("2022-02-10", "2022-02-20"), ("2022-05-10", "2022-05-20")]
ALWAYS = [("2015-01-01", "")]
FIRST_DATES = ("diagnose", "erstdokumentation", "einwilligung", "information")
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
    # § 24 Abs. 2a Nr. 1: the second missing document was due on 21 November 2019.
    "ended_in_2019": (dict.fromkeys(FIRST_DATES, "2019-01-15") | {"datenstand": "2022-03-01"}, [], ALWAYS, 0),
    "one_missing_in_2019": (dict.fromkeys(FIRST_DATES, "2019-07-15") | {"datenstand": "2022-06-01"}, [], ALWAYS, 365),
    "two_programmes": ({"widerruf": "2021-06-30"}, KEPT_UP, ALWAYS, 365),
}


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
    start = dict.fromkeys(FIRST_DATES, "2020-11-10")
    ends = dict.fromkeys(("zulassung_ende", "widerruf", "teilnahme_ende"), "")
    for name, (change, docs, spells, _) in DMP.items():
        person = {"betriebsnummer": MERGED if name == "six_months_away" else A, "pseudonym": name}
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


def add_risikopool(folder):
    """C has no refunds, and it alone sends a Korrekturmeldung. Nobody else is near the threshold."""
    refunds = dict.fromkeys(("kr", "rvz", "ivkur", "eoekg"), 0)
    rewrite(folder / "sa701.csv", lambda rows: [row | refunds if row["betriebsnummer"] == C else row for row in rows])
    areas = [f"hlb{area}" for area in (1, 2, 3, 4, 5, 7)]
    rewrite(folder / "sa703.csv", lambda rows: [row | {k: min(D(row[k]), 15000) for k in areas} for row in rows])
    for name in ("sa100", "sa110"):
        append(folder, name, record("TEUER", C), record("ENTFALLEN", C), record("FREMD"))
    spent = dict.fromkeys(areas, 0) | {"berichtsjahr": 2021, "meldung": "EM", "betriebsnummer": C}
    first = {"TEUER": 300000, "ENTFALLEN": 100010, "FREMD": 200000}
    append(folder, "sa703", *(spent | {"pseudonym": name, "hlb4": amount} for name, amount in first.items()))
    append(folder, "sa703", *(spent | {"pseudonym": p, "meldung": "KM", "hlb4": 200000} for p in ("TEUER", "FREMD")))


def write_input(folder):
    generate(folder, 2000, seed=1, lauf="all")
    rewrite(folder / "sa100.csv", lambda rows: [row for row in rows if row["ruhend"] == "0"])
    add_risikopool(folder)
    half_year = {"berichtsjahr": 2020, "zeitraum": "H1", "pseudonym": "ANSPRUCH", "geburtsjahr": 1925, "ruhend": 0}
    half_year |= {"geschlecht": 2, "versichertentage": 91, "tage_dmp": 0, "verstorben": 0}
    append(
        folder,
        "sa111",
        half_year | {"betriebsnummer": A, "tage_krankengeld": 91, "letzter_tag": 0},
        half_year | {"betriebsnummer": C, "tage_krankengeld": 0, "letzter_tag": 1},
    )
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
        *(record("GLEICH", kasse, versichertentage=90, letzter_tag=0) for kasse in (B, MERGED, MERGED)),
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
    append(folder, "sa100", record("ZU_LANG", MERGED, geburtsjahr=1920, tage_krankengeld=100, ags=""))
    right = read_csv(folder / "sa100.csv")[-1] | {"versichertentage": 300, "tage_krankengeld": 60}
    write_csv(folder / "berichtigte_stammsaetze.csv", [right])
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
    members = {(B, month): 300 + min(month, 5) for month in range(1, 13)} | {(MERGED, m): 24 for m in range(1, 13)}
    for name in ("km1", "sa821"):
        rewrite(
            folder / f"{name}.csv",
            lambda rows: [
                row | {"mitglieder": members.get((row["betriebsnummer"], int(row["monat"])), row["mitglieder"])}
                for row in rows
            ],
        )
    add_dmp(folder)
    book_by_account(folder)
    return folder
