"""The ways in which a table is damaged. Each is a query on `t`, whose column `row` counts its rows from 0."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from random import Random

import duckdb

SCALES = {
    "cents for euros": "{} * 100",
    "divided by 100": "{} / 100",
    "Promille": "{} * 1000",
    "thousands": "{} / 1000",
    "per year for per day": "{} * 365",
    "per day for per year": "{} / 365",
    "per year for per month": "{} * 12",
    "per month for per year": "{} / 12",
    "months for days": "{} / 30",
    "sign reversed": "-{}",
    "all zeros": "0 * {}",
}
RESPELLINGS = {
    "pseudonym": {"lower case": "lower({})", "cut short": "left({}, 12)"},
    "icd": {"cut short": "left({}, 3)", "with a prefix": "'ICD' || {}", "last digit lost": "left({}, 4) || '0'"},
    "pzn": {"without check digit": "left({}, 7)", "digits reversed": "reverse({})"},
    "atc": {"with a wildcard": "{} || '*'", "with a blank": "left({0}, 3) || ' ' || {0}[4:]"},
    "ags": {"postcodes": "(20000 + {}::bigint % 79999)::text", "left empty": "left({}, 0)"},
    "qualifizierung": {"left empty": "left({}, 0)", "another coding": "if({} = 'G', 'V', 'G')"},
    "geschlecht": {"another coding": "case {0}::text when '1' then '2' when '2' then '1' else {0}::text end"},
    "art": {"another coding": "3 - {}"},
    "geburtsjahr": {"wrong century": "{} - 100", "shifted": "{} - 2", "rounded": "{} // 5 * 5"},
    "berichtsjahr": {"a year early": "{} - 1"},
    "verordnungsdatum": {"a year early": "({} - interval 1 year)::date"},
    "entlassungsmonat": {"a year early": "{} - 100"},
    "arzneimittel": {"one value in all rows": "left({}, 0) || 'keine'"},
}
FLAGS = ("blutreinigung", "verstorben", "letzter_tag", "ruhend", "stationaer_erforderlich")
PERIODS = {
    "quartal": "quartal",
    "verordnungsdatum": "quarter(verordnungsdatum)",
    "entlassungsmonat": "(entlassungsmonat % 100 + 2) // 3",
    "monat": "(monat + 2) // 3",
}
# These leave a table plausible in itself, so they strike only where other Kassen or an earlier year stay sound.
_BY_COMPARISON = ("rows lost at random", "rows per person capped", "capped", "column slipped")
_KEYS = ("berichtsjahr", "meldung", "zeitraum", "betriebsnummer", "row")
_NO_QUANTITIES = (*RESPELLINGS, *FLAGS, *PERIODS, "ausschluss_laokg", "ausschluss_kg")


@dataclass(frozen=True)
class Damage:
    table: str
    way: str
    what: str
    query: str

    def apply(self, source: Path, target: Path) -> None:
        """Writes the damaged table of the folder `source` into the folder `target`, in the same order of rows."""
        with _opened(source / f"{self.table}.parquet") as con:
            rows = con.sql(f"select * exclude (row) from ({self.query}) order by row")
            rows.write_parquet(str(target / f"{self.table}.parquet"))


def of_table(file: Path, random: Random, since: int | None = None) -> list[Damage]:
    """Each way for the whole table, and again for one of its five largest Kassen. `since` spares the years before."""
    with _opened(file) as con:
        types = {name: str(kind) for name, kind in zip(con.table("t").columns, con.table("t").types, strict=True)}
        parts = {"": "true"}
        compared = set()
        if since:
            parts = {f" from {since}": f"berichtsjahr >= {since}"}
            compared = set(parts)
        elif "betriebsnummer" in types:
            largest = con.sql("select betriebsnummer from t group by all order by count(*) desc, 1 limit 5").fetchall()
            (kasse,) = random.choice(largest)
            parts[f" of the Kasse {kasse}"] = f"betriebsnummer = '{kasse}'"
            compared = set(parts) - {""} if len(largest) > 1 else set()
        if "name" in types and "wert" in types:
            names = [name for (name,) in con.sql("select distinct name from t order by 1").fetchall()]
            values = {f" of {name}": f"name = '{name}'" for name in names}
        else:
            values = parts
    return [
        Damage(file.stem, way, what + part, query)
        for ways, scope in ((_rows, parts), (_columns, values))
        for part, where in scope.items()
        for way, what, query in ways(types, where, random)
        if part in compared or way not in _BY_COMPARISON
    ]


def _rows(types: dict[str, str], where: str, random: Random) -> Iterator[tuple[str, str, str]]:
    share = random.choice([10, 20, 30, 50])
    # The share is of each delivery in the table, as if they had come in files of their own.
    deliveries = ", ".join(name for name in ("berichtsjahr", "meldung", "zeitraum") if name in types) or "0"
    place = f"100 * percent_rank() over (partition by {where}, {deliveries} order by row)"
    yield "end cut off", f"{share} % of the rows", f"from t qualify not ({where} and {place} > {100 - share})"
    yield "start cut off", f"{share} % of the rows", f"from t qualify not ({where} and {place} < {share})"
    yield "part lost", f"{share} % of the rows", f"from t qualify not ({where} and {place} between 40 and {40 + share})"
    yield "no rows", "all rows", f"from t where not ({where})"
    yield "delivered twice", "all rows", f"from t union all from t where {where}"
    yield "part twice", f"{share} % of the rows", f"from t union all (from t qualify {where} and {place} < {share})"
    if "icd" in types and "pseudonym" in types:
        chapter = random.choice("CEFIJ")
        yield "chapter lost", f"codes from {chapter}", f"from t where not ({where} and icd ^@ '{chapter}')"
    if "pseudonym" in types:
        lost = f"md5_number(row::text) % 100 < {share}"
        yield "rows lost at random", f"{share} % of the rows", f"from t where not ({where} and {lost})"
        nth = f"row_number() over (partition by {deliveries}, pseudonym order by row)"
        yield "rows per person capped", f"at {share}", f"from t qualify not ({where} and {nth} > {share})"
    for period in (PERIODS[name] for name in types if name in PERIODS):
        quarter = random.randint(1, 4)
        yield "quarter lost", f"quarter {quarter}", f"from t where not ({where} and {period} = {quarter})"
        yield "half a year lost", "quarters 3 and 4", f"from t where not ({where} and {period} > 2)"
        yield "quarter twice", f"quarter {quarter}", f"from t union all from t where {where} and {period} = {quarter}"


def _columns(types: dict[str, str], where: str, _: Random) -> Iterator[tuple[str, str, str]]:
    def changed(**new: str) -> str:
        columns = (f"if({where}, try_cast({sql} as {types[name]}), {name}) as {name}" for name, sql in new.items())
        return f"select * replace ({', '.join(columns)}) from t"

    texts = ("VARCHAR", "DATE", "BOOLEAN")
    quantities = [name for name, kind in types.items() if kind not in texts and name not in (*_NO_QUANTITIES, "row")]
    for name in quantities:
        for way, formula in SCALES.items():
            yield way, name, changed(**{name: formula.format(f"{name}::double")})
    for one, other in [*pairwise(quantities), *([("dominant", "dominiert")] if "dominant" in types else [])]:
        yield "columns swapped", f"{one} and {other}", changed(**{one: other, other: one})
    for name in (name for name in types if "pseudonym" in types and name not in _KEYS):
        delivery = f"partition by {where}, berichtsjahr, meldung"
        yield "column slipped", name, changed(**{name: f"lag({name}, 40, {name}) over ({delivery} order by row)"})
        yield "one value in all rows", name, changed(**{name: f"(select mode({name} order by {name}) from t)"})
        if name in quantities:
            yield "capped", name, changed(**{name: f"least({name}, (select quantile_disc({name}, 0.9) from t))"})
    for name in types:
        for way, formula in RESPELLINGS.get(name, {}).items():
            yield way, name, changed(**{name: formula.format(name)})
        if name in FLAGS:
            yield "flag reversed", name, changed(**{name: f"1 - {name}::integer"})
            yield "flag never set", name, changed(**{name: "0"})


def _opened(file: Path) -> duckdb.DuckDBPyConnection:
    """Numbers get a type that holds whatever a damage makes of them."""
    con = duckdb.connect(config={"threads": 1})
    rows = con.read_parquet(str(file), file_row_number=True)
    columns = (
        f"{name}::decimal(30, 12) as {name}"
        if str(kind).startswith("DECIMAL")
        else f"{name}::bigint as {name}"
        if "INT" in str(kind)
        else name
        for name, kind in zip(rows.columns[:-1], rows.types, strict=False)
    )
    rows.select(f"{', '.join(columns)}, file_row_number as row").create("t")
    return con
