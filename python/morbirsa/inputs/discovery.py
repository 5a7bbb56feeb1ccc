"""Finds the parts of each table: files in a folder, or one of the user's relations."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from morbirsa.inputs.catalog import Relation
from morbirsa.inputs.mapping import MAPPING_FILE, Options, read_mapping
from morbirsa.inputs.problems import Problems
from morbirsa.inputs.tables import TABLES, Table

_READABLE = re.compile(r"\.((csv|tsv|txt)(\.gz)?|((snappy|zstd|gz)\.)?parquet|xlsx)$")
_FOREIGN = re.compile(r"\.(xls[bm]?|ods|sas7bdat|xpt|sav|dta|dat|jsonl?|feather|arrow|pq|zip|7z|gz|bz2|xz|zst)$")
_BFARM = re.compile(r"icd10gm(\d{4})syst_kodes[^.]*")
_FORMATS = "csv, tsv, txt (each also .gz), parquet and xlsx"


@dataclass(frozen=True)
class Part:
    """One file of a table, or the relation that holds all of it."""

    table: Table
    path: Path  # Of a relation, only its name.
    label: str  # Its name in messages.
    options: Options
    implied: dict[str, str]  # Values that the path gives for columns the file lacks.
    relation: Relation | None = None

    @property
    def format(self) -> Literal["relation", "parquet", "xlsx", "text"]:
        if self.relation:
            return "relation"
        suffix = self.path.suffix.lower()
        return "parquet" if suffix == ".parquet" else "xlsx" if suffix == ".xlsx" else "text"

    @property
    def typed(self) -> bool:
        """Its columns have names and types, and it has no rows but data."""
        return self.format in ("relation", "parquet")


@dataclass
class Found:
    parts: dict[str, list[Part]] = field(default_factory=dict)
    problems: dict[str, Problems] = field(default_factory=lambda: defaultdict(Problems))  # Per table.
    general: Problems = field(default_factory=Problems)  # Those of a whole folder or its mapping file.


def discover(
    input_dir: Path | None,
    rules_dir: Path | None,
    notify: Callable[[str], None],
    relations: Mapping[str, Relation] | None = None,
) -> Found:
    input_dir, rules_dir = (folder.resolve() if folder else None for folder in (input_dir, rules_dir))
    found, rules = Found(), [table for table in TABLES.values() if table.rule]
    apart = rules_dir not in (None, input_dir)
    if input_dir:
        _search(input_dir, [table for table in TABLES.values() if not (apart and table.rule)], found, notify)
    if rules_dir and apart:
        _search(rules_dir, rules, found, notify)
    for name, relation in (relations or {}).items():
        if rules_dir and TABLES[name].rule:
            notify(f"{relation.label} is not read: the rule tables are taken from {rules_dir}")
        elif files := found.parts.pop(name, None):
            found.problems[name].add(f"{files[0].label} and {relation.label}", f"each holds {name}; keep only one")
        else:
            found.parts[name] = [Part(TABLES[name], Path(relation.label), relation.label, Options(), {}, relation)]
    if rules_dir and not any(table.name in found.parts for table in rules):
        found.general.add(str(rules_dir), f"holds none of the rule tables {', '.join(table.name for table in rules)}")
    return found


def _search(folder: Path, tables: list[Table], found: Found, notify: Callable[[str], None]) -> None:
    try:
        entries = _entries(folder)
    except OSError as error:
        found.general.add(str(folder), f"the folder cannot be read: {error.strerror}")
        return
    mappings = [entry for entry in entries if entry.name.lower() == MAPPING_FILE]
    mapping = read_mapping(mappings[0], found.general) if mappings else {}
    used = set(mappings[:1])
    for table in tables:
        options, problems = mapping.get(table.name, Options()), found.problems[table.name]
        if options.file is None:
            roots = _by_name(entries, table, problems)
        else:
            named = folder / options.file
            roots = [named] if named.exists() else sorted(folder.glob(re.sub(r"\*+", "*", options.file)))
            if not roots:
                problems.add(MAPPING_FILE, f"[{table.name}] file {options.file!r} does not exist")
        used.update(folder / root.relative_to(folder).parts[0] for root in roots)
        if parts := [part for root in roots for part in _parts(folder, root, table, options, problems)]:
            found.parts[table.name] = parts
            _refuse_copies(parts, problems)
        elif table.name in mapping and options.file is None and not roots:
            notify(f"{MAPPING_FILE} describes {table.name}, but there is no file for it")
    for entry in entries:
        refused = found.problems.get(entry.name.lower().split(".")[0])
        # The generator's true effects are there for the user, not for the run.
        if entry not in used and not refused and _looks_like_table(entry) and not entry.name.startswith("wahre_"):
            notify(f"{entry} is not read: it matches no table that is taken from this folder")


def _entries(folder: Path) -> list[Path]:
    hidden = re.compile(r"\.|~\$|__macosx$|_(success|metadata|common_metadata)$|thumbs\.db$|desktop\.ini$")
    return sorted(entry for entry in folder.iterdir() if not hidden.match(entry.name.lower()))


def _stem(path: Path) -> str:
    return _READABLE.sub("", path.name.lower()).strip()


def _looks_like_table(entry: Path) -> bool:
    name = entry.name.lower()
    return not name.startswith("readme") and (entry.is_dir() or bool(_READABLE.search(name) or _FOREIGN.search(name)))


def _by_name(entries: list[Path], table: Table, problems: Problems) -> list[Path]:
    readable = [entry for entry in entries if entry.is_dir() or _READABLE.search(entry.name.lower())]
    named = [entry for entry in readable if _stem(entry) == table.name]
    yearly = [entry for entry in readable if table.name == "icd_meta" and _BFARM.fullmatch(_stem(entry))]
    if len(named) + bool(yearly) > 1:
        problems.add(" and ".join(entry.name for entry in named + yearly), f"each holds {table.name}; keep only one")
        return []
    if not named and not yearly:
        for entry in entries:
            if entry.name.lower().split(".")[0] == table.name and _looks_like_table(entry):
                problems.add(entry.name, f"is not read under this name; {table.name} is read from {_FORMATS}")
    return named + yearly


def _parts(folder: Path, root: Path, table: Table, options: Options, problems: Problems) -> Iterator[Part]:
    try:
        paths = list(_files(root))
    except OSError as error:
        problems.add(root.name, f"the folder cannot be read: {error.strerror}")
        return
    if not paths:
        problems.add(root.name, "the folder holds no files")
    for path in paths:
        relative = path.relative_to(folder)
        implied = dict(name.split("=", 1) for name in relative.parts[:-1] if "=" in name)
        if year := _BFARM.fullmatch(_stem(path)):
            implied["berichtsjahr"] = year[1]
        if any(name.startswith("_") for name in path.relative_to(root).parts[:-1]):
            problems.add(str(relative), "lies in the working folder of another program; is the export finished?")
        elif not os.access(path, os.R_OK) or not path.is_file():
            problems.add(str(relative), "cannot be opened: no permission, a broken link, or not a regular file")
        elif _READABLE.search(path.name.lower()) or options.file or options.fixed:
            yield Part(table, path, str(relative), options, implied)
        else:
            problems.add(str(relative), f"cannot be read as a part of {table.name}; the formats are {_FORMATS}")


def _files(path: Path) -> Iterator[Path]:
    if path.is_dir():
        for entry in _entries(path):
            yield from _files(entry)
    else:
        yield path


def _refuse_copies(parts: list[Part], problems: Problems) -> None:
    """A part that lies there in two formats, or is linked twice, would count twice."""
    copies = defaultdict(list)
    for part in parts:
        target = part.path.resolve()
        copies[target.parent, _stem(target)].append(part.label)
    for labels in copies.values():
        if len(labels) > 1:
            problems.add(" and ".join(labels), "look like the same part twice; remove or rename one")
