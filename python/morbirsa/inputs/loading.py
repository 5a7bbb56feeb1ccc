"""Loads every table of the contract."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import duckdb

from morbirsa.inputs.sql import file_list, read_parquet
from morbirsa.inputs.tables import TABLES


@dataclass(frozen=True)
class Delivery:
    table: str
    files: tuple[Path, ...]
    rows: int


def load(
    con: duckdb.DuckDBPyConnection,
    input_dir: Path,
    work_dir: Path,
    rules_dir: Path | None = None,
    progress: Callable[[str], None] | None = None,
) -> list[Delivery]:
    con.execute("drop schema if exists eingabe cascade; create schema eingabe")
    deliveries = []
    for name, table in TABLES.items():
        folder = (rules_dir if table.rule and rules_dir else input_dir).resolve()
        files = [p for p in (folder / f"{name}.csv", folder / f"{name}.parquet") if p.exists()]
        files += sorted((folder / name).glob("*.parquet"))
        source, present = "(select 1 where false)", []
        if files:
            csv = f"read_csv({file_list(files)}, all_varchar = true, header = true)"
            source = csv if files[0].suffix == ".csv" else read_parquet(files)
            present = con.sql(f"from {source}").columns
        columns = []
        for column, spec in table.columns.items():
            value = spec.kind.parse.replace("$", f"{column}::varchar") if column in present else "null"
            columns.append(f"coalesce({value}, {spec.default or 'null'})::{spec.kind.type} as {column}")
        con.execute(f"create table eingabe.{name} as select {', '.join(columns)} from {source}")
        if files:
            deliveries.append(Delivery(name, tuple(files), len(con.table(f"eingabe.{name}"))))
    return deliveries
