"""What changed between two result folders, and how much of it is due to days and how much to Zuschläge."""

from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import duckdb

from morbirsa.audit.amounts import EXACT, ZERO, amount, rate, rounded
from morbirsa.audit.database import Row, connect, query, read_record, session
from morbirsa.audit.tables import mismatch, read
from morbirsa.digest import sha256
from morbirsa.errors import InputError
from morbirsa.inputs.sql import identifier
from morbirsa.results import record

AMOUNT_TABLES = ("zuweisungen", "bescheidpositionen", "monatszuweisungen", "korrekturbetraege")
Key = tuple[str, str, str, int, str]  # table, Lauf, Kasse, month or 0, position


def compare(a: Path, b: Path, memory: str | None = None) -> Row:
    run_a, run_b = read_record(a), read_record(b)
    names_a, names_b = _tables(a, run_a), _tables(b, run_b)
    tables = {name: "only in A" for name in names_a - names_b} | {name: "only in B" for name in names_b - names_a}
    try:
        with session(memory=memory) as con:
            if other_format := run_a["format_version"] != run_b["format_version"]:
                # A later format has more tables and columns. They are a difference only if such a table has rows.
                files = {name: (a if name in names_a else b) / f"{name}.parquet" for name in tables}
                tables = {name: side for name, side in tables.items() if len(read(con, files[name]))}
            for name in names_a & names_b:
                left, right = (side / f"{name}.parquet" for side in (a, b))
                if left.stat().st_size == right.stat().st_size and sha256(left) == sha256(right):
                    continue
                first, second = read(con, left), read(con, right)
                if other_format:
                    shared = ", ".join(identifier(column) for column in first.columns if column in second.columns)
                    first, second = first.select(shared), second.select(shared)
                if fault := mismatch(con, first, second, ("A", "B")):
                    tables[name] = fault
            before, after = _amounts(con, a, names_a), _amounts(con, b, names_b)
    except duckdb.Error as error:
        raise InputError(f"Cannot compare the result files: {error}") from None

    changed = sorted(key for key in before.keys() | after.keys() if before.get(key) != after.get(key))
    notes = _settings(run_a, run_b)
    items_a = items_b = None
    places = [record.database(a, run_a), record.database(b, run_b)]
    databases = [file for file, _ in places]
    if changed and not all(file.is_file() for file in databases):
        beside = databases == [a / record.DATABASE, b / record.DATABASE]
        needed = f"{record.DATABASE} in both folders" if beside else " and ".join(map(str, databases))
        notes.append(f"The changes are not split: that needs {needed}.")
    elif changed and places[0] == places[1]:
        notes.append(f"The changes are not split: both runs were built in {databases[0]}, which holds only one.")
    elif changed:
        items_a, items_b = _items(a, memory), _items(b, memory)
    kassen = {key[:4] for key in before} & {key[:4] for key in after}
    rows = []
    for key in changed:
        change = rounded(after.get(key, ZERO)) - rounded(before.get(key, ZERO))
        days = rates = rounded(ZERO)
        if key[:4] not in kassen:
            reason = "only in A" if key in before else "only in B"
        elif items_a is None or items_b is None:
            reason = "not split"
        else:
            days, rates, reason = split(items_a[key], items_b[key], change)
        row: Row = dict(zip(("tabelle", "lauf", "betriebsnummer", "monat", "position"), key, strict=True))
        row |= {"monat": key[3] or None, "differenz": change, "effekt_tage": days, "effekt_zuschlaege": rates}
        row |= {side: rounded(found[key]) if key in found else None for side, found in (("a", before), ("b", after))}
        rows.append(row | {"rest": change - days - rates, "rest_grund": reason})
    return {"gleich": not tables, "hinweise": notes, "tabellen": dict(sorted(tables.items())), "betraege": rows}


def split(before: dict[str, Row], after: dict[str, Row], change: Decimal) -> tuple[Decimal, Decimal, str]:
    """The change of days at A's rates, the change of rates at B's days, and the name of what is left."""
    days = rates = other = ZERO
    names = []
    for name in sorted(before.keys() | after.keys()):
        a = before.get(name) or after[name] | {"menge": ZERO}
        b = after.get(name) or before[name] | {"menge": ZERO}
        if a["einheit"] == b["einheit"] and a["einheit"] in ("days", "heads"):
            days += EXACT.multiply(b["menge"] - a["menge"], rate(a))
            rates += EXACT.multiply(b["menge"], rate(b) - rate(a))
        elif moved := amount(b) - amount(a):
            other += moved
            names.append("amounts fixed by " + a["argumente"][0] if a["auf_cent"] else name)
    days, rates = rounded(days), rounded(rates)
    roundings = 2 + sum(item["auf_cent"] for item in (before | after).values())
    if abs(change - days - rates - other) > Decimal("0.01") * roundings:
        names.append("NOT EXPLAINED")
    return days, rates, "; ".join(dict.fromkeys(names)) or ("rounding" if change != days + rates else "")


def _tables(output: Path, run: Row) -> set[str]:
    names = [name for name in run["results"] if name.endswith(".parquet")]
    if missing := [name for name in names if not (output / name).is_file()]:
        raise InputError(f"{output} lacks result files that its run.json lists: {', '.join(missing)}.")
    return {Path(name).stem for name in names}


def _amounts(con: duckdb.DuckDBPyConnection, output: Path, tables: set[str]) -> dict[Key, Decimal]:
    return {
        (name, row["lauf"], row["betriebsnummer"], row.get("monat", 0), row["position"]): row["betrag"]
        for name in tables.intersection(AMOUNT_TABLES)
        for row in read(con, output / f"{name}.parquet").to_arrow_table().to_pylist()
    }


def _items(output: Path, memory: str | None) -> dict[Key, dict[str, Row]]:
    items: dict[Key, dict[str, Row]] = defaultdict(dict)
    with connect(output, memory) as con:
        for row in query(con, "posten", lauf=None, kasse=None):
            items[row["tabelle"], row["lauf"], row["betriebsnummer"], row["monat"], row["position"]][row["posten"]] = (
                row
            )
    return items


def _settings(a: Row, b: Row) -> list[str]:
    notes = [f"{name}: {a[name]} in A, {b[name]} in B" for name in ("version", "year") if a[name] != b[name]]
    if len(set(settled := [run.get("variante", "geltend") for run in (a, b)])) > 1:
        notes.append(f"variante: {settled[0]} in A, {settled[1]} in B")
    for side, own, other in (("A", a, b), ("B", b, a)):
        if laeufe := [lauf for lauf in own["laeufe"] if lauf not in other["laeufe"]]:
            notes.append(f"Läufe only in {side}: {', '.join(laeufe)}")
        notes += [
            f"Own rule only in {side}: {rule['tabelle']} {rule['name']} = {rule['wert']}"
            for rule in own["rule_overrides"]
            if rule not in other["rule_overrides"]
        ]
    inputs_a, inputs_b = ({(row["table"], row["sha256"]) for row in run["inputs"]} for run in (a, b))
    if tables := sorted({table for table, _ in inputs_a ^ inputs_b}):
        notes.append(f"Input files that differ: {', '.join(tables)}")
    if tables := sorted({row["table"] for run in (a, b) for row in run.get("input_relations", [])}):
        notes.append(f"Input relations, which are not compared: {', '.join(tables)}")
    return notes
