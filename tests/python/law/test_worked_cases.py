"""The grouping against the worked cases in tests/worked_cases. The plain calculation has to pass them too."""

import pytest
from helpers.support import table
from plain.compare import keyed
from plain.folder import Folder, write_folder
from plain.gruppen import Gruppierung, besetzung, hmg_zuordnung
from plain.jahresausgleich import FUSIONSSTAND
from plain.versicherte import insured
from plain.worked_cases import cases, input_tables

CASES = cases()


@pytest.fixture(scope="module")
def input_dir(tmp_path_factory):
    return write_folder(tmp_path_factory.mktemp("worked_cases"), input_tables(CASES))


@pytest.fixture(scope="module")
def product(worked_run):
    output = worked_run / "output"
    occupied = keyed(table(output, "besetzung"), ("betriebsnummer", "risikogruppe"), "versichertentage")
    return occupied, [(row["pseudonym"], row["hmg"]) for row in table(output, "hmg_zuordnung")]


def found_for(case, occupied, hmg_rows):
    letters = {case.kasse(letter): letter for letter in "abc"}
    groups = {
        (letters[kasse], group): days
        for (kasse, group), days in occupied.items()
        if kasse in letters and group.startswith(case.prefix) and days
    }
    return groups, sorted(hmg for pseudonym, hmg in hmg_rows if pseudonym == case.pseudonym)


def expected_for(case):
    return case.expected, sorted({group for _, group in case.expected if group.startswith("HMG")})


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_product_groups_the_case_as_the_text_says(case, product):
    assert found_for(case, *product) == expected_for(case)


def test_without_spending_there_is_grouping_only(worked_run):
    assert table(worked_run / "output", "zuweisungen") == []
    assert [row["hinweis"].split(":")[0] for row in table(worked_run / "output", "hinweise")] == ["Grouping only"]


def test_plain_calculation_groups_every_case_as_the_text_says(input_dir):
    folder = Folder(input_dir, FUSIONSSTAND)
    cells = list(Gruppierung(folder, 2021, "KM").cells(insured(folder, "sa100", 2021, "EM")))
    result = besetzung(cells), hmg_zuordnung(cells)
    assert [case.name for case in CASES if found_for(case, *result) != expected_for(case)] == []
