"""What the records of one pseudonym in one year say about the person."""

from .arithmetic import by

MALE = "2"


def insured(folder, table, year, meldung):
    """Pseudonym -> its records. Records that are identical as reported count once."""
    distinct = {tuple(row.values()): row for row in folder.rows(table, year, meldung)}
    return dict(by(distinct.values(), "pseudonym"))


def kassen(records):
    return {record["betriebsnummer"] for record in records}


def leading(records):
    on_last_day = [record for record in records if record["letzter_tag"]]
    if len(on_last_day) == 1:
        return on_last_day[0]
    return min(records, key=lambda r: (-r["versichertentage"], r["betriebsnummer"], r["geburtsjahr"], r["geschlecht"]))


def age(records, year):
    return max(0, year - leading(records)["geburtsjahr"])


def days(records, column="versichertentage"):
    return sum(record[column] for record in records)


def erwerbsgemindert(records):
    return sum(record.get("tage_erwerbsminderung") or 0 for record in records) >= 183


def sex_conflict(records):
    return len({record["geschlecht"] for record in records}) > 1


def one_kreis(records, valid):
    """VB F.0.a, last paragraph. None, like any invalid Kreis, leads to RGG0000."""
    kreise = {record["ags"][:5] for record in records}
    on_last_day = [record["ags"][:5] for record in records if record["letzter_tag"]]
    valid_on_last_day = {kreis for kreis in on_last_day if kreis in valid}
    if any(kreis not in valid for kreis in kreise) and len(valid_on_last_day) == 1:
        return valid_on_last_day.pop()
    if len(kreise) == 1:
        return kreise.pop()
    return on_last_day[0] if len(on_last_day) == 1 else None
