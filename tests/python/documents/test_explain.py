"""`morbirsa explain` on the worked cases, and its sums against the Kassen's amounts."""

import json
import operator
import re
import shutil
from collections import Counter, defaultdict
from decimal import Decimal

import duckdb
import pyarrow.parquet as pq
import pytest
import yaml
from helpers.support import ROOT, morbirsa, payments, table
from plain.worked_cases import cases

from morbirsa.audit import database, layout, person
from morbirsa.results import summary

CASES = cases()
VIEWS = sorted(file.stem for file in (ROOT / "models/12_befunde/erklaerungen").glob("*.sql"))


def explained(output, *arguments):
    done = morbirsa("explain", "--output", output, *arguments, "--json")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def case(name):
    (found,) = (case for case in CASES if case.name == name)
    return found


@pytest.fixture(scope="module")
def worked(worked_run):
    return worked_run / "input", worked_run / "output"


@pytest.mark.parametrize(
    ("name", "line", "hmg"),
    [
        (
            "FL 1.3.2.4.2 b: chronisch with Nebendiagnose: 174.9 BT",
            "FAILED  174.9 BT of 175 needed (8 fewer for an inpatient diagnosis), FL 1.3.2.4.2 b",
            [],
        ),
        (
            "FL 1.3.2.4.1: 87.5 BT in 183 days annualise to exactly 175",
            "passed  175.0 BT of 175 needed (87.5 BT in 183 of 366 days)",
            ["HMG0006"],
        ),
        (
            "FL 1.3.2.2 a: star code in Sonderfall 1 with 175 BT",
            "passed  175.0 BT of 175 needed (8 fewer for an inpatient diagnosis), FL 1.3.3.1",
            ["HMG0096"],
        ),
        (
            "FL 1.1: Kennzeichen V under § 295 rejects an outpatient diagnosis",
            "code not admitted for this sector, FL 1.1",
            [],
        ),
    ],
)
def test_the_reason_is_given_with_its_numbers(worked, name, line, hmg):
    assert line in morbirsa("explain", "--output", worked[1], case(name).pseudonym).stdout
    assert explained(worked[1], case(name).pseudonym)["hmg"] == hmg


def test_the_worked_cases_of_master_data_have_the_days_that_the_text_gives(worked):
    with database.connect(worked[1]) as con:
        ids = dict(con.sql("select pseudonym, person_id from personen").fetchall())
        complete = [c for c in CASES if c.prefix == "" and c.pseudonym in ids]
        assert len(complete) > 10
        for worked_case in complete:
            person.restrict_to(con, ids[worked_case.pseudonym])
            days = {
                (row["betriebsnummer"], row["posten"]): row["menge"]
                for row in database.query(con, "mengen", lauf="JA")
                if row["posten"] != "Grundpauschale"
            }
            expected = {(worked_case.kasse(k), group): n for (k, group), n in worked_case.expected.items()}
            assert days == expected, worked_case.name


@pytest.mark.parametrize(
    ("condition", "reason"),
    [
        ("ausland", "days abroad in 2020; from 183 days"),
        ("kostenerstattung = 13", "Kostenerstattung under § 13 SGB V"),
        ("konflikt_geschlecht", "different sexes"),
    ],
)
def test_it_says_why_a_person_has_no_hmg(worked, condition, reason):
    with database.connect(worked[1]) as con:
        query = f"select min(pseudonym) from vorjahr join personen using (person_id) where {condition}"
        pseudonym = con.sql(query).fetchall()[0][0]
    found = explained(worked[1], pseudonym)
    assert reason in found["ohne_hmg"]
    assert found["hmg"] == []


@pytest.mark.parametrize("state", ["ABSENT", "CHANGED"])
def test_a_lost_input_is_named_and_the_stored_tables_still_answer(worked, tmp_path, state):
    pseudonym = case("FL 1.3.2.4.4: with Nebendiagnose: 175 BT").pseudonym
    before, file = explained(worked[1], pseudonym), worked[0] / "sa600.parquet"
    kept = shutil.move(file, tmp_path)
    try:
        if state == "CHANGED":
            pq.write_table(pq.read_table(kept).slice(0, 1), file)
        after, moved = explained(worked[1], pseudonym), explained(worked[1], pseudonym, "--input", tmp_path)
    finally:
        shutil.move(kept, file)
    assert moved == before
    assert any(f"INPUT {state}: {file}" in note for note in after["hinweise"])
    assert not any("INPUT" in note for note in before["hinweise"])
    assert (after["hmg"], after["dxg"]) == (["HMG0008"], before["dxg"])
    assert [(d["quartal"], "X00.8" in d["icd"]) for d in after["diagnosen"]] == [(1, True), (2, True)]


