"""The Jahresausgleich 2021: VB P to T."""

from fractions import Fraction

from .arithmetic import announced, by, cents, rounded, sums, total
from .ausschluss import excluded_hmg
from .erstattungen import pool_amounts, with_net_spending
from .folder import Folder
from .gruppen import Gruppierung, besetzung, hmg_zuordnung, kind, national
from .versicherte import days, insured
from .vollerhebung import (
    after_kassenausschluss,
    krankengeld_refunds,
    krankengeld_weights,
    laokg_weights,
    scaled,
    vollerhebung,
)
from .vorsorge import vorsorge

YEAR = 2021
FUSIONSSTAND = "2022-01-01"
KUERZUNG = Fraction(75, 1000)
BLG = [f"BLG{number:04}" for number in range(1, 18)]


class Jahresausgleich:
    """The results are the attributes that are named like the result tables."""

    def __init__(self, path):
        self.folder = folder = Folder(path, FUSIONSSTAND)
        self.parameter = folder.parameter()
        self.kj1 = folder.per_kasse("kj1", YEAR)
        self.gruppierung = Gruppierung(folder, YEAR, "KM")
        self.current = current = insured(folder, "sa100", YEAR, "EM")
        self.cells = list(self.gruppierung.cells(current))
        self.besetzung = besetzung(self.cells)
        self.hmg_zuordnung = hmg_zuordnung(self.cells)
        self.occupancy = national(self.besetzung)
        self.days = days(self.cells)
        self.kasse_days = sums((cell["betriebsnummer"], cell["versichertentage"]) for cell in self.cells)

        sa701 = folder.per_kasse("sa701", YEAR)
        sa703 = [row for row in folder.rows("sa703", YEAR, "EM") if row["pseudonym"] in current]
        self.spending = spending = with_net_spending(sa703, sa701)
        self.pool = pool_amounts(spending, current)
        self.vorsorge_zuweisungen = vorsorge(folder, YEAR, current)

        self._kenngroessen()
        self._zuschlaege(vollerhebung(self.gruppierung, current, spending, ["hlb6a"], with_risikopool=True), sa701)
        self._zuweisungen()

    def _gkv(self, *columns):
        return sum(total(rows, *columns) for rows in self.kj1.values())

    def _kenngroessen(self):
        """VB P, except the rates for Verwaltung, which need the Knappschaft's Zuweisungen."""
        parameter, dmp_days = self.parameter, self.occupancy["DMP"]
        self.leistungen = self._gkv("leistungsausgaben") - dmp_days * announced(
            parameter["dmp_pauschale_leistung"] / 365
        )
        self.verwaltung = self._gkv("verwaltung") - dmp_days * announced(parameter["dmp_pauschale_verwaltung"] / 365)
        self.krankengeld = self._gkv("krankengeld_44", "krankengeld_45")
        self.laokg = self.leistungen - self.krankengeld - sum(self.pool.values())
        volume = parameter["einnahmen_gesundheitsfonds"] + parameter["ausschuettungen"]
        volume -= total(self.vorsorge_zuweisungen, "betrag")
        members = rounded(total(self.folder.rows("sa821", YEAR), "mitglieder") / 12)
        figures = {
            "hundert_prozent_wert": self.leistungen / self.days,
            "satzung_ermessen_je_tag": self._gkv("satzung_ermessen") / self.days,
            "anpassung_je_mitglied": (volume - self._gkv("leistungsausgaben", "verwaltung", "satzung_ermessen"))
            / members,
            "erhoehungsbetrag": self._gkv("nicht_morbiditaet") / self.days,
            "aufteilungsfaktor_laokg": (self.laokg - self._gkv("nicht_morbiditaet")) / self.leistungen,
            "aufteilungsfaktor_kg": self._gkv("krankengeld_44") / self.leistungen,
        }
        self.kenngroessen = {name: announced(value) for name, value in figures.items()}

    def _zu_und_abschlaege(self, weights):
        """VB R.5, for every group but the KAGG and KEMG. Also says whether the cap for Auslandsversicherte binds."""
        figures = self.kenngroessen
        per_day = figures["hundert_prozent_wert"] * figures["aufteilungsfaktor_laokg"]
        provisional = scaled(weights, self.occupancy, self.days, per_day)
        volume = sums((kind(group) == "ausagg", rate * self.occupancy[group]) for group, rate in provisional.items())
        abroad, inland = volume[True], volume[False]

        cells_abroad = [cell for cell in self.cells if kind(cell["groups"][0]) == "ausagg"]
        persons_abroad = {cell["pseudonym"] for cell in cells_abroad}
        pool_abroad = sum(amount for (pseudonym, _), amount in self.pool.items() if pseudonym in persons_abroad)
        limit = max(0, self._gkv("ausland") - figures["erhoehungsbetrag"] * days(cells_abroad) - pool_abroad)
        cut, rise = (limit / abroad, (inland + abroad - limit) / inland) if abroad > limit else (1, 1)

        result = {}
        for group in self.gruppierung.all_groups():
            rate = provisional.get(group, 0) * (cut if kind(group) == "ausagg" else rise)
            if kind(group) in ("agg", "ausagg"):
                rate += figures["erhoehungsbetrag"] - self.parameter["grundpauschale_je_tag"]
            if kind(group) not in ("kagg", "kemg"):
                result[group] = announced(rate)
        return result, abroad > limit

    def _zuschlaege(self, persons, sa701):
        """VB R, § 19 RSAV and T.6."""
        gruppierung, figures = self.gruppierung, self.kenngroessen
        hierarchie = gruppierung.morbiditaet.hierarchie
        population = after_kassenausschluss(persons, self.folder.flagged("ausschluss_laokg"))
        self.in_regression = [person for person in population if not person.abroad]
        self.zuschlaege_ohne_ausschluss = unrestricted = self._zu_und_abschlaege(
            laokg_weights(population, hierarchie)[1]
        )[0]
        self.hmg_ausschluss = excluded_hmg(self.folder, gruppierung.all_hmg, self.occupancy, self.days, unrestricted)
        self.regressionskoeffizienten, weights = laokg_weights(population, hierarchie, self.hmg_ausschluss)
        rates, self.cap_binds = self._zu_und_abschlaege(weights)

        rgg = {group for group in rates if kind(group) == "rgg"}
        _, without_rgg = laokg_weights(population, hierarchie, self.hmg_ausschluss | rgg)
        hypothetical, _ = self._zu_und_abschlaege(
            without_rgg | {g: w for g, w in weights.items() if kind(g) == "ausagg"}
        )
        blg = dict.fromkeys(BLG, 0)
        for land, cells in by(self.cells, "blg").items():
            effect = sum(c["versichertentage"] * (rates[g] - hypothetical[g]) for c in cells for g in c["groups"])
            blg[land] = announced(-effect / days(cells) / 4) if days(cells) else 0

        excluded = self.folder.flagged("ausschluss_kg")
        kg_weights = krankengeld_weights(
            after_kassenausschluss(persons, excluded), krankengeld_refunds(sa701, excluded)
        )
        per_day = figures["hundert_prozent_wert"] * figures["aufteilungsfaktor_kg"]
        rates |= {g: announced(rate) for g, rate in scaled(kg_weights, self.occupancy, self.days, per_day).items()}

        zeros = dict.fromkeys(gruppierung.all_groups(), 0)
        self.gewichtungsfaktoren = zeros | weights | kg_weights
        self.zuschlaege = zeros | rates | blg

    def with_grundpauschale(self, group, zuschlag):
        """VB R.7."""
        return zuschlag + (self.parameter["grundpauschale_je_tag"] if kind(group) in ("agg", "ausagg") else 0)

    def standardised(self, kasse, occupied, kj1):
        """VB T.1.a with T.6.f, and T.1.c, for a Besetzung and the Kasse's rows of KJ1."""
        own = {group: value for (owner, group), value in occupied.items() if owner == kasse and group != "DMP"}
        amount = sums((kind(group), value * self.zuschlaege[group]) for group, value in own.items())
        insured_days = sum(value for group, value in own.items() if kind(group) in ("agg", "ausagg"))
        laokg = {name: amount[name] for name in ("agg", "hmg", "keg", "rgg", "ausagg", "blg")}
        if self.gruppierung.emg:
            laokg["emg"] = amount["emg"]
        laokg["grundpauschale"] = insured_days * self.parameter["grundpauschale_je_tag"]
        by_groups = amount["kagg"] + amount["kemg"]
        return laokg, {"krankengeld": (by_groups + total(kj1, "krankengeld_44")) / 2 + total(kj1, "krankengeld_45")}

    def _with_bas_korrekturen(self, positions, column, target):
        """VB T.1.b and T.1.d."""
        reported = self.folder.per_kasse("bas_korrekturen")
        corrections = {kasse: total(reported[kasse], column) for kasse in positions}
        if not any(corrections.values()):
            return positions
        corrected = {kasse: sum(positions[kasse].values()) + corrections[kasse] for kasse in positions}
        korrekturfaktor = announced(target / sum(corrected.values()))
        return {
            kasse: positions[kasse]
            | {
                f"bas_korrektur_{column}": corrections[kasse],
                f"korrekturfaktor_{column}": corrected[kasse] * (korrekturfaktor - 1),
            }
            for kasse in positions
        }

    def _verwaltung(self, base):
        """VB P.2 and T.2 with § 13 Abs. 2 RSAV. `base` is each Kasse's T.1 and Risikopool."""
        knappschaft = self.folder.flagged("knappschaft")
        result = {kasse: self.verwaltung / self.days * self.kasse_days[kasse] for kasse in knappschaft}
        half = (self.verwaltung - sum(result.values())) / 2
        per_day = announced(half / (self.days - sum(self.kasse_days[kasse] for kasse in knappschaft)))
        per_euro = announced(half / (self.leistungen - sum(base[kasse] for kasse in knappschaft)))
        self.kenngroessen |= {"verwaltung_je_tag": per_day, "verwaltung_je_euro": per_euro}
        return {kasse: per_day * self.kasse_days[kasse] + per_euro * base[kasse] for kasse in base} | result

    def _zuweisungen(self):
        """VB T."""
        both = {kasse: self.standardised(kasse, self.besetzung, kj1) for kasse, kj1 in self.kj1.items()}
        laokg = self._with_bas_korrekturen({kasse: both[kasse][0] for kasse in both}, "laokg", self.laokg)
        kg = self._with_bas_korrekturen({kasse: both[kasse][1] for kasse in both}, "krankengeld", self.krankengeld)
        pool = sums((kasse, amount) for (_, kasse), amount in self.pool.items())
        leistungen = {kasse: laokg[kasse] | kg[kasse] | {"risikopool": pool[kasse]} for kasse in both}
        verwaltung = self._verwaltung({kasse: sum(leistungen[kasse].values()) for kasse in both})

        cut = self.folder.flagged("kuerzung_verwaltung")
        sa821 = self.folder.per_kasse("sa821", YEAR)
        self.members = {kasse: rounded(total(sa821[kasse], "mitglieder") / 12) for kasse in both}  # VB S.1.e
        dmp_pauschale = self.parameter["dmp_pauschale_leistung"] + self.parameter["dmp_pauschale_verwaltung"]
        self.dmp_per_day = announced(dmp_pauschale / 365)
        vorsorge_rows = by(self.vorsorge_zuweisungen, "betriebsnummer")
        self.zuweisungen = {}
        for kasse in both:
            positions = leistungen[kasse] | {
                "verwaltung": verwaltung[kasse],
                "verwaltung_kuerzung": -KUERZUNG * verwaltung[kasse] if kasse in cut else 0,
                "satzung_ermessen": self.kasse_days[kasse] * self.kenngroessen["satzung_ermessen_je_tag"],
                "dmp": self.besetzung.get((kasse, "DMP"), 0) * self.dmp_per_day,
                "mitglieder": self.members[kasse] * self.kenngroessen["anpassung_je_mitglied"],
                "vorsorge": total(vorsorge_rows[kasse], "betrag"),
            }
            self.zuweisungen |= {(kasse, name): cents(amount) for name, amount in positions.items()}
