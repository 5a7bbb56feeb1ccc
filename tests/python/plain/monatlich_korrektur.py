"""The correction of the Jahresausgleich on Satzart 110: VB IX and the table in X."""

from .arithmetic import announced, by, cents, sums, total
from .folder import Folder
from .gruppen import Gruppierung, besetzung
from .jahresausgleich import KUERZUNG, YEAR
from .rsav_risikopool import corrected_pool
from .versicherte import insured
from .vorsorge import corrected

FUSIONSSTAND = "2023-01-01"


def _levelled(amounts, target):
    korrekturfaktor = announced(target / sum(amounts.values()))
    return {kasse: amount * korrekturfaktor for kasse, amount in amounts.items()}


class Korrektur:
    """For a year without a Knappschaft and without BAS-Korrekturen."""

    def __init__(self, path, ja):
        self.folder = folder = Folder(path, FUSIONSSTAND)
        current = insured(folder, "sa110", YEAR, "EM")
        cells = list(Gruppierung(folder, YEAR, "KM", "sa110").cells(current))
        self.besetzung = besetzung(cells)
        self.kasse_days = days = sums((cell["betriebsnummer"], cell["versichertentage"]) for cell in cells)
        self.pool = corrected_pool(folder, current, ja)
        self.vorsorge_zuweisungen = corrected(ja.vorsorge_zuweisungen, folder, YEAR, current)

        kj1 = folder.per_kasse("kj1", YEAR)
        pool_gain = sum(self.pool.values()) - sum(ja.pool.values())  # § 18 Abs. 1 Satz 5 RSAV
        laokg, krankengeld = (
            _levelled(
                {kasse: sum(ja.standardised(kasse, self.besetzung, kj1[kasse])[part].values()) for kasse in days},
                sum(sum(ja.standardised(k, ja.besetzung, rows)[part].values()) for k, rows in ja.kj1.items()) - loss,
            )
            for part, loss in ((0, pool_gain), (1, 0))
        )
        leistungen = {kasse: laokg[kasse] + krankengeld[kasse] + self.pool[kasse] for kasse in days}
        levelled_days = _levelled(days, ja.days)  # the factors for Verwaltung je Tag and for Satzung
        figures, flagged = ja.kenngroessen, ja.folder.flagged("kuerzung_verwaltung")
        # § 270 Abs. 3 SGB V: a later merger does not widen the cut.
        then = {kasse: amount for (kasse, name), amount in ja.zuweisungen.items() if name == "verwaltung"}
        whole = sums((folder.kasse(kasse), amount) for kasse, amount in then.items())
        cut = sums((folder.kasse(kasse), amount) for kasse, amount in then.items() if kasse in flagged)
        dmp_days = sums((folder.kasse(cell["betriebsnummer"]), cell["tage_dmp"]) for cell in ja.cells)
        members = sums((folder.kasse(kasse), count) for kasse, count in ja.members.items())
        vorsorge = by(self.vorsorge_zuweisungen, "betriebsnummer")

        self.zuweisungen = {}
        for kasse in days:
            # The base is already levelled, so the factor for Verwaltung je Euro is 1.
            verwaltung = (
                levelled_days[kasse] * figures["verwaltung_je_tag"] + leistungen[kasse] * figures["verwaltung_je_euro"]
            )
            positions = {
                "leistungsausgaben": leistungen[kasse],
                "verwaltung": verwaltung,
                "verwaltung_kuerzung": -KUERZUNG * verwaltung * cut[kasse] / whole[kasse],
                "satzung_ermessen": levelled_days[kasse] * figures["satzung_ermessen_je_tag"],
                "dmp": dmp_days[kasse] * ja.dmp_per_day,
                "mitglieder": members[kasse] * figures["anpassung_je_mitglied"],
                "vorsorge": total(vorsorge[kasse], "betrag"),
            }
            self.zuweisungen |= {(kasse, name): cents(amount) for name, amount in positions.items()}
