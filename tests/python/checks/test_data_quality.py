"""Files as German Excel saves them, with implausible records planted: same payments, and each record counted."""

import csv
import re

import duckdb
import pytest
from helpers.support import copy_of, payments, read_csv, rewrite, run, table

PLANTED = {
    ("sa600", "ICD code not in icd_meta"): 9000,
    ("sa600", "no master record in its year"): 3,
    ("sa400", "PZN not in pzn"): 4,
    ("sa400", "dated outside its Berichtsjahr"): 5,
    ("sa703", "no master record in its year"): 6,
    ("sa100", "identical record repeated"): 7,
    ("sa100", "more days with Krankengeld entitlement than insured days"): 1,
}


def as_german_excel(path):
    def spelt(column, value):
        if column in ("betriebsnummer", "nachfolger", "ags", "kreis", "pzn"):
            return value.lstrip("0") or "0"
        if column in ("hmg", "dominant", "dominiert"):
            return f"hmg{int(value[3:])}"
        if column == "icd":
            return value.replace(".", "").lower()
        if column in ("verstorben", "letzter_tag", "blutreinigung"):
            return "ja" if value == "1" else "nein"
        if column == "geschlecht" and path.stem == "sa100":
            return "wmxd"[int(value) - 1]
        if date := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)", value):
            return f"{date[3]}.{date[2]}.{date[1]}"
        if number := re.fullmatch(r"(-?\d+)\.(\d+)", value):
            return (
                f"{int(number[1]):,}".replace(",", ".") + "," + number[2]
                if number[1] != "-0"
                else value.replace(".", ",")
            )
        return value

    rows = read_csv(path)
    with path.open("w", encoding="cp1252", newline="") as file:
        writer = csv.writer(file, delimiter=";")
        writer.writerows([["Auszug für die Prüfung"], [], [column.replace("_", " ").title() for column in rows[0]]])
        writer.writerows([spelt(column, value) for column, value in row.items()] for row in rows)


@pytest.fixture(scope="module")
def result(small_input, tmp_path_factory):
    folder = copy_of(small_input, tmp_path_factory.mktemp("quality") / "input")
    known = {row["pseudonym"] for row in read_csv(folder / "sa100.csv") if row["berichtsjahr"] == "2020"}

    def plant(name, *changes):
        def change(rows):
            first = next(row for row in rows if row["pseudonym"] in known)
            return rows + [first | values for count, values in changes for _ in range(count)]

        rewrite(folder / f"{name}.csv", change)

    plant("sa600", (9000, {"icd": "U99.99"}), (3, {"pseudonym": "NOBODY"}))
    plant("sa400", (4, {"pzn": "99999999"}), (5, {"verordnungsdatum": "2019-12-31"}))
    plant("sa703", (6, {"pseudonym": "NOBODY"}))
    stranger = {
        "pseudonym": "LEFT",
        "berichtsjahr": "2020",
        "meldung": "KM",
        "versichertentage": "5",
        "tage_krankengeld": "6",
    }
    plant("sa100", (7, {}), (1, stranger))
    (folder / "herkunft.csv").unlink()  # The catalogues are taken for real ones.
    for file in folder.iterdir():
        as_german_excel(file)
    return folder.parent / "output", run(folder, folder.parent / "output")


def counts(output):
    rows = table(output, "datenqualitaet")
    return {key: sum(row["anzahl"] for row in rows if (row["tabelle"], row["grund"]) == key) for key in PLANTED}


def test_the_payments_are_the_same(result, small_output):
    assert payments(result[0]) == payments(small_output)


def test_each_planted_record_is_counted(result, small_output):
    assert {key: count - counts(small_output)[key] for key, count in counts(result[0]).items()} == PLANTED


def test_many_unknown_codes_warn_of_the_catalogue_year(result):
    assert re.search(r"Warning \(JA\): sa600: ICD code not in icd_meta .* wrong year", result[1].stdout)


def test_the_rows_can_be_looked_up(result):
    with duckdb.connect(result[0] / "morbirsa.duckdb", read_only=True) as con:
        found = con.sql(
            "select tabelle, grund, count(*) from auffaellige_zeilen where pseudonym = 'NOBODY' group by all"
        )
        assert sorted(found.fetchall()) == [
            (name, "no master record in its year", n) for name, n in (("sa600", 3), ("sa703", 6))
        ]
