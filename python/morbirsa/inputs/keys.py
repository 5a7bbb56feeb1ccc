"""Checks a table's unique key across all its parts."""

from morbirsa.inputs.problems import EXAMPLES, shown
from morbirsa.inputs.raw import Reading
from morbirsa.inputs.staging import Staged, read_staged
from morbirsa.inputs.tables import Table


def _compared(table: Table, names: tuple[str, ...]) -> str:
    return ", ".join(
        table.columns[name].kind.compare.replace("$", name) for name in names if not table.columns[name].label
    )


def distinct_rows(table: Table, staged: list[Staged]) -> str:
    """The table's rows, one per key."""
    names = ", ".join(table.columns)
    if not table.key:
        return f"select {names} from {read_staged(staged)}"
    selected = ", ".join(
        f"if(min({name}) over alike = max({name}) over alike, min({name}) over alike, null) as {name}"
        if column.label
        else name
        for name, column in table.columns.items()
    )
    compared = ", ".join(name for name, column in table.columns.items() if not column.label)
    return (
        f"select {selected} from {read_staged(staged)} window alike as (partition by {_compared(table, table.key)}) "
        f"qualify row_number() over (alike order by {compared}) = 1"
    )


def count_keys(reading: Reading, table: Table, staged: list[Staged]) -> int | None:
    """The number of rows that count, or None if two of them share a key."""
    rows = f"distinct row({_compared(table, tuple(table.columns))})" if table.repeats else "*"
    keys = f"distinct row({_compared(table, table.key)})"
    query = f"select count({rows}), count({keys}) from {read_staged(staged)} where _keyed"
    [(row_count, key_count)] = reading.cursor.execute(query).fetchall()
    return int(row_count) if row_count == key_count else None


def report_duplicates(reading: Reading, table: Table, staged: list[Staged]) -> None:
    parts = " union all by name ".join(
        f"select {n} as _part, * from {read_staged([part])} where _keyed" for n, part in enumerate(staged)
    )
    content = f"row({_compared(table, tuple(table.columns))})"
    conflicts = f"{content} is distinct from first({content}) over same_key" if table.repeats else "true"
    query = f"""
        select _part, count(*), min((_row, original, key), {EXAMPLES})
        from (
            select
                _part,
                _row,
                first((_part, _row)) over same_key as original,
                [{", ".join(f"{name}::varchar" for name in table.key)}] as key
            from ({parts})
            window same_key as (partition by {_compared(table, table.key)} order by _part, _row)
            qualify row_number() over same_key > 1 and {conflicts}
        )
        group by _part
        order by _part
    """
    for index, count, examples in reading.cursor.execute(query).fetchall():
        label, columns = staged[index].part.label, None
        for row, (first_part, first_row), key in examples:
            given = {name: text for name, text in zip(table.key, key, strict=True) if text is not None}
            columns = columns or " + ".join(given)
            place = f"row {first_row}" + ("" if first_part == index else f" of {staged[first_part].part.label}")
            values = shown(", ".join(given.values()), person_level=False)
            reading.problems.add(label, f"duplicate key, already in {place}", row, columns, values)
        reading.problems.add_unlisted(label, columns, count - len(examples))
