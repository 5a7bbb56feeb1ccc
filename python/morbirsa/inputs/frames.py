"""Lays data frames and paths out as an input folder, so that they are read and checked as any delivery is."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from morbirsa.errors import InputError
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.tables import TABLES


def lay_out(tables: Mapping[str, Any], folder: Path, *, copied: bool = False) -> Path:
    """`copied` has a run keep the rows in its database, for a folder that does not outlast it."""
    if unknown := sorted(map(str, tables.keys() - TABLES.keys())):
        raise InputError(f"There is no input table {', '.join(unknown)}. The tables are {', '.join(TABLES)}.")
    folder.mkdir(exist_ok=True)
    given = {name: table for name, table in tables.items() if table is not None}
    for name, table in given.items():
        if isinstance(table, str | os.PathLike):
            _link(name, Path(table).expanduser().absolute(), folder)
        else:
            pq.write_table(_as_arrow(name, table), folder / f"{name}.parquet")
    if copied:
        sections = [f"[{name}]\ncopy = true\n" for name in sorted(given) if TABLES[name].person_level]
        (folder / MAPPING_FILE).write_text("".join(sections), encoding="utf-8")
    return folder


def _link(name: str, source: Path, folder: Path) -> None:
    if not source.exists():
        raise InputError(f"{source}, which is named for {name}, does not exist.")
    archive = source.suffix.lower() == ".zip"
    link = folder / name if source.is_dir() else folder / f"{name}.zip" if archive else folder / name / source.name
    link.parent.mkdir(exist_ok=True)
    try:
        link.symlink_to(source, source.is_dir())
    except OSError:  # Windows allows links only to some users.
        (shutil.copytree if source.is_dir() else shutil.copyfile)(source, link)


def _as_arrow(name: str, frame: Any) -> pa.Table:
    if type(frame).__module__.startswith("pandas") and hasattr(frame, "columns"):
        frame = frame.reset_index(drop=not any(frame.index.names), allow_duplicates=True)
        columns = [_column(frame.iloc[:, at]) for at in range(frame.shape[1])]
        return pa.Table.from_arrays(columns, names=list(map(str, frame.columns)))
    try:
        table = pa.table(frame)
    except (TypeError, ValueError, pa.ArrowException):
        kind = type(frame).__name__
        raise InputError(f"{name} is a {kind}; give a path, or a pandas, Polars or Arrow table.") from None
    return table.cast(pa.schema(field.with_type(_storable(field.type)) for field in table.schema))


def _column(series: Any) -> pa.Array:
    """A column of mixed objects is read as text. Arrow's own error would quote a value, which may be a pseudonym."""
    try:
        return pa.array(series, from_pandas=True)
    except (pa.ArrowException, OverflowError):
        return pa.array(series.astype("string"), from_pandas=True)


def _storable(kind: pa.DataType) -> pa.DataType:
    if pa.types.is_dictionary(kind):
        return pa.dictionary(pa.int32(), _storable(kind.value_type))
    return pa.large_string() if pa.types.is_string_view(kind) else kind
