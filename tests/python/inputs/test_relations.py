"""The user's own tables and views as input: read like files, and never changed."""

from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb
import pytest
from helpers.input_files import CLEAN, ROW, select
from helpers.input_folder import PSEUDONYM, Folder

from morbirsa.errors import InputError
from morbirsa.inputs import TABLES, Delivery, Fault, load, locate, relations_in


class Project(Folder):
    """A user's database with the schema `eingabe`, which is loaded into `typed`, beside an input folder."""

    def __init__(self, root: Path) -> None:
        super().__init__(root)
        self.con.execute("create schema eingabe")

    def create(self, name: str, query: str, form: str = "table") -> None:
        self.con.execute(f"create {form} eingabe.{name} as {query}")

    def load(self, rules_dir: Path | None = None, **options: Any) -> list[Delivery]:
        options = {"relations": relations_in(self.con, "eingabe"), "schema": "typed"} | options
        folder = self.path if any(self.path.iterdir()) else None
        return load(self.con, folder, self.work, rules_dir, self.notices.append, **options)

    def rows(self, table: str, columns: str = "*") -> list[tuple[Any, ...]]:
        self.load()
        return self.con.execute(f"select {columns} from typed.{table} order by all").fetchall()

    def is_view(self, table: str) -> bool:
        return bool(
            self.con.execute(f"from duckdb_views() where (schema_name, view_name) = ('typed', '{table}')").fetchall()
        )


@pytest.fixture
def project(tmp_path: Path) -> Project:
    return Project(tmp_path)


@pytest.mark.parametrize("form", ["table", "view"])
@pytest.mark.parametrize(
    ("changes", "in_place"),
    [
        ({}, True),
        ({"betriebsnummer": "1000001", "pzn": "7::hugeint", "berichtsjahr": "2020::double"}, True),
        ({"meldung": "'KM'::enum('EM', 'KM')", "packungen": "1.5::double", "berichtsjahr": "2020.0"}, True),
        ({"verordnungsdatum": "'2020-12-31 12:00'::timestamp"}, True),
        ({"meldung": "'km'::enum('km')", "pseudonym": f"' {PSEUDONYM}'"}, False),
        ({"meldung": "'km' collate nocase"}, False),
        ({"berichtsjahr": "'2020'", "packungen": "'1,5'", "verordnungsdatum": "'31.12.2020'"}, False),
        ({"verordnungsdatum": "20201231", "packungen": "1.5::float", "pzn": "7::float"}, False),
        ({"verordnungsdatum": "timestamptz '2020-12-30 23:00:00+00'"}, False),
        ({"verordnungsdatum": "'2020-12-30 23:00:00+00'::timestamptz_ns"}, False),
    ],
)
def test_types_that_cast_safely(project: Project, form: str, changes: dict[str, str], in_place: bool) -> None:
    project.create("sa400", select(**changes), form)
    assert project.rows("sa400") == [ROW]
    assert project.is_view("sa400") == in_place
    assert ["eingabe.sa400 is copied" in notice for notice in project.notices] == [True] * (not in_place)
    types = [row[1].lower() for row in project.con.execute("describe typed.sa400").fetchall()]
    assert types == [column.kind.type.replace(" ", "") for column in TABLES["sa400"].columns.values()]


def test_collation_does_not_merge_persons(project: Project) -> None:
    project.create("sa400", f"""{select(pseudonym="['a', 'A'][range + 1] collate nocase")} from range(2)""")
    assert project.rows("sa400", "count(distinct pseudonym)") == [(2,)]


@pytest.mark.parametrize(
    ("column", "bad"),
    [
        ("berichtsjahr", "2020.7"),
        ("berichtsjahr", "2020.7::double"),
        ("berichtsjahr", "70000"),
        ("berichtsjahr", "null"),
        ("meldung", "'XM'"),
        ("pseudonym", "null"),
        ("pseudonym", f"'{PSEUDONYM}' || chr(7)"),
        ("pzn", "'123456789'"),
        ("packungen", "'nan'::double"),
        ("packungen", "1e13::decimal(20, 2)"),
        ("verordnungsdatum", "date 'infinity'"),
    ],
)
def test_lossy_value_has_its_row(project: Project, column: str, bad: str) -> None:
    mixed = f"case when range = 130002 then {bad} else {CLEAN[column]} end"
    project.create("sa400", f"{select(**{column: mixed})}, 7 as _row from range(130004)")
    [problem] = project.problems()
    assert problem.startswith(f"eingabe.sa400, row 130003, column {column}")


