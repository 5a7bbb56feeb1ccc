"""The Python functions: frames as input, reading results, and scoring."""

import json
import random
import shutil
from collections import Counter, defaultdict
from datetime import date
from decimal import Decimal

import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from helpers.support import morbirsa, read_csv, table, tables

import morbirsa as library
from morbirsa.digest import sha256

pytestmark = pytest.mark.filterwarnings("ignore::morbirsa.InputWarning")

CLASSIFICATION = ["icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg"]
PERSONS = ["sa100", "sa400", "sa500", "sa600"]


@pytest.fixture(scope="module")
def people(small_input):
    return {name: small_input / f"{name}.csv" for name in PERSONS}


@pytest.fixture(scope="module")
def result(small_output):
    """Nothing may change a byte of the folder."""
    before = {file: sha256(file) for file in small_output.rglob("*") if file.is_file()}
    with library.open(small_output) as opened:
        yield opened
    assert {file: sha256(file) for file in small_output.rglob("*") if file.is_file()} == before


@pytest.fixture
def without_dbt(monkeypatch):
    """`morbirsa.run` starts no process, and builds as the other tests do."""

    def command(words, _):
        done = morbirsa(*words)
        assert done.returncode == 0, done.stderr
        return done.stdout

    monkeypatch.setattr("morbirsa.api.running._command", command)


def by_kasse(scores):
    sums = defaultdict(lambda: [0, 0])
    for _, kasse, group, days, _, amount in scores.fetchall():
        sums[kasse, group] = [sums[kasse, group][0] + days, sums[kasse, group][1] + (amount or 0)]
    return dict(sums)


def per_group(output):
    return {
        (row["betriebsnummer"], row["risikogruppe"]): [row["versichertentage"], row["betrag"]]
        for row in table(output, "zuweisungen_je_gruppe")
        if row["lauf"] == "JA" and row["versichertentage"]
    }


def groups_only(sums):
    return {key: value for key, value in sums.items() if key[1] not in ("Grundpauschale", "DMP")}


def test_frames_of_every_library_give_the_results_of_the_files(without_dbt, small_input, small_output, tmp_path):
    readers = [
        pd.read_csv,
        lambda file: pl.read_csv(file, infer_schema_length=None),
        lambda file: pa.Table.from_pylist(read_csv(file)),
    ]
    files = sorted(file for file in small_input.glob("*.csv") if not file.stem.startswith("wahre_"))
    frames = {file.stem: readers[number % 3](file) for number, file in enumerate(files)}
    frames["sa100"] = pd.read_csv(small_input / "sa100.csv", dtype={"meldung": "category"}).set_index("pseudonym")
    frames["dxg"] = pd.read_csv(small_input / "dxg.csv").assign(bezeichnung=lambda rows: "Name of " + rows["dxg"])
    someone = table(small_output, "hmg_zuordnung")[0]
    frames["gruppennamen"] = pl.DataFrame({"risikogruppe": [someone["hmg"]], "bezeichnung": ["<Meine> HMG"]})
    with pytest.warns(library.InputWarning, match="Warning"):
        found = library.run(frames, tmp_path / "output", threads=1)
    assert tables(found.path) == tables(small_output)

    account = found.explain(someone["pseudonym"])
    assert account["diagnosen"] == library.open(small_output).explain(someone["pseudonym"])["diagnosen"]
    assert f"{someone['hmg']}, <Meine> HMG" in repr(account)
    assert f"Name of {account['dxg'][0]['dxg']}" in repr(account)
    assert "&lt;Meine&gt; HMG" in (found.path / "report.html").read_text(encoding="utf-8")
    assert morbirsa("bescheid", "--output", found.path, "--to", tmp_path / "to").returncode == 0
    assert any("&lt;Meine&gt; HMG" in file.read_text(encoding="utf-8") for file in (tmp_path / "to").glob("*.html"))


def test_bad_input_raises_the_message_of_the_command_line(people, tmp_path):
    master = pd.read_csv(people["sa100"]).astype({"geburtsjahr": object})
    master.loc[4, "geburtsjahr"] = "neunzehn"
    with pytest.raises(
        library.InputError, match=r"sa100.parquet, row 5, column geburtsjahr(?s:.*)table kassen is missing"
    ):
        library.run(people | {"sa100": master}, tmp_path / "output", threads=1)


