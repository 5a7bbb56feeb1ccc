"""A seeded, made-up classification and population that crowd the law's thresholds."""

import random
from collections import defaultdict
from dataclasses import dataclass

from .arithmetic import calendar_days
from .morbiditaet import AUSNAHME_DXG, SONDERFALL_1, SONDERFALL_2, SONDERFALL_3, SONDERFALL_4

BT_THRESHOLDS = (10, 13, 21, 34, 42, 84, 92, 175, 183, 183, 183, 400, 400)
INVALID_AGS = ("00000000", "99999999", "05999000")


@dataclass
class Insured:
    pseudonym: str
    born: int
    sex: int
    ags: str
    kasse: str
    conditions: list


def key_of(row):
    """What every person-level table begins with."""
    return {column: row[column] for column in ("berichtsjahr", "meldung", "betriebsnummer", "pseudonym")}


def euros(amount):
    return f"{float(amount):.2f}"


class Maker:
    """Collects the rows of an input folder in `tables`."""

    def __init__(self, seed, kassen):
        self.random = random.Random(seed)
        self.kassen = kassen
        self.tables = defaultdict(list)

    def add(self, table, key=(), **columns):
        self.tables[table].append(dict(key) | columns)

    def chance(self, probability):
        return self.random.random() < probability

    def pick(self, *options):
        return self.random.choice(options)

    def shuffled_tables(self):
        return {name: self.random.sample(rows, len(rows)) for name, rows in self.tables.items()}

    def regions(self, count, deciles):
        self.kreise = [f"{number % 16 + 1:02}{number:03}" for number in range(count)]
        for kreis in self.kreise:
            for variable in range(1, 9):
                self.add("kreis_rgg", kreis=kreis, rgg=f"RGG{variable:02}{self.pick(*deciles):02}")

    def classification(self, hmg_count, years):
        """The true costs ignore the hierarchy and may be negative, so the regression has to merge and to zero."""
        special = [
            *SONDERFALL_3,
            *SONDERFALL_4,
            *self.random.sample(SONDERFALL_1, 3),
            *self.random.sample(SONDERFALL_2, 3),
        ]
        self.dxg = special + AUSNAHME_DXG[:2] + [f"DxG{600 + number:04}" for number in range(hmg_count)]
        self.random.shuffle(self.dxg)
        self.cost = {dxg: self.pick(-2, 0, 3, 6, 10, 20, 40) for dxg in self.dxg}
        for index, dxg in enumerate(self.dxg):
            arzneimittel = self.pick("obligat", "klinische_relevanz", *["keine"] * (0 if dxg in special else 2))
            self.add(
                "dxg",
                dxg=dxg,
                hmg=f"HMG{index % hmg_count + 1:04}",
                arzneimittel=arzneimittel,
                verlauf=""
                if arzneimittel == "keine"
                else "akut"
                if dxg not in special and self.chance(0.3)
                else "chronisch",
                stationaer_erforderlich=int(arzneimittel == "keine" and self.chance(0.15)),
            )
            if arzneimittel != "keine":
                for atc in self.pick(["AA"], ["A", "AA", "AA01"], ["AA01", "AB01"]):
                    self.add("dxg_atc", dxg=dxg, atc=f"A{index // 2:02}{atc}")
            for year in years:
                self._catalogues(index, dxg, year)
        for top in range(1, hmg_count - 2, 4):
            for upper, lower in self.pick([(0, 1), (0, 2), (1, 2)], [(0, 1), (1, 2)], [(0, 2), (1, 2), (0, 3)]):
                self.add("hierarchie", dominant=f"HMG{top + upper:04}", dominiert=f"HMG{top + lower:04}")

    def _catalogues(self, index, dxg, year):
        """Three codes and three drugs per DxG, drawn afresh for each year."""
        for digit in range(3):
            key = {"berichtsjahr": year, "icd": f"X{index:02}.{digit}"}
            sex, sex_error = self.pick(*[("9", "9")] * 9, ("W", "M"), ("M", "M"), ("W", "K"))
            ages = self.pick(
                *[("9999", "9999", "9")] * 9, ("j012", "j060", "M"), ("t028", "j011", "M"), ("j030", "j040", "K")
            )
            if self.chance(0.97):
                self.add(
                    "icd_meta",
                    key | dict(zip(("alter_min", "alter_max", "alter_fehler"), ages, strict=True)),
                    kennzeichen_295=self.pick(*"PPPPPPPOZV"),
                    kennzeichen_301=self.pick(*"PPPPPOOOZV"),
                    geschlecht=sex,
                    geschlecht_fehler=sex_error,
                )
            for target in dict.fromkeys([dxg, self.pick(*self.dxg) if self.chance(0.08) else dxg]):
                low, high, only = self.pick(
                    *[("", "", "")] * 12, (18, "", ""), ("", 64, ""), ("", "", "W"), (12, 80, "M")
                )
                self.add(
                    "icd_dxg", key, dxg=target, krankheit=index // 2 + 1, alter_min=low, alter_max=high, geschlecht=only
                )
            atc = f"A{index // 2:02}{('AA01', 'AA02', 'AB01')[digit]}"
            ddd = self.pick(1, 1, 1, 1, 0.5, 2, 30.5)
            self.add("pzn", berichtsjahr=year, pzn=f"{index:07}{digit}", atc=atc, ddd_je_packung=ddd)

    def ags(self):
        return self.pick(*INVALID_AGS) if self.chance(0.05) else self.pick(*self.kreise) + self.pick("000", "017")

    def person(self, number):
        born = self.pick(2008, 2009, 2020, 2021) if self.chance(0.1) else self.random.randint(1922, 2021)
        first = self.random.randrange(len(self.dxg))
        related = [(first + step) % len(self.dxg) for step in range(self.pick(0, 1, 1, 2, 3))]
        conditions = related + self.random.sample(range(len(self.dxg)), self.pick(0, 1, 2))
        sex = self.pick(3, 4) if self.chance(0.03) else self.pick(1, 2)
        return Insured(f"P{number:018X}", born, sex, self.ags(), self.pick(*self.kassen), conditions)

    def sa100(self, person, year, meldung, kassen):
        """One to three records, which may contradict each other."""
        whole_year = calendar_days(year)
        count = self.pick(*[1] * 10, 2, 2, 3)
        records = []
        for index in range(count):
            other = index > 0
            days = whole_year if count == 1 and self.chance(0.75) else self.pick(0, 30, 61, 91, 92, 122, 183, 183, 300)
            records.append(
                {
                    "berichtsjahr": year,
                    "meldung": meldung,
                    "betriebsnummer": self.pick(*kassen) if other or person.kasse not in kassen else person.kasse,
                    "pseudonym": person.pseudonym,
                    "geburtsjahr": person.born + (self.pick(-1, 1, -7) if other and self.chance(0.15) else 0),
                    "geschlecht": self.pick(1, 2, 3) if other and self.chance(0.25) else person.sex,
                    "ags": self.pick(self.ags(), self.ags(), *INVALID_AGS[:1])
                    if other and self.chance(0.6)
                    else person.ags,
                    "versichertentage": days,
                    "tage_krankengeld": self.pick(0, days, days, days // 2) if 15 < year - person.born < 68 else 0,
                    **{
                        column: min(days, self.pick(92, 182, 183, days)) if self.chance(0.07) else 0
                        for column in (
                            "tage_ausland",
                            "tage_kostenerstattung_13",
                            "tage_kostenerstattung_53",
                            "tage_dmp",
                        )
                    },
                    "blutreinigung": int(self.chance(0.3)),
                    "verstorben": int(self.chance(0.02)),
                    "letzter_tag": int(self.chance(0.3 if other else 0.8)),
                }
            )
        if self.chance(0.04):
            records.append(records[0] | {"betriebsnummer": self.pick(records[0]["betriebsnummer"], *kassen)})
        self.tables["sa100"] += records
        return records

    def morbidity(self, person, record):
        year = record["berichtsjahr"]
        key = key_of(record)
        for index in person.conditions:
            quarters = [self.random.randint(1, 4) for _ in range(self.pick(1, 2, 3, 4))]
            for quarter in quarters:
                icd = f"X{index:02}{self.pick('.', '.', '')}{self.pick(0, 0, 1, 1, 2, 2, 9)}"
                if self.chance(0.25):
                    month = f"{year}{3 * quarter - self.pick(0, 1, 2):02}"
                    self.add("sa500", key, entlassungsmonat=month, icd=icd + self.pick("", "*"), art=self.pick(1, 2, 2))
                else:
                    self.add("sa600", key, quartal=quarter, icd=icd, qualifizierung=self.pick(*"GGGGGGGGGVZA"))
            share = min(record["versichertentage"] / calendar_days(year), 1) or 1
            packs = self.pick(*BT_THRESHOLDS) * share - self.pick(0, 0, 0, 0.25)
            parts = self.pick(1, 2, 2)
            for _ in range(parts):
                date = f"{year}-{3 * self.pick(*quarters, 1, 4) - self.pick(0, 1, 2):02}-{self.pick(1, 28):02}"
                pzn = f"{index:07}{self.pick(0, 0, 0, 0, 1, 2, 9)}"
                self._prescription(key, date, pzn, max(packs / parts, 0.125))

    def _prescription(self, key, date, pzn, packs):
        """Some are cancelled, wholly or in part, and some of those are written again in another quarter."""
        other_date = f"{date[:5]}{(int(date[5:7]) + self.pick(2, 5)) % 12 + 1:02}-15"
        rows = self.pick(
            *[[(date, packs)]] * 12,
            [(date, packs), (date, -packs), (other_date, packs)],
            [(date, 0), (other_date, packs)],
            [(date, 1), (date, -2), (other_date, packs + 1)],
            [(date, packs + 1), (date, -1)],
            [(date, packs), (other_date, -1)],
        )
        for day, quantity in rows:
            self.add("sa400", key, verordnungsdatum=day, pzn=pzn, packungen=f"{quantity:.3f}")

    def spending(self, table, person, record, extra=0):
        """Costs rise with age, conditions and the Kreis. `extra` is spent in hospital."""
        per_day = 6 + (record["berichtsjahr"] - person.born) / 12 + int(person.ags[:5]) % 3
        per_day += sum(self.cost[self.dxg[index]] for index in person.conditions)
        amount = max(per_day, 0) * max(record["versichertentage"], 1) * self.random.uniform(0.5, 1.5)
        amounts = {f"hlb{number}": amount * self.random.random() / 3 for number in (1, 2, 3, 4, 5, 7)}
        amounts["hlb4"] += extra
        krankengeld = (record["tage_krankengeld"] or self.pick(0, 0, 0, 20)) * self.random.uniform(0, 6)
        amounts |= {"hlb6": krankengeld} if table == "sa700" else {"hlb6a": krankengeld, "hlb6b": self.pick(0, 0, 90)}
        self.add(table, key_of(record) | {column: euros(value) for column, value in amounts.items()})

    def accounts(self, table, year, ausland_share):
        """KJ1 and Satzart 701 in proportion to each Kasse's spending in the Erstmeldung."""
        for kasse in self.kassen:
            rows = [
                r
                for r in self.tables[table]
                if (r["berichtsjahr"], r["meldung"], r["betriebsnummer"]) == (year, "EM", kasse)
            ]
            spent = sum(float(value) for row in rows for column, value in row.items() if column.startswith("hlb"))
            key = {"berichtsjahr": year, "betriebsnummer": kasse}
            kj1 = {
                "leistungsausgaben": 1.05,
                "krankengeld_44": 0.05,
                "krankengeld_45": 0.003,
                "nicht_morbiditaet": 0.01,
            }
            kj1 |= {"ausland": ausland_share, "verwaltung": 0.05, "satzung_ermessen": 0.006}
            sa701 = {"kr": 0.003, "rvz": 0.004, "ivkur": self.pick(0.002, -0.001), "eoekg": 0.009, "ekg": 0.002}
            sa701 |= {"air": 0.015, "iva": 0.001}
            for name, shares in (("kj1", kj1), ("sa701", sa701)):
                self.add(name, key | {c: euros(spent * s * self.random.uniform(0.95, 1.05)) for c, s in shares.items()})
