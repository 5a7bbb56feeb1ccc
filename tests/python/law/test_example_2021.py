"""The synthetic Jahresausgleich 2021 of the shared folder, against its separately computed tables."""

from decimal import Decimal

import pytest
from helpers.support import SHARED, needs_shared, read_csv, table

pytestmark = needs_shared
EXAMPLE = SHARED / "data" / "example_2021"


def of_jahresausgleich(output, name):
    return [row for row in table(output, name) if row["lauf"] == "JA"]


@pytest.mark.parametrize(
    ("name", "key", "column", "tolerance"),
    [
        ("besetzung", ["betriebsnummer", "risikogruppe"], "versichertentage", "0"),
        ("kenngroessen", ["name"], "wert", "1e-8"),
        ("zuschlaege", ["risikogruppe"], "gewichtungsfaktor", "1e-8"),
        ("zuschlaege", ["risikogruppe"], "zu_abschlag_je_tag", "1e-8"),
        ("zuweisungen", ["betriebsnummer", "position"], "betrag", "0.01"),
    ],
)
def test_values_match(example_2021, name, key, column, tolerance):
    expected = {tuple(row[k] for k in key): Decimal(row[column]) for row in read_csv(EXAMPLE / f"expected/{name}.csv")}
    actual = {tuple(row[k] for k in key): row[column] for row in of_jahresausgleich(example_2021, name)}
    assert {k: (actual.get(k), v) for k, v in expected.items() if abs(actual[k] - v) > Decimal(tolerance)} == {}
    # The expected tables leave out BLG, DMP, further key figures and some rows that are 0.
    if name != "kenngroessen":
        assert [k for k, v in actual.items() if v and k not in expected and not k[-1].startswith(("BLG", "DMP"))] == []


@pytest.mark.parametrize("name", ["hmg_zuordnung", "hmg_ausschluss"])
def test_lists_match(example_2021, name):
    expected = read_csv(EXAMPLE / f"expected/{name}.csv")
    actual = [tuple(row[column] for column in expected[0]) for row in of_jahresausgleich(example_2021, name)]
    assert sorted(actual) == sorted(tuple(row.values()) for row in expected)
