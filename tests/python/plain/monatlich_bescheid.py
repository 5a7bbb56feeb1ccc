"""One Grundlagenbescheid: VB F.1 to F.4 and their counterparts in G to J."""

from fractions import Fraction

from .arithmetic import announced, factor, sums
from .gruppen import kind
from .monatlich_kenngroessen import KINDS, WITH_GRUNDPAUSCHALE


class Grundlagenbescheid:
    """`rates` maps (Kasse, position) to the amount per insured and month, or per day; `insured` is each divisor."""

    def __init__(self, besetzung, bekanntmachung, factors_are_one=False):
        figures, day = bekanntmachung.kenngroessen, besetzung.lauf.counts_days
        self.bekanntmachung, self.factors_are_one, self.angleichungsfaktoren = bekanntmachung, factors_are_one, {}
        units = {key: count for key, count in besetzung.units.items() if key[1] != "DMP"}
        self.insured = sums((kasse, n) for (kasse, group), n in units.items() if kind(group) in WITH_GRUNDPAUSCHALE)
        everyone = sum(self.insured.values())
        months = Fraction(everyone * 6, besetzung.period_days) if day else everyone  # VB H.1.a; unused in J
        target = months * bekanntmachung.grundpauschale.per(day=False)

        zuschlaege = bekanntmachung.per_day if day else bekanntmachung.per_month
        grundpauschale = bekanntmachung.grundpauschale.per(day)
        provisional = sums(
            ((kasse, kind(group)), n * (zuschlaege[group] + grundpauschale * (kind(group) in WITH_GRUNDPAUSCHALE)))
            for (kasse, group), n in units.items()
        )
        amounts = dict.fromkeys(self.insured, 0)
        shares = {name: figures.aufteilung_laokg_zua * bekanntmachung.zuweisungsanteile[name] for name in KINDS}
        for name, share in (shares | {"kagg": figures.aufteilung_kg}).items():
            actual = sum(provisional[kasse, name] for kasse in amounts)
            angleichung = self._angleichung("krankengeld" if name == "kagg" else name, target * share, actual)
            for kasse in amounts:
                amounts[kasse] += angleichung * provisional[kasse, name]
        adjusted = {kasse: announced(amounts[kasse] / self.insured[kasse]) for kasse in amounts}

        verwaltung = {k: figures.verwaltung.per(day) + figures.verwaltung_je_euro * adjusted[k] for k in adjusted}
        for_verwaltung = self._angleichung(
            "verwaltung",
            months * figures.verwaltung.per(day=False) + figures.verwaltung_je_euro * target,
            sum(verwaltung[kasse] * self.insured[kasse] for kasse in verwaltung),
        )
        satzung = figures.satzung_ermessen
        for_satzung = self._angleichung(
            "satzung_ermessen", months * satzung.per(day=False), everyone * satzung.per(day)
        )

        self.rates = {}
        for kasse in adjusted:
            self.rates[kasse, "leistungsausgaben"] = adjusted[kasse]
            self.rates[kasse, "verwaltung"] = announced(verwaltung[kasse] * for_verwaltung)
            self.rates[kasse, "satzung_ermessen"] = announced(satzung.per(day) * for_satzung)

    def _angleichung(self, name, target, actual):
        value = 1 if self.factors_are_one else announced(factor(target, actual))
        self.angleichungsfaktoren[f"angleichungsfaktor_{name}"] = value
        return value

    def rates_after_mergers(self, folder):
        """A Kasse formed after the Bescheid gets its predecessors' amounts, divided by their insured."""
        insured = sums((folder.kasse(kasse), count) for kasse, count in self.insured.items())
        amounts = sums(((folder.kasse(k), name), rate * self.insured[k]) for (k, name), rate in self.rates.items())
        return {(kasse, name): announced(amount / insured[kasse]) for (kasse, name), amount in amounts.items()}
