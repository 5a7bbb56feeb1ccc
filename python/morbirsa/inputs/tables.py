"""The input contract: every table that can be delivered, with its columns and its unique key."""

from dataclasses import dataclass

from morbirsa.inputs import kinds as k


@dataclass(frozen=True)
class Column:
    kind: k.Kind
    default: str | None = None  # SQL for an empty value. Without it, an empty value is a problem.
    optional: bool = False  # The file may lack the column, which then holds the default.
    looked_up: bool = False  # The models count every value that matches nothing in another table.


@dataclass(frozen=True)
class Table:
    name: str
    columns: dict[str, Column]
    key: tuple[str, ...] = ()
    repeats: bool = False  # Identical rows count once.
    rule: bool = False  # Looked for in the rules folder, if one is given.

    @property
    def person_level(self) -> bool:
        return "pseudonym" in self.columns

    @property
    def identifying(self) -> set[str]:
        """The columns that say what a row is about."""
        return set(self.key) or {"berichtsjahr", "meldung", "zeitraum", "betriebsnummer"} & self.columns.keys()


def optional(kind: k.Kind, default: str = "null") -> Column:
    """A column that may be absent or empty."""
    return Column(kind, default, optional=True)


def may_be_empty(kind: k.Kind, default: str = "null") -> Column:
    """A column that must be there, but whose values may be empty."""
    return Column(kind, default)


def _table(
    name: str, columns: dict[str, k.Kind | Column], key: str = "", *, repeats: bool = False, rule: bool = False
) -> Table:
    declared = {column: spec if isinstance(spec, Column) else Column(spec) for column, spec in columns.items()}
    return Table(name, declared, tuple(key.split()), repeats, rule)


def _each(names: str, spec: k.Kind | Column) -> dict[str, k.Kind | Column]:
    return dict.fromkeys(names.split(), spec)


def _one_of(words: str) -> k.Kind:
    return k.choice("varchar", " or ".join(words.split()), dict.fromkeys(words.split(), ""))


_FLAG = optional(k.FLAG, "false")
_ICD = may_be_empty(k.RAW, "''")
_KASSE = _each("betriebsnummer", k.BETRIEBSNUMMER)
_KASSE_JAHR = {"berichtsjahr": k.YEAR, **_KASSE}
_PERSON = {"berichtsjahr": k.YEAR, "meldung": k.MELDUNG, **_KASSE, "pseudonym": k.PSEUDONYM}
_MORBIDITAET = {**_PERSON, "pseudonym": Column(k.PSEUDONYM, looked_up=True)}
_KATALOG = _each("berichtsjahr", optional(k.YEAR))
_LAUF = _each("lauf", optional(k.UPPER))
_REGEL = {**_each("von bis", k.YEAR), "quelle": optional(k.TEXT), "entfaellt": _FLAG}
_ZEITRAUM = k.choice("varchar", "H1 or GJ", {"H1": "", "GJ": ""})
_STAMMSATZ: dict[str, k.Kind | Column] = {
    **_PERSON,
    "geburtsjahr": k.YEAR,
    "geschlecht": k.GESCHLECHT,
    "ags": may_be_empty(k.AGS, "''"),
    **_each("versichertentage tage_krankengeld tage_ausland", k.DAYS),
    **_each("tage_kostenerstattung_13 tage_kostenerstattung_53 tage_dmp", k.DAYS),
    "tage_erwerbsminderung": optional(k.DAYS, "0"),
    **_each("blutreinigung verstorben letzter_tag", k.FLAG),
    "ruhend": _FLAG,
}
_KONTO = k.Kind("varchar", "an account of up to five digits", r"nullif(regexp_extract($, '^\d{1,5}\z'), '')")
_STUFE = k.whole("tinyint", 1, 3)
_DMP_PERSON = {**_KASSE, "pseudonym": k.PSEUDONYM}