@pytest.mark.parametrize(("relation", "state"), [("eingabe.sa600", "NOT CHECKED"), ("lager.roh.sa600", "ABSENT")])
def test_an_input_relation_is_named_as_unchecked_or_absent(worked, tmp_path, relation, state):
    copy = shutil.copytree(worked[1], tmp_path / "copy")
    record = json.loads((copy / "run.json").read_text())
    (copy / "run.json").write_text(json.dumps(record | {"input_relations": [{"table": "sa600", "relation": relation}]}))
    found = explained(copy, case("FL 1.3.2.4.4: with Nebendiagnose: 175 BT").pseudonym)
    assert f"INPUT {state}: {relation}, which the database reads in place." in found["hinweise"]
    assert any("the stored ones" in note for note in found["hinweise"]) == (state == "ABSENT")


def test_plain_sql_on_the_attached_database_shows_what_explain_does(small_output):
    pseudonym = table(small_output, "hmg_zuordnung")[0]["pseudonym"]
    found = explained(small_output, pseudonym)
    with duckdb.connect() as con:
        con.execute(f"attach '{small_output / 'morbirsa.duckdb'}' as pruefung (read_only)")
        assert [name for name in VIEWS if not con.sql(f"from pruefung.{name} limit 1").fetchall()] == []

        def own(columns, view):
            query = f"select {columns} from pruefung.{view} where lauf = 'JA' and pseudonym = ?"
            return Counter(con.execute(query, [pseudonym]).fetchall())

        assert own("icd, befund", "erklaerung_diagnosen") == Counter(
            (d["icd"], d["befund"]) for d in found["diagnosen"]
        )
        assert own("dxg, zugeordnet", "erklaerung_dxg") == Counter((d["dxg"], d["zugeordnet"]) for d in found["dxg"])
        assert own("betriebsnummer, posten, menge", "erklaerung_mengen") == Counter(
            (kasse["betriebsnummer"], item["posten"], Decimal(item["menge"]))
            for kasse in found["kassen"]
            for item in kasse["posten"]
        )


def test_no_results_are_published_without_the_views():
    export = (ROOT / "models/13_ergebnisse/ergebnisdateien.py").read_text(encoding="utf-8")
    assert "erklaerung_bescheid" in VIEWS
    assert [name for name in VIEWS if f'dbt.ref("morbirsa", "{name}")' not in export] == []


@pytest.mark.parametrize(
    ("name", "modules"),
    [
        ("report", ["documents/report", "documents/coverage", "documents/_variants", "documents/_amounts"]),
        ("bescheid", ["documents/bescheid", "documents/causes"]),
        ("explain", ["audit/database", "audit/person", "audit/kasse"]),
        ("diff", ["audit/difference", "audit/_mergers", "audit/_regrouping"]),
        ("kassenbericht", ["audit/_reporting", "documents/_kassenbericht", "documents/_vorausschau"]),
    ],
)
def test_an_exposure_lists_what_its_code_reads(name, modules):
    package = ROOT / "python/morbirsa"
    code = "".join((package / f"{module}.py").read_text(encoding="utf-8") for module in modules)
    called = re.findall(r'"(\w+)"', " ".join(re.findall(r'query\(con, ("\w+"|name.*)', code)))
    called += ["namen"] * ("group_names" in code)
    code += "".join((package / f"queries/{each}.sql").read_text(encoding="utf-8") for each in called)
    nodes = {file.stem for folder in ("models", "seeds") for file in (ROOT / folder).rglob("*.*")}
    read = nodes.intersection(re.findall(r"""\b(?:from |join |_?own\(")(\w+)""", code))
    read |= {"positionen"} if "documents.positions" in code else set()
    exposures = yaml.safe_load((ROOT / "models/13_ergebnisse/exposures.yml").read_text(encoding="utf-8"))["exposures"]
    [listed] = [exposure["depends_on"] for exposure in exposures if exposure["name"] == name]
    # `diff` also compares the files that the export wrote.
    assert listed == [
        f"ref('morbirsa', '{n}')" for n in sorted(read | ({"ergebnisdateien"} if name == "diff" else set()))
    ]


