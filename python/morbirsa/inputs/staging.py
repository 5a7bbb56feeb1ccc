"""Parses an opened file into typed rows."""

from dataclasses import dataclass
from pathlib import Path

from morbirsa.inputs.bad_values import numeric_texts, report_faults, report_mixed
from morbirsa.inputs.discovery import Part
from morbirsa.inputs.exponents import leaves_digits_out
from morbirsa.inputs.notation import COMMA, DECLARED, FRACTION, POINT, UNDECIDED, Notation, proves
from morbirsa.inputs.problems import attempt
from morbirsa.inputs.raw import Reading, Source
from morbirsa.inputs.sql import literal, read_parquet
from morbirsa.inputs.store import Store
from morbirsa.inputs.values import FAIL, is_faulty, trimmed, value

_SAMPLE_ROWS = 2048
_SMALL_FILE = 2_000_000  # Bytes. Planning for every spelling takes about as long as reading such a file.


@dataclass(frozen=True)
class Staged:
    """Rows with the table's columns. A file also has `_row` (null unless numbered) and `_keyed` (the key was readable).

    For each of the `keys`, `_short_` and its name holds the text if an exponent leaves digits out.
    """

    part: Part
    path: Path | tuple[Store, int]  # a Parquet file, or a part of a store
    rows: int
    numbered: bool
    keys: tuple[str, ...] = ()


def read_staged(staged: list[Staged]) -> str:
    """They are parts of one table, so they lie all in files or all in its store."""
    places = [each.path for each in staged]
    if stored := [place for place in places if isinstance(place, tuple)]:
        return stored[0][0].rows([number for _, number in stored])
    return read_parquet((place for place in places if isinstance(place, Path)), by_name=True)


def stage(reading: Reading, part: Part, source: Source, *, numbered: bool = False) -> Staged:
    """The file's rows but the broken ones, with null for what cannot be read."""
    table = part.table
    present = source.texts.keys() | source.typed.keys()
    complete = present == table.columns.keys()
    if (
        source.direct
        and complete
        and not numbered
        and (staged := _stage_directly(reading, part, source, source.direct))
    ):
        return staged
    relation = source.numbered()
    notations = _notations(reading, part, source, relation)
    values = _values(part, source, notations)
    if len(notations) > 1:
        report_mixed(reading, part, source, relation)
        for name in numeric_texts(part, source).keys() - table.identifying:
            reading.problems.spoilt.add(name)
            del values[name]
    faults = {
        name: " and ".join(is_faulty(table.columns[name], text, notation) for notation in notations)
        for name, text in source.texts.items()
    }
    faulty = report_faults(reading, part, source, relation, faults, notations[0])
    if faulty and source.broken:
        relation += f" where not ({' or '.join(source.broken.values())})"
    keyless = [faults[name] for name in table.key if faulty and name in faults]
    keyed = f"not ({' or '.join(keyless) or 'false'})" if set(table.key) <= present else "false"
    return _copy(reading, part, values, relation, _keys(part, source), numbered=True, keyed=keyed)


def typed_values(reading: Reading, part: Part, source: Source, relation: str) -> dict[str, str]:
    """SQL for each column of the source, null where it cannot be read."""
    return _values(part, source, _notations(reading, part, source, relation))


def _values(
    part: Part, source: Source, notations: list[Notation], otherwise: str = "null", **strictness: bool
) -> dict[str, str]:
    values = dict(source.typed)
    for name, text in source.texts.items():
        tried = [value(part.table.columns[name], text, each, otherwise, **strictness) for each in notations]
        values[name] = tried[0] if len(tried) == 1 else f"coalesce({', '.join(tried)})"
    return values


def _stage_directly(reading: Reading, part: Part, source: Source, relation: str) -> Staged | None:
    """A notation guessed from the first rows is safe to try, since any number that contradicts it fails."""
    broken = " or ".join(source.broken.values()) or "false"
    rows = f"{relation} where case when {broken} then {FAIL} else true end"
    presumed = DECLARED.get(part.options.decimal or "") or (FRACTION if source.comma_separated else None)
    small = not part.table.person_level if part.relation else part.path.stat().st_size < _SMALL_FILE
    if small:
        with attempt():
            return _copy(reading, part, _values(part, source, [presumed or UNDECIDED], FAIL, plain_only=True), rows)
    tried: list[tuple[list[Notation], bool]] = []
    # Only the second try notes the keys that lack digits, so that a clean file does not pay for it.
    for sample, keys in ((_SAMPLE_ROWS, {}), (None, _keys(part, source))):
        with attempt():
            notations = [presumed] if presumed and sample else _notations(reading, part, source, relation, sample)
            if len(notations) == 1 and (notations, bool(keys)) not in tried:
                tried.append((notations, bool(keys)))
                return _copy(reading, part, _values(part, source, notations, FAIL, all_digits=not keys), rows, keys)
    return None


def _keys(part: Part, source: Source) -> dict[str, str]:
    """The text of each key of digits."""
    return {name: text for name, text in source.texts.items() if part.table.columns[name].kind.padded}


def _copy(
    reading: Reading,
    part: Part,
    values: dict[str, str],
    rows: str,
    keys: dict[str, str] | None = None,
    *,
    numbered: bool = False,
    keyed: str = "true",
) -> Staged:
    selected = ", ".join(
        f"{values.get(name, f'null::{column.kind.type}')} as {name}" for name, column in part.table.columns.items()
    )
    for name, text in (keys or {}).items():
        selected += f", if({leaves_digits_out(text)}, {text}, null) as _short_{name}"
    if reading.store and not part.options.supplies:
        notes = [f"_short_{name}" for name in keys or ()]
        number, count = reading.store.add(reading.cursor, f"select {selected} from {rows}", notes)
        return Staged(part, (reading.store, number), count, numbered, tuple(keys or ()))
    query = f"select {selected}, {'_row' if numbered else 'null'}::bigint as _row, {keyed} as _keyed from {rows}"
    path = reading.scratch_file(".parquet")
    [(count,)] = reading.cursor.execute(f"copy ({query}) to {literal(str(path))} (format parquet)").fetchall()
    return Staged(part, path, count, numbered, tuple(keys or ()))


def _notations(
    reading: Reading, part: Part, source: Source, relation: str, sample: int | None = None
) -> list[Notation]:
    """The file's notation, or both if it has evidence for both."""
    if part.options.decimal:
        return [DECLARED[part.options.decimal]]
    evident = []
    if numbers := [source.texts[name] for name in numeric_texts(part, source)]:
        rows = f"select [{', '.join(numbers)}] as texts from {relation}" + (f" limit {sample}" if sample else "")
        marked = f"select {trimmed('text')} as text from (select unnest(texts) as text from ({rows}))"
        proofs = [proves(notation, "text", comma_separated=source.comma_separated) for notation in (POINT, COMMA)]
        query = f"select bool_or({proofs[0]}), bool_or({proofs[1]}) from ({marked} where text glob '*[.,]*')"
        [found] = reading.cursor.execute(query).fetchall()
        evident = [notation for notation, proven in zip((POINT, COMMA), found, strict=True) if proven]
    return evident or [UNDECIDED]
