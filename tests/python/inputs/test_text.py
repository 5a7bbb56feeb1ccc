"""CSV as people save it, fixed-width files and the mapping file."""

import gzip
from datetime import date
from decimal import Decimal

import pytest
from helpers.input_folder import PERSON, PSEUDONYM, SA400, SA600, Folder
from helpers.support import SHARED, needs_shared, read_csv

KASSEN = 'Betriebsnummer;Name;Kürzung Verwaltung\n1000001;Süd €;ja\n20000002;"A; ""B""";\n'
SAVED = {
    "utf-8": KASSEN.encode(),
    "bom": KASSEN.encode("utf-8-sig"),
    "utf-16": KASSEN.encode("utf-16"),
    "utf-16 unmarked": KASSEN.encode("utf-16-le"),
    "cp1252": KASSEN.encode("cp1252"),
    "mixed encodings": KASSEN.encode().replace("€".encode(), b"\x80"),
    "crlf": KASSEN.replace("\n", "\r\n").encode(),
    "cr": KASSEN.replace("\n", "\r").encode(),
    "mixed line ends": KASSEN.replace("\n", "\r\n", 1).encode(),
    "title": f"sep=;\nKassen, Stand 2021\n\n{KASSEN}".encode(),
    "quoted title": f'"Kassen\n\n2021"\n{KASSEN}'.encode(),
    "empty rows": KASSEN.replace("\n", "\n\n;;\n").encode(),
    "closing delimiter": KASSEN.replace("\n", ";\n").encode(),
    "gzip": gzip.compress(KASSEN.encode()),
    "gzip cp1252": gzip.compress(KASSEN.encode("cp1252")),
    **{mark: KASSEN.replace(";", mark).replace(f"A{mark}", "A;").encode() for mark in ",\t|"},
}


@pytest.mark.parametrize("form", SAVED)
def test_saved_forms(folder: Folder, form: str) -> None:
    folder.write("Kassen.CSV.gz" if "gzip" in form else "KASSEN.csv", SAVED[form])
    assert folder.rows("kassen") == [
        ("01000001", "Süd €", False, False, False, True),
        ("20000002", 'A; "B"', False, False, False, False),
    ]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("name;wert\na;1.234\nb;0,5\n", ["1234", "0.5"]),
        ("name;wert\na;1.234\nb;0.5\n", ["1.234", "0.5"]),
        ("name;wert\na;1,234\nb;1.234.567\n", ["1.234", "1234567"]),
        ("name,wert\na,1.234\n", ["1.234"]),
        ('name,wert\na,"1.234,5"\nb,"2,5"\n', ["1234.5", "2.5"]),
    ],
)
def test_decimal_mark_follows_the_evidence(folder: Folder, content: str, expected: list[str]) -> None:
    folder.write("parameter.csv", content)
    assert [wert for _, wert in folder.rows("parameter")] == [Decimal(text) for text in expected]


def test_evidence_may_come_late(folder: Folder) -> None:
    rows = [f"{PERSON},2020-01-01,1,".replace(",", ";") + count for count in ["1.234"] * 3000 + ["0,5"]]
    folder.write("sa400.csv", "\n".join([SA400.replace(",", ";"), *rows]))
    assert folder.rows("sa400", "sum(packungen)") == [(Decimal("3702000.5"),)]


def test_ambiguous_number_is_settled_in_the_mapping(folder: Folder) -> None:
    folder.write("parameter.csv", "name;wert\na;1.234\n")
    [problem] = folder.problems()
    assert problem.startswith("parameter.csv, row 2, column wert, value '1.234': ambiguous")
    assert 'decimal = ","' in problem
    for mark, expected in {",": "1234", ".": "1.234"}.items():
        folder.write("mapping.toml", f'[parameter]\ndecimal = "{mark}"')
        assert folder.rows("parameter") == [("a", Decimal(expected))]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("name;wert\na;1.5\nb;2,5\n", "row 3, column wert, value '2,5': mixed decimal marks"),
        ('name,wert\na,1.234\nb,"2,5"\n', "row 3, column wert, value '2,5': mixed decimal marks"),
        ('name,wert\na,"1,234"\n', "row 2, column wert, value '1,234': ambiguous"),
        ("name;wert\na;1,94799E+11\n", "row 2, column wert, value '1,94799E+11': a spreadsheet has rounded"),
        ("name,wert\na,1\nb,2,5\n", "row 3: has 3 field(s) instead of 2; a decimal comma needs quotes"),
        ("name,wert,notiz\nb,2,5,\n", "row 2: has 4 field(s) instead of 3"),
        ("name,wert,\nb,2,5\n", "row 2: has a value after the last column"),
        ("name,wert\na,1\nb", "row 3: has 1 field(s) instead of 2"),
        ('name,wert\na,1\n"b,2\nc,3\n', "row 3: a quote is not closed"),
        ('name,wert\n"a,1\nb",2\n', "row 2: a quoted value runs over several lines"),
        ('name,wert,"notiz\na,1,\nb,2,\n', "none of the first 50 rows is a header"),
        ("a,1\nname,wert\nb,2\n", "row 1: looks like data"),
        ("name,wert,Wert\na,1,2\n", "row 1, column wert: two columns have this name"),
        ("name,betrag\na,1\n", "column wert: the column is missing"),
        ("name,wert\na,1\n\nA,1\n", "row 4, column name, value 'a': duplicate key, already in row 2"),
        ("name,wert\na,\n", "row 2, column wert: the value is empty"),
        ('Titel\n\nname,wert,notiz\na,1,"x\ny"\n\nb,c,\n', "row 7, column wert, value 'c': expected a number"),
        ("name,wert\na,1\n\0\0\0", "row 3: holds NUL bytes"),
        pytest.param("name,wert\n" + "a" * 200_000, "row 2: the line exceeds the limit", id="long line"),
        ("", "the file is empty"),
    ],
)
def test_problem(folder: Folder, content: str, expected: str) -> None:
    folder.write("parameter.csv", content)
    [problem] = folder.problems()
    assert problem.startswith("parameter.csv")
    assert expected in problem


