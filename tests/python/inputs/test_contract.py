"""The input contract in dbt's sources: it is complete, its types cannot drift, and the manual agrees with it."""

import re
from collections.abc import Iterator

import pytest
import yaml

from morbirsa.inputs.tables import CONTRACT, TABLES, parse_contract
from morbirsa.project import PROJECT

TEXT = CONTRACT.read_text(encoding="utf-8")
# Only the tables of these sections list columns.
SECTIONS = {
    "inputs.md": "Person-level tables|Tables per Kasse|The classification|Starting part-way|Own Merkmale|Estimates",
    "rsav.md": "",
    "rules.md": "Rules",
}


def test_every_table_and_column_is_described() -> None:
    [source] = yaml.safe_load(TEXT)["sources"]
    for table in source["tables"]:
        assert "One row per" in table["description"], table["name"]
        assert [column["name"] for column in table["columns"]] == list(TABLES[table["name"]].columns)
        for column in table["columns"]:
            # An unquoted comma in a description would split it into further keys.
            assert column.keys() == {"name", "data_type", "description", "config"}, column
            assert column["description"].endswith("."), column
            meta = column["config"]["meta"]
            assert "unit" in meta or meta["kind"] not in ("amount", "fine_amount", "count", "days", "quantity"), column


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("&days {data_type: smallint", "&days {data_type: int", "sa100.versichertentage: data_type must be smallint"),
        ("{kind: art}", "{kind: whole}", "sa500.art: the kind 'whole' is unknown"),
        ("{kind: art}", "{kind: art, optinal: true}", "sa500.art: meta has optinal"),
        ("{kind: art}", "{kind: art, default: 1}", "sa500.art: a default needs optional or may_be_empty"),
        ("key: [forderung]", "key: [name]", "forderungen: the key names name, which is no column"),
    ],
)
def test_wrong_declaration_is_refused(right: str, wrong: str, cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        parse_contract(TEXT.replace(right, wrong))


def names(text: str) -> list[str]:
    return [name.strip() for span in re.findall(r"`([^`]+)`", text) for name in span.split(",")]


def listings() -> Iterator[tuple[str, list[str], set[str]]]:
    """Each list of columns in the manual: the table, the list, and what the section says of all its tables."""
    for page, wanted in SECTIONS.items():
        for section in re.split(r"^#+ ", (PROJECT / "docs" / page).read_text(encoding="utf-8"), flags=re.M):
            if not re.match(wanted, section):
                continue
            common = set(names(re.sub(r"^\|.*", "", section, flags=re.M)))
            plain = re.sub(r"\([^()]*\)", "", section)  # Remarks, and the values of a column.
            # | `table` | `columns` |, or `table`: `columns`. What follows a semicolon or a full stop is a remark.
            found = re.findall(r"^\| ((?:`\w+\??`,? )+)\|([^;.\n]*)", plain, flags=re.M)
            found += re.findall(r"(`\w+`)(?::| has the columns) (`[^;.|:]*?`)(?=\s*[;.|:]|, (?:one|with)\s)", plain)
            for tables, columns in found:
                for table in (name.rstrip("?") for name in names(tables)):
                    if table in TABLES:
                        yield table, names(columns.split(":")[0]), common


def test_manual_lists_the_columns_of_the_contract() -> None:
    covered = set()
    for table, listed, common in listings():
        if table == "regeln_laeufe":  # The manual points to the seed.
            continue
        covered.add(table)
        columns = TABLES[table].columns
        assert set(listed) <= {name + "?" * column.optional for name, column in columns.items()}, table
        assert columns.keys() <= {name.rstrip("?") for name in listed} | common, table
    assert covered == TABLES.keys() - {"regeln_laeufe"}
