"""Reads `mapping.toml`, in which users describe their own files."""

import codecs
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from morbirsa.inputs.problems import Problems
from morbirsa.inputs.tables import TABLES, Table

MAPPING_FILE = "mapping.toml"


@dataclass(frozen=True)
class Field:
    """A column of a fixed-width file. Positions count characters from 1."""

    start: int
    length: int
    decimals: int = 0
    trailing_sign: bool = False


@dataclass(frozen=True)
class Options:
    """One table's section."""

    file: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    sheet: str | None = None
    skip: int = 0
    columns: dict[str, str] = field(default_factory=dict)
    constants: dict[str, Any] = field(default_factory=dict)
    fixed: dict[str, Field] = field(default_factory=dict)
    prefix: str = ""
    line_length: int | None = None


_OPTION_TYPES: dict[str, type] = {
    **dict.fromkeys(("file", "encoding", "decimal", "sheet", "prefix"), str),
    **dict.fromkeys(("skip", "line_length"), int),
    **dict.fromkeys(("columns", "constants", "fixed"), dict),
}
_FIELD_TYPES: dict[str, type] = {"start": int, "length": int, "decimals": int, "trailing_sign": bool}
_TYPE_NAMES = {str: "text in quotes", int: "a whole number from 0", dict: "a section", bool: "true or false"}


def read_mapping(path: Path, problems: Problems) -> dict[str, Options]:
    try:
        content = path.read_bytes()
        sections = tomllib.loads(content.decode(_encoding(content)))
    except (OSError, ValueError) as error:
        problems.add(path.name, f"cannot be read: {error}")
        return {}
    mapping = {}
    for name, section in sections.items():
        if name not in TABLES or not isinstance(section, dict):
            faults = [f"is not the section of a table; the tables are {', '.join(TABLES)}"]
        else:
            faults = _type_faults(section, _OPTION_TYPES) or _faults(TABLES[name], section)
        for fault in faults:
            problems.add(path.name, f"[{name}] {fault}")
        if not faults:
            fixed = {column: Field(**spec) for column, spec in section.get("fixed", {}).items()}
            mapping[name] = Options(**{**section, "fixed": fixed})
    return mapping


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return "cp1252" if "\ufffd" in content.decode(errors="replace") else "utf-8-sig"


def _type_faults(section: dict[str, Any], types: dict[str, type]) -> list[str]:
    faults = []
    for key, value in section.items():
        if key not in types:
            faults.append(f"has the unknown key {key!r}; the keys are {', '.join(types)}")
        elif type(value) is not types[key] or (isinstance(value, int) and value < 0):
            faults.append(f"{key} must be {_TYPE_NAMES[types[key]]}")
    return faults


def _faults(table: Table, section: dict[str, Any]) -> list[str]:
    faults = []
    if section.get("decimal", ".") not in (".", ","):
        faults.append('decimal must be "," or "."')
    if "file" in section and (not Path(section["file"]).parts or Path(section["file"]).is_absolute()):
        faults.append("file must be a path relative to the folder")
    try:
        "".encode(section.get("encoding", "utf-8"))
    except (LookupError, ValueError):
        faults.append(f"encoding {section['encoding']!r} is unknown")
    faults += [
        f"{key} needs a fixed layout" for key in ("prefix", "line_length") if key in section and "fixed" not in section
    ]
    for key in ("columns", "constants", "fixed"):
        for column, spec in section.get(key, {}).items():
            if column not in table.columns:
                faults.append(f"{key}: {column!r} is not one of the columns {', '.join(table.columns)}")
            elif key == "columns" and not isinstance(spec, str):
                faults.append(f"columns: {column} must be a header in quotes")
            elif key == "constants" and isinstance(spec, dict | list):
                faults.append(f"constants: {column} must be a single value")
            elif key == "fixed":
                faults += [
                    f"fixed: {column} {fault}" for fault in _field_faults(spec, table.columns[column].kind.numeric)
                ]
    return faults


def _field_faults(spec: object, numeric: bool) -> list[str]:
    if not isinstance(spec, dict) or not spec.get("start") or not spec.get("length"):
        return ["needs a start (from 1) and a length, as in { start = 4, length = 8 }"]
    if not numeric and (spec.get("decimals") or spec.get("trailing_sign")):
        return ["is not a number, so it has neither decimals nor a sign"]
    return _type_faults(spec, _FIELD_TYPES)
