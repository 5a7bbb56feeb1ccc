"""What the BAS announces for the monthly procedure: VB A to E, and III for the third Strukturanpassung."""

from dataclasses import dataclass
from fractions import Fraction

from .arithmetic import announced, sums, total
from .erstattungen import with_net_spending
from .folder import Folder
from .gruppen import Gruppierung, kind, national
from .monatlich_sa111 import LAEUFE
from .versicherte import insured
from .vollerhebung import (
    after_kassenausschluss,
    krankengeld_refunds,
    krankengeld_weights,
    laokg_weights,
    scaled,
    vollerhebung,
)

KINDS = ("agg", "hmg", "keg", "ausagg", "rgg")
WITH_GRUNDPAUSCHALE = ("agg", "ausagg")


def everyone(counts):
    return sum(count for group, count in counts.items() if kind(group) in WITH_GRUNDPAUSCHALE)


@dataclass
class Rate:
    """A yearly amount per insured as it is announced per month and per day."""

    yearly: Fraction

    def per(self, day):
        return announced(self.yearly / (365 if day else 12))


class Kenngroessen:
    """VB A and B, from the forecast or, in III, from what took its place."""

    def __init__(self, parameter, figures):
        dmp_leistung, dmp_verwaltung = parameter["dmp_pauschale_leistung"], parameter["dmp_pauschale_verwaltung"]
        self.dmp = Rate(dmp_leistung + dmp_verwaltung)
        self.dmp_shares = {
            "leistungsausgaben": dmp_leistung / self.dmp.yearly,
            "verwaltung": dmp_verwaltung / self.dmp.yearly,
        }
        self.leistungen = figures["leistungsausgaben"] - figures["dmp_tage"] * announced(dmp_leistung / 365)
        verwaltung = figures["verwaltung"] - figures["dmp_tage"] * announced(dmp_verwaltung / 365)
        self.krankengeld, self.nicht_morbiditaet = figures["krankengeld"], figures["nicht_morbiditaet"]

        years, fund = figures["versichertenjahre"], parameter["einnahmen_gesundheitsfonds"]
        self.grundpauschale = Rate(announced(self.leistungen / years))
        self.verwaltung = Rate(verwaltung / 2 / years)
        self.verwaltung_je_euro = announced(verwaltung / 2 / self.leistungen)
        self.satzung_ermessen = Rate(figures["satzung_ermessen"] / years)
        self.erhoehungsbetrag = Rate(self.nicht_morbiditaet / years)
        spent = figures["leistungsausgaben"] + figures["verwaltung"] + figures["satzung_ermessen"]
        self.je_mitglied = announced((fund - spent) / figures["mitglieder"] / 12)

        self.aufteilung_laokg_ma = announced(
            (self.leistungen - self.krankengeld - self.nicht_morbiditaet) / self.leistungen
        )
        self.aufteilung_laokg_zua = announced((self.leistungen - self.krankengeld) / self.leistungen)
        self.aufteilung_kg = announced(self.krankengeld / self.leistungen)

        self.volumes = {  # VB L.1
            "leistungsausgaben": self.leistungen,
            "verwaltung": verwaltung,
            "satzung_ermessen": figures["satzung_ermessen"],
            "dmp": figures["dmp_tage"] * self.dmp.per(day=True),
        }
        self.volumes["mitglieder"] = fund - sum(self.volumes.values())


