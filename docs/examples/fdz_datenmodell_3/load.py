"""Loads CSV files as text into a schema of the example's database: python load.py SCHEMA FILE..."""

import sys
from pathlib import Path

import duckdb

schema, *files = sys.argv[1:]
with duckdb.connect(Path(__file__).with_name("datenmodell_3.duckdb")) as database:
    database.execute(f'create schema if not exists "{schema}"')
    for file in files:
        table = f'"{schema}"."{Path(file).stem}"'
        database.execute(f"create or replace table {table} as from read_csv(?, header=true, all_varchar=true)", [file])
