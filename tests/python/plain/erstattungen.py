"""Spending net of refunds (VB C.4, Q.4) and the Risikopool (§ 268 SGB V)."""

from fractions import Fraction

from .arithmetic import by, factor, total

LAOKG = ("hlb1", "hlb2", "hlb3", "hlb4", "hlb5", "hlb7")


def risikopool(laokg):
    return max(0, Fraction(80, 100) * (laokg - 100_000))


def with_net_spending(spending, sa701, optional_refunds=()):
    """The spending rows, each with its net LAoKG as `netto`. `optional_refunds` may name `air` and `iva`."""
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
        for row in rows:
            netto = frvz * fivkur * eflaokg * sum(Fraction(row[hlb]) * specific.get(hlb, 1) for hlb in LAOKG)
            yield row | {"netto": netto}
