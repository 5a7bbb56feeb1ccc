"""Adds to an opened file the columns that another section of the mapping file supplies."""

from dataclasses import replace

from morbirsa.inputs.notation import EXACT_MARK, POINT
from morbirsa.inputs.raw import Source
from morbirsa.inputs.staging import Staged, read_staged
from morbirsa.inputs.values import value


def joined(source: Source, suppliers: list[Staged]) -> Source:
    """`suppliers` are the parts of a table that has one key and the supplied columns."""
    table = suppliers[0].part.table
    [by] = table.key
    key = value(table.columns[by], source.texts[by], POINT) if by in source.texts else source.typed.get(by, "null")
    found = f"_supplied_{'_'.join(table.columns)}"
    texts = {}
    for name, column in table.columns.items():
        text = f"coalesce({found}.{name}::varchar, '')"
        if name != by:
            texts[name] = f"replace({text}, '.', '{EXACT_MARK}')" if column.kind.numeric else text
    rows = f"select any_value(supplied) as {found} from {read_staged(suppliers)} as supplied"
    return replace(
        source,
        texts=source.texts | texts,
        numbered=lambda: (
            f"(from {source.numbered()} left join ({rows} group by {by}) on {key} = {found}.{by}) as stored"
        ),
        direct=None,
        broken=source.broken
        | {f"its {by} is not in {suppliers[0].part.label}": f"{found} is null and {key} is not null"},
    )
