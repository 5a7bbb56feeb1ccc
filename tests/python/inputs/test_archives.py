"""Zip archives are read like folders."""

import zipfile
from pathlib import Path

import pytest
from helpers.input_files import prescriptions, save
from helpers.input_folder import Folder

from morbirsa.inputs import Fault, locate

KASSEN = "betriebsnummer,name\n1,A\n"


def pack(folder: Folder, name: str, members: dict[str, str | bytes]) -> Path:
    path = folder.write(name, b"")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for member, content in members.items():
            archive.writestr(member, content)
    return path


@pytest.mark.parametrize(
    ("archive", "members"),
    [
        ("sa400.zip", ["januar.csv", "neu/zweiter.csv"]),
        ("SA400.csv.ZIP", ["a.csv", "b.txt"]),
        ("sa400/teile.zip", ["a.csv", "../b.csv"]),
        ("lieferung.zip", ["Export\\sa400\\a.csv", "Export\\sa400\\b.csv"]),
    ],
)
def test_parts_in_an_archive(folder: Folder, archive: str, members: list[str]) -> None:
    contents = {member: prescriptions(day) for day, member in enumerate(members, 1)}
    path = pack(folder, archive, contents | {"__MACOSX/._a.csv": "x", "leer/": ""})
    assert folder.rows("sa400", "day(verordnungsdatum)") == [(1,)] * 20 + [(2,)] * 20
    assert ([delivery.files for delivery in folder.load()], folder.notices) == ([(path,)], [])


def test_one_archive_with_several_tables_and_formats(folder: Folder) -> None:
    text = folder.write("x.csv", prescriptions())
    parquet = folder.parquet("x.parquet", f"from '{text}'")
    save(folder.path / "x.xlsx", Daten=[["hmg"], [7]])
    members = {"a/sa400.parquet": parquet.read_bytes(), "hmg_ausnahmen.xlsx": (folder.path / "x.xlsx").read_bytes()}
    for file in list(folder.path.iterdir()):
        file.unlink()
    pack(folder, "alles.zip", members | {"kassen.csv": KASSEN, "fusion.csv": "x"})
    assert folder.rows("sa400", "count(*)") == [(20,)]
    assert [delivery.table for delivery in folder.load()] == ["sa400", "kassen", "hmg_ausnahmen"]
    assert "alles.zip/fusion.csv is not read" in folder.notices[0]


def test_the_mapping_names_members(folder: Folder) -> None:
    for day in (1, 2):
        pack(folder, f"kasse{day}.zip", {"Export/Verordnungen.dat": prescriptions(day), "Liesmich.txt": "x"})
    folder.write("mapping.toml", '[sa400]\nfile = "kasse*.zip/Export/V*.dat"')
    assert folder.rows("sa400", "count(*)") == [(40,)]


@pytest.mark.parametrize("archive", ["kassen.zip", "sicherung.zip"])
def test_an_archive_beside_its_table_is_not_read(folder: Folder, archive: str) -> None:
    folder.write("kassen.csv", KASSEN)
    pack(folder, archive, {"kassen.csv": KASSEN.replace("A", "B"), "hmg_ausnahmen.csv": "hmg\n1"})
    assert (folder.rows("kassen", "name"), folder.rows("hmg_ausnahmen")) == ([("A",)], [])
    assert archive in folder.notices[0]


def test_a_table_in_two_archives_is_refused(folder: Folder) -> None:
    for name in ("alt", "neu"):
        pack(folder, f"{name}.zip", {"kassen.csv": KASSEN})
    assert folder.problems() == ["alt.zip/kassen.csv and neu.zip/kassen.csv: each holds kassen; keep only one"]


def test_a_packed_copy_of_a_part_is_named(folder: Folder) -> None:
    folder.write("sa400/a.csv", prescriptions())
    pack(folder, "sa400/mehr.zip", {"alt/a.csv": prescriptions()})
    assert folder.rows("sa400", "count(*)") == [(20,)]
    assert folder.findings()[0].grund.endswith("sa400/a.csv and sa400/mehr.zip/alt/a.csv")


@pytest.mark.parametrize("damage", ["cut", "changed", "password"])
def test_a_damaged_archive_is_refused(folder: Folder, damage: str) -> None:
    content = bytearray(pack(folder, "sa400.zip", {"a.csv": prescriptions()}).read_bytes())
    if damage == "changed":
        content[100] ^= 0xFF
    elif damage == "password":
        content[content.index(b"PK\x01\x02") + 8] |= 1
    folder.write("sa400.zip", bytes(content[:-30] if damage == "cut" else content))
    [problem] = folder.problems()
    assert problem.startswith("sa400.zip") and ("password" if damage == "password" else "damaged") in problem


def test_a_fault_is_located_in_its_member(folder: Folder) -> None:
    pack(folder, "alles.zip", {"kassen.csv": KASSEN + "2,B\n"})
    fault = Fault("kassen", "name", {"name": "B"}, "is wrong")
    assert locate(folder.con, folder.path, folder.work, None, [fault]) == [
        "alles.zip/kassen.csv, row 3, column name: is wrong"
    ]


def test_a_mapping_file_in_an_archive_is_not_passed_over(folder: Folder) -> None:
    pack(folder, "alles.zip", {"hmg_basis.csv": "hmg,versichertentage\n1,1", "mapping.toml": "[hmg_basis]\nskip = 1"})
    assert folder.problems() == [
        "alles.zip/mapping.toml: is not read here; unpack the archive, or name it as the input"
    ]


@pytest.mark.parametrize("wrapper", ["", "Export/2021/"])
def test_an_archive_as_the_whole_input(folder: Folder, wrapper: str) -> None:
    members = {
        "Tage/a.csv": "hmg,versichertentage\n1,7",
        "mapping.toml": '[hmg_basis]\nfile = "Tage"\nscale.versichertentage = 1000',
    }
    folder.path = pack(
        folder, "alles.zip", {wrapper + name: text for name, text in (members | {"kassen.csv": KASSEN}).items()}
    )
    assert (folder.rows("hmg_basis"), folder.rows("kassen", "name")) == ([("HMG0001", 7000)], [("A",)])
