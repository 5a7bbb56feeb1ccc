"""Rewrites the person-level files of a delivery in cp1252, or with fixed widths."""

import shutil
from pathlib import Path

import duckdb

from morbirsa.inputs import TABLES
from tools.benchmarks.timing import PERSON_LEVEL

_TEXT_WIDTHS = {"meldung": 2, "zeitraum": 2, "pseudonym": 38, "icd": 7, "qualifizierung": 1}
_DIGITS = {"boolean": 1, "tinyint": 1, "smallint": 4, "integer": 6}


def _person_level(source: Path, target: Path) -> list[Path]:
    """Copies all other files."""
    files = [file for file in source.glob("*.csv") if file.stem in PERSON_LEVEL]
    shutil.copytree(source, target, ignore=lambda *_: [file.name for file in files], dirs_exist_ok=True)
    return files


def in_cp1252(source: Path, target: Path) -> None:
    """No file can be read as UTF-8: a further column has an umlaut in its header and in one row of 64."""
    for file in _person_level(source, target):
        with file.open("rb") as old, (target / file.name).open("wb") as new:
            new.write(old.readline().replace(b"\n", ";Prüfung\r\n".encode("cp1252")))
            while lines := old.readlines(1 << 12):
                new.write(b"".join(lines).replace(b"\n", b";\r\n")[:-2] + "geprüft\r\n".encode("cp1252"))


def in_fixed_width(source: Path, target: Path) -> None:
    """With a Satzart in front, dates as 20201231, and amounts with implied decimals and a trailing sign."""
    mapping = []
    for file in _person_level(source, target):
        duckdb.execute("set enable_progress_bar = false")
        rows = duckdb.read_csv(str(file), all_varchar=True, header=True)
        mapping.append(f'[{file.stem}]\nfile = "{file.stem}.dat"\nprefix = "{file.stem[2:]}"\n[{file.stem}.fixed]')
        fields, start = [f"'{file.stem[2:]}'"], 4
        for name in rows.columns:
            field, length, more = _field(name, TABLES[file.stem].columns[name].kind.type)
            mapping.append(f"{name} = {{ start = {start}, length = {length}{more} }}")
            fields.append(field)
            start += length
        rows.select(f"concat({', '.join(fields)})").write_csv(str(target / f"{file.stem}.dat"), header=False)
    (target / "mapping.toml").write_text("\n".join(mapping))


def _field(name: str, kind: str) -> tuple[str, int, str]:
    if kind == "date":
        return f"{name}[7:] || {name}[4:5] || {name}[:2]", 8, ""
    if kind.startswith("decimal"):
        cents = f"(replace({name}, ',', '.')::decimal(18, 2) * 100)::bigint"
        return (
            f"lpad(abs({cents})::text, 10, '0') || if({cents} < 0, '-', '+')",
            11,
            ", decimals = 2, trailing_sign = true",
        )
    if kind in _DIGITS:
        return f"lpad({name}, {_DIGITS[kind]}, '0')", _DIGITS[kind], ""
    width = _TEXT_WIDTHS.get(name, 8)
    return f"rpad(coalesce({name}, ''), {width}, ' ')", width, ""
