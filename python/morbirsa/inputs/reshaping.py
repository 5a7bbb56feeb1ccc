"""Gives an opened file the shape of its table, as its section of the mapping file says."""

import re
from dataclasses import replace
from functools import cache

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.findings import Finding
from morbirsa.inputs.kinds import FLAG
from morbirsa.inputs.mapping import MAPPING_FILE, Options, Value, Wide, has_meaningful_gaps
from morbirsa.inputs.notation import EXACT_MARK
from morbirsa.inputs.problems import UnreadableError, attempt
from morbirsa.inputs.raw import Reading, Source
from morbirsa.inputs.sql import extract, literal
from morbirsa.inputs.values import trimmed

_NO_MARK = "a cell under the headers of wide is neither empty nor a mark such as x, 1 or 0"


def reshaped(reading: Reading, part: Part, source: Source) -> Source:
    """Fills down, makes rows of wide columns and of lists, leaves rows out, and rewrites texts, in this order."""
    options = part.options
    if not options.changes_rows and not options.rewritten:
        return source
    texts, broken = dict(source.texts), dict(source.broken)
    if options.sheet_into:
        if part.format != "xlsx":
            raise UnreadableError(f"is no workbook, so it has no sheet whose name could give {options.sheet_into}")
        texts[options.sheet_into] = literal(str(options.sheet))
    needed = {*options.fill_down, *options.split, *options.rewritten} - {*options.from_wide}
    if absent := sorted(needed - texts.keys()):
        raise UnreadableError(f"has no column {', '.join(absent)}, to which {MAPPING_FILE} refers")
    layers = _filled(part, texts)
    if options.wide:
        layers.append(_long(options.wide, source, texts))
    for name, separators in options.split.items():
        pattern = literal("[\\n" + "".join(rf"\x{{{ord(mark):x}}}" for mark in separators) + "]")
        layers.append(f"unnest(regexp_split_to_array({texts[name]}, {pattern})) as _piece_{name}")
        texts[name] = f"_piece_{name}"
    kept = _filters(options, texts | {cell.header: text for cell, text in source.further.items() if cell.wide is None})
    texts = {name: _rewritten(part, name, text) for name, text in texts.items()}
    listed = [*options.split, *([options.wide.into] if options.wide and options.wide.into else [])]
    kept += [f"{trimmed(texts[name])} <> ''" for name in listed]
    if options.wide and not options.wide.into:
        cell = trimmed("_wide.cell")
        marked = f"case lower({cell}) when '' then false when 'x' then true else {FLAG.parse.replace('$', cell)} end"
        kept.append(marked)
        broken[_NO_MARK] = f"({marked}) is null"
    condition = " or ".join([f"({' and '.join(kept) or 'true'})", *broken.values()])

    def shaped(relation: str) -> str:
        for layer in layers:
            relation = f"(select *, {layer} from {relation}) as stored"
        return f"(from {relation} where {condition}) as stored" if kept else relation

    given = cache(source.numbered)
    direct = shaped(source.direct) if source.direct and not layers else None
    if kept:
        counts = None
        if source.direct and direct:
            with attempt():
                counts = reading.cursor.execute(
                    f"select count(*), count(*) filter ({condition}) from {source.direct}"
                ).fetchall()
        query = "select (select count(*) from {}), (select count(distinct _row) from {})"
        [(rows, left)] = counts or reading.cursor.execute(query.format(given(), shaped(given()))).fetchall()
        if left < rows:
            grund = f"rows of {part.label} that {MAPPING_FILE} leaves out, or whose list is empty"
            reading.findings.append(Finding(grund, "not read" if left else "none is left", rows - left, not left))
    return replace(source, texts=texts, numbered=lambda: shaped(given()), direct=direct, broken=broken)


def _filled(part: Part, texts: dict[str, str]) -> list[str]:
    """Columns in which an empty cell has a meaning are filled only within the blocks that the others form."""
    inner = [name for name in part.options.fill_down if has_meaningful_gaps(part.table, part.options, name)]
    outer = [name for name in part.options.fill_down if name not in inner]
    layers = []
    for name in dict.fromkeys(outer + inner):
        block = f"partition by {', '.join(texts[each] for each in outer)}" if name in inner else ""
        last = f"last_value(nullif({trimmed(texts[name])}, '') ignore nulls) over ({block} order by _row)"
        layers.append(f"coalesce({last}, '') as _filled_{name}")
        texts[name] = f"_filled_{name}"
    return layers


def _long(wide: Wide, source: Source, texts: dict[str, str]) -> str:
    cells = []
    for cell, text in source.further.items():
        if cell.wide is not None:
            if wide.add:
                number = extract(r"(\d{1,9})(?:[.,]0+)?", trimmed(text))
                text = f"coalesce(({number}::bigint + {wide.add[cell.wide]})::varchar, {text})"
            cells.append(f"{{'cell': {text}, 'header': {literal(cell.header)}}}")
    texts |= {name: text for name, text in ((wide.into, "_wide.cell"), (wide.header_into, "_wide.header")) if name}
    return f"unnest([{', '.join(cells)}]) as _wide"


def _filters(options: Options, texts: dict[str, str]) -> list[str]:
    tests = []
    for operator, filters in (("in", options.only), ("not in", options.drop)):
        for name, values in filters.items():
            if name not in texts:
                raise UnreadableError(f"has no column {name!r}, by which {MAPPING_FILE} chooses rows")
            listed = ", ".join(_folded(literal(str(value))) for value in values)
            tests.append(f"{_folded(texts[name])} {operator} (select unnest([{listed}]::varchar[]))")
    return tests


def _rewritten(part: Part, name: str, text: str) -> str:
    options, numeric = part.options, part.table.columns[name].kind.numeric
    if pattern := options.extract.get(name):
        group = 1 if re.search(r"(?<!\\)\((?!\?)", pattern) else 0
        found = f"regexp_extract({text}, {literal(pattern)}, {group})"
        text = f"case when regexp_matches({text}, {literal(pattern)}) then {found} else {text} end"
    rest = _spelt(options.otherwise[name], numeric) if name in options.otherwise else text
    branches = " ".join(
        f"when {_folded(literal(given))} then {_spelt(meant, numeric)}"
        for given, meant in options.values.get(name, {}).items()
    )
    return f"case {_folded(text)} {branches} else {rest} end" if branches else rest


def _folded(text: str) -> str:
    """Case and blanks do not matter."""
    return f"lower(regexp_replace(replace({trimmed(text)}, '{EXACT_MARK}', '.'), '[\\s\u00a0]+', ' ', 'g'))"


def _spelt(value: Value, numeric: bool) -> str:
    return literal(str(value).replace(".", EXACT_MARK) if numeric and isinstance(value, float) else str(value))
