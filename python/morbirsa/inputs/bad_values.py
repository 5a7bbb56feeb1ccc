"""Lists the values of an opened file that cannot be read, with their rows and causes."""

import re

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.kinds import QUALIFIZIERUNG
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.notation import COMMA, EXACT_MARK, POINT, ROUNDED, UNDECIDED, Notation, is_ambiguous, proves
from morbirsa.inputs.problems import EXAMPLES, WITHHELD, shown
from morbirsa.inputs.pseudonyms import SAMPLE, Pseudonyms
from morbirsa.inputs.raw import Reading, Source
from morbirsa.inputs.sql import literal
from morbirsa.inputs.values import is_faulty, trimmed

_OFFICIAL_PSEUDONYM = "[0-9A-Za-z]{19,}"  # No other column holds such a value.
_MANY_PERSONS = 20
_SHORT = 9  # Characters. A Versichertennummer has 10, and 9 without its letter.


def numeric_texts(part: Part, source: Source) -> dict[str, str]:
    return {name: trimmed(text) for name, text in source.texts.items() if part.table.columns[name].kind.numeric}


def report_mixed(reading: Reading, part: Part, source: Source, relation: str) -> None:
    places, pseudonyms = [], _pseudonyms(reading, part, source, relation, [])
    for notation in (POINT, COMMA):
        examples = []
        for name, text in numeric_texts(part, source).items():
            proof = proves(notation, text, comma_separated=source.comma_separated)
            examples.append(f"min((_row, {literal(name)}, {text})) filter ({proof})")
        [firsts] = reading.cursor.execute(f"select {', '.join(examples)} from {relation}").fetchall()
        row, name, text = min(first for first in firsts if first)
        visible = WITHHELD if pseudonyms and pseudonyms.may_be(text) else shown(text, person_level=bool(pseudonyms))
        places.append((row, name, visible, notation.mark))
    (first_row, first_name, first_text, first_mark), (row, name, text, mark) = sorted(places)
    cause = (
        f"mixed decimal marks: this needs {mark!r}, but {first_text} in row {first_row}, column {first_name} "
        f"needs {first_mark!r}; write all numbers of a {_noun(part)} alike"
    )
    reading.problems.add(part.label, cause, row, name, text)


def report_faults(
    reading: Reading, part: Part, source: Source, relation: str, faults: dict[str, str], notation: Notation
) -> bool:
    """One scan finds the count and the first rows of every fault. The values of a broken row are not judged."""
    intact = f"not ({' or '.join(source.broken.values()) or 'false'})"
    tests = [*source.broken.values(), *(f"{intact} and {fault}" for fault in faults.values())]
    texts = ["''"] * len(source.broken) + [trimmed(source.texts[name]) for name in faults]
    if not tests:
        return False
    findings = [
        f"case when {test} then (_row, {text}, {_pseudonym(source)}) end as f{n}"
        for n, (test, text) in enumerate(zip(tests, texts, strict=True))
    ]
    in_row = " + ".join(f"(f{n} is not null)::integer" for n in range(len(tests)))
    remark, blank = _remark_tests(part, source, {name: f"f{n}" for n, name in enumerate(faults, len(source.broken))})
    totals = [
        f"(count(f{n}), min(if(f{n} is null, null, (f{n}, in_row)), {EXAMPLES}), "
        f"bool_or(f{n} is not null and not ({remark})))"
        for n in range(len(tests))
    ]
    found = f"select *, {in_row} as in_row from (select {', '.join(findings)}, {blank} as blank from {relation})"
    [results] = reading.cursor.execute(f"select {', '.join(totals)} from ({found})").fetchall()
    if not any(count for count, *_ in results):
        return False
    pseudonyms = _pseudonyms(reading, part, source, relation, tests)
    for subject, (count, examples, in_data) in zip([*source.broken, *faults], results, strict=True):
        column = subject if subject in faults else None
        for (row, text, pseudonym), in_row in examples or []:
            if column:
                aligned = bool(re.fullmatch(_OFFICIAL_PSEUDONYM, pseudonym))
                cause, visible = _explained(part, column, text, notation, aligned)
                if visible and pseudonyms:
                    misplaced = _fits_elsewhere(reading, part, pseudonym)
                    if pseudonyms.may_be(text.replace(EXACT_MARK, "."), pseudonym, faults=in_row, misplaced=misplaced):
                        visible = WITHHELD
                    elif (
                        pseudonyms._none_sound
                        and not misplaced
                        and len(text) < _SHORT
                        and (aligned or _is_shared(reading, source, relation, column))
                    ):
                        visible = shown(text, person_level=False)  # the spelling of a whole column
                reading.problems.add(part.label, cause, row, column, visible, spoils=in_data)
            else:
                reading.problems.add(part.label, subject, row)
        reading.problems.add_unlisted(part.label, column, count - len(examples or []))
    return True


