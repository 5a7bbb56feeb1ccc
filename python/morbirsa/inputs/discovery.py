"""Finds the parts of each table: files in a folder, or one of the user's relations."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import Literal

from morbirsa.inputs._commits import committed
from morbirsa.inputs.catalog import Relation
from morbirsa.inputs.mapping import MAPPING_FILE, Options, read_mapping, sections_of
from morbirsa.inputs.problems import Problems, UnreadableError
from morbirsa.inputs.tables import TABLES, Table, scaled
from morbirsa.inputs.tree import Tree, archive_of, is_archive
from morbirsa.inputs.workbook_survey import visible_sheets

_READABLE = re.compile(r"\.((csv|tsv|txt)(\.gz)?|((snappy|zstd|gz)\.)?parquet|xlsx)$")
_FOREIGN = re.compile(r"\.(xls[bm]?|ods|sas7bdat|xpt|sav|dta|dat|jsonl?|feather|arrow|pq|zip|7z|gz|bz2|xz|zst)$")
_BFARM = re.compile(r"icd10gm(\d{4})syst_kodes[^.]*")
_FORMATS = "csv, tsv, txt (each also .gz), parquet and xlsx, and zip archives of these"


@dataclass(frozen=True)
class Part:
    """One file of a table, or the relation that holds all of it."""

    table: Table
    path: Path  # Of a relation, only its name.
    label: str  # Its name in messages.
    options: Options
    implied: dict[str, str]  # Values that the path gives for columns the file lacks.
    relation: Relation | None = None
    archive: Path | None = None  # The zip archive from which `path` was unpacked for the time of the reading.
    joined: tuple[str, ...] = ()  # The columns that other sections of the mapping file supply.

    @cached_property
    def format(self) -> Literal["relation", "parquet", "xlsx", "text"]:
        if self.relation:
            return "relation"
        suffix = self.path.suffix.lower()
        if suffix == ".parquet" or (not is_readable(self.path) and _holds_parquet(self.path)):
            return "parquet"
        return "xlsx" if suffix == ".xlsx" else "text"

    @property
    def typed(self) -> bool:
        """Its columns have names and types, and it has no rows but data."""
        return self.format in ("relation", "parquet")


@dataclass
class Found:
    parts: dict[str, list[Part]] = field(default_factory=dict)
    problems: dict[str, Problems] = field(default_factory=lambda: defaultdict(Problems))  # Per table.
    general: Problems = field(default_factory=Problems)  # Those of a whole folder or its mapping file.
    mappings: list[Path] = field(default_factory=list)  # The mapping files that lie outside archives.
    stamps: dict[Path, str] = field(default_factory=dict)  # As in `Tree`.


def discover(
    input_dir: Path | None,
    rules_dir: Path | None,
    notify: Callable[[str], None],
    relations: Mapping[str, Relation] | None = None,
    scratch: Path | None = None,
) -> Found:
    """The members of zip archives are unpacked into `scratch`."""
    tree = Tree(scratch)
    input_dir, rules_dir = (folder.resolve() if folder else None for folder in (input_dir, rules_dir))
    found, rules = Found(stamps=tree.stamps), [table for table in TABLES.values() if table.rule]
    apart = rules_dir not in (None, input_dir)
    if input_dir:
        tables = [table for table in TABLES.values() if not (apart and table.rule)]
        _search(tree, input_dir, tables, found, notify, rules_dir if apart else None)
    if rules_dir and apart:
        _search(tree, rules_dir, rules, found, notify)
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


def _search(
    tree: Tree,
    folder: Path,
    tables: list[Table],
    found: Found,
    notify: Callable[[str], None],
    rules_dir: Path | None = None,
) -> None:
    try:
        folder = _unwrapped(tree, folder)
        entries = tree.entries(folder)
        mappings = [entry for entry in entries if entry.name.lower() == MAPPING_FILE]
        mapping = read_mapping(tree.on_disk(mappings[0]), found.general) if mappings else {}
    except (OSError, UnreadableError) as error:
        found.general.add(str(folder), _cause(error))
        return
    taken = set(mappings[:1])
    found.mappings += [file for file in taken if not archive_of(file)]
    packed = _packed(tree, entries, tables, mapping, notify)
    for table in tables:
        problems = found.problems[table.name]
        sections = sections_of(mapping, table.name) or [Options()]
        supplied = tuple(name for options in sections if options.supplies for name in options.supplies.columns)
        for options in sections:
            if options.file is None:
                roots = _by_name(tree, folder, packed.get(table.name, entries), table, problems)
            else:
                roots = _by_pattern(tree, folder, options.file, table, problems)
            taken.update(roots)
            if parts := [part for root in roots for part in _parts(tree, folder, root, table, options, problems)]:
                _refuse_copies(folder, parts, problems)
                parts = parts if options.supplies else [replace(part, joined=supplied) for part in parts]
                found.parts.setdefault(table.name, []).extend(
                    each for part in parts for each in _sheets(part, problems)
                )
            elif table.name in mapping and options.file is None and not roots:
                notify(f"{MAPPING_FILE} describes {table.name}, but there is no file for it")
    used = {step for root in taken for step in (root, *root.parents)}
    opened = {archive for roots in packed.values() for root in roots if (archive := archive_of(root))}
    members = [file for archive in sorted(opened) for file in tree.files(archive)]
    for file in (file for file in members if file.name.lower() == MAPPING_FILE and not mappings):
        found.general.add(
            str(file.relative_to(folder)), "is not read here; unpack the archive, or name it as the input"
        )
    for entry in entries + [file for file in members if not taken.intersection([file, *file.parents])]:
        refused = found.problems.get(entry.name.lower().split(".")[0])
        if entry not in used and not refused and looks_like_table(entry) and not is_true_effects(entry):
            if rules_dir and (name := table_named(tree, entry)) and TABLES[name].rule:
                notify(f"{entry} is not read: the rule tables are taken from {rules_dir}")
            else:
                notify(f"{entry} is not read: it matches no table that is taken from this folder")


def _unwrapped(tree: Tree, folder: Path) -> Path:
    """An archive that is the whole input often holds just the folder that was packed."""
    while not folder.is_dir() and len(entries := tree.entries(folder)) == 1:
        if table_named(tree, entries[0]) or not tree.is_folder(entries[0]):
            break
        folder = entries[0]
    return folder


def _cause(error: OSError | UnreadableError) -> str:
    return f"the folder cannot be read: {error.strerror}" if isinstance(error, OSError) else error.cause


def is_readable(path: Path) -> bool:
    return _READABLE.search(path.name.lower()) is not None


def _holds_parquet(path: Path) -> bool:
    """Hive and Athena give their parts no suffix."""
    with suppress(OSError), path.open("rb") as file:
        return file.read(4) == b"PAR1"
    return False


def is_true_effects(path: Path) -> bool:
    """The generator writes them for the user, not for the run."""
    return path.name.startswith("wahre_")


def is_bfarm_file(path: Path) -> bool:
    return is_readable(path) and _BFARM.fullmatch(_stem(path)) is not None


def table_named(tree: Tree, path: Path) -> str | None:
    """The table that a file, a folder or an archive holds according to its name."""
    if is_bfarm_file(path):
        return "icd_meta"
    return _stem(path) if _stem(path) in TABLES and (is_readable(path) or tree.is_folder(path)) else None


def _stem(path: Path) -> str:
    name = path.name.lower()
    return _READABLE.sub("", name.removesuffix(".zip") if is_archive(path) else name).strip()


def looks_like_table(entry: Path) -> bool:
    name = entry.name.lower()
    return not name.startswith("readme") and (entry.is_dir() or bool(_READABLE.search(name) or _FOREIGN.search(name)))


def _packed(
    tree: Tree, entries: list[Path], tables: list[Table], mapping: dict[str, Options], notify: Callable[[str], None]
) -> dict[str, list[Path]]:
    """The tables in archives of any name. One that repeats a table of the folder is taken for a backup."""
    given = {table_named(tree, entry) for entry in entries}
    given |= {table.name for table in tables if any(options.file for options in sections_of(mapping, table.name))}

    def named(folder: Path) -> Iterator[tuple[str, Path]]:
        for entry in tree.entries(folder):
            if name := table_named(tree, entry):
                yield name, entry
            elif tree.is_folder(entry):
                yield from named(entry)

    packed = defaultdict(list)
    mapped = [Path(options.file).parts for options in mapping.values() if options.file]
    for archive in (entry for entry in entries if is_archive(entry) and not table_named(tree, entry)):
        try:
            held = [(name, root) for name, root in named(archive) if TABLES[name] in tables]
        except UnreadableError as error:
            notify(error.cause)
            continue
        twice = sorted({name for name, _ in held} & given)
        if twice and not any(len(steps) > 1 and fnmatchcase(archive.name, steps[0]) for steps in mapped):
            notify(f"{archive.name} is not searched for tables, since {', '.join(twice)} is also given outside it")
            continue
        for name, root in held:
            if name not in given:
                packed[name].append(root)
    return packed


def _by_name(tree: Tree, folder: Path, entries: list[Path], table: Table, problems: Problems) -> list[Path]:
    held = [entry for entry in entries if table_named(tree, entry) == table.name]
    held = [entry for entry in held if not is_archive(entry)] or held  # An archive may lie beside what it held.
    yearly = [entry for entry in held if is_bfarm_file(entry)]
    if len(held) - len(yearly) + bool(yearly) > 1:
        labels = " and ".join(str(entry.relative_to(folder)) for entry in held)
        problems.add(labels, f"each holds {table.name}; keep only one")
        return []
    if not held:
        for entry in entries:
            if entry.name.lower().split(".")[0] == table.name and looks_like_table(entry):
                problems.add(entry.name, f"is not read under this name; {table.name} is read from {_FORMATS}")
    return held


def _by_pattern(tree: Tree, folder: Path, pattern: str, table: Table, problems: Problems) -> list[Path]:
    try:
        if roots := tree.matching(folder, pattern):
            return roots
        cause = "does not exist"
    except UnreadableError as error:
        cause = f"cannot be read: {error.cause}"
    problems.add(MAPPING_FILE, f"[{table.name}] file {pattern!r} {cause}")
    return []


def _parts(tree: Tree, folder: Path, root: Path, table: Table, options: Options, problems: Problems) -> Iterator[Part]:
    try:
        paths = committed(tree, list(tree.files(root)))
    except (OSError, UnreadableError) as error:
        problems.add(root.name, _cause(error))
        return
    if not paths:
        problems.add(root.name, "the folder holds no files")
    table = options.supplies.table(table) if options.supplies else table
    if options.scale:
        columns = {name: scaled(table.columns[name], factor) for name, factor in options.scale.items()}
        table = replace(table, columns=table.columns | columns)
    for path in paths:
        relative, archive = path.relative_to(folder), archive_of(path)
        implied = dict(name.split("=", 1) for name in relative.parts[:-1] if "=" in name)
        if year := _BFARM.fullmatch(_stem(path)):
            implied["berichtsjahr"] = year[1]
        if any(name.startswith("_") for name in path.relative_to(root).parts[:-1]):
            problems.add(str(relative), "lies in the working folder of another program; is the export finished?")
        elif not archive and not (os.access(path, os.R_OK) and path.is_file()):
            problems.add(str(relative), "cannot be opened: no permission, a broken link, or not a regular file")
        else:
            try:
                part = Part(table, tree.on_disk(path), str(relative), options, implied, archive=archive)
                if not (is_readable(path) or options.file or options.fixed or part.typed):
                    raise UnreadableError(f"cannot be read as a part of {table.name}; the formats are {_FORMATS}")
                yield part
            except UnreadableError as error:
                problems.add(str(relative), error.cause)


def _sheets(part: Part, problems: Problems) -> list[Part]:
    """One part for each sheet that the mapping file names."""
    wanted = part.options.sheet
    if part.format != "xlsx" or wanted is None:
        return [part]
    try:
        visible = visible_sheets(part.path)
    except UnreadableError as error:
        problems.add(part.label, error.cause)
        return []
    names: dict[str, str] = {}
    for pattern in [wanted] if isinstance(wanted, str) else wanted:
        found = [name for name in visible if fnmatchcase(name.casefold(), pattern.casefold())]
        # A hidden sheet is read by its name only, and the reader reports a name that no sheet has.
        names |= {name.casefold(): name for name in found or [pattern]}
    return [
        replace(part, label=f"{part.label}, sheet {name}", options=replace(part.options, sheet=name))
        for name in names.values()
    ]


def _refuse_copies(folder: Path, parts: list[Part], problems: Problems) -> None:
    """A part that lies there in two formats, or is linked twice, would count twice."""
    copies = defaultdict(list)
    for part in parts:
        target = (folder / part.label).resolve()
        copies[target.parent, _stem(target)].append(part.label)
    for labels in copies.values():
        if len(labels) > 1:
            problems.add(" and ".join(labels), "look like the same part twice; remove or rename one")
