"""What was released keeps working: its numbers, result folders, commands, input tables and Python names."""

import importlib
import inspect
import io
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

import duckdb
import openpyxl
import pyarrow.parquet as pq
import pytest
from helpers import surface as surface_script
from helpers.support import ROOT, morbirsa, run, table

import morbirsa as library
from morbirsa.audit import database, person
from morbirsa.digest import sha256

KASSE = "00900001"
FIGURE = re.compile(r"-?\d[\d,]*\.\d\d+")
DOCUMENTED = re.compile(r"erklaerung_|posten$|bewertung$|meldungen$|auffaellige_zeilen$")
IDENTITIES = re.compile(r".*accounting identities hold.*\n")


@dataclass(frozen=True)
class Release:
    """With what a run now writes beyond it (tables, columns, and the rows that meet a condition), and its tables of
    findings that the upgrade notes list as corrected, each with the query that corrects it."""

    commit: str
    format: int
    tables: int
    added_tables: tuple = ()
    added_columns: dict = field(default_factory=dict)
    added_rows: dict = field(default_factory=dict)
    corrected: dict = field(default_factory=dict)


OF_FORMAT_2 = ("diagnosekorrektur_gruppen", "reservenabgabe", "standardisierte_leistungsausgaben", "warnungen")
OF_FORMAT_3 = (
    *("varianten_deckung", "varianten_guete", "varianten_koeffizienten", "varianten_wirkung"),
    *("deckung_je_bereich", "deckungsbeitraege", "zugang_je_gruppe", "zugangsschaetzung"),
    *("vorausschau", "vorausschau_annahmen", "vorausschau_ausgleich", "vorausschau_gruppen", "vorausschau_schritte"),
)
# In the stored input only HMG without days lack a basis.
OTHER_FINDINGS = "from released where grund not like 'HMG without a basis%'"
RELEASES = [
    Release(
        "da4fb3e",
        format=1,
        tables=36,
        added_tables=(*OF_FORMAT_2, *OF_FORMAT_3),
        added_columns={
            "datenqualitaet": ["betriebsnummer"],
            "hinweise": ["schluessel", "argumente"],
            "modellguete": ["regressoren", "r2_adjustiert"],
        },
        added_rows={
            "datenqualitaet": "folge like 'used as delivered%' or grund like 'fewer than 100 insured%'",
            "deckungsquoten": "merkmal in ('verstorben', 'ausgabenklasse', 'zuweisungsklasse')",
            "hinweise": "hinweis like 'Risikopool not corrected%'",
            "kenngroessen": "name similar to '(grundpauschale|erhoehungsbetrag)_je_jahr|.*anpassungsbetrag_dmp_..'",
        },
        corrected={"datenqualitaet": OTHER_FINDINGS},
    ),
    Release(
        "6ae984e",
        format=2,
        tables=40,
        added_tables=OF_FORMAT_3,
        added_columns={"hinweise": ["schluessel", "argumente"]},
        corrected={
            "datenqualitaet": OTHER_FINDINGS,
            "warnungen": f"select * replace (0::decimal(18, 2) as betrag) {OTHER_FINDINGS}",
        },
    ),
]
# Frozen queries stand in for the views that it lacks.
of_format_1 = pytest.mark.parametrize("release", RELEASES[:1], ids=lambda release: release.commit, indirect=True)

# Prints the exit code and the output of each command.
COMMANDS = """
import contextlib, io, json, sys
from morbirsa.cli import main
def call(words):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        return main(words), out.getvalue()
print(json.dumps({name: call(words) for name, words in json.loads(sys.argv[1]).items()}))
"""


@pytest.fixture(scope="module", params=RELEASES, ids=lambda release: release.commit)
def release(request):
    return request.param


@pytest.fixture(scope="module")
def checkouts(tmp_path_factory):
    found, git = {}, shutil.which("git")
    for commit in (release.commit for release in RELEASES):
        archive = git and subprocess.run([git, "archive", commit], cwd=ROOT, capture_output=True, check=False)
        if not archive or archive.returncode:
            pytest.skip(f"this checkout has no git history with the commit {commit}")
        found[commit] = tmp_path_factory.mktemp(commit)
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(found[commit], filter="data")
    return found


