"""The mutants that `make mutation` makes, and its sample."""

import csv
from collections import Counter

import pytest
from helpers.support import ROOT

from tools.mutation import edits, mutants

PATH = "models/09_zuweisungen/model.sql"


def changes(source, kind, path=PATH):
    return [mutant.after for mutant in mutants.of_file(path, source) if mutant.edit.kind == kind]


def sample(candidates, seed=1, invalid=()):
    drawn = []
    mutants.draw(candidates, seed, 170, lambda mutant: mutant.id not in invalid and not drawn.append(mutant))
    return drawn


@pytest.fixture(scope="module")
def everything():
    return mutants.of_project(ROOT)


@pytest.mark.parametrize(
    ("kind", "source", "expected"),
    [
        ("comparison", "a >= b, c is not null", ["a > b, c is not null", "a >= b, c is null"]),
        ("comparison", "a between b and c", ["a between 1 + b and c", "a between b and -1 + c"]),
        ("comparison", "on a.lauf = b.lauf", []),
        ("sign", "select *, count(*), t.*, a * b", ["select *, count(*), t.*, a / b"]),
        ("sign", "least(a, b) - c", ["greatest(a, b) - c", "least(a, b) + c"]),
        (
            "constant",
            "0.25::decimal(18, 2), hlb1, 12",
            ["0.50::decimal(18, 2), hlb1, 12", "0.25::decimal(18, 2), hlb1, 13"],
        ),
        ("condition", "where a between b and c and d", ["where true and d", "where a between b and c and true"]),
        ("condition", "filter (a or b)", ["filter (false or b)", "filter (a or false)"]),
        ("condition", "on {{ f('a') }} left join c", ["on true left join c"]),
        ("condition", "greatest(a - b, 0) * c", ["(a - b) * c"]),
        ("rounding", "rsa_fn.auf_cent(a * b)", ["rsa_fn.auf_cent(round((a * b), 1))", "(a * b)"]),
        ("rounding", "round(a, 2)", ["(a)"]),
    ],
)
def test_each_kind_of_fault(kind, source, expected):
    assert changes(source, kind) == expected


def test_a_seed_has_its_numbers_changed_and_its_rows_dropped():
    seed = 'name,von,bis,wert,quelle\nfaktor,2021,2021,-0.25,"VB T.6, 1"\n'
    rows = [mutant.after.partition(',"')[0] for mutant in mutants.of_file("seeds/regeln.csv", seed)]
    assert rows == ["faktor,2021,2020,-0.25", "faktor,2021,2021,-0.50", "faktor,2021,2021,0.25"]


@pytest.mark.parametrize(
    "source",
    [
        "select a -- b + 1",
        "select '1 < 2', format('{}', a + 1) {# 1 + 1 #} {% if a > 1 %} from {{ ref('a-1') }} {% endif %}",
        "-- VB X: technique. Numbers.\nselect a + 1",
    ],
)
def test_comments_messages_jinja_and_technique_stay(source):
    assert list(mutants.of_file(PATH, source)) == []


def test_a_mutant_keeps_its_id_when_other_lines_change():
    (first,) = mutants.of_file(PATH, "select\n    a + b")
    (moved,) = mutants.of_file(PATH, "-- A comment.\nselect\n    c,\n        a + b")
    assert (first.id, first.line, moved.line) == (moved.id, 2, 4)


def test_the_sample_is_seeded_and_covers_every_stage_and_kind(everything):
    drawn = sample(everything)
    assert len({mutant.id for mutant in everything}) == len(everything)
    assert drawn == sample(everything[::-1]) != sample(everything, seed=2)
    assert Counter(mutant.stage for mutant in drawn) == mutants.WEIGHTS
    assert {mutant.edit.kind for mutant in drawn} == set(edits.KINDS)


def test_an_invalid_mutant_gives_way_to_one_of_its_stage_and_kind(everything):
    drawn = sample(everything)
    (new,) = set(sample(everything, invalid={drawn[0].id})) - set(drawn)
    assert (new.stage, new.edit.kind) == (drawn[0].stage, drawn[0].edit.kind)


def test_the_equivalent_mutants_exist_and_have_a_reason(everything):
    with (ROOT / "python/tools/mutation/equivalent.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    existing = {mutant.id for mutant in everything}
    assert [row["id"] for row in rows if row["id"] not in existing or not row["reason"]] == []
