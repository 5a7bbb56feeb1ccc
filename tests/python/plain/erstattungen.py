"""Spending net of refunds (VB C.4, Q.4) and the Risikopool (§ 268 SGB V)."""

from fractions import Fraction

from .arithmetic import by, factor, sums, total
from .versicherte import kassen

LAOKG = ("hlb1", "hlb2", "hlb3", "hlb4", "hlb5", "hlb7")


def risikopool(laokg):
    return max(0, Fraction(80, 100) * (laokg - 100_000))


def refund_factors(spending, sa701, optional_refunds=()):
    """Kasse -> Hauptleistungsbereich -> the product of its factors. `optional_refunds` may name `air` and `iva`."""
    result = {}
    for kasse, rows in by(spending, "betriebsnummer").items():
        kr, rvz, ivkur, eoekg = (total(sa701[kasse], column) for column in ("kr", "rvz", "ivkur", "eoekg"))
        air, iva = (total(sa701[kasse], column) if column in optional_refunds else 0 for column in ("air", "iva"))
        hlb1, hlb3, hlb4 = (total(rows, column) for column in ("hlb1", "hlb3", "hlb4"))
        reduced = total(rows, *LAOKG) - air - kr - iva

        airf = factor(hlb3 - air, hlb3)
        krf = factor(hlb4 - kr, hlb4)
        fiva = factor(hlb1 + hlb4 - kr - iva, hlb1 + hlb4 - kr)
        frvz = factor(reduced + rvz, reduced)
        fivkur = factor(reduced + rvz + ivkur, reduced + rvz)
        eflaokg = factor(reduced - eoekg + rvz + ivkur, reduced + rvz + ivkur)

        specific = {"hlb1": fiva, "hlb3": airf, "hlb4": fiva * krf}
        result[kasse] = {hlb: frvz * fivkur * eflaokg * specific.get(hlb, 1) for hlb in LAOKG}
    return result


def net(row, factors):
    return sum(Fraction(row[hlb]) * factors[hlb] for hlb in LAOKG)


def with_net_spending(spending, sa701, optional_refunds=()):
    """The spending rows, each with its net LAoKG as `netto`."""
    factors = refund_factors(spending, sa701, optional_refunds)
    return [row | {"netto": net(row, factors[row["betriebsnummer"]])} for row in spending]


def pool_amounts(spending, current):
    """§ 14 Abs. 2 RSAV: (pseudonym, Kasse) -> amount, wherever the Kasse has a master record of the person."""
    spent = sums(((row["pseudonym"], row["betriebsnummer"]), row["netto"]) for row in spending)
    return {
        (pseudonym, kasse): risikopool(netto)
        for (pseudonym, kasse), netto in spent.items()
        if kasse in kassen(current.get(pseudonym, []))
    }
