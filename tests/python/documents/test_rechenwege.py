"""The Rechenwege, held against the models: by changing inputs, and by recomputing their worked numbers."""

import re
import shutil

import pytest
from helpers.support import rewrite, run

from morbirsa.lineage import _rechenwege, page
from morbirsa.lineage.sections import cited
from tools.builder import building

WAYS = _rechenwege.ways()
STEPS = list({step.key: step for way in WAYS for step in (*way.quantity, *way.rate, *way.amount)}.values())
SOME = "substr(md5(pseudonym), 1, 1) < '6'"
NUMBERED = f"pseudonym_nr in (select pseudonym_nr from eingabe._pseudonyme where {SOME})"
# What is changed, under the name that a Rechenweg gives it
CHANGES = {
    "sa600.icd": f"update eingabe._sa600_zeilen set icd = 'X' where {NUMBERED}",
    "sa400.packungen": f"update eingabe._sa400_zeilen set packungen = packungen / 10 where {NUMBERED}",
    "sa100.versichertentage": "update eingabe.sa100 set versichertentage = versichertentage - 30 "
    "where berichtsjahr > 2018 and versichertentage > 99 and (tage_dmp + tage_krankengeld = 0 or tage_ausland > 0)",
    "sa100.tage_dmp": f"update eingabe.sa100 set tage_dmp = 0 where {SOME}",
    "sa100.ags": f"update eingabe.sa100 set ags = (select min(ags) from eingabe.sa100) where {SOME}",
    "sa100.tage_krankengeld": f"update eingabe.sa100 set tage_krankengeld = 0 where {SOME}",
    "sa703.hlb4": "update eingabe.sa703 set hlb4 = hlb4 * 1.2",
    "kj1.verwaltung": "update eingabe.kj1 set verwaltung = verwaltung * 1.1",
    "kj1.krankengeld_44": "update eingabe.kj1 set krankengeld_44 = krankengeld_44 * 1.1",
    "kj1.satzung_ermessen": "update eingabe.kj1 set satzung_ermessen = satzung_ermessen * 1.1",
    "sa821.mitglieder": "update eingabe.sa821 set mitglieder = mitglieder + 9",
    "vorsorge_stufen": "update eingabe.vorsorge_stufen set pauschale = pauschale / 2",
    "prognose.verwaltung": "update eingabe.prognose set wert = wert * 1.1 where name = 'verwaltung'",
    "sa111": f"delete from eingabe.sa111 where {SOME}",
}
LINES = "select lauf, position, betriebsnummer, wert::double from erklaerung_bescheid"
QUANTITIES = """
    select lauf, position, (betriebsnummer, posten), menge::double from posten
    where tabelle = 'zuweisungen' and einheit in ('days', 'heads', 'members')
"""


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    """The site's example, but without the cap for those abroad, under which their sum rests on little else."""
    folder = tmp_path_factory.mktemp("example")
    page._example_input(folder / "input")
    rewrite(folder / "input/kj1.csv", lambda rows: [row | {"ausland": 50_000} for row in rows])
    run(folder / "input", folder / "output", "--lauf", "all")
    return folder / "output"


def figures(con):
    return [{tuple(key): value for *key, value in con.sql(query).fetchall()} for query in (LINES, QUANTITIES)]


def rebuild(con, table):
    """All that lies between an input table and the Bescheid, but for the checks."""
    nodes, needed = building.compiled().nodes, {"erklaerung_bescheid", "posten"}
    for node in reversed(nodes.values()):
        if node.name in needed and not node.name.startswith("freigabe_"):
            needed |= {*node.parents}
    changed = set()
    for node in (node for node in nodes.values() if node.name in needed and node.form != "test"):
        reads = re.search(f'"eingabe"."_?{table}"', node.code)
        if reads or (changed & {*node.parents} and "freigabe_" not in node.name):
            changed.add(node.name)
            building.create(con, node)


def moved(before, after):
    """The Läufe and positions that differ by more than their roundings could make them."""
    return {
        key[:2]
        for key in before.keys() | after.keys()
        if after.get(key, 0) != pytest.approx(before.get(key, 0), rel=1e-7, abs=0.021 * (abs(before.get(key, 0)) > 50))
    }


@pytest.mark.parametrize("name", CHANGES)
def test_an_input_moves_the_positions_that_name_it_and_no_others(example, tmp_path, name):
    shutil.copy(example / "morbirsa.duckdb", tmp_path)
    with building.connect(tmp_path) as con:
        lines, quantities = figures(con)
        assert con.execute(CHANGES[name]).fetchall() != [(0,)]
        rebuild(con, name.split(".")[0])
        amounts, counts = (moved(*pair) for pair in zip((lines, quantities), figures(con), strict=True))
    wrong, tried = [], 0
    for way in WAYS:
        position, kinds = way.position["position"], way.position["bescheid"].split()
        laeufe = ["JA", "KJA"] if "jahr" in kinds else ["GB1"] if "monat" in kinds else ["GB3H1"]
        key = next((key[:2] for lauf in laeufe for key in lines if key[:2] == (lauf, position)), None)
        if key is None:
            continue
        tried += 1
        if (key in amounts) != (name in way.quantity_inputs + way.other_inputs):
            wrong.append(f"{key} {'moves' if key in amounts else 'stays'}")
        counted = any(each[:2] == key for each in quantities) and position not in ("krankengeld", "verwaltung")
        if counted and (key in counts) != (name in way.quantity_inputs):
            wrong.append(f"the quantity of {key} {'moves' if key in counts else 'stays'}")
    assert (wrong, tried) == ([], len(WAYS) - 4)  # It has no EMG, WLG, variant or Knappschaft.


def test_every_equation_of_a_worked_number_holds(example):
    with building.connect(example, read_only=True) as con:
        worked = _rechenwege.worked(con, STEPS)
    assert {step.key.partition(":")[2] for step in STEPS if step.key not in worked} <= {"emg", "wlg", "eigene"}
    equations = {key: found for key, text in worked.items() if (found := re.search(r"([^:]*) = (-?[\d,.]*\d)", text))}
    assert len(equations) > 50
    signs = str.maketrans({"\N{MULTIPLICATION SIGN}": "*", "÷": "/", "\N{MINUS SIGN}": "-", ",": ""})
    for key, (_, left, right) in (
        (key, [found[n].translate(signs) for n in range(3)]) for key, found in equations.items()
    ):
        assert eval(left) == pytest.approx(float(right), rel=1e-4, abs=1e-4 + 0.02 * ("€." in worked[key] + ".")), key


def test_every_step_names_what_exists(example):
    with building.connect(example, read_only=True) as con:
        rules = {name for (name,) in con.sql("select name from regeln").fetchall()}
        for step in STEPS:
            assert list(cited(step.section)) and rules >= {*step.rules}, step.key
            for table, _, column in (name.partition(".") for name in step.inputs):
                found = con.table(f"eingabe.{table}")
                names = (
                    [name for (name,) in found.select("name").fetchall()]
                    if {"name", "wert"} <= {*found.columns}
                    else []
                )
                assert column in ("", *found.columns, *names), step.key


def test_a_way_has_about_a_dozen_steps_at_most():
    assert max(len(way.quantity + way.rate + way.amount) for way in WAYS) <= 15
