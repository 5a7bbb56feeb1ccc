"""The Risikogruppen of a person (FL 1.5 to 1.9, 2.6.2.1) and the days that fall to them (VB S.1)."""

from .arithmetic import by, sums
from .morbiditaet import Morbiditaet
from .versicherte import MALE, age, days, erwerbsgemindert, insured, leading, sex_conflict

AGG_FROM_AGE = (0, 1, 6, 13, 18, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95)
KEG_13_FROM_AGE = (0, 30, 60, 70, 80)
KEG_53_FROM_AGE = (0, 66)
RGG_VARIABLES = range(1, 9)


def kind(group):
    """'ausagg' for AusAGG0001."""
    return group.rstrip("0123456789").lower()


def _band(years, from_ages):
    return sum(years >= from_age for from_age in from_ages)


def kagg(sex, years):
    return f"KAGG{min(years, 90) + (92 if sex == MALE else 1):04}"


def own_bands(folder, year, family):
    """Group -> (sex, first age, last age), for a family that only the folder's own rules give the year."""
    return {
        row["risikogruppe"]: (row["geschlecht"], int(row["alter_von"]), int(row["alter_bis"]))
        for row in folder.rows("regeln_risikogruppen")
        if kind(row["risikogruppe"]) == family and int(row["von"]) <= year <= int(row["bis"])
    }


def in_band(bands, sex, years):
    """A list of the one group that fits, or of none."""
    letter = "M" if sex == MALE else "W"
    return [group for group, (of_sex, first, last) in bands.items() if of_sex == letter and first <= years <= last]


class Gruppierung:
    """Groups the insured of a year by the Meldung of the year before."""

    def __init__(self, folder, year, prior_meldung, table="sa100"):
        self.year = year
        self.prior = insured(folder, table, year - 1, prior_meldung)
        self.morbiditaet = Morbiditaet(folder, year - 1, prior_meldung)
        self.kreise = {kreis: [r["rgg"] for r in rows] for kreis, rows in by(folder.rows("kreis_rgg"), "kreis").items()}
        self.all_hmg = sorted({row["hmg"] for row in folder.rows("dxg")})
        self.emg, self.kemg = (own_bands(folder, year, family) for family in ("emg", "kemg"))

    def all_groups(self):
        counts = {"AGG": 40, "AusAGG": 40, "KEG": 7, "KAGG": 182}
        return [
            *(f"{prefix}{number:04}" for prefix, count in counts.items() for number in range(1, count + 1)),
            *(f"RGG{variable:02}{decile:02}" for variable in RGG_VARIABLES for decile in range(1, 11)),
            "RGG0000",
            *self.all_hmg,
            *self.emg,
            *self.kemg,
        ]

    def prior_conflict(self, pseudonym):
        return sex_conflict(self.prior.get(pseudonym, []))

    def groups(self, pseudonym, sex, years, kreis):
        """AGG, HMG, KEG, EMG and RGG, or the AusAGG."""
        prior = self.prior.get(pseudonym, [])
        number = _band(years, AGG_FROM_AGE) + (20 if sex == MALE else 0)
        common = [f"AGG{number:04}", *self.kreise.get(kreis, ["RGG0000"])]
        if sex_conflict(prior):
            return common
        if days(prior, "tage_ausland") >= 183:
            return [f"AusAGG{number:04}"]
        if erwerbsgemindert(prior):
            common += in_band(self.emg, sex, years)
        if days(prior, "tage_kostenerstattung_13") >= 183:
            return [*common, f"KEG{_band(years, KEG_13_FROM_AGE):04}"]
        if days(prior, "tage_kostenerstattung_53") >= 183:
            return [*common, f"KEG{5 + _band(years, KEG_53_FROM_AGE):04}"]
        return [*common, *self.morbiditaet.hmg(pseudonym, prior)]

    def krankengeld_group(self, records, sex, years):
        """§ 27 Abs. 4 RSAV: a KEMG takes the place of the KAGG, by the records of the year itself."""
        kemg = in_band(self.kemg, sex, years) if erwerbsgemindert(records) else []
        return kemg[0] if kemg else kagg(sex, years)

    def blg(self, kreis):
        return f"BLG00{kreis[:2]}" if kreis in self.kreise else "BLG0017"

    def cells(self, current):
        """VB S.1: each record with its Risikomerkmale (or AusAGG), its KAGG (or KEMG) and its BLG."""
        for pseudonym, records in current.items():
            years = age(records, self.year)
            for record in records:
                sex = (leading(records) if self.prior_conflict(pseudonym) else record)["geschlecht"]
                kreis = record["ags"][:5]
                groups = self.groups(pseudonym, sex, years, kreis)
                krankengeld = self.krankengeld_group(records, sex, years)
                yield record | {"groups": groups, "kagg": krankengeld, "blg": self.blg(kreis)}


def besetzung(cells):
    """(Kasse, group) -> days, for the groups that have any."""
    pairs = []
    for cell in cells:
        kasse = cell["betriebsnummer"]
        pairs += [((kasse, group), cell["versichertentage"]) for group in [*cell["groups"], cell["blg"]]]
        pairs += [((kasse, cell["kagg"]), cell["tage_krankengeld"]), ((kasse, "DMP"), cell["tage_dmp"])]
    return {key: value for key, value in sums(pairs).items() if value}


def hmg_zuordnung(cells):
    return {(cell["pseudonym"], group) for cell in cells for group in cell["groups"] if kind(group) == "hmg"}


def national(per_kasse):
    return sums((group, value) for (_, group), value in per_kasse.items())