@pytest.mark.parametrize("kept", [slice(0, -2000), slice(0, -8)])
def test_damaged_gzip(folder: Folder, kept: slice) -> None:
    content = gzip.compress(("name,wert\n" + "".join(f"n{n},{n}\n" for n in range(20_000))).encode())
    folder.write("parameter.csv.gz", content[kept] + b"12345678")
    assert any("gzip file is damaged" in problem for problem in folder.problems())


def test_all_problems_at_once_and_capped(folder: Folder) -> None:
    folder.write("sa600.csv", "\n".join([SA600, *[f"{PERSON},5,A10,G"] * 8, f"{PERSON},1", "2020,XM,1,,1,A10,G"]))
    folder.write("sa821.csv", "berichtsjahr,betriebsnummer,monat,mitglieder\n2021,1,1,-3\n2021,1,2,5\n2021,01,2,6")
    assert [problem.split(": ")[0] for problem in folder.problems()] == [
        "sa600.csv, row 10",
        "sa600.csv, row 11, column meldung, value 'XM'",
        "sa600.csv, row 11, column pseudonym",
        *[f"sa600.csv, row {row}, column quartal, value '5'" for row in range(2, 7)],
        "sa600.csv, column quartal",
        "sa821.csv, row 2, column mitglieder, value '-3'",
        "sa821.csv, row 4, column berichtsjahr + betriebsnummer + monat, value '2021, 00000001, 2'",
    ]
    assert "sa600.csv, column quartal: 3 further problem(s)" in folder.problems()


@pytest.mark.parametrize(
    "content",
    [
        f"{PERSON},1,A10,G\n",
        f"{SA600}\n2020,KM,{PSEUDONYM},01000001,1,A10,G\n",
        f"{SA600}\n{PERSON},1,A10,G,G\n",
        f'{SA600}\n{PERSON},1,"A10,G\n',
    ],
)
def test_no_pseudonym_in_a_message(folder: Folder, content: str) -> None:
    folder.write("sa600.csv", content)
    assert folder.problems()


def test_diagnoses_stay_raw(folder: Folder) -> None:
    folder.write("sa600.csv", f"{SA600}\n{PERSON},1,e10.3+,g\n{PERSON},2,,\n")
    assert folder.rows("sa600", "quartal, icd, qualifizierung") == [(1, "e10.3+", "G"), (2, "", "")]


def test_mapping_tables_count_identical_rows_once(folder: Folder) -> None:
    folder.write("icd_dxg.csv", "icd,dxg,krankheit\nA10.0,1,7\na100,DxG1,7\nA10.0,2,7\n")
    assert folder.rows("icd_dxg", "icd, dxg") == [("A10.0", "DxG0001"), ("A10.0", "DxG0002")]
    assert folder.load()[0].rows == 2
    folder.write("icd_dxg.csv", "icd,dxg,krankheit\nA10.0,1,7\nA100*,1,8\n")
    assert "duplicate key, already in row 2" in folder.problems()[0]


def test_bfarm_file(folder: Folder) -> None:
    line = '4;T;X;15;O00;O00.0;O00.0;O000;"Titel;Titel;;;P;V;1-088;2-066;3-056;4-066;243;W;K;t028;j055;M;N;J;N;N\r\n'
    folder.write("icd10gm2019syst_kodes.txt", line)
    folder.write("ICD10GM2020syst_kodes.txt", line.replace("t028;j055", "9999;9999"))
    assert folder.rows("icd_meta") == [
        (2019, "O00.0", "P", "V", "W", "K", 0, 55, "M"),
        (2020, "O00.0", "P", "V", "W", "K", None, None, "M"),
    ]


