"""The mapping file bridges the layouts in which the Anlagen may come."""

import re
from decimal import Decimal

import openpyxl
import pytest
from helpers.input_files import EXAMPLE, save, write_anlagen
from helpers.input_folder import PERSON, SA600, Folder
from helpers.support import ROOT, needs_shared

from morbirsa.inputs import Fault, load, locate

PAIRS = [("HMG0001", "HMG0002"), ("HMG0001", "HMG0003"), ("HMG0002", "HMG0003")]
ANLAGEN = """
[icd_dxg]
file = "Anlagen.xlsx"
sheet = "Anlage 1*"
columns = { icd = "ICD-Kode", alter_min = "von", alter_max = "bis" }
fill_down = ["krankheit"]
extract = { dxg = 'DxG\\d+' }
values.geschlecht = { "nur Frauen" = "W", "nur Männer" = "M" }

[dxg]
file = "Anlagen.xlsx"
sheet = ["Anlage 1a", "Anlage 1b"]
columns = { arzneimittel = "Arzneimittel-Kriterium", stationaer_erforderlich = "stationär" }
extract = { dxg = 'DxG\\d+' }
values.arzneimittel = { "" = "keine", ja = "obligat" }
values.stationaer_erforderlich = { x = true, "" = false }

[dxg_atc]
file = "Anlagen.xlsx"
sheet = "Anlage 1*"
columns = { atc = "Wirkstoffe" }
extract = { dxg = 'DxG\\d+' }
split = { atc = ";" }

[hierarchie]
file = "Anlagen.xlsx"
sheet = "Hierarchie"
columns = { dominant = "HMG", dominiert = "dominiert über" }
split = { dominiert = "," }

[kreis_rgg]
file = "Anlagen.xlsx"
sheet = "Anlage 4"
wide.headers = ["V1", "V2", "V3", "V4", "V5", "V6", "V7", "V8"]
wide.into = "rgg"
wide.add = [100, 200, 300, 400, 500, 600, 700, 800]
"""


@needs_shared
def test_the_examples_classification_from_one_flat_workbook(folder: Folder) -> None:
    write_anlagen(folder.path / "Anlagen.xlsx")
    folder.write("mapping.toml", ANLAGEN)
    tables = [delivery.table for delivery in folder.load()]
    assert tables == ["icd_dxg", "dxg", "hierarchie", "dxg_atc", "kreis_rgg"]
    load(folder.con, EXAMPLE, folder.work, schema="beispiel")
    for table in tables:
        read, expected = (folder.con.sql(f"from {s}.{table} order by all").fetchall() for s in ("eingabe", "beispiel"))
        assert read == expected, table


@pytest.mark.parametrize(
    ("content", "mapping"),
    [
        (
            "dominant;Liste\n1;2, 3\n2;HMG3,\n3;keine",
            'columns.dominiert = "Liste"\nsplit.dominiert = ","\nvalues.dominiert.keine = ""',
        ),
        ("dominant;über;;Name\n1;2;3;A\n2;3;;B\n3;;;C", 'wide = { headers = ["über"], into = "dominiert" }'),
        (
            "HMG;HMG2;HMG3\n1;x;1\n2;0;ja\n3;;",
            'columns.dominant = "HMG"\nwide = { headers = ["HMG*"], header_into = "dominiert" }',
        ),
        ("dominant;dominiert\n1;2\n;3\n2;3\n3;", 'fill_down = ["dominant"]\ndrop.dominiert = [""]'),
        (
            "Nr;HMG;HMG;gilt\n1;1;2;Ja\n2;1;3;ja\n3;2;3;ja\n4;3;4;nein",
            'columns = { dominant = 2, dominiert = 3 }\nonly.gilt = ["ja"]',
        ),
    ],
)
@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_layouts_of_a_hierarchy(folder: Folder, form: str, content: str, mapping: str) -> None:
    if form == "csv":
        folder.write("hierarchie.csv", content)
    else:
        save(folder.path / "hierarchie.xlsx", Daten=[line.split(";") for line in content.splitlines()])
    folder.write("mapping.toml", f"[hierarchie]\n{mapping}")
    assert folder.rows("hierarchie") == PAIRS
    assert [(finding.anzahl, finding.warnung) for finding in folder.findings()] == [(1, False)]


def test_a_gap_that_has_a_meaning_is_filled_only_within_its_block(folder: Folder) -> None:
    folder.write("dxg.csv", "hmg;dxg;arzneimittel;verlauf;stat;icd\n1;1;obligat;akut;x;A\n;;;;;B\n;2;keine;;;C")
    mapping = '[dxg]\ncolumns.stationaer_erforderlich = "stat"\nvalues.stationaer_erforderlich = { x = 1, "" = 0 }\n'
    folder.write(
        "mapping.toml", mapping + 'fill_down = ["verlauf", "stationaer_erforderlich", "hmg", "dxg", "arzneimittel"]'
    )
    assert folder.rows("dxg", "* exclude (bezeichnung)") == [
        ("DxG0001", "HMG0001", "obligat", "akut", True),
        ("DxG0002", "HMG0001", "keine", None, False),
    ]
    folder.write("mapping.toml", mapping + 'fill_down = ["stationaer_erforderlich"]')
    assert "where a block of rows ends" in folder.problems()[0]


