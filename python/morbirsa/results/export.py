"""Writes the result tables as Parquet and, unless person-level, as CSV, and the report on them."""

from pathlib import Path

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from morbirsa import stopping
from morbirsa.documents import report
from morbirsa.results import folder, inputs, record


def write(session: DuckDBPyConnection, output: Path, tables: dict[str, DuckDBPyRelation]) -> list[str]:
    """Returns the names of the files. Rows are sorted, so that equal results give equal files."""
    with folder.workspace(output) as work:
        for name, table in tables.items():
            stopping.check()
            table.order("all").write_parquet(str(work / f"{name}.parquet"), compression="zstd")
            if "pseudonym" not in table.columns:
                _as_spreadsheet_text(table.order("all")).write_csv(str(work / f"{name}.csv"))
        (work / report.FILE).write_bytes(report.html(session).encode())
        inputs.refuse_changed(session)
        files = sorted(work.iterdir())
        record.write(work, record.describe(session, files, output))
        folder.publish(work, output)
    return [file.name for file in files]


def _as_spreadsheet_text(table: DuckDBPyRelation) -> DuckDBPyRelation:
    """Puts an apostrophe before text that a spreadsheet would run as a formula."""
    return table.select(
        ", ".join(
            rf"""regexp_replace("{name}", '^([=+@\t\r-])', '''\1') as "{name}" """ if kind == "VARCHAR" else f'"{name}"'
            for name, kind in zip(table.columns, table.types, strict=True)
        )
    )
