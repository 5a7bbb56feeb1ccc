"""Parses an opened file into a typed scratch file, or lists what is wrong with its values."""

import re
from dataclasses import dataclass
from pathlib import Path

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.notation import (
    COMMA,
    DECLARED,
    EXACT_MARK,
    FRACTION,
    POINT,
    ROUNDED,
    UNDECIDED,
    Notation,
    is_ambiguous,
    proves,
)
from morbirsa.inputs.problems import EXAMPLES, attempt, shown
from morbirsa.inputs.raw import Reading, Source
from morbirsa.inputs.sql import literal
from morbirsa.inputs.values import FAIL, is_faulty, trimmed, value

_SAMPLE_ROWS = 2048
_SMALL_FILE = 2_000_000  # Bytes. Planning for every spelling takes about as long as reading such a file.


@dataclass(frozen=True)
class Staged:
    """A Parquet file with the table's columns and `_row`, which is null if the rows were not numbered."""

    part: Part
    path: Path
    rows: int
    numbered: bool


def stage(reading: Reading, part: Part, source: Source, *, numbered: bool = False) -> Staged | None:
    """The file's rows, with null for what cannot be read. Rows that cannot be identified are left out."""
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
        _report_mixed(reading, part, source, relation)
        for name in _numbers(part, source).keys() - table.identifying:
            reading.problems.spoilt.add(name)
            del values[name]
    faults = {
        name: " and ".join(is_faulty(table.columns[name], text, notation) for notation in notations)
        for name, text in source.texts.items()
    }
    faulty = _report_faults(reading, part, source, relation, faults, notations[0])
    if not table.identifying <= present:
        return None
    useless = [*(fault for name, fault in faults.items() if name in table.identifying), *source.broken.values()]
    valid = f"not ({' or '.join(useless)})" if faulty and useless else "true"
    return _copy(reading, part, values, f"{relation} where {valid}", numbered=True)


def typed_values(reading: Reading, part: Part, source: Source, relation: str) -> dict[str, str]:
    """SQL for each column of the source, null where it cannot be read."""
    return _values(part, source, _notations(reading, part, source, relation))


def _values(
    part: Part, source: Source, notations: list[Notation], otherwise: str = "null", *, plain_only: bool = False
) -> dict[str, str]:
    values = dict(source.typed)
    for name, text in source.texts.items():
        tried = [value(part.table.columns[name], text, each, otherwise, plain_only=plain_only) for each in notations]
        values[name] = tried[0] if len(tried) == 1 else f"coalesce({', '.join(tried)})"
    return values


def _stage_directly(reading: Reading, part: Part, source: Source, relation: str) -> Staged | None:
    """A notation guessed from the first rows is safe to try, since any number that contradicts it fails."""
    broken = " or ".join(source.broken.values()) or "false"
    rows = f"{relation} where case when {broken} then {FAIL} else true end"
    presumed = DECLARED.get(part.options.decimal or "") or (FRACTION if source.comma_separated else None)
    if part.path.stat().st_size < _SMALL_FILE:
        with attempt():
            return _copy(reading, part, _values(part, source, [presumed or UNDECIDED], FAIL, plain_only=True), rows)
    tried: list[list[Notation]] = []
    for sample in (_SAMPLE_ROWS, None):
        with attempt():
            notations = [presumed] if presumed and sample else _notations(reading, part, source, relation, sample)
            if len(notations) == 1 and notations not in tried:
                tried.append(notations)
                return _copy(reading, part, _values(part, source, notations, FAIL), rows)
    return None


def _copy(reading: Reading, part: Part, values: dict[str, str], rows: str, *, numbered: bool = False) -> Staged:
    selected = ", ".join(
        f"{values.get(name, f'null::{column.kind.type}')} as {name}" for name, column in part.table.columns.items()
    )
    path = reading.scratch_file(".parquet")
    query = f"select {selected}, {'_row' if numbered else 'null'}::bigint as _row from {rows}"
    [(count,)] = reading.cursor.execute(f"copy ({query}) to {literal(str(path))} (format parquet)").fetchall()
    return Staged(part, path, count, numbered)


def _numbers(part: Part, source: Source) -> dict[str, str]:
    return {name: trimmed(text) for name, text in source.texts.items() if part.table.columns[name].kind.numeric}


