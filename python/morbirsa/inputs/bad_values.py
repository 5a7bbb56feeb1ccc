"""Lists the values of an opened file that cannot be read, with their rows and causes."""

import re

from morbirsa.inputs.discovery import Part
from morbirsa.inputs.mapping import MAPPING_FILE
from morbirsa.inputs.notation import COMMA, EXACT_MARK, POINT, ROUNDED, UNDECIDED, Notation, is_ambiguous, proves
from morbirsa.inputs.problems import EXAMPLES, shown
from morbirsa.inputs.raw import Reading, Source
from morbirsa.inputs.sql import literal
from morbirsa.inputs.values import trimmed

_OFFICIAL_PSEUDONYM = "[0-9A-Za-z]{19,}"  # No other column holds such a value.


def numeric_texts(part: Part, source: Source) -> dict[str, str]:
    return {name: trimmed(text) for name, text in source.texts.items() if part.table.columns[name].kind.numeric}


def report_mixed(reading: Reading, part: Part, source: Source, relation: str) -> None:
    places = []
    for notation in (POINT, COMMA):
        examples = []
        for name, text in numeric_texts(part, source).items():
            proof = proves(notation, text, comma_separated=source.comma_separated)
            examples.append(f"min((_row, {literal(name)}, {text})) filter ({proof})")
        [firsts] = reading.cursor.execute(f"select {', '.join(examples)} from {relation}").fetchall()
        row, name, text = min(first for first in firsts if first)
        places.append((row, name, shown(text, person_level=part.table.person_level), notation.mark))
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
    pseudonym = source.texts.get("pseudonym") or source.typed.get("pseudonym", "''")
    findings = [
        f"case when {test} then (_row, {text}, regexp_full_match({pseudonym}, '{_OFFICIAL_PSEUDONYM}')) end as f{n}"
        for n, (test, text) in enumerate(zip(tests, texts, strict=True))
    ]
    remark, blank = _remark_tests(part, source, {name: f"f{n}" for n, name in enumerate(faults, len(source.broken))})
    totals = [
        f"(count(f{n}), min(f{n}, {EXAMPLES}), bool_or(f{n} is not null and not ({remark})))" for n in range(len(tests))
    ]
    query = f"select {', '.join(totals)} from (select {', '.join(findings)}, {blank} as blank from {relation})"
    [results] = reading.cursor.execute(query).fetchall()
    for subject, (count, examples, in_data) in zip([*source.broken, *faults], results, strict=True):
        column = subject if subject in faults else None
        for row, text, aligned in examples or []:
            if column:
                cause, visible = _explained(part, column, text, notation, aligned)
                reading.problems.add(part.label, cause, row, column, visible, spoils=in_data)
            else:
                reading.problems.add(part.label, subject, row)
        reading.problems.add_unlisted(part.label, column, count - len(examples or []))
    return any(count for count, *_ in results)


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
