"""What changed between two result folders: by cause, and for each amount by days and Zuschläge."""

from collections import defaultdict
from decimal import Decimal
from itertools import groupby
from pathlib import Path

import duckdb

from morbirsa.audit._causes import CAUSES, ByAge, Side, Split
from morbirsa.audit._mergers import Key, Successors, items_of, successor, successors_in, summed
from morbirsa.audit._regrouping import days_by_age
from morbirsa.audit.amounts import EXACT, ZERO, amount, rate, rounded
from morbirsa.audit.database import Row, read_record, session
from morbirsa.audit.tables import mismatch, read
from morbirsa.digest import sha256
from morbirsa.errors import InputError
from morbirsa.inputs.sql import identifier
from morbirsa.queries._keys import NO_WHOLE_SETTLEMENT, keyed
from morbirsa.results import record

_LISTED = 20  # rules of one table
AMOUNT_TABLES = ("zuweisungen", "bescheidpositionen", "monatszuweisungen", "korrekturbetraege")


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
            caveats = [*_caveats(con, a, "A"), *_caveats(con, b, "B")] if tables else []
    except duckdb.Error as error:
        raise InputError(f"Cannot compare the result files: {error}") from None

    changed = before != after
    notes = caveats + _settings(run_a, run_b)
    items_a = items_b = None
    successors: Successors = {}
    places = [record.database(a, run_a), record.database(b, run_b)]
    databases = [file for file, _ in places]
    if changed and not all(file.is_file() for file in databases):
        beside = databases == [a / record.DATABASE, b / record.DATABASE]
        needed = f"{record.DATABASE} in both folders" if beside else " and ".join(map(str, databases))
        notes.append(f"The changes are not split: that needs {needed}.")
    elif changed and places[0] == places[1]:
        notes.append(f"The changes are not split: both runs were built in {databases[0]}, which holds only one.")
    elif changed:
        successors = successors_in(a, memory) | successors_in(b, memory)
        merged = {(key[2], successor(key[1], key[2], successors)) for key in before.keys() ^ after.keys()}
        notes += [f"The Kasse {old} is counted with its successor {new}." for old, new in sorted(merged) if old != new]
        before, after = (summed(amounts, successors) for amounts in (before, after))
        items_a, items_b = items_of(a, successors, memory), items_of(b, successors, memory)
    kassen = {key[:4] for key in before} & {key[:4] for key in after}
    rows = []
    for key in sorted(key for key in before.keys() | after.keys() if before.get(key) != after.get(key)):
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
    found: Row = {"gleich": not tables, "hinweise": notes, "tabellen": dict(sorted(tables.items())), "betraege": rows}
    found |= {"ursachen": [], "morbiditaet_je_hmg": []}
    for lauf in sorted({row["lauf"] for row in rows if row["tabelle"] == "zuweisungen"}):
        sides = [_sides(run["year"], items or {}, lauf) for run, items in ((run_a, items_a), (run_b, items_b))]
        if not all(any(key[:2] == ("zuweisungen", lauf) for key in amounts) for amounts in (before, after)):
            notes.append(f"No causes are given for Lauf {lauf}: only one of the runs has its zuweisungen.")
            continue
        cells, lacking = days_by_age(a, b, lauf, successors, memory) if all(sides) else (None, [])
        notes += [note for note in lacking if note not in notes]
        _causes(lauf, rows, sides, cells, found)
    return found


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


def _caveats(con: duckdb.DuckDBPyConnection, output: Path, side: str) -> list[str]:
    """The notes which say that a run is no whole settlement."""
    file = output / "hinweise.parquet"
    notes = [keyed(row) for row in read(con, file).to_arrow_table().to_pylist()] if file.is_file() else []
    return sorted({f"{side}: {row['hinweis']}" for row in notes if row["schluessel"] in NO_WHOLE_SETTLEMENT})


def _amounts(con: duckdb.DuckDBPyConnection, output: Path, tables: set[str]) -> dict[Key, Decimal]:
    return {
        (name, row["lauf"], row["betriebsnummer"], row.get("monat", 0), row["position"]): row["betrag"]
        for name in tables.intersection(AMOUNT_TABLES)
        for row in read(con, output / f"{name}.parquet").to_arrow_table().to_pylist()
    }


def _causes(
    lauf: str, rows: list[Row], sides: list[dict[str, Side]], cells: dict[str, ByAge] | None, found: Row
) -> None:
    """Adds those of one Lauf to `found`. A Kasse that only one run has is a matter of size."""
    own = [row for row in rows if (row["tabelle"], row["lauf"]) == ("zuweisungen", lauf)]
    for kasse, changes in groupby(own, lambda row: row["betriebsnummer"]):
        change, key = sum((row["differenz"] for row in changes), ZERO), {"lauf": lauf, "betriebsnummer": kasse}
        causes = dict.fromkeys(CAUSES, rounded(ZERO)) | {"bestand" if all(sides) else "sonstiges": change}
        if all(kasse in side for side in sides):
            parts = Split(sides[0][kasse], sides[1][kasse], None if cells is None else cells[kasse])
            causes = parts.causes(change)
            found["morbiditaet_je_hmg"] += [key | row for row in parts.by_hmg]
        found["ursachen"] += [key | {"ursache": cause, "betrag": euros} for cause, euros in causes.items()]


def _sides(year: int, items: dict[Key, dict[str, Row]], lauf: str) -> dict[str, Side]:
    """Of each Kasse with insured days."""
    kassen: dict[str, dict[str, dict[str, Row]]] = defaultdict(dict)
    for (table, own, kasse, _, position), labelled in items.items():
        if (table, own) == ("zuweisungen", lauf):
            kassen[kasse][position] = labelled
    return {kasse: side for kasse, own in kassen.items() if any((side := Side(year, own)).days().values())}


def _rules(run: Row) -> list[str]:
    """Without the years for which they are given."""
    return list(dict.fromkeys(f"{rule['tabelle']} {rule['name']} = {rule['wert']}" for rule in run["rule_overrides"]))


def _settings(a: Row, b: Row) -> list[str]:
    notes = [f"{name}: {a[name]} in A, {b[name]} in B" for name in ("version", "year") if a[name] != b[name]]
    if len(set(settled := [run.get("variante", "geltend") for run in (a, b)])) > 1:
        notes.append(f"variante: {settled[0]} in A, {settled[1]} in B")
    for side, own, other in (("A", a, b), ("B", b, a)):
        if laeufe := [lauf for lauf in own["laeufe"] if lauf not in other["laeufe"]]:
            notes.append(f"Läufe only in {side}: {', '.join(laeufe)}")
        only = [rule for rule in _rules(own) if rule not in _rules(other)]
        for table, section in groupby(only, lambda rule: rule.split()[0]):
            rules = list(section)
            many = f"Own rules only in {side}: {len(rules)} rows of {table}, which run.json lists"
            notes += [many] if len(rules) > _LISTED else [f"Own rule only in {side}: {rule}" for rule in rules]
    inputs_a, inputs_b = ({(row["table"], row["sha256"]) for row in run["inputs"]} for run in (a, b))
    if tables := sorted({table for table, _ in inputs_a ^ inputs_b}):
        notes.append(f"Input files that differ: {', '.join(tables)}")
    if tables := sorted({row["table"] for run in (a, b) for row in run.get("input_relations", [])}):
        notes.append(f"Input relations, which are not compared: {', '.join(tables)}")
    return notes
