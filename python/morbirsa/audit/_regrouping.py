"""The morbidity of one run's insured by age and sex, under the classification of another run."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pyarrow as pa

from morbirsa.audit._causes import ByAge
from morbirsa.audit._mergers import Successors, successor
from morbirsa.audit.database import Row, connect, query, read_record
from morbirsa.audit.inputs import states
from morbirsa.audit.replay import Replay, has_queries
from morbirsa.inputs.sql import literal, qualified
from morbirsa.inputs.tables import TABLES
from morbirsa.queries import rows, statement
from morbirsa.results import record

_CLASSIFICATION = ("icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn")
_CLAIMS = ("sa400", "sa500", "sa600")
# How a column moves by so many years. A person who is insured throughout the one year is so in the other.
_MOVED = {
    "berichtsjahr": "(berichtsjahr + {years})::smallint",
    "geburtsjahr": "(geburtsjahr + {years})::smallint",
    "entlassungsmonat": "entlassungsmonat + 100 * {years}",
    "verordnungsdatum": "(verordnungsdatum + to_years({years}))::date",
    "versichertentage": """if(
        zeilen.versichertentage >= rsa_fn.kalendertage(zeilen.berichtsjahr),
        rsa_fn.kalendertage(zeilen.berichtsjahr + {years}), zeilen.versichertentage
    )""",
    "meldung": "{meldung}",
}


def days_by_age(
    a: Path, b: Path, lauf: str, successors: Successors, memory: str | None
) -> tuple[dict[str, ByAge] | None, list[str]]:
    """Those of A's insured by Kasse, and what the split of causes lacks."""
    run_a, run_b = read_record(a), read_record(b)
    with connect(a, memory) as con:
        plan = next(iter(rows(con, "from laeufe where lauf = $lauf and gruppierung", lauf=lauf)), None)
        if plan is None or run_a["format_version"] == 1:
            reason = "it has no insured" if plan is None else "it is of result format 1; run it again"
            return None, [
                f"morbiditaet includes ageing and any change of classification. A cannot show them: {reason}."
            ]
        in_place = {row["tabelle"] for row in query(con, "im_eingang_gelesen")} & {plan["satzart"], *_CLAIMS}
        [(schema,)] = con.sql("select eingabeschema from einstellungen").fetchall()
    regrouped, notes = None, []
    if _classification(run_a) != _classification(run_b) or run_a.get("input_relations") or run_b.get("input_relations"):
        files = states([row for row in run_a["inputs"] if row["table"] in in_place])
        if lost := next((f"{file} is {state}" for _, file, state in files if state != "unchanged"), ""):
            reason = f"A's input is needed, and {lost}"
        else:
            regrouped, reason = _regrouped(record.database(a, run_a)[0], schema, plan, b, memory)
        if regrouped is None:
            notes = [f"morbiditaet includes any change of classification: {reason}."]
    with connect(a, memory) as con:
        if regrouped is not None:
            con.register("neu_gruppiert", regrouped)
        source = "hmg_zuordnung" if regrouped is None else "neu_gruppiert"
        days: dict[str, ByAge] = defaultdict(lambda: defaultdict(int))
        for cell in query(con, "tage_je_alter", lauf=lauf, hmg=source):
            days[successor(lauf, cell["betriebsnummer"], successors)][cell["altersgruppe"], cell["hmg"]] += cell["tage"]
    return days, notes


def _classification(run: Row) -> object:
    files = sorted((row["table"], row["sha256"]) for row in run["inputs"] if row["table"] in _CLASSIFICATION)
    return run["year"], files, run["rule_overrides"]


def _regrouped(file: Path, schema: str, plan: Row, b: Path, memory: str | None) -> tuple[pa.Table | None, str]:
    """The `hmg_zuordnung` that B's own SQL gives the input in A's database, or else the reason why there is none."""
    with connect(b, memory) as con:
        target = next(iter(rows(con, "from laeufe where lauf = $lauf and gruppierung", lauf=plan["lauf"])), None)
        if target is None or not has_queries(con):
            return None, "B has no classification" if target is None else "B is of result format 1; run it again"
        try:
            with _attached(con, file) as name:
                periods = {
                    "own": (plan["berichtsjahr"], plan["meldung"], target["meldung"]),
                    "prior": (plan["berichtsjahr"] - 1, plan["vorjahr_meldung"], target["vorjahr_meldung"]),
                }
                years = target["berichtsjahr"] - plan["berichtsjahr"]
                sources = {
                    table: " union all ".join(
                        _moved(qualified(name, schema, table), table, years, *period)
                        for key, period in periods.items()
                        if key == "prior" or table not in _CLAIMS
                    )
                    for table in (plan["satzart"], *_CLAIMS)
                }
                replay = Replay(con, sources)
                replay.replace("kassenliste", statement(con, "bewertung_kassen").replace("sa100", plan["satzart"]))
                replay.build(["hmg_zuordnung"])
                return con.table("hmg_zuordnung").to_arrow_table(), ""
        except (duckdb.CatalogException, duckdb.IOException, duckdb.BinderException) as error:
            return None, f"A's input cannot be read ({str(error).splitlines()[0]})"


def _moved(relation: str, table: str, years: int, year: int, meldung: str, as_meldung: str) -> str:
    columns = ", ".join(
        f"{moved.format(years=years, meldung=literal(as_meldung))} as {name}"
        for name, moved in _MOVED.items()
        if name in TABLES[table].columns
    )
    chosen = f"zeilen.berichtsjahr = {year} and zeilen.meldung = {literal(meldung)}"
    return f"select * replace ({columns}) from {relation} as zeilen where {chosen}"


@contextmanager
def _attached(con: duckdb.DuckDBPyConnection, file: Path) -> Iterator[str]:
    """The name of that database in this session. Two runs may lie in one."""
    if (own := record.database_file(con)) and own.samefile(file):
        yield con.sql("select current_database()").fetchall()[0][0]
        return
    con.execute(f"attach {literal(str(file))} as morbirsa_a (read_only)")
    try:
        yield "morbirsa_a"
    finally:
        con.execute("detach morbirsa_a")