def test_several_sections_and_one_header_for_two_columns(folder: Folder) -> None:
    header = ["DxG", "HMG", "Kriterium"]
    save(
        folder.path / "a.xlsx",
        ohne=[header, [1, 1, "M2Q"], [2, 1, "Stationär  erforderlich"]],
        mit=[header, [3, 2, "akut"]],
    )
    folder.write(
        "mapping.toml",
        """
        [[dxg]]
        file = "a.xlsx"
        sheet = "ohne"
        columns = { arzneimittel = "Kriterium", stationaer_erforderlich = "Kriterium" }
        constants.verlauf = ""
        values.stationaer_erforderlich = { "stationär erforderlich" = 1, m2q = 0 }
        otherwise.arzneimittel = "keine"
        [[dxg]]
        file = "a.xlsx"
        sheet = "mit"
        columns.verlauf = "Kriterium"
        constants = { arzneimittel = "obligat", stationaer_erforderlich = false }
        """,
    )
    assert folder.rows("dxg", "* exclude (dxg, hmg, bezeichnung)") == [
        ("keine", None, False),
        ("keine", None, True),
        ("obligat", "akut", False),
    ]


def test_a_column_from_another_sheet(folder: Folder) -> None:
    codes = [["ICD", "DxG", "HMG"], ["A10", 1, 7], ["A11", 1, 7], ["A12", "DxG2", 8]]
    criteria = [
        ["DxG", "Arzneimittel", "Verlauf", "Stationär erforderlich"],
        [2, "keine", None, 1],
        [1, "keine", None, 0],
    ]
    section = '[[dxg]]\nfile = "a.xlsx"\nsheet = "{}"\n'
    folder.write("mapping.toml", section.format(2) + section.format(1) + 'supplies = { columns = ["hmg"], by = "dxg" }')
    save(folder.path / "a.xlsx", **{"1": codes, "2": criteria})
    assert folder.rows("dxg", "dxg, hmg, stationaer_erforderlich") == [
        ("DxG0001", "HMG0007", False),
        ("DxG0002", "HMG0008", True),
    ]
    save(folder.path / "a.xlsx", **{"1": codes[:3], "2": criteria})
    assert folder.problems() == ["a.xlsx, sheet 2, row 2: its dxg is not in a.xlsx, sheet 1"]
    save(folder.path / "a.xlsx", **{"1": [*codes, ["A13", 2, 9]], "2": criteria})
    assert folder.problems() == ["a.xlsx, sheet 1, row 5, column dxg, value 'DxG0002': duplicate key, already in row 4"]


def test_months_as_columns_and_years_as_sheets(folder: Folder) -> None:
    header = ["Betriebsnummer", "Jan", "März"]
    save(folder.path / "sa821.xlsx", **{"Jahr 2020": [header, [1, 1.5, 2]], "Jahr 2021": [header, [1, 3, "viele"]]})
    mapping = """
        [sa821]
        sheet = "Jahr *"
        sheet_into = "berichtsjahr"
        extract.berichtsjahr = 'Jahr (\\d+)'
        wide = { headers = ["*"], into = "mitglieder", header_into = "monat" }
        scale.mitglieder = 1000
    """
    folder.write("mapping.toml", mapping)
    assert folder.problems()[0].startswith("sa821.xlsx, sheet Jahr 2021, row 2, column mitglieder, value 'viele'")
    folder.write("mapping.toml", mapping + "values.mitglieder.viele = 0.25")
    assert folder.rows("sa821", "berichtsjahr, monat, mitglieder") == [
        (2020, 1, 1500),
        (2020, 3, 2000),
        (2021, 1, 3000),
        (2021, 3, 250),
    ]
    fault = Fault("sa821", None, {"berichtsjahr": "2021"}, "is wrong")
    assert locate(folder.con, folder.path, folder.work, None, [fault]) == [
        "sa821.xlsx, sheet Jahr 2021, row 2: is wrong"
    ]


@pytest.mark.parametrize("form", ["csv", "parquet"])
def test_cents_are_scaled_exactly(folder: Folder, form: str) -> None:
    text = folder.write(
        "sa700.csv", f"berichtsjahr,meldung,betriebsnummer,pseudonym,hlb1,hlb6\n{PERSON},29,-1234567890123457"
    )
    if form == "parquet":
        folder.parquet("sa700.parquet", f"from '{text}'")
        text.unlink()
    folder.write("mapping.toml", "[sa700]\nscale.hlb6 = 0.01")
    assert folder.rows("sa700", "hlb1, hlb6") == [(29, Decimal("-12345678901234.57"))]


