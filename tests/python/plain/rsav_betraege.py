"""The amounts that one formula gives: § 14 Abs. 1, § 20 Abs. 5 and 6, § 23 and § 26 RSAV."""

from fractions import Fraction

from .arithmetic import announced, by, cents, sums, total


def rsav_kenngroessen(ja):
    """§ 14 Abs. 1 RSAV with § 268 Abs. 1 Satz 3 and Abs. 2 SGB V, and § 26 Abs. 2 RSAV."""
    values = ja.folder.values("rsav_werte")
    per_insured = (ja.leistungen - ja.krankengeld) / Fraction(ja.days, 365)
    year_before = values["ausgleichsfaehige_ausgaben_vorjahr"] / values["versichertenjahre_vorjahr"]
    return {
        "risikopool_veraenderungsrate": announced(per_insured / year_before - 1),
        "risikopool_schwellenwert": cents(values["risikopool_schwellenwert_vorjahr"] * per_insured / year_before),
        "risikopool_schwellenwert_folgejahr": cents(100_000 * per_insured / year_before),
        "vorhaltekosten": values["zulassung_personal_sachkosten"] - total(zulassungsgebuehren(ja.folder), "gebuehr"),
    }


def stichprobenkorrektur(folder):
    """§ 20 Abs. 5 and 6, by the ratio estimator of docs/rsav.md."""
    for row in folder.rows("stichproben"):
        cases = Fraction(int(row["fehlerhafte_faelle"]), int(row["faelle"]))
        share = Fraction(row["zuweisung_fehlerhaft"]) / Fraction(row["zuweisung_stichprobe"])
        projected = cases > Fraction(row["zulaessige_quote"] or 0)
        yield {
            "gepruefte_kasse": row["gemeldet_von"],
            "pruefung": row["pruefung"],
            "betriebsnummer": row["betriebsnummer"],
            "fehlerquote": cases,
            "fehleranteil": share,
            "hochgerechnet": projected,
            "korrekturbetrag": cents(Fraction(row["zuweisung_grundgesamtheit"]) * share) if projected else 0,
        }


def innovationsfonds(lauf):
    """§ 23, for the Jahresausgleich or its correction."""
    per_day = announced(lauf.folder.values("rsav_werte")["innovationsfonds"] / sum(lauf.kasse_days.values()))
    zuweisungen = sums((kasse, amount) for (kasse, _), amount in lauf.zuweisungen.items())
    for kasse in lauf.folder.per_kasse("kassen"):
        days = lauf.kasse_days.get(kasse, 0)
        yield {
            "betriebsnummer": kasse,
            "versichertentage": days,
            "anteil_je_tag": per_day,
            "anteil": cents(per_day * days),
            "zuweisungen_nach_abzug": zuweisungen[kasse] - cents(per_day * days),
        }


def zulassungsgebuehren(folder):
    """§ 26 Abs. 1."""
    for antrag, rows in by(folder.rows("zulassungsantraege"), "antrag").items():
        fee = cents(sum(Fraction(r["stunden"]) * total([r], "personalkostensatz", "sachkostenpauschale") for r in rows))
        auslagen = total(rows, "auslagen")
        key = {"antrag": antrag, "betriebsnummer": rows[0]["betriebsnummer"]}
        yield key | {"gebuehr": fee, "auslagen": auslagen, "betrag": fee + auslagen}