@pytest.mark.parametrize(
    ("given", "options", "message"),
    [
        ("nowhere", {}, "^input: nowhere is not a folder$"),
        (".", {"year": 21}, "^year: 21 is not a year$"),
        ({"sa1000": "x"}, {}, "no input table sa1000"),
        ({"sa100": "nowhere.csv"}, {}, "does not exist"),
        ({"sa100": 5}, {}, "give a path"),
        ({}, {"rules": {"risikopool_quote": "viel"}}, "must be a number"),
    ],
)
def test_bad_arguments(given, options, message, tmp_path):
    with pytest.raises(library.InputError, match=message):
        library.run(given, tmp_path / "output", **options)


def test_rules_are_laid_over_those_of_the_input(tmp_path):
    from morbirsa.api.running import _rule_tables

    (tmp_path / "regeln.csv").write_text("name;von;bis;wert\nbt_akut;2021;2021;5\nkind_unter;2021;2021;10,5\n")
    (tmp_path / "regeln_sonderfaelle.csv").write_text("dxg,von,bis,sonderfall\n7,2021,2021,1\n")
    laid = _rule_tables(tmp_path, 2021, {"bt_akut": 7.5})
    assert {row["name"]: row["wert"] for row in laid["regeln"].to_pylist()} == {"kind_unter": 10.5, "bt_akut": 7.5}
    assert laid["regeln_sonderfaelle"]["dxg"].to_pylist() == ["DxG0007"]


def test_tables_are_relations_and_explain_is_the_json(result, small_output):
    payments = result.table("zuweisungen")
    assert len(payments.df()) == len(payments.pl()) == len(table(small_output, "zuweisungen"))
    assert "pseudonym" in result.table("auffaellige_zeilen").columns
    with pytest.raises(library.InputError, match="Its result tables are"):
        result.table("nothing")
    someone = table(small_output, "hmg_zuordnung")[0]["pseudonym"]
    printed = [morbirsa("explain", "--output", small_output, someone, *form).stdout for form in ([], ["--json"])]
    assert (f"{result.explain(someone)!r}\n", result.explain(someone)) == (printed[0], json.loads(printed[1]))
    assert result.diff(small_output)["gleich"]


def test_a_replaced_result_does_not_answer_with_the_new_numbers(small_output, what_if, tmp_path):
    folder = shutil.copytree(small_output, tmp_path / "output")
    earlier = library.open(folder)
    lazy = earlier.table("zuweisungen")
    shutil.copytree(what_if / "output", folder, dirs_exist_ok=True)
    for ask in (lazy.fetchall, lambda: earlier.table("besetzung"), lambda: library.open(folder).diff(earlier)):
        with pytest.raises(Exception, match="Another run has replaced the results"):
            ask()


@pytest.mark.parametrize("run", ["JA", "all"])
def test_a_runs_own_people_get_exactly_its_groups_and_amounts(run, small_input, small_output, all_laeufe):
    given, output = (small_input, small_output) if run == "JA" else (all_laeufe / "input", all_laeufe / "output")
    scores = library.open(output).score(**{name: given / f"{name}.csv" for name in PERSONS})
    assert scores.columns == [
        "pseudonym",
        "betriebsnummer",
        "risikogruppe",
        "versichertentage",
        "zu_abschlag_je_tag",
        "betrag",
    ]
    sums = by_kasse(scores)
    assert groups_only(sums) == per_group(output)
    paid = {
        (row["betriebsnummer"], row["position"]): row["betrag"]
        for row in table(output, "zuweisungen")
        if row["lauf"] == "JA"
    }
    for (kasse, group), (_, amount) in sums.items():
        if group in ("Grundpauschale", "DMP"):
            assert abs(amount - paid[kasse, group.lower()]) <= Decimal("0.005")
    found = {(row[0], row[2]) for row in scores.fetchall() if row[2].startswith("HMG")}
    with_days = {row[0] for row in scores.fetchall()}
    assigned = [row for row in table(output, "hmg_zuordnung") if row["lauf"] == "JA" and row["pseudonym"] in with_days]
    assert found == {(row["pseudonym"], row["hmg"]) for row in assigned}
    excluded = {row["hmg"] for row in table(output, "hmg_ausschluss")}
    assert {row[5] for row in scores.fetchall() if row[2] in excluded} == ({0} if excluded else set())


