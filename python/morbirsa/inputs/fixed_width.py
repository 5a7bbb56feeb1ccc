"""Reads a fixed-width file by the layout in the mapping file."""

from collections.abc import Iterator

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.headers import Row, supplied_columns
from morbirsa.inputs.lines import TextFile
from morbirsa.inputs.mapping import Field
from morbirsa.inputs.notation import EXACT_MARK
from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.raw import MAX_LINE, Reading, Source, read_text, spool
from morbirsa.inputs.sql import literal


def open_fixed_width(reading: Reading, part: Part) -> Source:
    file, options = TextFile(part), part.options
    if options.prefix and not any(line.startswith(options.prefix) for line in file.lines()):
        raise UnreadableError(f"no line starts with the prefix {options.prefix!r}")
    direct = None
    if regular := file.for_duckdb(file.head(options.skip + 1), reading.text_file):
        path, compression = regular
        lines = read_text(path, ["c0"], "\x1f", "", skip=options.skip, compression=compression, max_line_size=MAX_LINE)
        direct = f"(from {lines} where trim(c0) <> '' and starts_with(c0, {literal(options.prefix)}))"
    return Source(
        {name: _text(field) for name, field in options.fixed.items()},
        supplied_columns(reading, part, options.fixed),
        numbered=lambda: spool(reading, _records(part, file), [0]),
        direct=direct,
        broken=_length_test(part),
    )


def _records(part: Part, file: TextFile) -> Iterator[Row]:
    for number, line in enumerate(file.lines(), 1):
        if number > part.options.skip and line.strip() and line.startswith(part.options.prefix):
            yield number, [line.rstrip("\r\n")]


def _text(field: Field) -> str:
    text = f"trim(substr(c0, {field.start}, {field.length}))"
    if not field.decimals:
        return text
    shape = r"^()(\d+)([-+]?)\z" if field.trailing_sign else r"^([-+]?)(\d+)()\z"
    padded = rf"regexp_replace({text}, '{shape}', '\1\3{'0' * field.decimals}\2')"
    marked = rf"regexp_replace({padded}, '(\d{{{field.decimals}}})\z', '{EXACT_MARK}\1')"
    # Anything else is spoilt with a question mark: read as it stands, it would lack its implied decimals.
    return f"case when regexp_matches({text}, '{shape}') then {marked} when {text} = '' then '' else {text} || '?' end"


def _length_test(part: Part) -> dict[str, str]:
    """A line cut short would cut a number short. Only text at its end may have lost its blanks."""
    if length := part.options.line_length:
        return {f"the line does not have {length} characters": f"length(c0) <> {length}"}
    ends = [1]
    for name, field in part.options.fixed.items():
        kind = part.table.columns[name].kind
        if kind.type != "varchar" or kind.padded:
            ends.append(field.start + field.length - 1 - field.trailing_sign)
    return {f"the line is shorter than the {max(ends)} characters of the layout": f"length(c0) < {max(ends)}"}
