"""What the readers repair or doubt is a finding, and what they refuse is shown."""

import gzip

import pytest
from helpers.input_files import prescriptions, save
from helpers.input_folder import PERSON, PSEUDONYM, SA400, Folder

SA111 = (
    "berichtsjahr,meldung,betriebsnummer,pseudonym,zeitraum,geburtsjahr,geschlecht,versichertentage,tage_krankengeld,"
    "tage_dmp,verstorben,letzter_tag,ags"
)
INSURED = f"{PERSON},GJ,1970,1,366,0,0,0,1"


@pytest.mark.parametrize(
    ("written", "read", "warnings"),
    [
        ("1.1e+07", "11000000", [False]),
        ("2e+06", "02000000", [False]),
        ("1.1000000e+07", "11000000", []),
        ("1.2e+07", "12000000", [True]),
        ("1.10001E+11", "110001000000", [True]),
    ],
)
def test_an_exponent_warns_where_digits_may_be_lost(folder: Folder, written: str, read: str, warnings: list) -> None:
    folder.write("kreis_rgg.csv", "kreis,rgg\n11000,101\n2000,101")
    folder.write("sa111.csv", "\n".join([SA111, *[f"{INSURED},{written}"] * 3, f"{INSURED},11000000"]))
    assert sorted(folder.rows("sa111", "ags")) == sorted([(read,)] * 3 + [("11000000",)])
    found = folder.findings()
    assert [(each.warnung, each.anzahl, each.betriebsnummer) for each in found] == [
        (w, 3, "01000001") for w in warnings
    ]
    assert all(written in each.grund for each in found)


def test_one_part_with_an_exponent_among_clean_ones(folder: Folder) -> None:
    folder.write("sa400/a.csv", prescriptions())
    folder.write("sa400/b.csv", f"{SA400}\n{PERSON},2020-01-01,2e+07,1")
    folder.write("sa400/c.csv", prescriptions(day=2))
    assert folder.rows("sa400", "count(*), max(pzn)") == [(41, "20000000")]
    assert [(finding.anzahl, finding.warnung) for finding in folder.findings()] == [(1, True)]
    (folder.path / "sa400/a.csv").unlink()
    assert folder.rows("sa400", "count(*)") == [(21,)]


def test_a_pzn_with_digits_left_out_warns(folder: Folder) -> None:
    folder.write("sa400.csv", f"{SA400}\n{PERSON},2020-01-01,1.23457e+07,1")
    [finding] = folder.findings()
    assert (finding.warnung, finding.grund) == (
        True,
        "pzn written with an exponent, such as 1.23457e+07, by Kasse 01000001",
    )


@pytest.mark.parametrize("stored", ["bigint", "double", "decimal(18, 2)", "varchar", "workbook"])
def test_a_regionalschluessel_gets_its_zero_back_in_any_format(folder: Folder, stored: str) -> None:
    if stored == "workbook":
        save(folder.path / "sa111.xlsx", Daten=[SA111.split(","), [*INSURED.split(","), 61040000000.0]])
    else:
        text = folder.work.parent / "text.csv"
        text.write_text(f"{SA111}\n{INSURED},61040000000")
        folder.parquet("sa111.parquet", f"select * replace (ags::{stored} as ags) from '{text}'")
    assert folder.rows("sa111", "ags") == [("061040000000",)]


@pytest.mark.parametrize("form", ["csv", "gzip", "crlf", "parquet", "two parquet"])
def test_a_copy_of_a_part_is_counted_once_and_named(folder: Folder, form: str) -> None:
    first = folder.write("sa400/a.csv", prescriptions())
    typed = f"from read_csv('{first}', types = {{betriebsnummer: text, pzn: text}})"
    folder.parquet("sa400/c.parquet", f"select * replace (date '2020-01-02' as verordnungsdatum) {typed}")
    if "parquet" in form:
        folder.parquet("sa400/neu/b.parquet", typed)
    else:
        content = prescriptions().replace("\n", "\r\n" if form == "crlf" else "\n").encode()
        folder.write("sa400/neu/b.csv", gzip.compress(content) if form == "gzip" else content)
    if form == "two parquet":
        folder.con.sql(typed).write_parquet(str(folder.path / "sa400/a.parquet"), compression="zstd")
        first.unlink()
    assert folder.rows("sa400", "day(verordnungsdatum)") == [(1,)] * 20 + [(2,)] * 20
    [finding] = folder.findings()
    assert (finding.warnung, finding.anzahl) == (True, 20)
    assert ["sa400/a." in finding.grund, "sa400/neu/b." in finding.grund, "/c." in finding.grund] == [True, True, False]


def test_like_files_of_two_years_and_empty_parts_are_no_copies(folder: Folder) -> None:
    without_year = prescriptions().replace("berichtsjahr,", "").replace("\n2020,", "\n")
    for year in (2019, 2020):
        folder.write(f"sa400/berichtsjahr={year}/a.csv", without_year)
        folder.write(f"sa400/leer{year}.csv", SA400)
    assert (folder.rows("sa400", "count(*)"), folder.findings()) == ([(40,)], [])


def test_tiny_like_parts_all_count_and_warn(folder: Folder) -> None:
    for name in "ab":
        folder.write(f"sa400/{name}.csv", prescriptions(rows=2))
    assert folder.rows("sa400", "count(*)") == [(4,)]
    assert [finding.warnung for finding in folder.findings()] == [True]


@pytest.mark.parametrize("pseudonym", [PSEUDONYM, "P1"])
@pytest.mark.parametrize(
    ("day", "packs"),
    [
        ("31-FEB-20", "1.5Stk"),
        ("26AUX20", "1.94799E+11"),
        ("2020-12-31T23:00:00Z", "1234567890123.5"),
        ("01/02/20", "5%"),
    ],
)
def test_a_refused_date_or_number_is_shown(folder: Folder, pseudonym: str, day: str, packs: str) -> None:
    folder.write("sa400.csv", f"{SA400}\n2020,KM,1,{pseudonym},{day},7,{packs}")
    assert [problem.split(": ")[0] for problem in folder.problems()] == [
        f"sa400.csv, row 2, column verordnungsdatum, value '{day}'",
        f"sa400.csv, row 2, column packungen, value '{packs}'",
    ]


def test_bare_digits_are_shown_only_if_the_pseudonym_is_in_its_place(folder: Folder) -> None:
    folder.write("sa400.csv", f"{SA400}\n{PERSON},1598400000,7,1")
    assert "value '1598400000'" in folder.problems()[0]
    for pseudonym in ("1598400000", "P-000123", "A123456789", PSEUDONYM):
        folder.write("sa400.csv", f"{SA400}\n2020,KM,1,2020-08-26T00:00:00,{pseudonym},7,1")
        assert "value (withheld)" in folder.problems()[0]
