"""`morbirsa init` proposes a mapping under which foreign files give the tables that they were made from."""

import tomllib
import zipfile
from decimal import Decimal
from pathlib import Path

from helpers.input_files import EXAMPLE, save, write_anlagen
from helpers.input_folder import PERSON, PSEUDONYM, Folder
from helpers.support import copy_of, morbirsa, needs_shared, read_csv, write_csv

from morbirsa.inputs import load

FILES = {
    "sa100": "Versicherte.csv",
    "sa400": "Export/AM.csv",
    "sa500": "KH_2020.csv",
    "sa600": "Export/amb.txt",
    "sa703": "Ausgaben.csv",
    "sa821": "Mitgliederzahlen.csv",
    "kassen": "Krankenkassen.csv",
    "parameter": "Werte.csv",
    "pzn": "Stamm.csv",
}
HEADERS = {
    "berichtsjahr": "Jahr",
    "betriebsnummer": "BBNR",
    "pseudonym": "Versicherten-ID",
    "geburtsjahr": "Geb.-Jahr",
    "ags": "Gemeindeschlüssel",
    "tage_krankengeld": "Tage mit Krankengeldanspruch",
    "tage_kostenerstattung_13": "Kostenerstattung § 13",
    "verordnungsdatum": "VO-Datum",
    "pzn": "Pharmazentralnummer",
    "packungen": "Anzahl",
    "icd": "Feld 6",
    "qualifizierung": "Diagnosesicherheit",
    "art": "Diagnoseart",
    "hlb1": "Ärzte (Cent)",
    "hlb6a": "Krankengeld",
    "hlb6b": "HLB 6a Kinderkrankengeld",
    "atc": "ATC-Code",
    "ddd_je_packung": "DDD",
}


def init(folder: Folder) -> str:
    done = morbirsa("init", folder.path)
    assert done.returncode == 0, done.stderr
    assert PSEUDONYM not in done.stdout + (folder.path / "mapping.toml").read_text()
    return done.stdout


def assert_same_tables(folder: Folder, original: Path) -> None:
    tables = [delivery.table for delivery in load(folder.con, original, folder.work, schema="original")]
    assert [delivery.table for delivery in folder.load()] == tables
    for table in tables:
        read, expected = (folder.con.sql(f"from {s}.{table} order by all").fetchall() for s in ("eingabe", "original"))
        assert read == expected, table


@needs_shared
def test_foreign_files_give_the_example(folder: Folder) -> None:
    (folder.path / "Export").mkdir()
    write_anlagen(folder.path / "Anlagen.xlsx")
    for file in EXAMPLE.iterdir():
        rows = read_csv(file)
        if file.stem == "sa703":
            rows = [row | {"hlb1": int(Decimal(row["hlb1"]) * 100)} for row in rows]
        if file.stem in FILES:
            write_csv(folder.path / FILES[file.stem], [{HEADERS.get(k, k): v for k, v in row.items()} for row in rows])
        elif file.stem not in ("icd_dxg", "dxg", "dxg_atc", "hierarchie", "kreis_rgg"):
            folder.write(file.name, file.read_bytes())
    said = init(folder)
    for doubt in ('multiplied by 0.01, as its header is "Ärzte (Cent)"', "Kinderkrankengeld", "by its values alone"):
        assert doubt in said
    assert "Missing" not in said
    # Whether "Ja" is obligat is for the user to say, and the run waits for it.
    assert 'what does "Ja" mean for arzneimittel' in said
    assert all("column arzneimittel" in problem for problem in folder.problems())
    text = (folder.path / "mapping.toml").read_text()
    folder.write("mapping.toml", text.replace('# values.arzneimittel."Ja" = ""', 'values.arzneimittel.Ja = "obligat"'))
    assert_same_tables(folder, EXAMPLE)


def test_a_folder_in_our_own_layout_is_read_as_before(small_input: Path, tmp_path: Path) -> None:
    folder = Folder(tmp_path)
    folder.path = copy_of(small_input, tmp_path / "copy", without=["sa500"])
    original = copy_of(folder.path, tmp_path / "original")
    assert "Missing:\n  the table sa500, which" in init(folder)
    sections = tomllib.loads((folder.path / "mapping.toml").read_text())
    assert {key for section in sections.values() for key in section} == {"file"}
    assert_same_tables(folder, original)