def test_displaced_and_final_groups_agree_with_hmg_zuordnung(small_output):
    with database.connect(small_output) as con:
        displaced = con.sql(
            "select distinct pseudonym from hmg_hierarchie join personen using (person_id) "
            "semi join versicherte using (person_id) where verdraengt_durch is not null order by 1 limit 3"
        ).fetchall()
    assert len(displaced) == 3
    for (pseudonym,) in displaced:
        found = explained(small_output, pseudonym)
        final = sorted(row["hmg"] for row in table(small_output, "hmg_zuordnung") if row["pseudonym"] == pseudonym)
        assert found["hmg"] == final == [row["hmg"] for row in found["hierarchie"] if not row["verdraengt_durch"]]
        assert len(found["hierarchie"]) > len(final)


def test_the_shares_of_all_persons_sum_to_their_kassen_amounts(small_output):
    """The slice is all persons at once, which the same query sums."""
    with database.connect(small_output) as con:
        kassen = person.shares(con, database.query(con, "laeufe")[0])
        own = dict(con.sql("select betriebsnummer, (krankengeld + krankengeld_voll) * 0.5 from kassenwerte").fetchall())
    sums = defaultdict(Decimal, {("JA", kasse, "krankengeld"): amount for kasse, amount in own.items()})
    for kasse in kassen:
        for item in kasse["posten"]:
            sums["JA", kasse["betriebsnummer"], item["position"]] += item["betrag"]
    per_kasse = ("verwaltung", "verwaltung_kuerzung", "satzung_ermessen", "mitglieder")
    paid = {key: amount for key, amount in payments(small_output).items() if key[2] not in per_kasse}
    assert set(sums) <= set(paid)
    assert {key: amount for key, amount in paid.items() if abs(amount - sums[key]) > Decimal("0.005")} == {}


def test_single_persons_add_up_to_their_slice(small_output):
    with database.connect(small_output) as con:
        first = con.sql("select coalesce(min(person_id), 1) from risikopool_faelle").fetchall()[0][0]
        pseudonyms = con.sql(
            f"select pseudonym from personen where person_id between {first} and {first + 4}"
        ).fetchall()
        con.execute(f"set variable scheibe_von = {first}; set variable scheibe_bis = {first + 4}")
        together = person.shares(con, database.query(con, "laeufe")[0])
    single = Counter()
    for (pseudonym,) in pseudonyms:
        single.update({k["betriebsnummer"]: Decimal(k["betrag"]) for k in explained(small_output, pseudonym)["kassen"]})
    assert together
    assert single == pytest.approx({k["betriebsnummer"]: k["betrag"] for k in together}, abs=Decimal("1e-9"))


def test_every_line_of_every_kasse_is_explained_to_the_cent(small_output):
    paid, found = payments(small_output), {}
    for kasse in {kasse for _, kasse, _ in paid}:
        for line in explained(small_output, "--kasse", kasse)["positionen"]:
            products = sum(Decimal(i["menge"]) * Decimal(i["satz"]) * Decimal(i["faktor"]) for i in line["posten"])
            found["JA", kasse, line["position"]] = Decimal(products).quantize(Decimal("0.01"), "ROUND_HALF_UP")
    assert found == paid


def test_a_line_that_its_items_do_not_give_is_an_error(small_output, tmp_path):
    copy = shutil.copytree(small_output, tmp_path / "copy")
    with duckdb.connect(copy / "morbirsa.duckdb") as con:
        con.execute("update zuweisungen set betrag = betrag + 0.02 where position = 'hmg'")
    done = morbirsa("explain", "--output", copy, "--kasse", table(copy, "zuweisungen")[0]["betriebsnummer"], "hmg")
    assert (done.returncode, "NOT EXPLAINED" in done.stdout) == (1, True)


