"""Claims set off against the monthly Zuweisungen: § 6 RSAV."""

from fractions import Fraction
from math import floor

from .arithmetic import cents, sums
from .folder import Folder

ZUSCHLAG = Fraction(5, 1000)


def verrechnungen(path, monatszuweisungen):
    """One row per claim and month. `verrechnet` is None in a month that the year does not pay."""
    left = sums(((month, kasse), amount) for (_, month, kasse, _), amount in monatszuweisungen.items())
    claims = Folder.of_month(path, 1).rows("forderungen")
    # A claim never waits for one that comes after it, so each can be followed to its end before the next.
    for claim in sorted(claims, key=lambda claim: (claim["erster_monat"], claim["forderung"])):
        rueckstand, month, ungedeckt = Fraction(claim["betrag"]), claim["erster_monat"], 0
        part = Fraction(floor(rueckstand * 100 / claim["monate"]), 100)
        last_planned = month + claim["monate"] - 1
        while rueckstand:
            kasse = Folder.of_month(path, month).kasse(claim["betriebsnummer"])
            tilgung = rueckstand if month >= last_planned else part + ungedeckt
            zuschlag = cents(ZUSCHLAG * rueckstand) if claim["monate"] > 1 else 0  # Abs. 2 Satz 3
            faellig = tilgung + zuschlag
            paid = faellig if month > 12 else min(faellig, max(0, left[month, kasse]))
            left[month, kasse] -= paid
            ungedeckt = faellig - paid
            yield {
                "forderung": claim["forderung"],
                "monat": month,
                "betriebsnummer": kasse,
                "rueckstand": rueckstand,
                "tilgung": tilgung,
                "zuschlag": zuschlag,
                "faellig": faellig,
                "verrechnet": None if month > 12 else paid,
                "ungedeckt": None if month > 12 else ungedeckt,
            }
            rueckstand, month = rueckstand + zuschlag - paid, month + 1