@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        ("pseudonym", "1e18::double", "is stored as DOUBLE, which rounds it"),
        ("betriebsnummer", "87654321::float", "is stored as FLOAT, which rounds it"),
        ("pzn", "[7]", "holds lists or records"),
    ],
)
def test_lossy_type_is_refused(project: Project, column: str, value: str, cause: str) -> None:
    project.create("sa400", select(**{column: value}))
    [problem] = project.problems()
    assert problem.startswith(f"eingabe.sa400: column {column} {cause}")


def test_headers_defaults_and_repeats(project: Project) -> None:
    project.create(
        "KASSEN", """select 1 as "Betriebs-Nummer", 'A' as name, true as "Kürzung Verwaltung", null as knappschaft"""
    )
    project.create("hmg_ausnahmen", "select 1 as hmg from range(2)", "view")
    assert project.rows("kassen") == [("00000001", "A", False, False, False, True)]
    assert project.load() == [
        Delivery("kassen", (), 1, relation='"memory"."eingabe"."KASSEN"'),
        Delivery("hmg_ausnahmen", (), 1, relation='"memory"."eingabe"."hmg_ausnahmen"'),
    ]


def test_all_problems_in_one_list(project: Project) -> None:
    project.create("sa400", select(pzn=None))
    project.create("sa500", "select 1 as anderes")
    project.create("kassen", "select 1 as betriebsnummer, 'K' || range as name from range(2)")
    project.create("parameter", "select 'a' as name, '1.234' as wert")
    project.create("hmg_ausnahmen", f"select ('{PSEUDONYM}' || range)::integer as hmg from range(1)", "view")
    project.create("fort", "select 1")
    project.create("hierarchie", "from eingabe.fort", "view")
    project.con.execute("drop table eingabe.fort")
    problems = project.problems()
    assert [problem for problem in problems if "sa500" not in problem] == [
        "eingabe.sa400, column pzn: the column is missing",
        "eingabe.kassen, row 2, column betriebsnummer, value '00000001': duplicate key, already in row 1",
        "eingabe.parameter, row 1, column wert, value '1.234': ambiguous, since no number in the table shows whether "
        "this mark separates decimals or thousands; give the column a numeric type",
        "eingabe.hmg_ausnahmen: cannot be read: selecting all its rows fails with a ConversionException",
        problems[-1],
    ]
    assert problems[-1].startswith("eingabe.hierarchie: cannot be read: Catalog Error")
    assert sum("sa500" in problem for problem in problems) == len(TABLES["sa500"].columns)
    assert project.load(partly=True)[0].unreadable == ("sa400.pzn",)


def test_empty_relations_are_delivered(project: Project) -> None:
    project.create("sa400", f"{select()} where false")
    project.create("hmg_ausnahmen", "select 1 as hmg where false")
    assert [(delivery.table, delivery.rows) for delivery in project.load()] == [("sa400", 0), ("hmg_ausnahmen", 0)]


def test_files_and_relations_mix(project: Project) -> None:
    project.create("sa400", select())
    file = project.write("hmg_ausnahmen.csv", "hmg\n1\n")
    assert [(d.files, d.relation) for d in project.load()] == [((), '"memory"."eingabe"."sa400"'), ((file,), None)]
    project.create("hmg_ausnahmen", "select 1 as hmg")
    assert project.problems() == [
        "hmg_ausnahmen.csv and eingabe.hmg_ausnahmen: each holds hmg_ausnahmen; keep only one"
    ]


def test_rules_folder_supplies_the_rules_alone(project: Project, tmp_path: Path) -> None:
    project.create("regeln", "select 'a' as name, 1 as wert, 2021 as von, 2021 as bis")
    assert project.rows("regeln", "wert") == [(Decimal(1),)]
    rules = Folder(tmp_path, "rules")
    rules.write("regeln.csv", "name,wert,von,bis\na,2,2021,2021\n")
    project.load(rules.path)
    assert project.con.execute("select wert from typed.regeln").fetchall() == [(Decimal(2),)]
    assert "eingabe.regeln is not read" in project.notices[-1]


def test_faults_are_located(project: Project) -> None:
    project.create("sa400", f"{select(pzn='range % 3')} from range(6)", "view")
    project.create("kassen", "select range::varchar as betriebsnummer, 'K' as name from range(3)")
    faults = [
        Fault("sa400", "pzn", {"pseudonym": PSEUDONYM, "pzn": "00000001"}, "is odd"),
        Fault("kassen", None, {"betriebsnummer": "00000002"}, "is closed"),
        Fault("kassen", None, None, "lacks a row"),
    ]
    assert sorted(
        locate(project.con, None, project.work, None, faults, relations=relations_in(project.con, "eingabe"))
    ) == [
        "eingabe.kassen, row 3: is closed",
        "eingabe.kassen: lacks a row",
        "eingabe.sa400, rows 2, 5, column pzn: is odd",
    ]


