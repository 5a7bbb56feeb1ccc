"""Which columns of its parents each column of a model rests on, from sqlglot's syntax tree of the compiled SQL.

sqlglot's own `lineage` follows values only. A diagnosis reaches a payment through joins and filters alone, so these
count here too, as conditions.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import sqlglot
from sqlglot import exp

from morbirsa.inputs import _numbering
from morbirsa.lineage.nodes import Node

ROWS = "*"  # Stands for which rows a model has.
_UNNAMED = ""  # Stands for the columns that a pivot or an unnested struct makes.
_COMPACT = {"pseudonym_nr": "pseudonym", "pseudonym_text": "pseudonym"}

Use: TypeAlias = tuple[str, str, bool]  # A parent's id, its column, and whether that is only a condition
Uses: TypeAlias = frozenset[Use]
Columns: TypeAlias = list[tuple[str, Uses]]


@dataclass(frozen=True)
class _Relation:
    columns: Columns
    rows: Uses = frozenset()

    def find(self, name: str) -> Uses | None:
        found = [uses for own, uses in self.columns if own == name]
        return _all(found) if found else None

    def values(self) -> Uses:
        return _all(uses for _, uses in self.columns)

    def under(self, conditions: Uses) -> "_Relation":
        """With what decides its rows as conditions of its columns alone, as beside an outer join."""
        return _Relation([(name, uses | _conditions(conditions | self.rows)) for name, uses in self.columns])


@dataclass
class _Scope:
    ctes: dict[str, _Relation]
    outer: "_Scope | None" = None
    tables: dict[str, _Relation] = field(default_factory=dict)
    star: Columns = field(default_factory=list)
    aliases: dict[str, Uses] = field(default_factory=dict)

    def find(self, parts: list[str]) -> Uses:
        """Nothing for the parameter of a lambda."""
        first, visible = parts[0], _Relation(self.star)
        if len(parts) > 1 and (table := self.tables.get(first)):
            return table.values() if (found := table.find(parts[1])) is None else found
        for found in (visible.find(first), self.aliases.get(first), *(t.find(first) for t in self.tables.values())):
            if found is not None:
                return found
        if table := self.tables.get(first):
            return table.values()
        return (self.outer.find(parts) if self.outer else frozenset()) or visible.find(_UNNAMED) or frozenset()


def _all(many: Iterable[Uses]) -> Uses:
    return frozenset().union(*many)


def _conditions(uses: Uses) -> Uses:
    return frozenset((parent, column, True) for parent, column, _ in uses)


def uses(node: Node, nodes: Mapping[str, Node]) -> dict[str, Uses]:
    """For each column, and for `ROWS`. Every column of a Python model rests on all that the model reads."""
    parents = {nodes[parent].relation: nodes[parent] for parent in node.parents}
    if node.language == "python":
        read = frozenset((each.id, name, name == ROWS) for each in parents.values() for name in (*each.columns, ROWS))
        return dict.fromkeys((*node.columns, ROWS), read)
    found = _Reader(parents).query(sqlglot.parse_one(node.compiled, "duckdb"), _Scope({}))
    columns = {ROWS: found.rows}
    for name in node.columns:
        if (own := found.find(name)) is None and (own := found.find(_UNNAMED)) is None:
            raise ValueError(f"{node.path}: the origin of the column {name} was not found.")
        columns[name] = own
    return columns


class _Reader:
    def __init__(self, parents: Mapping[tuple[str, str], Node]) -> None:
        self._parents = parents

    def query(self, query: Any, outer: _Scope) -> _Relation:
        scope = _Scope(dict(outer.ctes), outer)
        for cte in getattr(query, "ctes", []):
            body = cte.this.unnest()
            if query.args["with_"].recursive and isinstance(body, exp.Union):
                for part in (body.this, body, body):  # The first rows, and two rounds
                    scope.ctes[cte.alias] = _renamed(self.query(part, scope), cte)
            else:
                scope.ctes[cte.alias] = _renamed(self.query(body, scope), cte)
        if isinstance(query, exp.SetOperation):
            return self._union(query, scope)
        return self._select(query, scope) if isinstance(query, exp.Select) else self._source(query, scope)

    def _union(self, query: Any, scope: _Scope) -> _Relation:
        left, right = self.query(query.this, scope), self.query(query.expression, scope)
        if not isinstance(query, exp.Union):
            return _Relation(left.columns, left.rows | right.rows | _conditions(left.values() | right.values()))
        if query.args.get("by_name"):
            both = _Relation(left.columns + right.columns)
            columns = [(name, both.find(name) or frozenset()) for name in dict(both.columns)]
        else:
            others = [uses for _, uses in right.columns]
            others = others if len(others) == len(left.columns) else [right.values()] * len(left.columns)
            columns = [(name, own | other) for (name, own), other in zip(left.columns, others, strict=True)]
        return _Relation(columns, left.rows | right.rows)

    def _source(self, source: Any, scope: _Scope) -> _Relation:
        if isinstance(source, exp.Table) and (parent := self._parents.get((source.db, source.name))):
            columns = [(name, frozenset({(parent.id, name, False)})) for name in parent.columns]
            found = _Relation(columns, frozenset({(parent.id, ROWS, True)}))
        elif isinstance(source, exp.Table) and (parent := self._parents.get((source.db, source.name[1:]))):
            # The compact form of an input table (macros/projekt/kompakt.sql)
            origins = {name: name for name in parent.columns if name != "pseudonym"} | _COMPACT
            columns = [(name, frozenset({(parent.id, origin, False)})) for name, origin in origins.items()]
            found = _Relation(columns, frozenset({(parent.id, ROWS, True)}))
        elif isinstance(source, exp.Table) and source.name == _numbering.PSEUDONYMS:
            found = _Relation([("pseudonym_nr", frozenset()), ("pseudonym", frozenset())])
        elif isinstance(source, exp.Table) and source.name in scope.ctes:
            found = scope.ctes[source.name]
        elif isinstance(source, exp.Table) and isinstance(source.this, exp.Identifier):
            raise ValueError(f"{source.sql()} is neither a parent nor a step of its model.")
        elif isinstance(source, exp.Subquery | exp.Lateral):
            found = self.query(source.this, scope)
        elif isinstance(source, exp.Pivot):
            inner = self._source(source.this, scope)
            found = _Relation([(_UNNAMED, inner.values())], inner.rows)
        else:  # values, range, unnest
            read = self._uses(source, scope)
            found = _Relation([(name, read) for name in source.alias_column_names or [_UNNAMED]], _conditions(read))
        if source.args.get("pivots"):
            found = _Relation([*found.columns, (_UNNAMED, found.values())], found.rows)
        return _renamed(found, source)

    def _select(self, select: Any, scope: _Scope) -> _Relation:
        rows: Uses = frozenset()
        first = [exp.Join(this=select.args["from_"].this.copy())] if select.args.get("from_") else []
        for join in [*first, *(select.args.get("joins") or [])]:
            rows |= self._join(join, scope)
        columns: Columns = []
        keys: Uses = frozenset()
        windows = _all(self._uses(window, scope) for window in select.args.get("windows") or [])
        for projection in select.expressions:
            made = self._projection(projection, scope)
            if projection.find(exp.Window):
                made = [(name, uses | _conditions(windows)) for name, uses in made]
            if not projection.find(exp.AggFunc):
                keys |= _Relation(made).values()
            columns += made
            scope.aliases |= dict(made)
        group = select.args.get("group")
        rows |= keys if select.args.get("distinct") or (group and group.args.get("all")) else frozenset()
        clauses = [select.args[name] for name in ("where", "group", "having", "qualify") if select.args.get(name)]
        return _Relation(columns, _conditions(rows | _all(self._uses(clause, scope) for clause in clauses)))

    def _join(self, join: Any, scope: _Scope) -> Uses:
        """Adds the table to the scope, and returns what it adds to the conditions of the rows."""
        table, before = self._source(join.this, scope), _Relation(scope.star)
        alias = join.this.alias_or_name or f"unnamed {len(scope.tables)}"
        scope.tables[alias] = table
        shared = [name.name for name in join.args.get("using") or []]
        conditions = _all(side.find(name) or frozenset() for side in (before, table) for name in shared)
        conditions |= self._uses(join.args["on"], scope) if join.args.get("on") else frozenset()
        if join.kind in ("SEMI", "ANTI"):
            del scope.tables[alias]
            return conditions | table.rows
        if join.side == "LEFT":
            scope.tables[alias] = table = table.under(conditions)
            conditions = frozenset()
        scope.star = scope.star + [(name, uses) for name, uses in table.columns if name not in shared]
        return conditions | table.rows

    def _projection(self, projection: Any, scope: _Scope) -> Columns:
        star = projection.this if isinstance(projection, exp.Column) else projection
        if not isinstance(star, exp.Star):
            named = isinstance(projection, exp.Alias | exp.Column)
            return [(projection.output_name if named else _UNNAMED, self._uses(projection, scope))]
        table = projection.table if isinstance(projection, exp.Column) else ""
        if table and table not in scope.tables:  # the fields of a struct
            return [(_UNNAMED, scope.find([table]))]
        without = {each.name for each in star.args.get("except_") or []}
        replaced = {each.alias: self._uses(each, scope) for each in star.args.get("replace") or []}
        columns = scope.tables[table].columns if table else scope.star
        return [(name, replaced.get(name, uses)) for name, uses in columns if name not in without]

    def _uses(self, expression: Any, scope: _Scope) -> Uses:
        if isinstance(expression, exp.Column):
            return scope.find([part.name for part in expression.parts])
        if isinstance(expression, exp.Select | exp.SetOperation):
            found = self.query(expression, scope)
            return found.rows | found.values()
        if isinstance(expression, exp.Columns):
            pattern = expression.this.name if isinstance(expression.this, exp.Literal) else ""
            return _all(uses for name, uses in scope.star if re.search(pattern, name))
        return _all(self._uses(child, scope) for child in expression.iter_expressions())


def _renamed(relation: _Relation, aliased: Any) -> _Relation:
    names = aliased.alias_column_names
    if not names:
        return relation
    if len(names) > len(relation.columns):
        return _Relation([(name, relation.values()) for name in names], relation.rows)
    renamed = [(name, uses) for name, (_, uses) in zip(names, relation.columns, strict=False)]
    return _Relation(renamed + relation.columns[len(names) :], relation.rows)