@pytest.fixture(scope="module")
def checkout(release, checkouts):
    return checkouts[release.commit]


def released(checkout, *arguments):
    """What Python prints with the code of this checkout."""
    environment = os.environ | {"PYTHONPATH": str(checkout / "python"), "XDG_CACHE_HOME": str(checkout / "target")}
    command = [sys.executable, *map(str, arguments)]
    done = subprocess.run(command, cwd=checkout, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def contents(folder):
    return {file.relative_to(folder): sha256(file) for file in folder.rglob("*") if file.is_file()}


@pytest.fixture(scope="module")
def given(checkouts, tmp_path_factory):
    """An input folder that a release has stored."""
    folder, words = tmp_path_factory.mktemp("input"), ["--insured", 2000, "--seed", 3, "--lauf", "all"]
    released(checkouts["6ae984e"], "-m", "morbirsa", "synth", "--output", folder, *words)
    return folder


@pytest.fixture(scope="module")
def old(release, checkout, given, tmp_path_factory):
    """A folder that the release wrote. No test may change a byte of it."""
    output = tmp_path_factory.getbasetemp() / f"old_{release.commit}"
    if not output.exists():  # pytest sets a fixture up again whenever its parameter comes back.
        words = ["--input", given, "--output", output, "--year", 2021, "--lauf", "all", "--threads", 1]
        released(checkout, "-m", "morbirsa", "run", *words)
    assert record(output)["format_version"] == release.format
    written = contents(output)
    yield output
    assert contents(output) == written


@pytest.fixture(scope="module")
def new(old, given):
    """The same input, run into a copy of the old folder."""
    output = old.with_name(f"after_{old.name}")
    if not output.exists():
        shutil.copytree(old, output)
        (output / "notes.txt").write_text("mine")
        run(given, output, "--lauf", "all")
    return output


@pytest.fixture(scope="module")
def trimmed(release, old, new, tmp_path_factory):
    """The new folder without the additions. A table that is the released one, corrected, gets its old rows back."""
    output = shutil.copytree(new, tmp_path_factory.mktemp("trimmed") / "output")
    with duckdb.connect(output / "morbirsa.duckdb") as con:
        for name in release.added_rows | release.added_columns:
            added = release.added_rows.get(name, "false")
            con.execute(f"delete from {name} where {added}")
            kept = con.sql(f"from '{new / name}.parquet' where not ({added})")
            for column in release.added_columns.get(name, []):
                con.execute(f"alter table {name} drop column {column}")
                kept = kept.select(f"* exclude ({column})")
            kept.write_parquet(str(output / f"{name}.parquet"))
        for name, query in release.corrected.items():
            expected = con.sql(f"with released as (from '{old / name}.parquet') {query}").fetchall()
            assert con.sql(f"from '{output / name}.parquet'").fetchall() == expected
            con.execute(f"create or replace table {name} as from '{old / name}.parquet'")
            shutil.copy(old / f"{name}.parquet", output)
        for name in release.added_tables:
            (output / f"{name}.parquet").unlink()
        files = [name for name in record(new)["results"] if Path(name).stem not in release.added_tables]
        results = {name: sha256(output / name) for name in files}
        con.execute("delete from ergebnisdateien")
        con.executemany("insert into ergebnisdateien (datei, sha256) values (?, ?)", results.items())
    (output / "run.json").write_text(json.dumps(record(new) | {"results": results}), encoding="utf-8")
    return output


@pytest.fixture(scope="module")
def dearer(old, tmp_path_factory):
    """The old folder, as if each AGG's Zuschlag in the Jahresausgleich had been 1 EUR a day higher."""
    output = shutil.copytree(old, tmp_path_factory.mktemp("dearer") / "output")
    with duckdb.connect(output / "morbirsa.duckdb") as con:
        con.execute("""
            update zuschlaege set zu_abschlag_je_tag = zu_abschlag_je_tag + 1
            where lauf = 'JA' and risikogruppe like 'AGG%';
            update zuweisungen as z set betrag = betrag + (
                select sum(versichertentage) from besetzung as b
                where b.lauf = z.lauf and b.betriebsnummer = z.betriebsnummer and risikogruppe like 'AGG%'
            ) where lauf = 'JA' and position = 'agg'
        """)
        con.table("zuweisungen").write_parquet(str(output / "zuweisungen.parquet"))
    return output


def record(output):
    return json.loads((output / "run.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def someone(old):
    """The person with the most HMG."""
    with database.connect(old) as con:
        return con.sql("select pseudonym from hmg_zuordnung group by all order by count(*) desc, 1").fetchall()[0][0]


def test_every_result_table_is_as_released(release, old, trimmed):
    files = sorted(old.glob("*.parquet"))
    assert len(files) == release.tables
    assert [file.stem for file in files if not pq.read_table(file).equals(pq.read_table(trimmed / file.name))] == []


def test_a_run_replaces_an_old_folder_cleanly(old, new):
    assert record(old).keys() <= record(new).keys()
    assert record(new)["format_version"] == 3
    own = {*record(new)["results"], "run.json", "morbirsa.duckdb", ".morbirsa/lock"}
    assert set(contents(new)) == {*map(Path, own), Path("notes.txt")}
    assert morbirsa("verify", new).returncode == 0


@pytest.mark.parametrize("release", RELEASES[1:], ids=lambda release: release.commit, indirect=True)
def test_what_a_format_adds_is_no_difference_unless_it_has_rows(release, old, new):
    differing = json.loads(morbirsa("diff", old, new, "--json").stdout)["tabellen"]
    assert all(differing.pop(name) for name in release.corrected)
    assert differing == {name: "only in B" for name in release.added_tables if table(new, name)}


def as_released(found, expected):
    """Without the keys that have been added, and the note that an old folder cannot fill one of them."""
    if isinstance(found, dict) and isinstance(expected, dict):
        return {key: as_released(found[key], expected[key]) for key in expected}
    if isinstance(found, list) and isinstance(expected, list):
        found = [each for each in found if not str(each).endswith("it is of result format 1; run it again.")]
        return [as_released(*pair) for pair in zip(found, expected, strict=True)]
    return found


def test_the_commands_answer_as_released_on_both_folders(release, checkout, old, trimmed, dearer, someone, tmp_path):
    def commands(output):
        subjects = {"person": [someone], "kasse": ["--kasse", KASSE]}
        found = {
            f"explain {subject} {lauf} {form}": ["explain", "--output", output, *words, "--lauf", lauf, *form]
            for subject, words in subjects.items()
            for lauf, form in [("JA", []), ("JA", ["--json"]), ("KJA", ["--json"]), ("GB2", ["--json"])]
        }
        found |= {
            "bescheid": ["bescheid", "--output", output, "--to", tmp_path / "to", "--kasse", KASSE],
            "verify": ["verify", output],
            "diff equal": ["diff", old, output],
            "diff to": ["diff", output, dearer, "--json"],
            "diff from": ["diff", dearer, output],
        }
        return {name: list(map(str, words)) for name, words in found.items()}

    def bescheide():
        """The rows with figures, in the columns that the release wrote, without the labels and notes."""
        written = {file.name: None for file in (tmp_path / "to").iterdir()}
        for file in (tmp_path / "to").glob("*.xlsx"):
            sheets = openpyxl.load_workbook(file, data_only=True).worksheets
            written[file.name] = [
                [
                    (row[0], *row[2:5]) if sheet.title == "Bescheid" else row[:6]
                    for row in sheet.values
                    if {int, float} & set(map(type, row))
                ]
                for sheet in sheets
            ]
        shutil.rmtree(tmp_path / "to")
        return written

    expected, documents = json.loads(released(checkout, "-c", COMMANDS, json.dumps(commands(old)))), bescheide()
    assert {name for name, (code, _) in expected.items() if code} == {"diff to", "diff from"}
    assert len(documents) == 2 * 7 + 1
    no_share = shutil.copytree(trimmed, tmp_path / "no_share")
    if release.format == 1:  # Its Bescheid had no lines on the Innovationsfonds.
        with duckdb.connect(no_share / "morbirsa.duckdb") as con:
            con.execute("delete from innovationsfonds")
    for asked in (commands(old), commands(trimmed) | {"bescheid": commands(no_share)["bescheid"]}):
        for name, words in asked.items():
            done = morbirsa(*words)
            code, printed = expected[name]
            assert done.returncode == code, (name, done.stderr)
            if "--json" in words:
                assert as_released(json.loads(done.stdout), json.loads(printed)) == json.loads(printed), name
            elif words[0] in ("explain", "diff"):  # Their tables may have another layout, but no figure less.
                shown = morbirsa(*words, "all").stdout if "--kasse" in words and release.format == 1 else done.stdout
                assert Counter(FIGURE.findall(printed)) - Counter(FIGURE.findall(shown)) == Counter(), name
            else:
                assert IDENTITIES.sub("", done.stdout) == IDENTITIES.sub("", printed), name
        assert bescheide() == documents


@pytest.mark.filterwarnings("ignore::morbirsa.InputWarning")
def test_an_old_folder_opens_in_python_and_scores_as_a_new_one(old, new):
    files = {row["table"]: row["file"] for row in record(old)["inputs"]}
    people = {name: files[name] for name in ("sa100", "sa400", "sa500", "sa600")}
    with library.open(old) as result:
        assert result.table("zuweisungen").to_arrow_table().to_pylist() == table(old, "zuweisungen")
        assert "Zuweisungen JA" in repr(result)
        assert result.score(**people).fetchall() == library.open(new).score(**people).fetchall() != []


def test_the_notes_and_items_of_an_old_folder_get_the_keys_of_a_new_one(old, new):
    def keys(output):
        with database.connect(output) as con:
            rows = database.query(con, "hinweise_aller_laeufe") + database.query(con, "posten", lauf=None, kasse=None)
        return {(row.get("hinweis") or row["posten"], row["schluessel"], *row["argumente"]) for row in rows}

    recovered, stored = keys(old), keys(new)
    assert {"illustrativ", "gruppe", "saldo", "wert"} <= {key for _, key, *_ in recovered}
    # Format 1 also lists BAS-Korrekturen of 0.
    assert recovered - stored <= {("given amount", "gegebener_betrag")}


@of_format_1
def test_a_difference_between_an_old_and_a_new_folder_is_split(new, dearer):
    days = sum(
        row["versichertentage"]
        for row in table(new, "besetzung")
        if (row["lauf"], row["betriebsnummer"], row["risikogruppe"][:3]) == ("JA", KASSE, "AGG")
    )
    for a, b, sign in ((new, dearer, 1), (dearer, new, -1)):
        rows = json.loads(morbirsa("diff", a, b, "--json").stdout)["betraege"]
        [row] = [row for row in rows if row["betriebsnummer"] == KASSE]
        assert [Decimal(row[name]) for name in ("effekt_tage", "effekt_zuschlaege", "rest")] == [0, sign * days, 0]


@of_format_1
def test_each_released_query_gives_the_same_rows_on_both_folders(checkouts, old, trimmed, someone):
    def answers(output):
        with database.connect(output) as con:
            lauf = database.query(con, "laeufe")[0]
            values = lauf | {"pseudonym": someone, "kasse": KASSE, "gruppen": ["AGG0001", "HMG0001"]}
            person.restrict_to(con, con.sql(f"from personen where pseudonym = '{someone}'").fetchall()[0][0])
            for file in sorted((checkouts["da4fb3e"] / "python/morbirsa/audit/sql").iterdir()):
                used = re.findall(r"\$(\w+)", file.read_text(encoding="utf-8"))
                yield file.stem, database.query(con, file.stem, **{k: v for k, v in values.items() if k in used})

    expected, found = dict(answers(old)), dict(answers(trimmed))
    assert len(expected) == 14
    # Format 1 also lists items worth nothing for positions that the Lauf does not have.
    paid = {(row["lauf"], row["position"]) for row in table(old, "zuweisungen")}
    items = [row for row in expected["posten"] if row["tabelle"] == "zuweisungen"]
    idle = [row for row in items if (row["lauf"], row["position"]) not in paid]
    assert {row["menge"] * row["satz"] for row in idle} == {0}
    expected["posten"] = [row for row in expected["posten"] if row not in idle]
    for name, rows in expected.items():
        assert [{key: row[key] for key in rows[0]} for row in found[name]] == rows, name


@of_format_1
@pytest.mark.parametrize(
    ("position", "broken"),
    [("agg", []), ("blg", ["blg_summe_null"]), ("krankengeld", ["krankengeld_summe_kj1"])],
)
def test_verify_finds_broken_sums_in_an_old_folder(old, tmp_path, position, broken):
    copy = shutil.copytree(old, tmp_path / "copy")
    with duckdb.connect(copy / "morbirsa.duckdb") as con:
        con.execute("update zuweisungen set betrag = betrag + 1 where lauf = 'JA' and position = ?", [position])
    done = morbirsa("verify", copy)
    named = [line.removeprefix("Identity broken: ") for line in done.stdout.splitlines() if "Identity" in line]
    assert (done.returncode, named) == (1, [*broken, "zuweisungen_summe_fonds"])


def test_the_documented_views_keep_their_columns(checkout, old, new):
    manual = "".join(file.read_text(encoding="utf-8") for file in checkout.glob("docs/*.md"))
    listed = "select view_name, column_name from duckdb_views() join duckdb_columns() on view_oid = table_oid"
    with database.connect(old) as before, database.connect(new) as now:
        promised = {row for row in before.sql(listed).fetchall() if DOCUMENTED.match(row[0]) and row[0] in manual}
        assert promised and promised - set(now.sql(listed).fetchall()) == set()


@pytest.fixture(scope="module")
def surface(checkout):
    return json.loads(released(checkout, "-P", surface_script.__file__))


@pytest.mark.parametrize(("kind", "example"), [("flags", "run --input"), ("columns", "sa100 pseudonym")])
def test_no_flag_or_input_column_is_gone_or_newly_required(surface, kind, example):
    before, now = surface[kind], getattr(surface_script, kind)()
    assert before[example] and before.keys() - now.keys() == set()
    known = {name.split()[0] for name in before}
    assert [name for name in now if now[name] and name.split()[0] in known and not before.get(name)] == []


def test_every_public_name_is_in_its_place_and_takes_its_parameters(surface):
    names = surface["names"]
    assert {"morbirsa.audit.database query", "morbirsa.build Settings", "morbirsa.build PROJECT"} <= set(names)
    assert [f"{name}: {fault}" for name, parameters in names.items() if (fault := refusal(name, parameters))] == []


def refusal(name, parameters):
    """Why a call that the release took would fail now, with all arguments or with the required ones."""
    module, *path = name.split()
    try:
        thing = importlib.import_module(module)
        for part in path:
            thing = getattr(thing, part)
        if parameters is None:
            return None
        signature, kinds = inspect.signature(thing), inspect.Parameter
        by_place = [each for each, kind, _ in parameters if kind <= kinds.POSITIONAL_OR_KEYWORD]
        if list(signature.parameters)[: len(by_place)] != by_place:
            return f"its parameters no longer begin with {by_place}"
        more = [0] * any(kind == kinds.VAR_POSITIONAL for _, kind, _ in parameters)
        named = {each: 0 for each, kind, _ in parameters if kind >= kinds.KEYWORD_ONLY}
        signature.bind(*by_place, *more, **named)
        plain = (kinds.POSITIONAL_OR_KEYWORD, kinds.KEYWORD_ONLY)
        signature.bind(**{each: 0 for each, kind, optional in parameters if kind in plain and not optional})
    except (ImportError, AttributeError, TypeError) as error:
        return str(error)
    return None