@pytest.mark.parametrize(
    ("typed", "quoted"),
    [
        ("EINGABE", '"memory"."eingabe"'),
        ('Memory."Eingabe"', '"memory"."eingabe"'),
        ("meine Daten-1", '"memory"."Meine Daten-1"'),
        ("fremd-db.meine daten-1", '"fremd-db"."Meine Daten-1"'),
        ('"fremd-db"."a.""b"" $1\'"', '"fremd-db"."a.""b"" $1\'"'),
    ],
)
def test_schema_as_the_user_types_it(project: Project, typed: str, quoted: str) -> None:
    project.con.execute(f"""attach ':memory:' as "fremd-db"; create schema if not exists {quoted}""")
    project.con.execute(f"create table {quoted}.SA400 as {select()}; create table {quoted}.anderes (i integer)")
    relations = relations_in(project.con, typed)
    assert relations == {"sa400": f'{quoted}."SA400"'}
    load(project.con, None, project.work, relations=relations, schema='Ziel "1".x')
    assert project.con.execute('from "Ziel ""1"".x".sa400').fetchall() == [ROW]


@pytest.mark.parametrize(
    ("schema", "cause"),
    [("eingabe", "holds none of the input tables sa100")]
    + [(name, "does not exist. The schemas are eingabe, main") for name in ("eingang", "x.eingabe", "a.b.c", '"', "")],
)
def test_schema_without_input(project: Project, schema: str, cause: str) -> None:
    project.create("anderes", "select 1")
    with pytest.raises(InputError, match=f"The input schema {schema} {cause}"):
        relations_in(project.con, schema)


def test_wrong_names_are_all_listed(project: Project) -> None:
    project.create("sa400", select())
    project.con.execute("create temporary table fluechtig as select 1 as hmg")
    relations = {"sa401": "eingabe.sa400", "sa400": '"memory"."eingabe"."x"', "hmg_ausnahmen": "temp.main.fluechtig"}
    with pytest.raises(InputError) as caught:
        project.load(relations=relations)
    unknown, absent, temporary = str(caught.value).splitlines()
    assert unknown.startswith("sa401: there is no such input table; the tables are sa100, sa110")
    assert absent.startswith('"memory"."eingabe"."x": is named for sa400, but does not exist')
    assert temporary.startswith("temp.main.fluechtig: is named for hmg_ausnahmen")


@pytest.mark.parametrize("own", ["Typed", "typed_KOPIEN"])
def test_input_is_never_replaced(project: Project, own: str) -> None:
    project.con.execute(f"create schema {own}; create table {own}.sa400 as {select()}")
    with pytest.raises(InputError, match=f"{own}.sa400: lies in a schema whose input tables morbirsa replaces"):
        load(project.con, None, project.work, relations=relations_in(project.con, own), schema="typed")
    assert project.con.execute(f"select count(*) from {own}.sa400").fetchall() == [(1,)]


def test_nothing_of_the_user_changes(project: Project) -> None:
    def state() -> list[Any]:
        objects = project.con.execute(
            "select schema_name, table_name, sql from duckdb_tables() union all "
            "select schema_name, view_name, sql from duckdb_views() where not internal order by all"
        ).fetchall()
        ours = {*TABLES, "_sa400", "_sa500", "_sa600", "_pseudonyme"}
        kept = [(schema, name, sql) for schema, name, sql in objects if schema != "typed" or name not in ours]
        return [(sql, project.con.execute(f"from {schema}.{name}").fetchall()) for schema, name, sql in kept]

    project.create("sa400", select())
    project.create("kassen", "select 1 as betriebsnummer, 'A' as name")
    project.create("hmg_ausnahmen", "select 1 as hmg", "view")
    project.con.execute("create table sa100 as select 1; create schema typed; create table typed.notiz as select 2")
    before = state()
    project.load()
    project.load()
    assert len(before) == 5
    assert state() == before


def test_read_only_database_named_like_the_schemas(tmp_path: Path) -> None:
    with duckdb.connect(tmp_path / "quelle.duckdb") as con:
        con.execute(f"create schema quelle; create table quelle.quelle.sa400 as {select()}")
    with duckdb.connect(tmp_path / "eingabe.duckdb") as con:
        con.execute(f"attach '{tmp_path / 'quelle.duckdb'}' (read_only)")
        load(con, None, tmp_path, relations=relations_in(con, "quelle.quelle"))
        assert con.execute("from eingabe.eingabe.sa400").fetchall() == [ROW]
