"""The faults that can be made in the text of a model or a seed."""

import csv
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

KINDS = ("comparison", "sign", "constant", "condition", "rounding")

_JINJA = re.compile(r"\{#.*?#\}|\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_TOKEN = re.compile(r"--.*|'(?:[^']|'')*'|\"[^\"]*\"|\d+(?:\.\d+)?(?:e-?\d+)?\b|\w+|::|:=|=>|->|//|<>|[<>!]=|;+|\S")
_NUMBER = re.compile(r"\d+(\.\d+)?(e-?\d+)?")
_COMPARISONS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "=": "!=", "!=": "=", "<>": "="}
_SIGNS = {"+": "-", "-": "+", "*": "/", "/": "*", "//": "*", "greatest": "least", "least": "greatest"}
_COARSER = {"auf_cent": 1, "bekanntgabe": 6, "zwischenbetrag": 2}  # the decimals that are left
_MESSAGES = {"format", "printf", "stopp", "error"}
_CLAUSES = {"where", "on", "having", "qualify"}
_JOINS = {"join", "inner", "left", "right", "full", "cross", "semi", "anti", "asof"}
_ENDS = _CLAUSES | _JOINS | {"and", "or", "when", "then", "else", "end", "as", "from", "select", ",", ")", "]", ";"}
_ENDS |= {"group", "order", "window", "limit", "union", "except", "intersect", ""}


class Edit(NamedTuple):
    kind: str
    start: int
    end: int
    text: str


def _without_jinja(source: str) -> str:
    """Keeps every offset. A comment becomes blanks, an expression a name, and a statement a semicolon."""
    return _JINJA.sub(lambda tag: {"#": " ", "{": "_", "%": ";"}[tag[0][1]] * len(tag[0]), source)


def in_sql(source: str) -> Iterator[Edit]:
    """Leaves Jinja, comments, strings and the arguments of messages as they are."""
    sql = _Sql(source)
    at = 0
    while at < len(sql.spans):
        if sql[at] in _MESSAGES and sql[at + 1] == "(":
            at = sql.closing(at + 1)
        for find in (_comparisons, _signs, _constants, _conditions, _roundings):
            yield from find(sql, at)
        at += 1


def in_seed(source: str) -> Iterator[Edit]:
    """A row is dropped by ending its span of years one year early."""
    header, *lines = source.splitlines(keepends=True)
    start = len(header)
    for line in lines:
        at = start
        for column, cell in zip(header.strip().split(","), next(csv.reader([line])), strict=True):
            if column == "quelle":  # the last column, and the only one with quotes
                break
            end = at + len(cell)
            if column == "bis":
                yield Edit("condition", at, end, str(int(cell) - 1))
            elif column == "abzug":
                yield Edit("sign", at, end, "false" if cell == "true" else "true")
            elif column != "von" and (number := re.fullmatch(r"(-|DxG)?([\d.]+)", cell)):
                yield Edit("constant", at + number.start(2), end, _other(number[2]))
                if number[1] == "-":
                    yield Edit("sign", at, at + 1, "")
            at = end + 1
        start += len(line)


class _Sql:
    """The tokens of a source, in lower case. Beyond its ends they are empty."""

    def __init__(self, source: str) -> None:
        found = [token for token in _TOKEN.finditer(_without_jinja(source)) if not token[0].startswith("--")]
        self.source = source
        self.spans = [token.span() for token in found]
        self.words = [";" if token[0][0] == ";" else token[0].lower() for token in found]

    def __getitem__(self, at: int) -> str:
        return self.words[at] if 0 <= at < len(self.words) else ""

    def text(self, first: int, last: int) -> str:
        return self.source[self.spans[first][0] : self.spans[last][1]]

    def edit(self, kind: str, first: int, last: int, text: str) -> Edit:
        return Edit(kind, self.spans[first][0], self.spans[last][1], text)

    def closing(self, at: int) -> int:
        """The end of the bracket or `case` that opens here, or else this token."""
        depth = 0
        for end in range(at, len(self.words)):
            depth += (self[end] in ("(", "[", "case")) - (self[end] in (")", "]", "end"))
            if depth <= 0:
                return end
        return len(self.words) - 1

    def after_operand(self, at: int) -> int:
        """The first token that is no part of the argument or condition that begins here."""
        while self[at] not in _ENDS or self[at - 1] == "distinct" or (self[at] in _JOINS and self[at + 1] == "("):
            at = self.after_operand(at + 1) + 1 if self[at] == "between" else self.closing(at) + 1
        return at

    def arguments(self, name: int) -> list[str]:
        found, at, end = [], name + 2, self.closing(name + 1)
        while at < end:
            after = self.after_operand(at)
            if after == at or self[after] not in (",", ")"):
                return []
            found.append(self.text(at, after - 1))
            at = after + 1
        return found


