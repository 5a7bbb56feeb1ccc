"""The Vollerhebung and the Gewichtungsfaktoren drawn from it (VB Q and R.1 to R.3; C and D.1 to D.3)."""

from dataclasses import dataclass
from fractions import Fraction

from .arithmetic import announced, by, factor, sums, total
from .erstattungen import risikopool
from .gruppen import kind
from .regression import coefficients
from .versicherte import age, days, kassen, leading, one_kreis, sex_conflict


@dataclass
class Person:
    pseudonym: str
    groups: list
    kagg: str
    kassen: set
    sex_conflict: bool
    days: int
    krankengeld_days: int
    before_risikopool: Fraction
    laokg: Fraction
    krankengeld: Fraction

    @property
    def abroad(self):
        return kind(self.groups[0]) == "ausagg"


def vollerhebung(gruppierung, current, spending, krankengeld_columns, with_risikopool):
    """VB Q.1: before Kassenausschluss."""
    persons = []
    for pseudonym, rows in by(spending, "pseudonym").items():
        records = current[pseudonym]
        sex, years = leading(records)["geschlecht"], age(records, gruppierung.year)
        laokg = total(rows, "netto")
        person = Person(
            pseudonym=pseudonym,
            groups=gruppierung.groups(pseudonym, sex, years, one_kreis(records, gruppierung.kreise)),
            kagg=gruppierung.krankengeld_group(records, sex, years),
            kassen=kassen(records),
            sex_conflict=sex_conflict(records) or gruppierung.prior_conflict(pseudonym),
            days=days(records),
            krankengeld_days=days(records, "tage_krankengeld"),
            before_risikopool=laokg,
            laokg=laokg - risikopool(laokg) if with_risikopool else laokg,
            krankengeld=total(rows, *krankengeld_columns),
        )
        if person.days > 0:
            persons.append(person)
    return persons


def after_kassenausschluss(persons, excluded):
    """VB Q.2."""
    return [person for person in persons if not person.kassen & excluded and not person.sex_conflict]


def laokg_weights(persons, hierarchie, left_out=()):
    """VB R.1 and R.2: the coefficients (for an AusAGG its average Zuschlag) and the Gewichtungsfaktoren."""
    persons = [person for person in persons if not person.abroad]
    result = coefficients(persons, hierarchie, left_out)
    for agg in {person.groups[0] for person in persons}:
        expected = [sum(result.get(group, 0) for group in p.groups) for p in persons if agg in p.groups]
        result[f"Aus{agg}"] = Fraction(sum(expected), len(expected))
    hundert_prozent_wert = sum(person.laokg for person in persons) / sum(person.days for person in persons)
    return result, {group: announced(value / hundert_prozent_wert) for group, value in result.items()}


def krankengeld_weights(persons, ekg, erstattung=None):
    """VB R.3. `erstattung` gives the EKG and the days per KAGG of R.3.d where they are not the Vollerhebung's."""
    entitled = [person for person in persons if person.krankengeld_days > 0]
    spent = sums((person.kagg, person.krankengeld) for person in entitled)
    entitled_days = sums((person.kagg, person.krankengeld_days) for person in entitled)
    average = {group: spent[group] / entitled_days[group] for group in spent}

    refunds, refund_days = erstattung or (ekg, entitled_days)
    brutto = sum(average[group] * refund_days.get(group, 0) for group in average)
    erstattungsfaktor = factor(brutto - refunds, brutto)
    hundert_prozent_wert = (sum(p.krankengeld for p in persons) - ekg) / sum(p.days for p in persons)
    return {group: announced(value / hundert_prozent_wert * erstattungsfaktor) for group, value in average.items()}


def krankengeld_refunds(sa701, excluded):
    return sum(total(rows, "ekg") for kasse, rows in sa701.items() if kasse not in excluded)


def scaled(weights, occupancy, everyone, per_unit):
    """VB R.5.a to c and R.6: weights times Korrekturfaktor times the amount per day (or head)."""
    korrekturfaktor = announced(factor(everyone, sum(w * occupancy.get(group, 0) for group, w in weights.items())))
    return {group: weight * korrekturfaktor * per_unit for group, weight in weights.items()}