def test_people_under_other_names_at_an_unknown_kasse_score_the_same(result, people):
    rows = {name: read_csv(file) for name, file in people.items()}
    single = {
        name for (name, _), n in Counter((r["pseudonym"], r["berichtsjahr"]) for r in rows["sa100"]).items() if n > 1
    }
    chosen = set(random.Random(5).sample(sorted({row["pseudonym"] for row in rows["sa100"]} - single), 200))
    others = {
        name: pa.Table.from_pylist(
            [
                row | {"pseudonym": row["pseudonym"][::-1], "betriebsnummer": "77"}
                for row in own
                if row["pseudonym"] in chosen
            ]
        )
        for name, own in rows.items()
    }
    expected = {(row[0][::-1], "00000077", *row[2:]) for row in result.score(**people).fetchall() if row[0] in chosen}
    assert set(result.score(**others).fetchall()) == expected != set()


def as_numbers(item):
    return item | {key: Decimal(item[key]) for key in ("menge", "satz", "faktor", "betrag")}


def test_a_made_up_person_gets_the_account_of_their_twin(result, people):
    rows = {name: defaultdict(list) for name in people}
    for name, file in people.items():
        for row in read_csv(file):
            rows[name][row["pseudonym"]].append(row)
    ill = sorted({row["pseudonym"] for row in table(result.path, "hmg_zuordnung")})
    twins = [name for name in ill if len(rows["sa100"][name]) == 2 and rows["sa500"][name] and rows["sa400"][name]]
    for name in random.Random(1).sample(twins, 4):
        before, now = sorted(rows["sa100"][name], key=lambda row: row["berichtsjahr"])
        stays = [(row["art"], row["icd"], (int(row["entlassungsmonat"]) % 100 + 2) // 3) for row in rows["sa500"][name]]
        scored = result.score_person(
            int(now["geburtsjahr"]),
            now["geschlecht"],
            kreis=now["ags"],
            **{days: int(now[days]) for days in ("versichertentage", "tage_krankengeld", "tage_dmp")},
            versichertentage_vorjahr=int(before["versichertentage"]),
            blutreinigung=before["blutreinigung"] == "1",
            ambulant=[(row["icd"], int(row["quartal"]), row["qualifizierung"]) for row in rows["sa600"][name]],
            hauptdiagnose=[stay[1:] for stay in stays if stay[0] == "1"],
            nebendiagnose=[stay[1:] for stay in stays if stay[0] == "2"],
            verordnungen=[
                (row["pzn"], date.fromisoformat(row["verordnungsdatum"]), Decimal(row["packungen"]))
                for row in rows["sa400"][name]
            ],
        )
        real = result.explain(name)
        assert scored.keys() == real.keys()
        for key in ("dxg", "hierarchie", "hmg", "regression", "zuschlaege", "verordnungen", "namen"):
            assert scored[key] == real[key], key
        assert [row["befund"] for row in scored["diagnosen"]] == [row["befund"] for row in real["diagnosen"]]
        without_pool = [item for item in real["kassen"][0]["posten"] if item["position"] != "risikopool"]
        assert list(map(as_numbers, scored["kassen"][0]["posten"])) == list(map(as_numbers, without_pool))


def test_the_command_scores_a_person_by_age_and_sex(small_output):
    words = ["score", "--output", small_output, "--geburtsjahr", 1979, "--geschlecht", "m", "--ambulant", "XYZ:1,3"]
    found = json.loads(morbirsa(*words, "--json").stdout)
    rates = {row["risikogruppe"]: row["zu_abschlag_je_tag"] for row in table(small_output, "zuschlaege")}
    [pauschale] = [row["wert"] for row in table(small_output, "kenngroessen") if row["name"] == "grundpauschale_je_tag"]
    assert Decimal(found["betrag"]) == 365 * (pauschale + rates["AGG0029"] + rates["RGG0000"] + rates["BLG0017"])
    assert [(row["quartal"], row["befund"]) for row in found["diagnosen"]] == [
        (1, "icd_unbekannt"),
        (3, "icd_unbekannt"),
    ]
    assert any("no valid Kreis" in note for note in found["hinweise"])
    assert "AGG0029, männlich, 40\N{EN DASH}44" in morbirsa(*words).stdout


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        ({"geburtsjahr": 2022}, "from 1891 to 2021"),
        ({"geschlecht": "q"}, "column geschlecht"),
        ({"ambulant": [("E11.90", 5)]}, "not a quarter"),
        ({"ambulant": ["E11.90"]}, "list of tuples"),
        ({"versichertentage": 366}, "2021 has 365 days"),
        ({"geburtsjahr": 2021, "ambulant": [("E11.90", 1)]}, "not insured in 2020"),
    ],
)
def test_an_impossible_person_is_refused(result, facts, message):
    with pytest.raises(library.InputError, match=message):
        result.score_person(**{"geburtsjahr": 1950, "geschlecht": "w"} | facts)


