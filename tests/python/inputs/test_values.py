"""Every spelling of a value gives the right value or a problem."""

from datetime import date
from decimal import Decimal

import duckdb
import pytest

from morbirsa.inputs import kinds as k
from morbirsa.inputs.notation import COMMA, FRACTION, POINT, UNDECIDED, Notation
from morbirsa.inputs.tables import Column
from morbirsa.inputs.values import value

SILVESTER = date(2020, 12, 31)

# Each value with its spellings, separated by "|". Those under None are unreadable.
SPELLINGS: dict[str, tuple[k.Kind, Notation, dict[object, str]]] = {
    "days": (
        k.DAYS,
        POINT,
        {365: "365| 365 |365.0|0365|+365|3.65e2", 400: "400", None: "-1|1.7|365.4|1_0|0x10|abc||NA|99999|inf|3 65"},
    ),
    "count": (k.COUNT, COMMA, {1234567: "1.234.567|1 234 567|1234567,00", None: "1,5|12.34|1,23E+11|2E+11"}),
    "german": (
        k.AMOUNT,
        COMMA,
        {
            Decimal("1234.56"): "1234,56|1.234,56|1.234,56 €|EUR 1234,56|1\u00a0234,56",
            Decimal("-1234.56"): "-1.234,56|1.234,56-|\u22121234,56|-1.234,56\u00a0€|-€1234,56",
            Decimal(1234): "1.234",
            Decimal("0.5"): ",5|5E-01",
            None: "1234.56|1.23,4|NaN|inf|-|,|5%|-5-|1,94799E+11|123456789012345|1,2,3",
        },
    ),
    "english": (k.AMOUNT, POINT, {Decimal("1234.56"): "1234.56|1,234.56|1'234.56", Decimal(10**5): "1e+05"}),
    "fraction": (k.FACTOR, FRACTION, {Decimal("1.234"): "1.234", Decimal("0.000012"): "1.2e-05", None: "1,234"}),
    "undecided": (k.AMOUNT, UNDECIDED, {Decimal(-1234): "-1234|-1 234", None: "1.234|1,234"}),
    "year": (k.YEAR, POINT, {1972: "1972|1972.0", None: "72|19720"}),
    "quartal": (k.QUARTAL, POINT, {4: "4|04|Q4|4. Quartal|quartal 4", None: "0|5|Q5|20204|Q4Q"}),
    "art": (k.ART, POINT, {1: "1|1.0|H|Hauptdiagnose", 2: "2|nd|NEBENDIAGNOSE", None: "3|Aufnahmediagnose"}),
    "qualifier": (
        k.QUALIFIZIERUNG,
        POINT,
        {
            "G": "G|g|gesichert|GESICHERT|Gesicherte Diagnose|ges.|G - gesichert|G L",
            "V": "v|Verdacht|V.a.|Verdacht auf|Verdachtsdiagnose",
            "Z": "Z.n.|Zustand nach|symptomloser Zustand nach",
            "A": "Ausschluss|Ausschluß|ausgeschlossen",
            "NICHT GESICHERT": "nicht gesichert",
            "UNGESICHERT": "ungesichert",
            "G?": "G?",
        },
    ),
    "key as a number": (
        k.PZN,
        POINT,
        {
            "01000001": "1.000001e+06|1,000001E+06|1.000001000000000000e+06|1000001.000|1000001,000000|1.000.001,00",
            "20000000": "2e+07|2.0E7",
            None: "2E+07|1,23457E+07|1.2345678e+06|1e+08|1e-06|-1e+06|1000001.5",
        },
    ),
    "konto": (k.KONTO, POINT, {"4000": "4000|4000.0|'4000", "04000": "04000", None: "4.000|123456"}),
    "regionalschluessel": (
        k.AGS,
        POINT,
        {
            "061040000000": "061040000000|61040000000|61040000000.0|6.104e+10|6,10400E+10|61.040.000.000|'61040000000",
            "170010000000": "170010000000|1.7001E11",
            "06104000": "6.104.000|06 1 04 000|6.104e+06|6104000.000000",
            "11000000": "1.1e+07|1,10E+07|1.1E7",
            "02000000": "2e+06",
        },
    ),
    "key": (
        k.PZN,
        POINT,
        {"01000001": '01000001|1000001|1.000.001|1000001.0|\'01000001|="01000001"', None: "123456789|1.000|A1"},
    ),
    "kreis": (k.KREIS, POINT, {"01001": "01001|1001", None: "1|01001000"}),
    "ags": (k.AGS, POINT, {"06104000": "06104000|6104000|6104|06104|6104000.0", "0": "0", "Ausland": "Ausland"}),
    "hmg": (k.HMG, POINT, {"HMG0001": "HMG0001|HMG1|HMG001|hmg0001|HMG 1|1", None: "DxG0001|HMG|HMG12345|1.5"}),
    "group": (
        k.RISIKOGRUPPE,
        POINT,
        {"KAGG0005": "K-AGG 5|kagg_5", "AusAGG0012": "Aus-AGG12|AUSAGG0012", "DMP": "DMP|dmp", None: "5|XYZ1|AGG1 2"},
    ),
    "sex": (k.GESCHLECHT, POINT, {1: "1|w|W|weiblich|1.0", 2: "m|Männlich", 3: "x", 4: "d|4", None: "0|5|q"}),
    "flag": (k.FLAG, POINT, {True: "1|ja|WAHR|True|t|1,0|1.000000", False: "0|Nein|false|F", None: "2|-1|vielleicht"}),
    "meldung": (k.MELDUNG, POINT, {"EM": "EM|em|Erstmeldung", None: "XM"}),
    "arzneimittel": (k.ARZNEIMITTEL, POINT, {"klinische_relevanz": "Klinische Relevanz"}),
    "age limit": (k.ICD_ALTER, POINT, {0: "t028|t000", 15: "j015|J15|15", None: "x015|9999"}),
    "date": (
        k.DATE,
        POINT,
        {
            SILVESTER: "2020-12-31|31.12.2020|31.12.20|20201231|44196|2020-12-31 00:00:00|2020-12-31T13:05|31DEC2020",
            date(2020, 2, 1): "1.2.2020|2020/02/01|1.2.20|20200201 13:05|20200201130500|43862.75|2.0200201e+07",
            date(2020, 8, 26): "26-AUG-20|26AUG20|26aug2020:13:05:00|26-AUG-20 01.05.00.000000 PM|Aug 26 2020 12:00AM",
            date(2020, 3, 5): "5. März 2020|05-MRZ-20|05-MÄR-20|5 March 20|March 5, 2020|2020-Mar-05|5.3.20, 8:00 Uhr",
            date(1999, 10, 3): "03-OKT-99|03-OCT-1999|3. Oktober 1999",
            None: "31-FEB-20|26-AUX-20|26-AUG-202|AUG 20|26-08-20|2.020083e+07|"
            "01/02/2020|31.02.2020|2020-13-01|20-1-1|22280|202012|infinity|2020-12-31T23:00:00Z",
        },
    ),
    "month": (
        k.YEAR_MONTH,
        POINT,
        {
            202012: "202012|2020-12|12.2020|12/2020|202012.0|2020-12-31|31.12.2020|DEZ-20|Dezember 2020|31DEC20",
            202008: "8/2020|2020-8|AUG2020|2.02008e+05",
            None: "202013|202000|2020|44196|13.2020|20-12|2.0201e+05",
        },
    ),
    "pseudonym": (
        k.PSEUDONYM,
        POINT,
        {"aB3": "aB3| aB3\u00a0|aB3\t", "123E456": "123E456", "a+b=": "a+b=", None: "1,23E+18|1.23e+18|1E+18|| "},
    ),
}


@pytest.mark.parametrize("case", SPELLINGS)
def test_spellings(case: str) -> None:
    kind, notation, spellings = SPELLINGS[case]
    expected = {text: result for result, texts in spellings.items() for text in texts.split("|")}
    query = f"select text, {value(Column(kind), 'text', notation)} from unnest(?) as given(text)"
    assert dict(duckdb.connect().execute(query, [list(expected)]).fetchall()) == expected