class Bekanntmachung:
    """The Kenngrößen with their Zuschläge (VB C and D) and Zuweisungsanteile (VB E)."""

    def __init__(self, kenngroessen, grundpauschale, weights, counts):
        self.kenngroessen, self.grundpauschale = kenngroessen, grundpauschale
        monthly = kenngroessen.grundpauschale.per(day=False)
        rates = scaled(weights.laokg, counts, everyone(counts), monthly * kenngroessen.aufteilung_laokg_ma)
        rates |= scaled(weights.krankengeld, counts, everyone(counts), monthly * kenngroessen.aufteilung_kg)
        shift = kenngroessen.erhoehungsbetrag.per(day=False) - grundpauschale.per(day=False)
        self.per_month = {
            group: announced(rates.get(group, 0) + (shift if kind(group) in WITH_GRUNDPAUSCHALE else 0))
            for group in weights.all_groups
        }
        self.per_day = {group: announced(rate * 12 / 365) for group, rate in self.per_month.items()}
        self.standardised_per_year = {  # VB D.7
            group: 12 * (rate + (grundpauschale.per(day=False) if kind(group) in WITH_GRUNDPAUSCHALE else 0))
            for group, rate in self.per_month.items()
        }

        laokg = kenngroessen.leistungen - kenngroessen.krankengeld
        fixed = kenngroessen.nicht_morbiditaet
        self.zuweisungsanteile = {
            name: announced(
                (weights.regressionsanteile[name] * (laokg - fixed) + weights.day_shares[name] * fixed) / laokg
            )
            for name in KINDS
        }


class Gewichte:
    """VB C, D.1 to D.3 and E.1 for one Berichtsjahr."""

    def __init__(self, folder, year, table, krankengeld_columns, refunds, erstattung=None):
        gruppierung = Gruppierung(folder, year, "KM")
        current = insured(folder, "sa100", year, "EM")
        sa701 = folder.per_kasse("sa701", year)
        rows = [row for row in folder.rows(table, year, "EM") if row["pseudonym"] in current]
        spending = with_net_spending(rows, sa701, refunds)
        persons = vollerhebung(gruppierung, current, spending, krankengeld_columns, with_risikopool=False)

        self.all_groups = gruppierung.all_groups()
        population = after_kassenausschluss(persons, folder.flagged("ausschluss_laokg"))
        coefficients, self.laokg = laokg_weights(population, gruppierung.morbiditaet.hierarchie)
        excluded = folder.flagged("ausschluss_kg")
        ekg = krankengeld_refunds(sa701, excluded)
        self.krankengeld = krankengeld_weights(after_kassenausschluss(persons, excluded), ekg, erstattung)

        days = sums((group, person.days) for person in persons for group in person.groups)
        explained = sums((kind(group), coefficients.get(group, 0) * count) for group, count in days.items())
        self.regressionsanteile = {name: announced(explained[name] / sum(explained.values())) for name in KINDS}
        self.day_shares = sums(
            (kind(group), Fraction(count, everyone(days)))
            for group, count in days.items()
            if kind(group) in WITH_GRUNDPAUSCHALE
        )


def first_bekanntmachung(path, gb1):
    """VB II."""
    folder = Folder(path, LAEUFE["GB1"].fusionsstand)
    forecast, kj1 = folder.values("prognose"), folder.rows("kj1", 2019)
    growth = (1 + forecast["krankengeld_veraenderung_vorjahr"]) * (1 + forecast["krankengeld_veraenderung"])
    figures = forecast | {
        "krankengeld": total(kj1, "krankengeld_44", "krankengeld_45") * growth,
        "nicht_morbiditaet": total(kj1, "nicht_morbiditaet"),
    }
    kenngroessen = Kenngroessen(folder.parameter(), figures)
    weights = Gewichte(folder, 2019, "sa700", ["hlb6"], ("air", "iva"))
    return Bekanntmachung(kenngroessen, kenngroessen.grundpauschale, weights, national(gb1.heads))


def recalculation(path, gb4, first):
    """VB III. The Grundpauschale that is paid stays that of the forecast."""
    folder = Folder(path, LAEUFE["GB4"].fusionsstand)
    kv45, days = folder.rows("kv45", 2021), national(gb4.days)
    columns = ("leistungsausgaben", "krankengeld", "nicht_morbiditaet", "verwaltung", "satzung_ermessen")
    figures = {column: total(kv45, column) for column in columns} | {
        "versichertenjahre": Fraction(everyone(days), 365),
        "dmp_tage": days["DMP"],
        "mitglieder": total(folder.rows("km1", 2021), "mitglieder") / 12,
    }
    weights = Gewichte(folder, 2020, "sa703", ["hlb6a", "hlb6b"], ("iva",), (total(kv45, "ekg"), days))
    return Bekanntmachung(Kenngroessen(folder.parameter(), figures), first.grundpauschale, weights, days)
