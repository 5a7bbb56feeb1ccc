"""The seed `wortlaute` against the models that use its keys, and against the folders that hold none."""

from string import Formatter

import pytest
import sqlglot
from helpers.support import ROOT, read_csv
from sqlglot import exp

from morbirsa.documents.notes import OTHER, in_german
from morbirsa.queries._keys import keyed
from tools.builder.compiler import compiled

ROWS = read_csv(ROOT / "seeds/wortlaute.csv")
# The placeholders of lists and reasons that the Bescheid leaves to hinweise.csv
NOT_IN_GERMAN = {"ungeprueft_uebernommen": {"2"}, "risikopool_ohne_korrekturmeldung": {"0", "1"}, "ausgelassen": {"0"}}


def placeholders(wording):
    return {place for _, place, _, _ in Formatter().parse(wording) if place is not None}


def keys_in(sql):
    """The texts that its selects give as `schluessel`. A later branch of a union has the names of the first."""
    for select in sqlglot.parse_one(sql, "duckdb").find_all(exp.Select):
        whole = select
        while isinstance(whole.parent, exp.Union) and not whole.parent.args.get("by_name"):
            whole = whole.parent
        names = [column.alias for column in select.selects]
        if "schluessel" not in names:
            names = [column.output_name for column in next(whole.find_all(exp.Select, bfs=False)).selects]
        for name, column in zip(names, select.selects, strict=False):
            if name == "schluessel":
                values = column.walk(prune=lambda node: isinstance(node.parent, exp.If) and node.arg_key == "this")
                yield from (node.name for node in values if node.is_string)


def test_the_models_use_exactly_the_keys_of_the_seed():
    used = set()
    for name, node in compiled().nodes.items():
        if node.form in ("table", "view") and ("posten" in name or "wortlaute" in node.parents):
            used |= {(key, name == "hinweise") for key in keys_in(node.code)}
    assert sorted(used) == sorted((row["schluessel"], row["art"] == "hinweis") for row in ROWS)
    assert len({row["schluessel"] for row in ROWS}) == len(ROWS)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["schluessel"])
def test_a_key_has_both_wordings_and_is_read_back_from_its_english(row):
    english = placeholders(row["englisch"])
    assert row["englisch"] and row["deutsch"]
    assert english == set("01234"[: len(english)])
    assert placeholders(row["deutsch"]) == english - NOT_IN_GERMAN.get(row["schluessel"], set())

    arguments = ["tarif=wahl", "HMG0019*altersklasse=65-79", "a b, {0}", "01", "0.5"][: len(english)]
    text = row["englisch"].format(*arguments)
    table = "grundlagenbescheide" if row["art"] == "satzposten" else "zuweisungen"
    found = keyed({"hinweis": text} if row["art"] == "hinweis" else {"posten": text, "tabelle": table})
    assert (found["schluessel"], found["argumente"]) == (row["schluessel"], arguments)


def test_a_note_is_known_by_its_wording_of_format_1():
    note = "No Korrekturbeträge: the run lacks earlier Läufe or months of km1."
    assert in_german(note) == "Für Korrekturbeträge fehlen frühere Läufe oder Monate der KM1 oder KM7."


def test_the_bescheid_points_to_a_note_that_it_does_not_know():
    assert in_german("Something else.") == in_german({"schluessel": "anderes", "argumente": []}) == OTHER