def test_rows_that_the_run_would_not_read_are_refused_or_counted(result, people):
    master, diagnoses = (pd.read_csv(people[name]) for name in ("sa100", "sa600"))
    with pytest.raises(library.InputError, match="sa600 has no rows for Berichtsjahr 2020, Meldung KM"):
        result.score(master, sa600=diagnoses.assign(berichtsjahr=2021))
    with pytest.raises(library.InputError, match="sa100 has no rows for Berichtsjahr 2020, Meldung KM"):
        result.score(master.query("berichtsjahr == 2021"), sa600=diagnoses)
    with pytest.warns(library.InputWarning, match="sa600: .*illustrative catalogues lack most real codes"):
        result.score(master, sa600=diagnoses.assign(icd="A" + diagnoses["icd"]))


def test_the_classification_and_the_zuschlaege_suffice_to_score(without_dbt, result, small_input, people, tmp_path):
    given = {name: small_input / f"{name}.csv" for name in [*CLASSIFICATION, "kassen", "fusionen"]}
    given["zuschlaege"] = result.table("zuschlaege")
    given["kenngroessen"] = result.table("kenngroessen").filter("name = 'grundpauschale_je_tag'")
    published = library.run(given, tmp_path / "output", threads=1)
    with pytest.warns(library.InputWarning, match="Left out: mitglieder, which needs sa821"):
        scores = published.score(**people)
    without_dmp = "risikogruppe != 'DMP'"
    assert scores.filter(without_dmp).fetchall() == result.score(**people).filter(without_dmp).fetchall()
    assert published.score_person(1950, "w")["betrag"] == result.score_person(1950, "w")["betrag"]


def test_a_kasse_without_its_own_figures_gets_the_amounts_per_group(small_input, small_output, tmp_path):
    (tmp_path / "input").mkdir()
    for name in [*CLASSIFICATION, *PERSONS, "kassen", "fusionen"]:
        shutil.copy(small_input / f"{name}.csv", tmp_path / "input")
    shutil.copy(small_output / "zuschlaege.csv", tmp_path / "input")
    done = morbirsa("run", "--input", tmp_path / "input", "--output", tmp_path / "output", "--year", 2021)
    assert done.returncode == 0, done.stderr
    assert per_group(tmp_path / "output") == per_group(small_output)
    assert table(tmp_path / "output", "zuweisungen") == []
    left_out = {line.split()[4].rstrip(",") for line in done.stdout.splitlines() if "Left out:" in line}
    paid = {row["position"] for row in table(small_output, "zuweisungen")}
    assert left_out == paid - {"agg", "hmg", "keg", "ausagg", "rgg", "blg", "verwaltung_kuerzung"}
    account = library.open(tmp_path / "output").score_person(1950, "w")
    assert account["betrag"] is None and account["kassen"][0]["posten"][0]["betrag"]
