"""The Risikopool in the correction: § 14 Abs. 3 Satz 2 with § 18 Abs. 5 RSAV."""

from .arithmetic import sums, total
from .erstattungen import LAOKG, net, pool_amounts, refund_factors
from .jahresausgleich import YEAR


def whose_factors(row, folder, ja):
    """The Kasse of the Jahresausgleich whose refund factors a row of the Korrekturmeldung takes, and why."""
    predecessors = [kasse for kasse in ja.kj1 if folder.kasse(kasse) == row["betriebsnummer"]]
    reporting = ja.folder.kasse(row["gemeldet_von"])
    records = [record for record in ja.current.get(row["pseudonym"], []) if record["betriebsnummer"] in predecessors]
    days = sums((record["betriebsnummer"], record["versichertentage"]) for record in records)
    if reporting in days:
        return reporting, "insured and reported"
    if days:
        return max(sorted(days), key=days.get), "most days"
    if reporting in predecessors:
        return reporting, "reported"
    spent = {kasse: total((r for r in ja.spending if r["betriebsnummer"] == kasse), *LAOKG) for kasse in predecessors}
    return max(spent, key=spent.get), "spent most"


def corrected_pool(folder, current, ja):
    """Kasse -> amount. `folder` and the master records `current` are those of the correction."""
    factors = refund_factors(ja.spending, ja.folder.per_kasse("sa701", YEAR))
    rows = folder.rows("sa703", YEAR, "KM")
    spending = [row | {"netto": net(row, factors[whose_factors(row, folder, ja)[0]])} for row in rows]
    corrected = {row["betriebsnummer"] for row in rows}
    new = [(kasse, amount) for (_, kasse), amount in pool_amounts(spending, current).items()]
    kept = [(folder.kasse(kasse), amount) for (_, kasse), amount in ja.pool.items()]
    return sums(new + [(kasse, amount) for kasse, amount in kept if kasse not in corrected])