@needs_shared
def test_the_whole_catalogue_in_the_bfarm_layout(folder: Folder) -> None:
    """The other fields are shaped as in the BfArM's file of 2022: marks on the code, commas, brackets, UNDEF."""
    reference = SHARED / "data/reference/icd_meta.csv"
    lines = []
    for icd, flag_295, flag_301, *limits in (row.values() for row in read_csv(reference)):
        marked = icd + {"O": "*", "Z": "!", "V": ".-"}.get(flag_301, "")
        plain = icd.replace(".", "")
        titles = ["Titel, näher bezeichnet [O:1]", "Titel", "", ""]
        fields = [len(plain), "T", "X", "01", "A00", marked, icd, plain, *titles, flag_295, flag_301, *["UNDEF"] * 5]
        lines.append(";".join(map(str, [*fields, *limits, "N", "J", "N", "N"])) + "\r\n")
    columns = "* exclude (berichtsjahr)"
    plain_file = folder.write("icd_meta.csv", reference.read_bytes())
    expected = folder.rows("icd_meta", columns)
    plain_file.unlink()
    folder.write("icd10gm2020syst_kodes.txt", "".join(lines))
    assert (folder.rows("icd_meta", columns), len(expected)) == (expected, len(lines))


def test_bfarm_file_of_the_older_layout_is_refused(folder: Folder) -> None:
    folder.write(
        "icd10gm2015syst_kodes.txt", "3;N;X;01;A00;A00.-;A00;A00;T;T;;;V;V;;;;;;9;9;999;9999;999;9999;9;J;J;J;J"
    )
    assert "has 30 fields, but only the BfArM's layout of 28" in folder.problems()[0]


def test_own_names_and_constants(folder: Folder) -> None:
    folder.write("Diagnosen 1.dat", "Kasse;Vers'ID;Quartal;Diagnose;Qualifizierung\n1;Ü1;2;A10;G\n".encode("cp850"))
    folder.write(
        "mapping.toml",
        """
        [sa600]
        file = "Diagnosen *.dat"
        encoding = "cp850"
        columns = { betriebsnummer = "Kasse", pseudonym = "Vers'ID", icd = "Diagnose" }
        constants = { berichtsjahr = 2020, meldung = "km" }
        """,
    )
    assert folder.rows("sa600") == [(2020, "KM", "00000001", "Ü1", 2, "A10", "G")]
    assert not folder.notices


@pytest.mark.parametrize(
    ("mapping", "expected"),
    [
        ("[kasen]", "is not the section of a table"),
        ("[kassen]\ndezimal = ','", "unknown key 'dezimal'"),
        ("[kassen]\nskip = 'x'", "skip must be a whole number"),
        ("[kassen]\nencoding = 'klingonisch'", "is unknown"),
        ("[kassen]\nfile = 'fort.csv'", "does not exist"),
        ("[kassen.columns]\nnummer = 'x'", "'nummer' is not one of the columns"),
        ("[kassen.columns]\nknappschaft = 'KBS'", "column knappschaft: the column is missing"),
        ('[kassen.constants]\nknappschaft = "\'); select 1; --"', "expected 0 or 1"),
        ("[kassen.constants]\nname = 'x'", "is in the file, and a constant"),
        ("[kassen.fixed]\nname = { start = 0, length = 3 }", "needs a start"),
        ("[kassen", "cannot be read"),
    ],
)
def test_bad_mapping(folder: Folder, mapping: str, expected: str) -> None:
    folder.write("kassen.csv", KASSEN)
    folder.write("mapping.toml", mapping)
    [problem] = folder.problems()
    assert expected in problem


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_fixed_width(folder: Folder, encoding: str) -> None:
    folder.write(
        "mapping.toml",
        """
        [sa400]
        prefix = "400"
        constants = { berichtsjahr = 2020, meldung = "KM", betriebsnummer = 1 }
        [sa400.fixed]
        pseudonym = { start = 4, length = 3 }
        verordnungsdatum = { start = 7, length = 8 }
        pzn = { start = 15, length = 8 }
        packungen = { start = 23, length = 6, decimals = 3, trailing_sign = true }
        """,
    )
    lines = 'VOSZ\r\n400ä, 202012310000000701234+\r\n\r\n400"b"2020123100000007    5-\r\n'
    folder.write("sa400.txt", lines.encode(encoding))
    assert folder.rows("sa400", "pseudonym, verordnungsdatum, pzn, packungen") == [
        ('"b"', date(2020, 12, 31), "00000007", Decimal("-0.005")),
        ("ä,", date(2020, 12, 31), "00000007", Decimal("1.234")),
    ]
    folder.write("sa400.txt", (lines + "400c  2020123100000007012\r\n400c  202012310000000701.23+").encode(encoding))
    short, spoilt = folder.problems()
    assert short.startswith("sa400.txt, row 5: the line is shorter")
    assert spoilt.startswith("sa400.txt, row 6, column packungen")
