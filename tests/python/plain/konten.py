"""Personenkonten, margins and the estimate for joiners, as docs/controlling.md describes them."""

from fractions import Fraction

from .arithmetic import announced, by, calendar_days, cents, factor, sums, total
from .erstattungen import risikopool
from .gruppen import AGG_FROM_AGE, in_band, kind
from .jahresausgleich import KUERZUNG, YEAR, Jahresausgleich
from .varianten import ALTERSKLASSEN, EMG
from .versicherte import MALE, age, days, erwerbsgemindert, kassen, leading, one_kreis, sex_conflict

BEREICHE = ("krankengeld", "verwaltung", "satzung_ermessen", "mitglieder", "vorsorge")


class OneKasse(Jahresausgleich):
    """The Jahresausgleich of a Kasse that is given `zuschlaege` and `kenngroessen`, and perhaps `risikopool`."""

    def _kenngroessen(self):
        self.parameter = self.kenngroessen = self.folder.values("kenngroessen")
        self.laokg = self.krankengeld = None
        if given := self.folder.rows("risikopool"):
            self.pool = {(None, row["betriebsnummer"]): Fraction(row["betrag"]) for row in given}

    def _zuschlaege(self, *_):
        self.zuschlaege = {r["risikogruppe"]: Fraction(r["zu_abschlag_je_tag"]) for r in self.folder.rows("zuschlaege")}

    def _with_bas_korrekturen(self, positions, column, _):
        [(kasse, own)] = positions.items()
        own |= {f"bas_korrektur_{column}": total(self.folder.rows("bas_korrekturen"), column)}
        rise = self.kenngroessen[f"zuweisungsfaktor_{column}"] - 1
        return {kasse: own | {f"korrekturfaktor_{column}": sum(own.values()) * rise}}

    def _verwaltung(self, base):
        per_day, per_euro = (self.kenngroessen[f"verwaltung_je_{unit}"] for unit in ("tag", "euro"))
        return {kasse: per_day * self.kasse_days[kasse] + per_euro * base[kasse] for kasse in base}


def _person(plain, kasse, pseudonym, cells):
    """The built-in Merkmale, the groups that the prior year decides, and how much of that year is missing."""
    records, prior = plain.current[pseudonym], plain.gruppierung.prior.get(pseudonym, [])
    years, sex, kreis = age(records, YEAR), leading(records)["geschlecht"], one_kreis(records, plain.gruppierung.kreise)
    history = [g for g in plain.gruppierung.groups(pseudonym, sex, years, kreis) if kind(g) in ("hmg", "keg")]
    count, dead = sum(kind(group) == "hmg" for group in history), any(record["verstorben"] for record in records)
    moves = {"tod": dead, "geburt": years == 0, "abgang": not any(cell["letzter_tag"] for cell in cells)}
    moves |= {"zugang": kasse not in kassen([record for record in prior if record["letzter_tag"]]), "bestand": True}
    pension = erwerbsgemindert(prior) and not sex_conflict(prior) and days(prior, "tage_ausland") < 183  # FL 1.8
    merkmale = {
        "agg": f"AGG{sum(years >= first for first in AGG_FROM_AGE) + 20 * (sex == MALE):04}",
        "altersklasse": next(name for name, last in ALTERSKLASSEN.items() if years <= last),
        "anzahl_hmg": str(count) if count < 10 else "10+",
        "emg": next(iter(in_band(EMG, sex, years)), None) if pension else None,
        "kreis": kreis if kreis in plain.gruppierung.kreise else "unbekannt",
        "land": kreis[:2] if kreis in plain.gruppierung.kreise else "unbekannt",
        "verstorben": str(int(dead)),
        "bewegung": next(name for name, applies in moves.items() if applies),
    }
    gap = (
        "whole" if years > 0 and not prior else "part" if years > 1 and days(prior) < calendar_days(YEAR - 1) else None
    )
    return {"merkmale": merkmale, "history": history, "gap": gap}


def _margin(zuweisung, ausgaben):
    return {"zuweisung": zuweisung, "ausgaben": ausgaben, "deckungsbeitrag": zuweisung - ausgaben}


def personenkonten(plain):
    """One for each Kasse at which a person has a record or spending."""
    rates, sa701 = plain.zuschlaege, plain.folder.per_kasse("sa701", YEAR)
    for kasse, rows in by(plain.spending, "betriebsnummer").items():
        refunded = factor(total(sa701[kasse], "ekg"), total(rows, "hlb6a", "hlb6b"))
        spent, insured = by(rows, "pseudonym"), by(by(plain.cells, "betriebsnummer")[kasse], "pseudonym")
        for pseudonym in spent.keys() | insured.keys():
            cells, netto = insured[pseudonym], total(spent[pseudonym], "netto")
            share = days(cells, "tage_dmp") * plain.dmp_per_day + plain.pool.get((pseudonym, kasse), 0)
            for cell in cells:
                per_day = sum(plain.with_grundpauschale(g, rates[g]) for g in [*cell["groups"], cell["blg"]])
                share += cell["versichertentage"] * per_day + cell["tage_krankengeld"] * rates[cell["kagg"]] / 2
            netto -= risikopool(netto) if (None, kasse) in plain.pool else 0
            konto = _margin(share, netto + total(spent[pseudonym], "hlb6a") * (1 - refunded) / 2)
            konto |= {"betriebsnummer": kasse, "pseudonym": pseudonym, "versichertentage": days(cells)}
            yield konto | {"zugangsschaetzung": 0} | _person(plain, kasse, pseudonym, cells)


