"""Reads every table of the contract and puts it into the schema of the typed input."""

import hashlib
from collections.abc import Callable, Container, Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import duckdb

from morbirsa import digest, scratch, stopping
from morbirsa.errors import InputError
from morbirsa.inputs import _numbering, catalog
from morbirsa.inputs.discovery import Found, Part, discover
from morbirsa.inputs.findings import Finding
from morbirsa.inputs.keys import distinct_rows
from morbirsa.inputs.lost_digits import lost_digits
from morbirsa.inputs.problems import raise_if_any
from morbirsa.inputs.raw import Reading
from morbirsa.inputs.reading import Contents, read_table
from morbirsa.inputs.sql import qualified
from morbirsa.inputs.staging import read_staged
from morbirsa.inputs.store import _NEW_PSEUDONYMS, Store, stores
from morbirsa.inputs.tables import TABLES, Table

_COPIES = "{}_kopien"  # The schema for the parsed parts of a table whose other parts are read in place.


@dataclass(frozen=True)
class Fingerprint:
    """A file as it was while it was read."""

    file: Path
    sha256: str
    stamp: str
    mapping: bool = False  # It is a mapping file, and no part of the table.


@dataclass(frozen=True)
class Delivery:
    table: str
    files: tuple[Path, ...]
    rows: int
    problems: tuple[str, ...] = ()
    unreadable: tuple[str, ...] = ()  # `table.column` for each column with gaps, and `table` if rows may be missing.
    relation: str | None = None  # The quoted name of the table or view that was read in place of files.
    findings: tuple[Finding, ...] = ()
    fingerprints: tuple[Fingerprint, ...] = ()  # Empty if there are problems.
    in_place: bool = False  # The models read some of the files themselves.
    origin: str | None = None  # A checksum of all that the table's rows follow from, if it comes from files.


def load(
    con: duckdb.DuckDBPyConnection,
    input_dir: Path | None,
    work_dir: Path,
    rules_dir: Path | None = None,
    progress: Callable[[str], None] | None = None,
    *,
    partly: bool = False,
    relations: Mapping[str, str] | None = None,
    schema: str = "eingabe",
    earlier: Iterable[Delivery] = (),
) -> list[Delivery]:
    """Gives every table of the contract a relation in `schema`, and returns those that were delivered.

    `relations` gives tables the quoted name of a table or view to read. It must be committed, and is never changed.
    `schema` is an unquoted name in the current database. What it holds under other names than the contract's stays.
    So does a person-level table whose files and mapping are still those of its `earlier` delivery into this schema.

    Raises `InputError` with all problems of all tables; `con` and any transaction on it are then as before.
    With `partly`, what can be read is loaded for further checks, and the caller must stop on the deliveries' problems.
    That excludes problems with a folder, the mapping file or the rules, which decide what all else means.
    """
    notify = cache(progress or (lambda _: None))  # Many parts can give the same notice.
    own = catalog.resolve(con, relations or {}, replaced=(schema, _COPIES.format(schema)))
    work_dir.mkdir(parents=True, exist_ok=True)
    database = catalog.current_database(con)
    storing: AbstractContextManager[dict[str, Store]] = nullcontext({})
    if not _in_transaction(con):  # which would not see what the cursor stores
        storing = stores(con, database, schema)
    with (
        scratch.folder(work_dir) as work,
        con.cursor() as cursor,
        storing as opened,
        stopping.cancellable(con, cursor),
    ):
        found = discover(input_dir, rules_dir, notify, own, work)
        files = list(dict.fromkeys([*found.mappings, *(f for parts in found.parts.values() for f in _files(parts))]))
        digest.start(files)
        contents: dict[str, Contents] = {}
        with_numbers = bool(opened) and _numbering.applies(found.parts)

        def read_all(names: Iterable[str]) -> None:
            for name in names:
                if name in kept:
                    contents[name] = Contents(rows=kept[name].rows, findings=list(kept[name].findings))
                elif (problems := found.problems[name]) or name in found.parts:
                    reading = Reading(cursor, work, problems, notify, store=opened.get(name))
                    contents[name] = read_table(reading, TABLES[name], found.parts.get(name, []))
                    reading.remove_text_files()

        try:
            present = catalog.contract_relations(con, database, schema)
            kept = {e.table: e for e in earlier if e.table in present and _still_holds(e, found, with_numbers)}
            read_all(name for name in TABLES if name not in _numbering.NUMBERED)
            numbers = None
            if with_numbers:
                numbers = _number_pseudonyms(cursor, qualified(database, schema), contents, kept)
                for name in _numbering.NUMBERED:
                    opened[name]._pseudonyms = numbers
            read_all(_numbering.NUMBERED)
            contents = {name: contents[name] for name in TABLES if name in contents}
        except (OSError, duckdb.Error):
            _refuse_changed(found, files)
            raise
        _refuse_changed(found, files)
        if not partly or found.general or any(found.problems[name] for name in contents if TABLES[name].rule):
            raise_if_any([found.general, *(found.problems[name] for name in TABLES)])
        kreise = contents.get("kreis_rgg", Contents()).staged
        for name, read in contents.items():
            read.findings += lost_digits(cursor, TABLES[name], read.staged, kreise)
        deliveries = [_delivery(TABLES[name], found, read, with_numbers) for name, read in contents.items()]
        _refuse_changed(found, files)  # while the checksums were taken
        _replace_tables(con, schema, contents, kept, numbers)
    return [replace(each, in_place=kept[each.table].in_place) if each.table in kept else each for each in deliveries]


