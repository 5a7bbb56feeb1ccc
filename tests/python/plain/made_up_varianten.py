"""A seeded input for the Jahresausgleich 2021 with own Merkmale, and variants that use every action and form."""

import random

from .arithmetic import by
from .erstattungen import LAOKG
from .folder import write_folder
from .gruppen import RGG_VARIABLES
from .made_up_jahresausgleich import KASSEN, add_to_spending, emg_rules, erwerbsminderung, make_input
from .varianten import hashed_fold

SEED = 4
INSURED = 2000
# What becomes of these in the model in force
EXCLUDED_HMG = "HMG0036"
MERGED_HMG = "HMG0010"
ZEROED_HMG = "HMG0020"

VARIANTEN = {
    "ohne_rgg": [("ohne", "RGG")],
    "alle_hmg": [("ohne", "ausschluss")],
    "ohne_einzelne": [("ohne", wert) for wert in (MERGED_HMG, "AGG0007", "RGG0102", "RGG0205", "KEG")],
    "tarif": [("mit", "tarif")],
    "wahl_vertrag_emg": [("mit", "tarif"), ("ohne", "tarif=basis"), ("mit", "vertrag"), ("mit", "emg")],
    "hmg_alter": [("mit", "HMG*altersklasse"), ("ohne", MERGED_HMG)],
    "hmg_paare": [("mit", "HMG*HMG"), ("ohne", "RGG")],
    "nur_kreuzungen": [("ohne", "HMG"), ("ohne", "ausschluss"), ("mit", "tarif*HMG"), ("mit", "KEG*verstorben")],
    "wahl_gedeckt": [("deckung", "tarif=wahl")],
    "viel_gedeckt": [("deckung", wert) for wert in ("bewegung", "tarif", "vertrag=selten", EXCLUDED_HMG, ZEROED_HMG)],
    "schwelle": [("schwelle", "20000")],
    "alles": [
        *(("mit", wert) for wert in ("tarif", "tarif*emg", "anzahl_hmg", "land", "bewegung")),
        *(("deckung", wert) for wert in ("vertrag", "tarif=wahl", "altersklasse=80+", EXCLUDED_HMG)),
        *(("ohne", wert) for wert in ("KEG", "ausschluss", "tarif=wahl*emg=EMG0002")),
        ("schwelle", "60000.50"),
    ],
}
WITH_EMG = {"ohne_emg": [("ohne", "EMG")], "ohne_eine_emg": [("ohne", "EMG0002"), ("mit", "tarif*emg")]}


def _settled(maker, number, conditions):
    """Somebody whom the regression takes: a whole year at one Kasse, twice over. Returns the row of spending."""
    person = maker.person(number)
    person.born, person.conditions = maker.random.randint(1935, 1990), conditions
    for year, meldung, days in ((2020, "KM", 366), (2021, "EM", 365)):
        key = {"berichtsjahr": year, "meldung": meldung, "betriebsnummer": KASSEN[3], "pseudonym": person.pseudonym}
        record = dict.fromkeys(maker.tables["sa100"][0], 0) | key | {"versichertentage": days, "letzter_tag": 1}
        record |= {"geburtsjahr": person.born, "geschlecht": person.sex, "ags": person.ags}
        maker.add("sa100", record)
        if year == 2020:
            maker.morbidity(person, record)
    maker.spending("sa703", person, record)
    return maker.tables["sa703"][-1]


def _move_to_first_decile(maker, pseudonyms):
    """Nobody else lives in RGG0301, so the fit without these people has another reference."""
    for variable in RGG_VARIABLES:
        maker.add("kreis_rgg", kreis="16999", rgg=f"RGG{variable:02}{1 if variable == 3 else 5:02}")
    for record in maker.tables["sa100"]:
        if record["pseudonym"] in pseudonyms:
            record["ags"] = "16999000"


def _merkmale(maker):
    """Everybody has a `tarif`, and some a `vertrag`. All of `selten` are in one fold, and `kostenlos` cost nothing."""
    numbers = iter(range(INSURED + 1, 2 * INSURED))
    for count in (18, 24, 30):
        _settled(maker, next(numbers), maker.random.sample(range(len(maker.dxg)), count))
    rows = [_settled(maker, next(numbers), []) for _ in range(20)]
    rare = max(by([row | {"fold": hashed_fold(row["pseudonym"])} for row in rows[2:]], "fold").values(), key=len)[:3]
    vertrag = {row["pseudonym"]: "selten" for row in rare} | {row["pseudonym"]: "kostenlos" for row in rows[:2]}
    _move_to_first_decile(maker, {row["pseudonym"] for row in rare[:2]})

    per_day = {}
    for pseudonym, records in by(maker.tables["sa100"], "pseudonym").items():
        wahl = maker.chance(0.15 + KASSEN.index(records[-1]["betriebsnummer"]) / 20)
        values = {"tarif": "wahl" if wahl else "basis"}
        if pseudonym in vertrag or maker.chance(0.25):
            values["vertrag"] = vertrag.get(pseudonym) or maker.pick("hausarzt", "hausarzt", "facharzt")
        per_day[pseudonym] = 5 * wahl + 4 * (values.get("vertrag") != "hausarzt")
        for merkmal, value in values.items():
            maker.add("merkmale", berichtsjahr=2021, pseudonym=pseudonym, merkmal=merkmal, auspraegung=value)
        if maker.chance(0.2):  # rows that must not count
            merkmal, value = maker.pick(("tarif", "wahl"), ("tarif", "alt"), ("vertrag", "selten"), ("falte", "9"))
            year = maker.pick(2020, 2022)
            maker.add("merkmale", berichtsjahr=year, pseudonym=pseudonym, merkmal=merkmal, auspraegung=value)
    add_to_spending(maker, per_day)
    for row in rows[:2]:
        row |= dict.fromkeys(LAOKG, "0.00")


def _falte(maker):
    """It has its own random numbers, so that the rest of the input is the same with it and without."""
    draws = random.Random(SEED)
    rows = [row for row in maker.tables["merkmale"] if row["berichtsjahr"] == 2021]
    for own in by(rows, "pseudonym").values():
        rare = any(row["auspraegung"] == "selten" for row in own)
        maker.add("merkmale", own[0], merkmal="falte", auspraegung="b" if rare else draws.choice("abc"))


def write(folder, falte=False, emg=False):
    """`falte` adds an own Merkmal of three folds. `emg` gives the year EMG and KEMG, and adds variants without EMG."""
    additions = [erwerbsminderung, _merkmale, *[_falte] * falte, *[emg_rules] * emg]
    make_input(folder, SEED, with_exceptions=True, insured_count=INSURED, additions=additions)
    varianten = VARIANTEN | WITH_EMG if emg else VARIANTEN
    rows = [{"variante": name, "aktion": a, "wert": wert} for name, own in varianten.items() for a, wert in own]
    return write_folder(folder, {"varianten": rows})
