"""The year 2021 from the first monthly payment to the corrected Jahresausgleich: VB K to O, § 18 Abs. 4 RSAV, IX."""

from fractions import Fraction

from .arithmetic import announced, cents, factor, sums
from .folder import Folder
from .jahresausgleich import FUSIONSSTAND, Jahresausgleich
from .monatlich_bescheid import Grundlagenbescheid
from .monatlich_kenngroessen import first_bekanntmachung, recalculation
from .monatlich_korrektur import Korrektur
from .monatlich_sa111 import LAEUFE, Besetzung

BESCHEID_OF_MONTH = dict(enumerate(["GB1"] * 3 + ["GB2"] * 6 + ["GB3H2"] * 3, 1))  # VB K
OWN_POSITIONS = ("verwaltung", "verwaltung_kuerzung", "satzung_ermessen", "dmp", "mitglieder", "vorsorge")
YEAR = range(1, 13)


def _counts(folder, month):
    """(Kasse, column) -> what KM1 and KM6 or KM7 report for a month of 2021; month 0 is December 2020."""
    km1 = [row for row in folder.rows("km1", 2021 if month else 2020) if row["monat"] == (month or 12)]
    dmp = folder.rows("km6", 2020) if month < 2 else [r for r in folder.rows("km7", 2021) if r["monat"] == month]
    reports = ((km1, "versicherte"), (km1, "mitglieder"), (dmp, "dmp_versicherte"))
    return sums(((row["betriebsnummer"], column), Fraction(row[column])) for rows, column in reports for row in rows)


def _members(folder, months):
    counts = [item for month in months for item in _counts(folder, month).items()]
    return sums((kasse, count) for (kasse, column), count in counts if column == "mitglieder")


def _retroactive(first_month):
    return f"rueckwirkender_anpassungsbetrag_dmp_{first_month:02}"


class Jahr:
    """`monatszuweisungen` is keyed by (Lauf, month, Kasse, position), the rest by Lauf first."""

    def __init__(self, path):
        self.path = path
        self.besetzung = {name: Besetzung(path, name) for name in LAEUFE}
        first = first_bekanntmachung(path, self.besetzung["GB1"])
        last = recalculation(path, self.besetzung["GB4"], first)
        self.forecast = first.kenngroessen
        self.bescheide = {
            name: Grundlagenbescheid(besetzung, last if name == "GB4" else first, factors_are_one=name == "GB4")
            for name, besetzung in self.besetzung.items()
        }
        self.ja = Jahresausgleich(path)
        self.kja = Korrektur(path, self.ja)

        self.received = []  # (months, amounts), corrections included
        self.monatszuweisungen, self.korrekturbetraege = {}, {}
        self.kenngroessen = {
            name: {
                "grundpauschale_je_jahr": self.forecast.grundpauschale.yearly,
                "erhoehungsbetrag_je_jahr": announced(bescheid.bekanntmachung.kenngroessen.erhoehungsbetrag.yearly),
            }
            for name, bescheid in self.bescheide.items()
        }
        for month, name in BESCHEID_OF_MONTH.items():
            folder = Folder.of_month(path, month)
            paid = self._month(name, folder, _counts(folder, month - 1), f"anpassungsbetrag_dmp_{month:02}")
            self.received.append(([month], paid))
            self.monatszuweisungen |= {(name, month, *key): amount for key, amount in paid.items()}
        self._strukturanpassungen()
        folder = Folder(path, FUSIONSSTAND)
        grouped = sums(
            ((kasse, name if name in OWN_POSITIONS else "leistungsausgaben"), amount)
            for (kasse, name), amount in self.ja.zuweisungen.items()
        )
        self._settle("JA", folder, YEAR, [grouped])
        self._settle("KJA", self.kja.folder, YEAR, [self.kja.zuweisungen])

    def _adjusted(self, lauf, provisional, share_of_year, kenngroesse):
        """VB L.1, M.2, N.2 and N.3: the Anpassungsfaktoren, applied and rounded to cents.

        The Anpassungsbetrag for DMP is kept under the name `kenngroesse`.
        """
        actual = sums((name, amount) for (_, name), amount in provisional.items())
        planned = {name: volume * share_of_year for name, volume in self.forecast.volumes.items()}
        self.kenngroessen[lauf][kenngroesse] = dmp_excess = actual["dmp"] - planned.pop("dmp")
        factors = {
            name: announced(factor(volume - dmp_excess * self.forecast.dmp_shares.get(name, 0), actual[name]))
            for name, volume in planned.items()
        }
        return {(kasse, name): cents(amount * factors.get(name, 1)) for (kasse, name), amount in provisional.items()}

    def _month(self, name, folder, counts, kenngroesse):
        """VB L.2 to L.6."""
        rates = self.bescheide[name].rates_after_mergers(folder)
        provisional = {
            (kasse, position): rate * counts[kasse, "versicherte"] for (kasse, position), rate in rates.items()
        }
        for kasse, _ in rates:
            provisional[kasse, "dmp"] = counts[kasse, "dmp_versicherte"] * self.forecast.dmp.per(day=False)
            provisional[kasse, "mitglieder"] = counts[kasse, "mitglieder"] * self.forecast.je_mitglied
        return self._adjusted(name, provisional, Fraction(1, 12), kenngroesse)

    def _by_days(self, name, folder, months):
        """VB N.2.a and O.2.a."""
        bescheid, members = self.bescheide[name], _members(folder, months)
        figures = bescheid.bekanntmachung.kenngroessen
        provisional = {key: rate * bescheid.insured[key[0]] for key, rate in bescheid.rates.items()}
        for kasse in bescheid.insured:
            provisional[kasse, "dmp"] = self.besetzung[name].days[kasse, "DMP"] * figures.dmp.per(day=True)
            provisional[kasse, "mitglieder"] = members[kasse] * figures.je_mitglied
        return provisional

    def _settle(self, name, folder, months, new_amounts):
        """What is now due for the months, less all that was received for them."""
        due = [item for amounts in new_amounts for item in amounts.items()]
        earlier = [item for period, amounts in self.received if set(period) <= set(months) for item in amounts.items()]
        balance = sums(due + [((folder.kasse(kasse), position), -amount) for (kasse, position), amount in earlier])
        self.received.append((months, balance))
        self.korrekturbetraege[name] = dict(balance)

    def _strukturanpassungen(self):
        folder = Folder(self.path, LAEUFE["GB2"].fusionsstand)  # VB M
        december, february, march = (_counts(folder, month) for month in (0, 2, 3))
        january = {key: (december[key] + february[key]) / 2 for key in february}
        spring = enumerate((january, february, march), 1)
        self._settle("GB2", folder, range(1, 4), [self._month("GB2", folder, c, _retroactive(m)) for m, c in spring])

        folder = Folder(self.path, LAEUFE["GB3H1"].fusionsstand)  # VB N
        half, summer = range(1, 7), range(7, 10)
        first_half = self._adjusted("GB3H1", self._by_days("GB3H1", folder, half), Fraction(1, 2), _retroactive(1))
        self._settle("GB3H1", folder, half, [first_half])
        by_month = [self._month("GB3H2", folder, _counts(folder, month), _retroactive(month)) for month in summer]
        self._settle("GB3H2", folder, summer, by_month)

        folder = Folder(self.path, LAEUFE["GB4"].fusionsstand)  # VB O
        whole_year = {key: cents(amount) for key, amount in self._by_days("GB4", folder, YEAR).items()}
        self._settle("GB4", folder, YEAR, [whole_year])
