"""The Korrekturbetrag for unlawful reports: § 273 Abs. 6 SGB V and § 21 RSAV."""

from fractions import Fraction

from .arithmetic import by, cents, rounded, sums
from .folder import Folder
from .gruppen import Gruppierung, besetzung, kind
from .jahresausgleich import FUSIONSSTAND, YEAR
from .morbiditaet import code
from .versicherte import insured

FINDINGS = ("beanstandete_diagnosen", "beanstandete_verordnungen", "berichtigte_stammsaetze")
STRAFZUSCHLAG = Fraction(25, 100)


def _whose(row):
    return row["berichtsjahr"], row["meldung"], row["betriebsnummer"], row["pseudonym"]


def _diagnosis(row):
    quarter = row.get("quartal") or (int(row["entlassungsmonat"][4:]) + 2) // 3
    return *_whose(row), quarter, code(row["icd"])


def _prescription(row):
    return *_whose(row), row["verordnungsdatum"], row["pzn"]


class LawfulFolder(Folder):
    """The input without all that is contested."""

    def rows(self, name, year=None, meldung=None):
        rows = super().rows(name, year, meldung)
        if name in ("sa500", "sa600"):
            contested = {_diagnosis(row) for row in self.rows("beanstandete_diagnosen") if row["satzart"] == name}
            return [row for row in rows if _diagnosis(row) not in contested]
        if name == "sa400":
            contested = {_prescription(row) for row in self.rows("beanstandete_verordnungen")}
            return [row for row in rows if _prescription(row) not in contested]
        if name == "sa100":
            corrected = self.rows("berichtigte_stammsaetze", year, meldung)
            replaced = {_whose(row) for row in corrected}
            return [r for r in rows if _whose(r) not in replaced] + [r for r in corrected if r["versichertentage"]]
        return rows


def _found(ja):
    """Abs. 2 Satz 1 Nr. 1: (Kasse, group) -> the days as reported less those after regrouping."""
    lawful = LawfulFolder(ja.folder.path, FUSIONSSTAND)
    answerable = {(row["betriebsnummer"], row["pseudonym"]) for name in FINDINGS for row in lawful.rows(name)}
    regrouped = Gruppierung(lawful, YEAR, "KM").cells(insured(lawful, "sa100", YEAR, "EM"))
    before, after = (
        besetzung(cell for cell in cells if (cell["betriebsnummer"], cell["pseudonym"]) in answerable)
        for cells in (ja.cells, regrouped)
    )
    return {key: before.get(key, 0) - after.get(key, 0) for key in before | after if key[1] != "DMP"}


def _estimated(ja):
    """Abs. 2 Satz 1 Nr. 2 and Satz 4: (Kasse, group) -> the days beyond the growth at all Kassen."""
    expected = sums(
        (
            (row["betriebsnummer"], row["risikogruppe"]),
            Fraction(int(row["tage_damals"]) * ja.occupancy[row["risikogruppe"]], int(row["tage_gkv_damals"])),
        )
        for row in ja.folder.rows("geschaetzte_gruppen")
    )
    return {key: ja.besetzung.get(key, 0) - rounded(days) for key, days in expected.items()}


def _earned(ja, group, zuschlaege):
    """VB T.1.a and T.1.c. The exclusion of HMG has no part in the KAGG, and § 19 Abs. 2 RSAV yields no BLG."""
    zuschlag = zuschlaege.get(group, ja.zuschlaege[group])
    return zuschlag / 2 if kind(group) == "kagg" else ja.with_grundpauschale(group, zuschlag)


def diagnosekorrektur_gruppen(ja):
    found = _found(ja)
    estimated = {key: days for key, days in _estimated(ja).items() if days > max(found.get(key, 0), 0)}
    return [
        {
            "betriebsnummer": kasse,
            "risikogruppe": group,
            "grundlage": "schaetzung" if (kasse, group) in estimated else "feststellung",
            "versichertentage": excess,
            "zuschlag_gezahlt": _earned(ja, group, ja.zuschlaege),
            "zuschlag_ohne_ausschluss": _earned(ja, group, ja.zuschlaege_ohne_ausschluss),
        }
        for (kasse, group), excess in (found | estimated).items()
        if excess
    ]


def diagnosekorrektur(gruppen):
    """Abs. 2 Satz 1 Nr. 3 and Satz 5."""
    for kasse, rows in by(gruppen, "betriebsnummer").items():
        paid, rise = (
            cents(sum(row["versichertentage"] * row[column] for row in rows))
            for column in ("zuschlag_gezahlt", "zuschlag_ohne_ausschluss")
        )
        zuschlag = cents(STRAFZUSCHLAG * max(0, rise))
        yield {
            "betriebsnummer": kasse,
            "erhoehung_gezahlt": paid,
            "erhoehung": rise,
            "zuschlag": zuschlag,
            "korrekturbetrag": max(0, rise) + zuschlag,
        }