def test_promille_keep_their_decimals(folder: Folder) -> None:
    folder.write("gewichtungsfaktoren.csv", "risikogruppe;gewichtungsfaktor\nAGG1;1.234,567890123")
    folder.write("mapping.toml", "[gewichtungsfaktoren]\nscale.gewichtungsfaktor = 0.001")
    assert folder.rows("gewichtungsfaktoren", "gewichtungsfaktor") == [(Decimal("1.234567890123"),)]


def test_a_merged_amount_is_not_multiplied(folder: Folder) -> None:
    workbook = openpyxl.Workbook()
    for row in (["hmg", "versichertentage"], [1, 100], [2]):
        workbook.active.append(row)
    workbook.active.merge_cells("B2:B3")
    workbook.save(folder.path / "hmg_basis.xlsx")
    assert folder.problems() == ["hmg_basis.xlsx, row 3, column versichertentage: the value is empty, but required"]


@pytest.mark.parametrize("form", ["csv", "parquet"])
def test_a_column_that_marks_cancellations_warns_until_it_is_mapped(folder: Folder, form: str) -> None:
    text = folder.write("sa600.csv", f"{SA600},Storno\n{PERSON},1,A10,1,0\n{PERSON},2,A10,1,1")
    if form == "parquet":
        folder.parquet("sa600.parquet", f"from '{text}'")
        text.unlink()
    [finding] = folder.findings()
    assert finding.warnung and f"'Storno' of sa600.{form}" in finding.grund
    folder.write("mapping.toml", '[sa600]\ndrop.Storno = [1]\nvalues.qualifizierung.1 = "G"')
    assert folder.rows("sa600", "quartal, qualifizierung") == [(1, "G")]
    assert [(finding.anzahl, finding.warnung) for finding in folder.findings()] == [(1, False)]


@pytest.mark.parametrize(
    ("mapping", "expected"),
    [
        ("sheet = 3", "sheet must be a name"),
        ("skip = true", "skip must be a whole number"),
        ("constants.hmg = [1]", "constants must be a single value for each column; see hmg"),
        ("scale.versichertentage = 'Cent'", "scale must be a number"),
        ("scale.hmg = 10", "hmg must be a column of numbers"),
        ("scale.versichertentage = 0.5", "value '5': expected a whole number"),
        ("values.tage.x = 1", "values: 'tage' is not one of the columns"),
        ("extract.hmg = '('", "is not a regular expression"),
        ("wide = { headers = ['a'], nach = 'hmg' }", "wide has the unknown key 'nach'"),
        ("wide = { headers = ['a'], into = 'hmg' }", "has no column 'a'"),
        ("wide = { headers = ['a'], into = 'hmg', add = [1, 2] }", "one number for each"),
        ("wide = { headers = ['hmg'], header_into = 'hmg' }", "row 2: a cell under the headers of wide is neither"),
        ("drop.Storno = [1]", "has no column 'Storno'"),
        ("sheet = 'a'\nsheet_into = 'hmg'", "is no workbook"),
    ],
)
def test_a_wrong_section_names_its_cause(folder: Folder, mapping: str, expected: str) -> None:
    folder.write("hmg_basis.csv", "hmg,versichertentage\n7,5")
    folder.write("mapping.toml", f"[hmg_basis]\n{mapping}")
    [problem] = folder.problems()
    assert expected in problem


def test_the_manuals_flat_sheet_is_read_as_it_says(folder: Folder) -> None:
    page = (ROOT / "docs/mapping.md").read_text(encoding="utf-8")
    section = page[page.index("### Several tables") : page.index("### Wide to long")]
    header, _, *rows = [
        [cell.strip() for cell in line.split("|")[1:-1]] for line in re.findall(r"^\|.*", section, re.M)
    ]
    save(folder.path / "Anlagen.xlsx", **{"Anlage 1a": [header, *rows]})
    folder.write("mapping.toml", section.split("```")[1].removeprefix("toml"))
    assert folder.rows("dxg", "* exclude (bezeichnung)") == [
        ("DxG0001", "HMG0007", "obligat", "akut", False),
        ("DxG0002", "HMG0008", "keine", None, True),
    ]
    assert folder.rows("dxg_atc") == [("DxG0001", "J01"), ("DxG0001", "J04A")]


def test_a_number_with_leading_zeros_is_scaled_too(folder: Folder) -> None:
    folder.write("hmg_basis.csv", "hmg,versichertentage\n1,0012")
    folder.write("mapping.toml", "[hmg_basis]\nscale.versichertentage = 1000")
    assert folder.rows("hmg_basis", "versichertentage") == [(12_000,)]