def _notations(
    reading: Reading, part: Part, source: Source, relation: str, sample: int | None = None
) -> list[Notation]:
    """The file's notation, or both if it has evidence for both."""
    if part.options.decimal:
        return [DECLARED[part.options.decimal]]
    evident = []
    if numbers := [source.texts[name] for name in _numbers(part, source)]:
        rows = f"select [{', '.join(numbers)}] as texts from {relation}" + (f" limit {sample}" if sample else "")
        marked = f"select {trimmed('text')} as text from (select unnest(texts) as text from ({rows}))"
        proofs = [proves(notation, "text", comma_separated=source.comma_separated) for notation in (POINT, COMMA)]
        query = f"select bool_or({proofs[0]}), bool_or({proofs[1]}) from ({marked} where text glob '*[.,]*')"
        [found] = reading.cursor.execute(query).fetchall()
        evident = [notation for notation, proven in zip((POINT, COMMA), found, strict=True) if proven]
    return evident or [UNDECIDED]


def _report_mixed(reading: Reading, part: Part, source: Source, relation: str) -> None:
    places = []
    for notation in (POINT, COMMA):
        examples = []
        for name, text in _numbers(part, source).items():
            proof = proves(notation, text, comma_separated=source.comma_separated)
            examples.append(f"min((_row, {literal(name)}, {text})) filter ({proof})")
        [firsts] = reading.cursor.execute(f"select {', '.join(examples)} from {relation}").fetchall()
        row, name, text = min(first for first in firsts if first)
        places.append((row, name, shown(text, person_level=part.table.person_level), notation.mark))
    (first_row, first_name, first_text, first_mark), (row, name, text, mark) = sorted(places)
    cause = (
        f"mixed decimal marks: this needs {mark!r}, but {first_text} in row {first_row}, column {first_name} "
        f"needs {first_mark!r}; write all numbers of a file alike"
    )
    reading.problems.add(part.label, cause, row, name, text)


def _report_faults(
    reading: Reading, part: Part, source: Source, relation: str, faults: dict[str, str], notation: Notation
) -> bool:
    """One scan finds the count and the first rows of every fault. The values of a broken row are not judged."""
    intact = f"not ({' or '.join(source.broken.values()) or 'false'})"
    tests = [*source.broken.values(), *(f"{intact} and {fault}" for fault in faults.values())]
    texts = ["''"] * len(source.broken) + [trimmed(source.texts[name]) for name in faults]
    if not tests:
        return False
    findings = [
        f"case when {test} then (_row, {text}) end as f{n}"
        for n, (test, text) in enumerate(zip(tests, texts, strict=True))
    ]
    totals = [f"(count(f{n}), min(f{n}, {EXAMPLES}))" for n in range(len(tests))]
    query = f"select {', '.join(totals)} from (select {', '.join(findings)} from {relation})"
    [results] = reading.cursor.execute(query).fetchall()
    for subject, (count, examples) in zip([*source.broken, *faults], results, strict=True):
        column = subject if subject in faults else None
        for row, text in examples or []:
            if column:
                _report_value(reading, part, row, column, text, notation)
            else:
                reading.problems.add(part.label, subject, row)
        reading.problems.add_unlisted(part.label, column, count - len(examples or []))
    return any(count for count, _ in results)


def _report_value(reading: Reading, part: Part, row: int, name: str, text: str, notation: Notation) -> None:
    kind = part.table.columns[name].kind
    visible = (
        None if kind.secret or not text else shown(text.replace(EXACT_MARK, "."), person_level=part.table.person_level)
    )
    if text in kind.missing:
        cause = "the value is empty, but required"
    elif kind.numeric and notation is UNDECIDED and is_ambiguous(text):
        cause = (
            "ambiguous, since no number in the file shows whether this mark separates decimals or thousands; "
            f'write decimal = "," or decimal = "." under [{part.table.name}] in {MAPPING_FILE}'
        )
    elif not kind.secret and re.fullmatch(ROUNDED, text):
        cause = "a spreadsheet has rounded this number; save it with all its digits"
    elif kind.numeric and notation.mark and re.search("[.,]", text):
        cause = f"expected {kind.expected} (the decimal mark of this file is {notation.mark!r})"
    else:
        cause = f"expected {kind.expected}"
    reading.problems.add(part.label, cause, row, name, visible)