def _pseudonym(source: Source) -> str:
    text = source.texts.get("pseudonym") or source.typed.get("pseudonym", "''")
    return f"coalesce({text}, '')"


def _pseudonyms(reading: Reading, part: Part, source: Source, relation: str, tests: list[str]) -> Pseudonyms | None:
    if not part.table.person_level:
        return None
    sound = f"not ({' or '.join(tests) or 'false'})"
    query = f"select trim({_pseudonym(source)}) from (from {relation} limit {SAMPLE}) as stored where {sound}"
    return Pseudonyms(text for (text,) in reading.cursor.execute(query).fetchall() if text)


def _is_shared(reading: Reading, source: Source, relation: str, name: str) -> bool:
    """Whether the column has far fewer values than that of the pseudonyms, and so does not hold them in its place."""
    counts = f"count(distinct {_pseudonym(source)}), count(distinct {source.texts[name]})"
    [(persons, values)] = reading.cursor.execute(
        f"select {counts} from (from {relation} limit {SAMPLE}) as stored"
    ).fetchall()
    return bool(persons >= max(2 * values, _MANY_PERSONS))


def _fits_elsewhere(reading: Reading, part: Part, text: str) -> bool:
    """Whether what stands in a row's column for the pseudonym could be the value of another."""
    faults = [
        f"{is_faulty(column, literal(text), POINT)} and {is_faulty(column, literal(text), COMMA)}"
        for column in part.table.columns.values()
        if not (column.kind.secret or column.kind.verbatim or column.kind == QUALIFIZIERUNG)
    ]
    dated = re.match(r"\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d\d", text)
    return bool(dated or not text) or reading.cursor.execute(f"select {' and '.join(faults)}").fetchall() != [(True,)]


def _remark_tests(part: Part, source: Source, findings: dict[str, str]) -> tuple[str, str]:
    """A row is a total or a footnote if it has several keys and none is readable, or one and nothing beside it.

    Returns that test on the row's findings and `blank`, and the SQL for `blank`.
    """
    keys = [name for name in findings if name in part.table.identifying and part.table.columns[name].default is None]
    if not keys or part.typed:  # It has no such rows, and its clean keys are not among the findings.
        return "false", "true"
    others = [f"{trimmed(text)} = ''" for name, text in source.texts.items() if name not in keys and len(keys) == 1]
    return " and ".join([*(f"{findings[name]} is not null" for name in keys), "blank"]), " and ".join([*others, "true"])


def _explained(part: Part, name: str, text: str, notation: Notation, aligned: bool) -> tuple[str, str | None]:
    """The cause, and the value as it may be shown. In an `aligned` row the pseudonym is in its own column."""
    kind = part.table.columns[name].kind
    wary = part.table.person_level and not (aligned and re.fullmatch(r"[-+]?\d+ ?[^\d\s]{0,6}", text))
    visible = None if kind.secret or not text else shown(text.replace(EXACT_MARK, "."), person_level=wary)
    if text in kind.missing:
        cause = "the value is empty, but required"
    elif kind.numeric and notation is UNDECIDED and is_ambiguous(text):
        declare = f'write decimal = "," or decimal = "." under [{part.table.name}] in {MAPPING_FILE}'
        cause = (
            f"ambiguous, since no number in the {_noun(part)} shows whether this mark separates decimals or thousands; "
            + ("give the column a numeric type" if part.relation else declare)
        )
    elif not kind.secret and re.fullmatch(ROUNDED, text):
        cause = "a spreadsheet has rounded this number; save it with all its digits"
    elif kind.numeric and notation.mark and re.search("[.,]", text):
        cause = f"expected {kind.expected} (the decimal mark of this {_noun(part)} is {notation.mark!r})"
    else:
        cause = f"expected {kind.expected}"
    return cause, visible


def _noun(part: Part) -> str:
    return "table" if part.relation else "file"
