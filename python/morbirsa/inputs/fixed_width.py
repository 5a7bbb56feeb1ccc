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
    direct, fields = None, ", ".join(f"{_text(field)} as feld_{name}" for name, field in options.fixed.items())
    if regular := file.for_duckdb(file.head(options.skip + 1), reading.text_file):
        path, compression = regular
        lines = read_text(path, ["c0"], "\x1f", "", skip=options.skip, compression=compression, max_line_size=MAX_LINE)
        filled = "c0 > '!' or trim(c0) <> ''"  # The first test spares most lines the second.
        direct = f"(select *, {fields} from {lines} where ({filled}) and starts_with(c0, {literal(options.prefix)}))"
    return Source(
        {name: f"feld_{name}" for name in options.fixed},
        supplied_columns(reading, part, options.fixed),
        numbered=lambda: f"(select *, {fields} from {spool(reading, _records(part, file), [0])})",
        direct=direct,
        broken=_length_test(part),
    )


def _records(part: Part, file: TextFile) -> Iterator[Row]:
    for number, line in enumerate(file.lines(), 1):
        if number > part.options.skip and line.strip() and line.startswith(part.options.prefix):
            yield number, [line.rstrip("\r\n")]


def _text(field: Field) -> str:
    """The usual cases come first, as `trim` and `regexp_replace` are slow."""
    cut = f"substr(c0, {field.start}, {field.length})"
    text = f"if(contains({cut}, ' ') or strlen({cut}) > {field.length}, trim({cut}), {cut})"
    if not field.decimals:
        return text
    shape = r"^()(\d+)([-+]?)\z" if field.trailing_sign else r"^([-+]?)(\d+)()\z"
    padded = rf"regexp_replace({text}, '{shape}', '\1\3{'0' * field.decimals}\2')"
    marked = rf"regexp_replace({padded}, '(\d{{{field.decimals}}})\z', '{EXACT_MARK}\1')"
    whole = field.length - field.trailing_sign - field.decimals
    usual = ""
    if whole > 0:
        digits = rf"\d{{{whole + field.decimals}}}" + "[+ ]" * field.trailing_sign
        parts = (
            f"substr(c0, {field.start}, {whole}), '{EXACT_MARK}', substr(c0, {field.start + whole}, {field.decimals})"
        )
        usual = f"when regexp_full_match({cut}, '{digits}') then concat({parts})"
    # Anything else is spoilt with a question mark: read as it stands, it would lack its implied decimals.
    return (
        f"case {usual} when regexp_matches({text}, '{shape}') then {marked} "
        f"when {text} = '' then '' else {text} || '?' end"
    )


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
