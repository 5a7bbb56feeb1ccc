"""The names of the positions of `zuweisungen`, in the order of VB X."""

from collections.abc import Iterable

LABELS = {
    "grundpauschale": "Zuweisung aufgrund Grundpauschale",
    "agg": "Summe AGG",
    "emg": "Summe EMG",
    "hmg": "Summe HMG",
    "keg": "Summe KEG",
    "krankengeld": "Zuweisungen für Krankengeld",
    "ausagg": "Summe AusAGG",
    "rgg": "Summe RGG",
    "blg": "Regionale Anpassung (BLG)",
    "bas_korrektur_laokg": "BAS-Korrekturen sLA ohne BLG",
    "korrekturfaktor_laokg": "Wirkung des Korrekturfaktors sLA",
    "bas_korrektur_krankengeld": "BAS-Korrekturen Krankengeld",
    "korrekturfaktor_krankengeld": "Wirkung des Korrekturfaktors Krankengeld",
    "risikopool": "Risikopool",
    "verwaltung": "Zuweisung für Verwaltungsausgaben",
    "verwaltung_kuerzung": "Kürzung der Verwaltungsausgaben (§ 270 Abs. 3 SGB V)",
    "satzung_ermessen": "Zuweisungen für Satzungs- und Ermessensleistungen",
    "dmp": "Zuweisung für DMP",
    "mitglieder": "Mitgliederbezogene Veränderung",
}


def ordered(positions: Iterable[str]) -> list[str]:
    """Positions that VB X does not list come last."""
    present = set(positions)
    return [position for position in LABELS if position in present] + sorted(present - LABELS.keys())