def deckung_je_bereich(plain):
    for kasse, kj1 in plain.kj1.items():
        own = {position: value for (owner, position), value in plain.zuweisungen.items() if owner == kasse}
        paid = sums((next((name for name in BEREICHE if name in key), "leistungen"), own[key]) for key in own)
        dmp = plain.besetzung[kasse, "DMP"] * announced(plain.parameter["dmp_pauschale_verwaltung"] / 365)  # VB P.2.a
        paid |= {"leistungen": paid["leistungen"] - cents(dmp), "verwaltung": paid["verwaltung"] + cents(dmp)}
        spent = {name: total(kj1, name) for name in ("verwaltung", "satzung_ermessen")}
        spent["krankengeld"] = total(kj1, "krankengeld_44", "krankengeld_45")
        spent["leistungen"] = total(kj1, "leistungsausgaben") - spent["krankengeld"]
        yield from ({"betriebsnummer": kasse, "bereich": n} | _margin(v, spent.get(n, 0)) for n, v in paid.items() if v)


def deckungsbeitraege(plain, konten, estimate=0):
    given, members, result = by(plain.folder.rows("merkmale", YEAR), "merkmal"), [], {}
    own = {name: {row["pseudonym"]: row["auspraegung"] for row in rows} for name, rows in given.items()}
    for konto in konten:
        pairs = [
            ("gesamt", "personen"),
            *konto["merkmale"].items(),
            *((n, own[n].get(konto["pseudonym"])) for n in own),
        ]
        pairs += [("hmg", group) for group in konto["history"] if kind(group) == "hmg"] or [("hmg", None)]
        members += [konto | {"key": (konto["betriebsnummer"], name, value or "(ohne)")} for name, value in pairs]
    for key, rows in by(members, "key").items():
        result[key] = {name: cents(total(rows, name)) for name in ("zuweisung", "ausgaben", "zugangsschaetzung")}
        result[key] |= {"versicherte": sum(row["versichertentage"] > 0 for row in rows), "versichertentage": days(rows)}
    for kasse, areas in by(deckung_je_bereich(plain), "betriebsnummer").items():
        whole = {name: total(areas, name) for name in ("zuweisung", "ausgaben")} | {"zugangsschaetzung": estimate}
        result[kasse, "gesamt", "kasse"] = {
            name: whole[name] - result[kasse, "gesamt", "personen"][name] for name in whole
        }
    for (kasse, merkmal, auspraegung), row in result.items():
        row |= _margin(row["zuweisung"], row["ausgaben"])
        row["deckungsbeitrag_geschaetzt"] = row["deckungsbeitrag"] + row["zugangsschaetzung"]
        yield row | {"betriebsnummer": kasse, "merkmal": merkmal, "auspraegung": auspraegung}


def with_verwaltung(plain, kasse):
    """VB T.2: what a euro for spending brings in all."""
    cut = KUERZUNG if kasse in plain.folder.flagged("kuerzung_verwaltung") else 0
    return 1 + plain.kenngroessen["verwaltung_je_euro"] * (1 - cut)


def zugang(plain, konten):
    """One Kasse's rows of `zugangsschaetzung` and `zugang_je_gruppe`. Each account gets its part of the estimate."""
    [kasse], gaps, rates = plain.kj1, by(konten, "gap"), plain.zuschlaege
    share, lacking = plain.folder.values("annahmen").get("zugang_anteil_gkv", Fraction(3, 4)), []
    peers = by([konto | konto["merkmale"] for konto in gaps[None] if konto["versichertentage"]], "agg")
    usual = {a: sums((g, factor(days([k]), days(own))) for k in own for g in k["history"]) for a, own in peers.items()}
    for joiners in (gaps["whole"], gaps["part"]):
        expected = [
            (k, g, days([k]) * part) for k in joiners for g, part in usual.get(k["merkmale"]["agg"], {}).items()
        ]
        shown = sum(days([konto]) * rates[group] for konto in joiners for group in konto["history"])
        unseen = max(0, 1 - shown / sum(count * rates[group] for _, group, count in expected))
        lacking += [(konto, group, count * share * unseen) for konto, group, count in expected]
    estimated = sums((group, count) for _, group, count in lacking)
    official = sums((row["risikogruppe"], row["versichertentage"]) for row in plain.folder.rows("amtliche_tage"))
    official = {
        g: n - plain.besetzung.get((kasse, g), 0) for g, n in official.items() if kind(g) not in ("kagg", "dmp")
    }
    rows = [
        {"risikogruppe": group, "versichertentage": plain.besetzung.get((kasse, group), 0), "fehlende_tage": count}
        | {"amtlich": group in official, "betrag": cents(count * plain.with_grundpauschale(group, rates[group]))}
        for group, count in (estimated | official).items()
        if count
    ]
    scale = total(rows, "betrag") / sum(count * rates[group] for group, count in estimated.items())
    for konto, group, count in lacking:
        konto["zugangsschaetzung"] += count * rates[group] * scale
    more = plain.kenngroessen["zuweisungsfaktor_laokg"] * with_verwaltung(plain, kasse)
    whole = {"betrag": cents(total(rows, "betrag") * more), "betrag_gruppen": total(rows, "betrag")}
    whole |= {"ohne_vorjahr": len(gaps["whole"]), "mit_teil_des_vorjahres": len(gaps["part"]), "anteil_gkv": share}
    return whole | {"betriebsnummer": kasse, "amtlich": bool(official)}, rows
