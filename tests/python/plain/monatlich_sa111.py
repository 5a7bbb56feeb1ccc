"""Days and heads per Kasse and group from Satzart 111: VB F.0, G.0, H.0, I.0 and J.0."""

from dataclasses import dataclass

from .arithmetic import by, calendar_days, sums
from .folder import Folder
from .gruppen import Gruppierung, kagg
from .versicherte import age, days, insured, leading, one_kreis


@dataclass
class Lauf:
    year: int
    zeitraum: str
    fusionsstand: str
    counts_days: bool


LAEUFE = {
    "GB1": Lauf(2020, "H1", "2020-11-15", counts_days=False),
    "GB2": Lauf(2020, "GJ", "2021-04-01", counts_days=False),
    "GB3H1": Lauf(2021, "H1", "2021-10-01", counts_days=True),
    "GB3H2": Lauf(2021, "H1", "2021-10-01", counts_days=False),
    "GB4": Lauf(2021, "GJ", "2022-01-01", counts_days=True),
}


def _without_surplus(records, period_days):
    """VB F.0.c: every Kasse loses the whole surplus."""
    surplus = max(0, days(records) - period_days)
    for own in by(records, "betriebsnummer").values():
        left = surplus
        for record in sorted(own, key=lambda r: (r["letzter_tag"], r["versichertentage"])):
            deducted = min(left, record["versichertentage"])
            left -= deducted
            remaining = record["versichertentage"] - deducted
            capped = {column: min(record[column], remaining) for column in ("tage_krankengeld", "tage_dmp")}
            yield record | capped | {"versichertentage": remaining}


class Besetzung:
    """`days` and `heads` map (Kasse, group) to a count; `units` is the one of them that the Lauf pays by."""

    def __init__(self, path, name):
        self.lauf = lauf = LAEUFE[name]
        folder = Folder(path, lauf.fusionsstand)
        gruppierung = Gruppierung(folder, lauf.year, "EM")
        self.period_days = calendar_days(lauf.year) - (184 if lauf.zeitraum == "H1" else 0)
        both_periods = insured(folder, "sa111", lauf.year, "EM").values()
        rows = [row for records in both_periods for row in records if row["zeitraum"] == lauf.zeitraum]

        day_counts, head_counts = [], []
        for pseudonym, reported in by(rows, "pseudonym").items():
            records = list(_without_surplus(reported, self.period_days))
            years = age(records, lauf.year)
            kreis = one_kreis(records if name == "GB4" else gruppierung.prior.get(pseudonym, []), gruppierung.kreise)
            own_sex = lauf.counts_days and not gruppierung.prior_conflict(pseudonym)
            has_head = days(records, "letzter_tag") == 1 and not days(records, "verstorben")  # VB F.0.b
            entitled = days(reported, "tage_krankengeld") > 0  # VB F.0.a, F.2.b
            for record in records:
                kasse, sex = record["betriebsnummer"], (record if own_sex else leading(records))["geschlecht"]
                groups = gruppierung.groups(pseudonym, sex, years, kreis)
                day_counts += [((kasse, group), record["versichertentage"]) for group in groups]
                day_counts += [((kasse, kagg(sex, years)), record["tage_krankengeld"])]
                day_counts += [((kasse, "DMP"), record["tage_dmp"])]
                if has_head and record["letzter_tag"]:
                    head_counts += [((kasse, group), 1) for group in groups]
                    head_counts += [((kasse, kagg(sex, years)), int(entitled))]
        self.days, self.heads = sums(day_counts), sums(head_counts)
        self.units = self.days if lauf.counts_days else self.heads
