"""The correction of the Jahresausgleich on Satzart 110: VB IX and the table in X."""

from .arithmetic import announced, cents, sums
from .folder import Folder
from .gruppen import Gruppierung, besetzung
from .jahresausgleich import KUERZUNG, YEAR
from .versicherte import insured

FUSIONSSTAND = "2023-01-01"


def _levelled(amounts, target):
    korrekturfaktor = announced(target / sum(amounts.values()))
    return {kasse: amount * korrekturfaktor for kasse, amount in amounts.items()}


class Korrektur:
    """For a year without a Knappschaft, without BAS-Korrekturen and without a merger in 2022."""

    def __init__(self, path, ja):
        folder = Folder(path, FUSIONSSTAND)
        cells = list(Gruppierung(folder, YEAR, "KM", "sa110").cells(insured(folder, "sa110", YEAR, "EM")))
        self.besetzung = besetzung(cells)
        days = sums((cell["betriebsnummer"], cell["versichertentage"]) for cell in cells)

        laokg, krankengeld = (
            _levelled(
                {kasse: sum(ja.standardised(kasse, self.besetzung)[part].values()) for kasse in days},
                sum(sum(ja.standardised(kasse, ja.besetzung)[part].values()) for kasse in days),
            )
            for part in (0, 1)
        )
        pool = sums((kasse, amount) for (_, kasse), amount in ja.pool.items())
        leistungen = {kasse: laokg[kasse] + krankengeld[kasse] + pool[kasse] for kasse in days}
        levelled_days = _levelled(days, ja.days)  # the factors for Verwaltung je Tag and for Satzung
        figures, cut = ja.kenngroessen, folder.flagged("kuerzung_verwaltung")

        self.zuweisungen = {}
        for kasse in days:
            # The base is already levelled, so the factor for Verwaltung je Euro is 1.
            verwaltung = (
                levelled_days[kasse] * figures["verwaltung_je_tag"] + leistungen[kasse] * figures["verwaltung_je_euro"]
            )
            positions = {
                "leistungsausgaben": leistungen[kasse],
                "verwaltung": verwaltung,
                "verwaltung_kuerzung": -KUERZUNG * verwaltung if kasse in cut else 0,
                "satzung_ermessen": levelled_days[kasse] * figures["satzung_ermessen_je_tag"],
                "dmp": ja.zuweisungen[kasse, "dmp"],
                "mitglieder": ja.zuweisungen[kasse, "mitglieder"],
            }
            self.zuweisungen |= {(kasse, name): cents(amount) for name, amount in positions.items()}
