"""From diagnoses and prescriptions to HMG: FL 1.1 to 1.4."""

import re
from dataclasses import dataclass
from fractions import Fraction

from .arithmetic import by, calendar_days, sums
from .versicherte import MALE, age, days, leading


def _dxg(numbers):
    return [f"DxG{number}" for number in numbers.split()]


AUSNAHME_DXG = _dxg("0032 0033 0034 0035")
SONDERFALL_1 = _dxg(
    "0096 0199 0200 0201 0202 0203 0204 0205 0206 0207 0211 0218 0225 0237 0240 0457 0813 0814 0827 0829 0836 0840 "
    "0846 0847 0848 0904 0905 0907 0917 0920 0922 0923 0927 0935"
)
SONDERFALL_2 = _dxg("0112 0113 0116 0120 0131 0132 0133 0134 0136 0141 0226 0227 0238 0243 0830")
SONDERFALL_3 = _dxg("0926")
SONDERFALL_4 = _dxg("0821 0850")


@dataclass
class Diagnosis:
    dxg: str
    krankheit: str
    quarter: int
    inpatient: bool
    as_hauptdiagnose: bool


def code(icd):
    return re.sub("[^A-Z0-9]", "", icd.upper())


def _quarter(month):
    return (int(month) + 2) // 3


def _bfarm_years(limit, unlimited):
    if limit == "9999":
        return unlimited
    return int(limit[1:]) if limit.startswith("j") else 0


class Morbiditaet:
    """The classification and the morbidity data of one diagnosis year."""

    def __init__(self, folder, year, meldung):
        self.year = year
        self.icd_meta = {code(row["icd"]): row for row in folder.rows("icd_meta", year)}
        self.icd_dxg = by([row | {"icd": code(row["icd"])} for row in folder.rows("icd_dxg", year)], "icd")
        self.dxg = {row["dxg"]: row for row in folder.rows("dxg")}
        self.dxg_atc = by(folder.rows("dxg_atc"), "dxg")
        self.pzn = {row["pzn"]: row for row in folder.rows("pzn", year)}
        self.hierarchie = [(row["dominant"], row["dominiert"]) for row in folder.rows("hierarchie")]
        self.sa400, self.sa500, self.sa600 = (
            by(folder.rows(table, year, meldung), "pseudonym") for table in ("sa400", "sa500", "sa600")
        )

    def hmg(self, pseudonym, records):
        """The HMG after the hierarchy, given the person's records of the diagnosis year."""
        if not records:
            return []
        diagnoses = list(self._diagnoses(pseudonym, records))
        found = {self.dxg[d.dxg]["hmg"] for d in diagnoses if self._assigned(d.dxg, diagnoses, pseudonym, records)}
        return sorted(found - {dominated for dominant, dominated in self.hierarchie if dominant in found})

    def _admissible(self, icd, kennzeichen, records):
        """FL 1.1 and 1.2: the rows of Anlage 1 that the code reaches for this person."""
        years, sex = age(records, self.year), "M" if leading(records)["geschlecht"] == MALE else "W"
        meta = self.icd_meta.get(code(icd))
        if meta is None or meta[kennzeichen] not in ("O", "P", "Z"):
            return []
        if meta["geschlecht_fehler"] == "M" and meta["geschlecht"] not in ("9", sex):
            return []
        if meta["alter_fehler"] == "M" and not (
            _bfarm_years(meta["alter_min"], 0) <= years <= _bfarm_years(meta["alter_max"], 999)
        ):
            return []
        return [
            row
            for row in self.icd_dxg[code(icd)]
            if int(row.get("alter_min") or 0) <= years <= int(row.get("alter_max") or 999)
            and (row.get("geschlecht") or sex) == sex
        ]

    def _diagnoses(self, pseudonym, records):
        for reported in self.sa600[pseudonym]:
            for row in self._admissible(reported["icd"], "kennzeichen_295", records):
                if reported["qualifizierung"] == "G" and not self.dxg[row["dxg"]]["stationaer_erforderlich"]:
                    yield Diagnosis(row["dxg"], row["krankheit"], reported["quartal"], False, False)  # FL 1.3.2.1
        for reported in self.sa500[pseudonym]:
            for row in self._admissible(reported["icd"], "kennzeichen_301", records):
                dxg = self.dxg[row["dxg"]]
                as_hauptdiagnose = (  # FL 1.3.1 and 1.3.2.2 a) to d)
                    reported["art"] == 1
                    or ("*" in reported["icd"] and self.icd_meta[row["icd"]]["kennzeichen_301"] == "O")
                    or row["dxg"] in AUSNAHME_DXG
                    or (dxg["arzneimittel"] != "keine" and dxg["verlauf"] == "akut")
                    or dxg["stationaer_erforderlich"] == 1
                )
                quarter = _quarter(reported["entlassungsmonat"][4:])
                yield Diagnosis(row["dxg"], row["krankheit"], quarter, True, as_hauptdiagnose)

    def _prescriptions(self, dxg, pseudonym):
        """FL 1.3.2.4.1: quarter, packs and BT of what belongs to the DxG, netted per PZN and day."""
        net = sums(((row["pzn"], row["verordnungsdatum"]), Fraction(row["packungen"])) for row in self.sa400[pseudonym])
        for (pzn, date), packs in net.items():
            drug = self.pzn.get(pzn)
            if drug and any(drug["atc"].startswith(listed["atc"]) for listed in self.dxg_atc[dxg]):
                yield _quarter(date[5:7]), packs, packs * Fraction(drug["ddd_je_packung"])

    def _assigned(self, dxg, diagnoses, pseudonym, records):
        """FL 1.3."""
        arzneimittel, verlauf = self.dxg[dxg]["arzneimittel"], self.dxg[dxg]["verlauf"]
        own = [diagnosis for diagnosis in diagnoses if diagnosis.dxg == dxg]
        child = age(records, self.year) < 12
        insured_days = min(days(records), calendar_days(self.year))
        prescriptions = list(self._prescriptions(dxg, pseudonym))
        quarters = {quarter for quarter, packs, _ in prescriptions if packs > 0}

        hauptdiagnose = any(diagnosis.as_hauptdiagnose for diagnosis in own)
        m2q = insured_days < 92 or any(
            other.krankheit == one.krankheit and other.quarter != one.quarter for one in own for other in diagnoses
        )
        relevant = hauptdiagnose or m2q or arzneimittel != "klinische_relevanz"
        same_quarter = any(diagnosis.quarter in quarters for diagnosis in own)
        bt = (
            sum(bt for *_, bt in prescriptions) * Fraction(calendar_days(self.year), insured_days)
            if insured_days
            else 0
        )
        reduction = 8 if any(diagnosis.inpatient for diagnosis in own) else 0

        if dxg in SONDERFALL_1:
            return relevant and same_quarter and bt >= (92 if child else 183) - reduction
        if dxg in SONDERFALL_2:
            return relevant and same_quarter and bt >= (21 if child else 42) - reduction
        if dxg in SONDERFALL_3:
            return relevant and len(quarters) >= 2 and (hauptdiagnose or same_quarter)
        if dxg in SONDERFALL_4 and not any(record["blutreinigung"] for record in records):
            return False
        if hauptdiagnose:
            return True
        if arzneimittel == "keine" or child:
            return m2q
        return relevant and same_quarter and bt >= (10 if verlauf == "akut" else 183 - reduction)