def test_whole_amounts_are_asked_about_and_not_scaled(folder: Folder) -> None:
    header = "Jahr,Meldung,Kasse,PSID,HLB1,HLB2,HLB3,HLB4,HLB5,HLB6a,HLB6b,HLB7"
    folder.write("kosten.csv", f"{header}\n{PERSON},26206,0,0,0,0,0,0,0")
    said = init(folder)
    assert "are they cents" in said and "Kinderkrankengeld" in said
    assert folder.rows("sa703", "hlb1") == [(26206,)]


def test_parts_in_an_archive_that_lack_columns(folder: Folder) -> None:
    with zipfile.ZipFile(folder.path / "ambulant.zip", "w") as archive:
        for quarter in (1, 2):
            archive.writestr(f"q{quarter}.csv", f"Auszug\nKasse;X;Quartal;Diagnose;Y\n1;{PSEUDONYM};{quarter};A10.0;G")
    assert "sa600 (ambulant.zip): the column berichtsjahr, meldung" in init(folder)
    text = (folder.path / "mapping.toml").read_text()
    for name, value in {"berichtsjahr": "2020", "meldung": '"KM"'}.items():
        text = text.replace(f'# constants.{name} = ""', f"constants.{name} = {value}")
    folder.write("mapping.toml", text)
    assert folder.rows("sa600", "pseudonym, quartal, qualifizierung") == [(PSEUDONYM, 1, "G"), (PSEUDONYM, 2, "G")]


def test_one_column_of_criteria_and_cells_left_empty(folder: Folder) -> None:
    rows = [
        ["HMG", "DxG", "Aufgreifkriterium", "akut / chronisch", "ICD", "Krankheit"],
        [1, 1, "Arzneimittel obligat", "akut", "A10.0", 1],
        [None, None, None, None, "A10.1", 1],
        [None, 2, "stationär erforderlich", None, "A11", 1],
    ]
    save(folder.path / "Anlage.xlsx", Liste=rows, Hinweise=[["Stand", "heute"]])
    assert "sheet Hinweise is not read" in init(folder)
    assert folder.rows("dxg") == [
        ("DxG0001", "HMG0001", "obligat", "akut", False, None),
        ("DxG0002", "HMG0001", "keine", None, True, None),
    ]
    assert folder.rows("icd_dxg", "icd, dxg") == [("A10.0", "DxG0001"), ("A10.1", "DxG0001"), ("A11", "DxG0002")]


def test_the_hmg_comes_from_the_sheet_of_codes(folder: Folder) -> None:
    codes = [["ICD-10-GM 2020", "Krankheit", "DxG", "MG"], ["A10.0", 1, 1, 7], ["A10.1", 1, 1, 7]]
    criteria = [
        ["DxG", "Arzneimittelzuordnung", "Verlauf", "stationär"],
        [1, "klinische Relevanz", "chronisch", "nein"],
    ]
    save(folder.path / "Anlage 1.xlsx", Kodes=codes)
    save(folder.path / "Anlage 2.xlsx", Kriterien=criteria)
    init(folder)
    assert folder.rows("dxg") == [("DxG0001", "HMG0007", "klinische_relevanz", "chronisch", False, None)]


def test_what_is_not_understood_is_listed_and_nothing_is_overwritten(folder: Folder) -> None:
    folder.write("ohne_kopf.csv", f"{PERSON},1,A10,G")
    folder.write("alt.xls", "x")
    folder.write("kaputt.zip", "x")
    refused = morbirsa("init", folder.path)
    assert (refused.returncode, (folder.path / "mapping.toml").exists()) == (2, False)
    assert all(name in refused.stderr for name in ("ohne_kopf.csv", "alt.xls", "kaputt.zip"))
    folder.write("kassen.csv", "betriebsnummer,name\n1,A")
    folder.write("kassen_alt.csv", "betriebsnummer,name\n1,B")
    assert "kassen_alt.csv is not read for kassen" in init(folder)
    assert folder.rows("kassen", "name") == [("A",)]
    folder.write("mapping.toml", "# mine")
    assert (morbirsa("init", folder.path).returncode, (folder.path / "mapping.toml").read_text()) == (2, "# mine")