def _number_pseudonyms(
    cursor: duckdb.DuckDBPyConnection, schema: str, contents: dict[str, Contents], kept: Container[str]
) -> str:
    """Returns the table of the numbers. The same master data always give the same ones."""
    master_data = [
        f"{schema}.{name}" if name in kept else read_staged(read.staged)
        for name, read in contents.items()
        if name in _numbering.MASTER_DATA and (name in kept or read.staged)
    ]
    numbers = f"{schema}.{_NEW_PSEUDONYMS}"
    cursor.execute(f"create schema if not exists {schema}")
    cursor.execute(f"create or replace table {numbers} as {_numbering.pseudonyms(master_data)}")
    return numbers


def _still_holds(earlier: Delivery, found: Found, with_numbers: bool) -> bool:
    moved = earlier.in_place and earlier.files != _files(found.parts.get(earlier.table, []))
    comparable = TABLES[earlier.table].person_level and earlier.origin
    return bool(comparable) and not moved and earlier.origin == _origin(earlier.table, found, with_numbers)


def _origin(name: str, found: Found, with_numbers: bool) -> str | None:
    """The findings on an AGS also depend on the list of Kreise, and numbered rows on the master data."""
    names = [name, "kreis_rgg"] if "ags" in TABLES[name].columns else [name]
    if with_numbers and name in _numbering.NUMBERED:
        names += _numbering.MASTER_DATA
    parts = [part for each in names for part in found.parts.get(each, [])]
    if any(part.relation for part in parts) or any(found.problems.values()):
        return None
    read = [(p.label, p.options, p.implied, p.joined, digest.of_input(p.archive or p.path)) for p in parts]
    return hashlib.sha256(repr(read).encode(errors="replace")).hexdigest()


def changed_input(files: list[Path]) -> InputError:
    return InputError(
        f"The input changed while it was read: {', '.join(map(str, files))}. Run again when nothing writes to it."
    )


def _refuse_changed(found: Found, files: list[Path]) -> None:
    if changed := [file for file in files if digest.stamp(file) != found.stamps[file]]:
        raise changed_input(changed) from None


def _files(parts: list[Part]) -> tuple[Path, ...]:
    return tuple(dict.fromkeys(part.archive or part.path for part in parts if not part.relation))


def _delivery(table: Table, found: Found, read: Contents, with_numbers: bool) -> Delivery:
    parts, problems = found.parts.get(table.name, []), tuple(found.problems[table.name].lines())
    relation = next((part.relation.sql for part in parts if part.relation), None)
    fingerprints = tuple(
        Fingerprint(file, digest.of_input(file), found.stamps[file], file in found.mappings)
        for file in (*_files(parts), *found.mappings)
        if not any(found.problems.values())
    )
    unreadable, findings = _unreadable(table, read.spoilt), tuple(read.findings)
    return Delivery(
        table.name,
        _files(parts),
        read.rows,
        problems,
        unreadable,
        relation,
        findings,
        fingerprints,
        bool(read.in_place),
        _origin(table.name, found, with_numbers),
    )


def _unreadable(table: Table, spoilt: set[str | None]) -> tuple[str, ...]:
    if spoilt & {None, *table.identifying}:
        return (table.name, *(f"{table.name}.{column}" for column in table.columns))
    return tuple(f"{table.name}.{column}" for column in table.columns if column in spoilt)


def _replace_tables(
    con: duckdb.DuckDBPyConnection,
    schema: str,
    contents: dict[str, Contents],
    kept: Container[str],
    numbers: str | None,
) -> None:
    database = catalog.current_database(con)
    statements = [
        f"drop {form} {earlier.sql}"
        for own in (schema, _COPIES.format(schema))
        for earlier, form in catalog.contract_relations(con, database, own).values()
        if earlier.name not in kept
    ]
    statements.append(f"create schema if not exists {qualified(database, schema)}")
    statements += _numbering.new_pseudonyms(database, schema, numbers)
    for name in (name for name in TABLES if name not in kept):
        read = contents.get(name, Contents())
        definition = _definition(database, schema, TABLES[name], read)
        if name in _numbering.NUMBERED:
            with_numbers = bool(numbers and read.whole_store)
            definition = _numbering.with_views(definition, database, schema, TABLES[name], with_numbers=with_numbers)
        statements += definition
    if _in_transaction(con):
        con.execute(";".join(statements))
        return
    con.begin()
    try:
        con.execute(";".join(statements))
    except BaseException:
        con.rollback()
        raise
    con.commit()


def _in_transaction(con: duckdb.DuckDBPyConnection) -> bool:
    first, second = (con.execute("select txid_current()").fetchall() for _ in range(2))
    return first == second


def _definition(database: str, schema: str, table: Table, contents: Contents) -> list[str]:
    name = qualified(database, schema, table.name)
    if not contents.in_place and not contents.staged:
        columns = ", ".join(f"{column} {spec.kind.type}" for column, spec in table.columns.items())
        return [f"create table {name} ({columns})"]
    if contents.whole_store:
        return contents.whole_store.becomes_table()
    if not contents.in_place:
        return [f"create table {name} as {distinct_rows(table, contents.staged)}"]
    statements, queries = [], list(contents.in_place)
    if contents.staged:
        copies = _COPIES.format(schema)
        statements += [
            f"create schema if not exists {qualified(database, copies)}",
            f"create table {qualified(database, copies, table.name)} as {distinct_rows(table, contents.staged)}",
        ]
        # Without the database, so that the view still works when its file has another name.
        queries.append(f"select * from {qualified(copies, table.name)}")
    return [*statements, f"create view {name} as {' union all '.join(queries)}"]
