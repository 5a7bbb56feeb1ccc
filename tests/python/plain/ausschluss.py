"""The HMG excluded under § 19 RSAV."""

from fractions import Fraction


def excluded_hmg(folder, all_hmg, occupancy, all_days, zuschlaege):
    """`zuschlaege` are those without any exclusion (Abs. 2)."""
    basis = {row["hmg"]: row["versichertentage"] for row in folder.rows("hmg_basis")}
    basis = {hmg: basis[hmg] for hmg in all_hmg if basis.get(hmg)}
    if not basis:
        return set()
    growth = {hmg: Fraction(occupancy[hmg], basis[hmg]) - 1 for hmg in basis}
    average = Fraction(sum(occupancy[hmg] for hmg in basis), sum(basis.values())) - 1
    justified = {row["hmg"] for row in folder.rows("hmg_ausnahmen")}

    fastest = sorted(growth, key=lambda hmg: (-growth[hmg], hmg))[: len(all_hmg) * 10 // 100]
    conspicuous = [
        hmg
        for hmg in fastest
        if growth[hmg] > Fraction(3, 2) * average
        and occupancy[hmg] > Fraction(5, 10_000) * all_days
        and hmg not in justified
    ]
    by_volume = sorted(conspicuous, key=lambda hmg: (-occupancy[hmg] * zuschlaege[hmg], hmg))
    return set(by_volume[: len(all_hmg) * 5 // 100])