_DECLARED = (
    _table("sa100", _STAMMSATZ),
    _table("sa110", _STAMMSATZ),
    _table(
        "sa111",
        {
            **_PERSON,
            "zeitraum": _ZEITRAUM,
            **{name: _STAMMSATZ[name] for name in ("geburtsjahr", "geschlecht", "ags")},
            **_each("versichertentage tage_krankengeld tage_dmp", k.DAYS),
            **_each("verstorben letzter_tag", k.FLAG),
            "ruhend": _FLAG,
        },
    ),
    _table("sa700", {**_PERSON, **_each("hlb1 hlb2 hlb3 hlb4 hlb5 hlb7", optional(k.AMOUNT)), "hlb6": k.AMOUNT}),
    _table(
        "sa400",
        {**_MORBIDITAET, "verordnungsdatum": k.DATE, "pzn": Column(k.PZN, looked_up=True), "packungen": k.QUANTITY},
    ),
    _table("sa500", {**_MORBIDITAET, "entlassungsmonat": k.YEAR_MONTH, "icd": _ICD, "art": k.ART}),
    _table(
        "sa600", {**_MORBIDITAET, "quartal": k.QUARTAL, "icd": _ICD, "qualifizierung": may_be_empty(k.LETTER, "''")}
    ),
    _table("sa703", {**_PERSON, **_each("hlb1 hlb2 hlb3 hlb4 hlb5 hlb6a hlb6b hlb7", k.AMOUNT)}),
    _table(
        "kassen",
        {**_KASSE, "name": k.TEXT, **_each("ausschluss_laokg ausschluss_kg knappschaft kuerzung_verwaltung", _FLAG)},
        "betriebsnummer",
    ),
    _table("fusionen", {**_KASSE, "nachfolger": k.BETRIEBSNUMMER, "datum": k.DATE}, "betriebsnummer", repeats=True),
    _table(
        "kj1",
        {
            **_KASSE_JAHR,
            **_each("leistungsausgaben krankengeld_44 krankengeld_45", k.AMOUNT),
            **_each("nicht_morbiditaet ausland verwaltung satzung_ermessen", k.AMOUNT),
        },
        "berichtsjahr betriebsnummer",
    ),
    _table(
        "sa701",
        {**_KASSE_JAHR, **_each("kr rvz ivkur eoekg ekg", k.AMOUNT), **_each("air iva", optional(k.AMOUNT, "0"))},
        "berichtsjahr betriebsnummer",
    ),
    _table("sa821", {**_KASSE_JAHR, "monat": k.MONAT, "mitglieder": k.COUNT}, "berichtsjahr betriebsnummer monat"),
    _table(
        "sa43", {**_KASSE_JAHR, **_each("ekg_erwerbsminderung ekg_sonstige", k.AMOUNT)}, "berichtsjahr betriebsnummer"
    ),
    _table(
        "km1",
        {**_KASSE_JAHR, "monat": k.MONAT, **_each("versicherte mitglieder", k.COUNT)},
        "berichtsjahr betriebsnummer monat",
    ),
    _table("km6", {**_KASSE_JAHR, "dmp_versicherte": k.COUNT}, "berichtsjahr betriebsnummer"),
    _table("km7", {**_KASSE_JAHR, "monat": k.MONAT, "dmp_versicherte": k.COUNT}, "berichtsjahr betriebsnummer monat"),
    _table(
        "kv45",
        {
            **_KASSE_JAHR,
            **_each("leistungsausgaben krankengeld nicht_morbiditaet verwaltung satzung_ermessen ekg", k.AMOUNT),
        },
        "berichtsjahr betriebsnummer",
    ),
    _table("prognose", {"name": k.LOWER, "wert": k.FACTOR}, "name"),
    _table("parameter", {"name": k.LOWER, "wert": k.FACTOR}, "name"),
    _table("hmg_basis", {"hmg": k.HMG, "versichertentage": k.COUNT}, "hmg"),
    _table("hmg_ausnahmen", {"hmg": k.HMG}, "hmg", repeats=True),
    _table(
        "icd_meta",
        {
            **_KATALOG,
            "icd": k.ICD,
            **_each("kennzeichen_295 kennzeichen_301", k.ICD_KENNZEICHEN),
            "geschlecht": k.ICD_GESCHLECHT,
            "geschlecht_fehler": k.ICD_FEHLER,
            **_each("alter_min alter_max", may_be_empty(k.ICD_ALTER)),
            "alter_fehler": k.ICD_FEHLER,
        },
        "berichtsjahr icd",
        repeats=True,
    ),
    _table(
        "icd_dxg",
        {
            **_KATALOG,
            "icd": k.ICD,
            "dxg": k.DXG,
            "krankheit": k.KRANKHEIT,
            **_each("alter_min alter_max", optional(k.AGE)),
            "geschlecht": optional(k.W_M),
        },
        "berichtsjahr icd dxg alter_min alter_max geschlecht",
        repeats=True,
    ),
    _table(
        "dxg",
        {
            "dxg": k.DXG,
            "hmg": k.HMG,
            "arzneimittel": k.ARZNEIMITTEL,
            "verlauf": may_be_empty(k.VERLAUF),
            "stationaer_erforderlich": k.FLAG,
        },
        "dxg",
        repeats=True,
    ),
    _table("hierarchie", {"dominant": k.HMG, "dominiert": k.HMG}, "dominant dominiert", repeats=True),
    _table("dxg_atc", {"dxg": k.DXG, "atc": k.UPPER}, "dxg atc", repeats=True),
    _table(
        "pzn",
        {**_KATALOG, "pzn": k.PZN, "atc": k.UPPER, "ddd_je_packung": k.QUANTITY},
        "berichtsjahr pzn",
        repeats=True,
    ),
    _table("kreis_rgg", {"kreis": k.KREIS, "rgg": k.RGG}, "kreis rgg", repeats=True),
    _table(
        "besetzung",
        {
            **_LAUF,
            **_KASSE,
            "risikogruppe": k.RISIKOGRUPPE,
            "versichertentage": k.COUNT,
            "versicherte": optional(k.COUNT),
        },
        "lauf betriebsnummer risikogruppe",
    ),
    _table(
        "gewichtungsfaktoren",
        {**_LAUF, "risikogruppe": k.RISIKOGRUPPE, "gewichtungsfaktor": may_be_empty(k.FACTOR)},
        "lauf risikogruppe",
    ),
    _table(
        "zuschlaege",
        {
            **_LAUF,
            "risikogruppe": k.RISIKOGRUPPE,
            **_each("regressionskoeffizient gewichtungsfaktor zu_abschlag_je_monat", optional(k.FACTOR)),
            "zu_abschlag_je_tag": may_be_empty(k.FACTOR),
        },
        "lauf risikogruppe",
    ),
    _table("kenngroessen", {**_LAUF, "name": k.LOWER, "wert": k.FACTOR}, "lauf name"),
    _table(
        "risikopool",
        {**_LAUF, **_KASSE, "betrag": k.FINE_AMOUNT, "betrag_ausland": optional(k.FINE_AMOUNT)},
        "lauf betriebsnummer",
    ),
    _table(
        "blg_zuschlaege", {**_LAUF, "risikogruppe": k.RISIKOGRUPPE, "zu_abschlag_je_tag": k.FACTOR}, "lauf risikogruppe"
    ),
    _table("bas_korrekturen", {**_KASSE, **_each("laokg krankengeld", optional(k.AMOUNT, "0"))}, "betriebsnummer"),
    _table("kj1_konten", {**_KASSE_JAHR, "konto": _KONTO, "betrag": k.AMOUNT}, "berichtsjahr betriebsnummer konto"),
    _table(
        "kontenzuordnung",
        {
            "konto": _KONTO,
            "position": _one_of(
                "leistungsausgaben krankengeld_44 krankengeld_45 nicht_morbiditaet ausland verwaltung satzung_ermessen "
                "keine"
            ),
            "abzug": _FLAG,
        },
        "konto",
    ),
    _table(
        "rsav_werte",
        {
            "name": _one_of(
                "ausgleichsfaehige_ausgaben_vorjahr versichertenjahre_vorjahr einnahmen_je_mitglied innovationsfonds "
                "versichertentage_gkv zulassung_personal_sachkosten"
            ),
            "wert": k.FACTOR,
        },
        "name",
    ),
    _table(
        "forderungen",
        {"forderung": k.TEXT, **_KASSE, "betrag": k.AMOUNT, **_each("erster_monat monate", k.MONAT)},
        "forderung",
    ),
    _table("vorsorge", {**_PERSON, "leistung": k.UPPER}),
    _table("vorsorge_leistungen", {"leistung": k.UPPER, "stufe": _STUFE, "kosten": may_be_empty(k.AMOUNT)}, "leistung"),
    _table("vorsorge_stufen", {"stufe": _STUFE, "pauschale": k.AMOUNT}, "stufe"),
    _table(
        "dmp_einschreibungen",
        {
            **_DMP_PERSON,
            "programm": k.UPPER,
            **_each("diagnose erstdokumentation einwilligung information datenstand", k.DATE),
            "intervall": k.whole("tinyint", 1, 2, "1 or 2 quarters"),
            **_each("zulassung_ende widerruf teilnahme_ende", optional(k.DATE)),
        },
    ),
    _table("dmp_dokumentationen", {**_DMP_PERSON, "programm": k.UPPER, **_each("datum eingang", k.DATE)}),
    _table("dmp_zugehoerigkeit", {**_DMP_PERSON, "von": k.DATE, "bis": may_be_empty(k.DATE)}),
    _table(
        "stichproben",
        {
            **_KASSE,
            "pruefung": _one_of("versichertenzeiten morbiditaet risikopool"),
            **_each("faelle fehlerhafte_faelle", k.COUNT),
            **_each("zuweisung_stichprobe zuweisung_fehlerhaft zuweisung_grundgesamtheit", k.AMOUNT),
            "zulaessige_quote": optional(k.QUANTITY),
        },
        "betriebsnummer pruefung",
    ),
    _table(
        "beanstandete_diagnosen", {**_PERSON, "satzart": _one_of("sa500 sa600"), "quartal": k.QUARTAL, "icd": k.ICD}
    ),
    _table(
        "zusatzbeitraege", {**_KASSE_JAHR, "monat": k.MONAT, "prozent": k.QUANTITY}, "berichtsjahr betriebsnummer monat"
    ),
    _table(
        "zulassungsantraege",
        {
            "antrag": k.TEXT,
            **_KASSE,
            "laufbahn": k.TEXT,
            "stunden": k.QUANTITY,
            **_each("personalkostensatz sachkostenpauschale auslagen", k.AMOUNT),
        },
        "antrag laufbahn",
    ),
    _table("herkunft", {"name": k.TEXT, "wert": may_be_empty(k.TEXT, "''")}, "name"),
    _table("regeln", {"name": k.LOWER, "wert": may_be_empty(k.FACTOR), **_REGEL}, "name von", rule=True),
    _table("regeln_sonderfaelle", {"dxg": k.DXG, "sonderfall": k.TEXT, **_REGEL}, "dxg sonderfall von", rule=True),
    _table(
        "regeln_risikogruppen",
        {
            "risikogruppe": k.RISIKOGRUPPE,
            "geschlecht": optional(k.W_M),
            **_each("alter_von alter_bis", optional(k.AGE)),
            "merkmal": optional(k.TEXT),
            "referenz": _FLAG,
            **_REGEL,
        },
        "risikogruppe von",
        rule=True,
    ),
    _table(
        "regeln_laeufe",
        {
            "lauf": k.UPPER,
            "verfahren": _one_of("bekanntmachung grundlagenbescheid jahresausgleich korrektur krankengeld"),
            "satzart": _one_of("sa100 sa110 sa111"),
            "meldung": k.MELDUNG,
            "zeitraum": _ZEITRAUM,
            "vorjahr_meldung": may_be_empty(k.MELDUNG),
            "ausgaben": may_be_empty(_one_of("sa700 sa703")),
            "zaehlung": _one_of("tage koepfe"),
            "kreis": _one_of("je_satz je_person vorjahr"),
            "grundlage": may_be_empty(k.UPPER),
            "istwerte": k.FLAG,
            "folge": k.AGE,
            **_each("abschlag_von abschlag_bis korrektur_von korrektur_bis", may_be_empty(k.MONAT)),
            **_each("versatz fusionsstand_versatz", k.whole("smallint", -9, 9)),
            "fusionsstand_monat": k.MONAT,
            "fusionsstand_tag": k.whole("smallint", 1, 31),
            **_REGEL,
        },
        "lauf von",
        rule=True,
    ),
)

TABLES: dict[str, Table] = {table.name: table for table in _DECLARED}