def _other(number: str) -> str:
    """A whole number goes up by one, and any other is doubled."""
    return str(int(number) + 1).zfill(len(number)) if number.isdigit() else f"{Decimal(number) * 2:f}"


def _comparisons(sql: _Sql, at: int) -> Iterator[Edit]:
    # `a.lauf = b.lauf` is a join key. It is dropped as a condition, which is harder to notice than its negation.
    key = sql[at] == "=" and sql[at + 2] == "." and sql[at - 1] == sql[at + 3]
    if sql[at] in _COMPARISONS and not key:
        yield sql.edit("comparison", at, at, _COMPARISONS[sql[at]])
    elif sql[at] == "between" and sql[at - 1] != "rows":
        yield sql.edit("comparison", at, at, "between 1 +")
        second = sql.after_operand(at + 1)
        yield sql.edit("comparison", second, second, "and -1 +")
    elif sql[at] == "is":
        yield (
            sql.edit("comparison", at, at + 1, "is")
            if sql[at + 1] == "not"
            else sql.edit("comparison", at, at, "is not")
        )


def _signs(sql: _Sql, at: int) -> Iterator[Edit]:
    all_columns = sql[at] == "*" and sql[at - 1] in ("select", "distinct", ".", ",", "(", ";")
    if sql[at] in _SIGNS and not all_columns:
        yield sql.edit("sign", at, at, _SIGNS[sql[at]])


def _constants(sql: _Sql, at: int) -> Iterator[Edit]:
    no_value = "decimal" in (sql[at - 2], sql[at - 4]) or sql[at - 1] == "by" or sql[at + 1] == "from"
    if _NUMBER.fullmatch(sql[at]) and not no_value:
        yield sql.edit("constant", at, at, _other(sql[at]))


def _conditions(sql: _Sql, at: int) -> Iterator[Edit]:
    if sql[at] in ("greatest", "least") and len(arguments := sql.arguments(at)) == 2:
        for kept, bound in (arguments, arguments[::-1]):
            if _NUMBER.fullmatch(bound):
                yield sql.edit("condition", at, sql.closing(at + 1), f"({kept})")
    clause = sql[at] in _CLAUSES or (sql[at - 1], sql[at]) == ("filter", "(")
    if not (clause or sql[at] in ("and", "or", "when", "then", "else", "select", "(", ",")) or _of_between(sql, at):
        return
    after = sql.after_operand(at + 1)
    joined = {sql[at], sql[after]} & {"and", "or"}
    no_law = sql[at + 1] in ("true", "replace") or sql[at + 3] == "in_scheibe"
    if after > at + 1 and (clause or joined) and not no_law:
        yield sql.edit("condition", at + 1, after - 1, "false" if joined == {"or"} else "true")


def _of_between(sql: _Sql, at: int) -> bool:
    return sql[at] == "and" and any(sql[n] == "between" and sql.after_operand(n + 1) == at for n in range(at))


def _roundings(sql: _Sql, at: int) -> Iterator[Edit]:
    call = sql[at + 1] == "(" and sql[at - 3] != "macro"
    if call and sql[at] in _COARSER:
        end = sql.closing(at + 1)
        inner = sql.text(at + 1, end)
        yield sql.edit("rounding", at + 1, end, f"(round({inner}, {_COARSER[sql[at]]}))")
        if sql[at] != "zwischenbetrag":  # a type for exact products, not a rounding of the law
            yield sql.edit("rounding", at - 2, end, inner)
    elif call and sql[at] in ("round", "floor", "ceil", "trunc") and (arguments := sql.arguments(at)):
        yield sql.edit("rounding", at, sql.closing(at + 1), f"({arguments[0]})")
    elif sql[at] == "decimal" and (sql[at - 1], sql[at + 6]) == ("::", ";"):  # the last step of a function
        coarser = f"decimal({sql[at + 2]}, {int(sql[at + 4]) // 2})"
        yield sql.edit("rounding", at, at, f"{coarser}::decimal")
