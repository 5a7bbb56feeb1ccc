"""The Vorsorgepauschalen: § 15 Abs. 1 to 3 RSAV."""

from collections import Counter
from fractions import Fraction

from .arithmetic import cents
from .versicherte import kassen


def vorsorge(folder, year, current, meldung="EM"):
    """One row per Kasse and Stufe. A Kasse gets one Pauschale for each of its insured, that of the highest Stufe."""
    stufen = {row["leistung"]: row["stufe"] for row in folder.rows("vorsorge_leistungen")}
    pauschalen = {row["stufe"]: Fraction(row["pauschale"]) for row in folder.rows("vorsorge_stufen")}
    highest = {}
    for row in folder.rows("vorsorge", year, meldung):
        kasse, pseudonym = key = row["betriebsnummer"], row["pseudonym"]
        if kasse in kassen(current.get(pseudonym, [])):
            highest[key] = max(highest.get(key, 0), stufen[row["leistung"]])
    counts = Counter((kasse, stufe) for (kasse, _), stufe in highest.items())
    return [_row(kasse, stufe, pauschalen[stufe], count) for (kasse, stufe), count in counts.items()]


def corrected(rows, folder, year, current):
    """§ 270 Abs. 4 Satz 3 SGB V: a Kasse's Korrekturmeldung holds. Without one it keeps its amounts (VB IX), also the
    two for a person at two Kassen that have merged since."""
    correcting = {row["betriebsnummer"] for row in folder.rows("vorsorge", year, "KM")}
    counts = Counter()
    for row in rows:
        counts[folder.kasse(row["betriebsnummer"]), row["stufe"], row["pauschale"]] += row["versicherte"]
    kept = [_row(*key, count) for key, count in counts.items() if key[0] not in correcting]
    return kept + vorsorge(folder, year, current, "KM")


def _row(kasse, stufe, pauschale, count):
    amounts = {"pauschale": pauschale, "versicherte": count, "betrag": cents(pauschale * count)}
    return {"betriebsnummer": kasse, "stufe": stufe} | amounts