def test_a_run_without_persons_is_refused(small_output, tmp_path):
    copy = shutil.copytree(small_output, tmp_path / "copy")
    with duckdb.connect(copy / "morbirsa.duckdb") as con:
        con.execute("update laeufe set gruppierung = false, besetzung_gegeben = true")
    done = morbirsa("explain", "--output", copy, "anyone")
    assert (done.returncode, "no person-level grouping" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["o'neill"], "no pseudonym o'neill"),
        ([], "Give a PSEUDONYM"),
        (["--kasse", "1"], "no Kasse 00000001"),
        (["--kasse", "00900001", "--position", "x"], "no position x"),
        (["anyone", "--lauf", "GB1"], "only for JA"),
    ],
)
def test_bad_usage_exits_with_2(small_output, arguments, message):
    done = morbirsa("explain", "--output", small_output, *arguments)
    assert done.returncode == 2
    assert message in done.stderr


@pytest.mark.parametrize("lauf", ["JA", "KJA", "GB1", "GB3H1", "GB4"])
def test_the_steps_lead_from_every_coefficient_to_its_zuschlag(all_laeufe, lauf):
    rates = {row["risikogruppe"]: row for row in table(all_laeufe / "output", "zuschlaege") if row["lauf"] == lauf}
    with database.connect(all_laeufe / "output") as con:
        derivations = person.derivations(con, lauf, list(rates))
    assert derivations.keys() == rates.keys()
    operations = {"": lambda _, b: b, "x": operator.mul, "/": operator.truediv, "+": operator.add, "-": operator.sub}
    for group, steps in derivations.items():
        assert steps[-1]["wert"] == rates[group]["zu_abschlag_je_tag"]
        if not group.startswith("BLG"):
            value = None
            assert steps[0]["wert"] == rates[group]["regressionskoeffizient"]
            for step in steps:
                if step["rechenart"] == "=":
                    assert value == pytest.approx(step["wert"], rel=Decimal("1e-10"), abs=Decimal("1e-9")), group
                value = operations.get(step["rechenart"], operations[""])(value, step["wert"])


def test_a_kasse_opens_with_an_overview_and_drills_down_by_number(small_output):
    def text(*position):
        return morbirsa("explain", "--output", small_output, "--kasse", "900001", *position).stdout

    def positions(number):
        return {line["position"] for line in explained(small_output, "--kasse", "900001", number)["positionen"]}

    paid = {key[2]: amount for key, amount in payments(small_output).items() if key[1] == "00900001"}
    assert len(text().splitlines()) <= 30 < 300 < len(text("all").splitlines())
    assert re.search(rf"\n +3 +Summe HMG +hmg +{paid['hmg']:,}\n", text())
    assert f"{sum(paid.values()):,}" in text()
    assert text("3") == text("hmg")
    assert "AGG0029, männlich, 40\N{EN DASH}44" in text("2")
    assert [positions(number) for number in ("1b", "5a", "9")] == [{"grundpauschale"}, {"krankengeld"}, {"verwaltung"}]
    assert positions("8") == {"grundpauschale", "agg", "hmg", "keg", "krankengeld", "ausagg", "rgg"}


def test_every_text_fits_100_columns(all_laeufe, small_output, what_if):
    output = all_laeufe / "output"
    someone = table(output, "hmg_zuordnung")[0]["pseudonym"]
    texts = [morbirsa("diff", small_output, other).stdout for other in (what_if / "output", output)]
    for lauf in ("KJA", "GB2"):
        subjects = ([someone], ["--kasse", "00900001"], ["--kasse", "00900001", "all"])
        texts += [morbirsa("explain", "--output", output, "--lauf", lauf, *words).stdout for words in subjects]
    texts.append(summary.of_run(output / "morbirsa.duckdb").partition("\nNote")[0])
    assert all(texts)
    assert [line for text in texts for line in text.splitlines() if len(line) > 100] == []


def test_a_wide_table_loses_no_digit():
    row = ["Kasse", *(f"{n * 10**11 + n:,}.99" for n in range(1, 10))]
    lines = layout.table(["Key", *"ABCDEFGHI"], [row], right=range(1, 10))
    assert max(map(len, lines)) <= 100
    assert [word for line in lines for word in line.split() if word[0].isdigit()] == row[1:]
