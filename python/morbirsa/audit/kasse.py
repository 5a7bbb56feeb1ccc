"""Each line of a Kasse's Bescheid from its quantities, rates and factors."""

from collections import defaultdict
from decimal import Decimal
from pathlib import Path
from string import ascii_lowercase

from morbirsa.audit.amounts import ZERO, priced
from morbirsa.audit.database import Row, choose_lauf, connect, query, read_record
from morbirsa.documents.positions import SUBTOTALS
from morbirsa.errors import InputError
from morbirsa.queries import group_names

ALL = "all"  # In place of a position
# What rounding can leave between a stored line and the sum of its items.
_HALF_A_CENT = Decimal("0.005000001")
_TOLERANCE = {"bescheidpositionen": Decimal("1e-8"), "grundlagenbescheide": Decimal("1e-11")}


def explain(output: Path, kasse: str, position: str | None, wanted_lauf: str | None, memory: str | None = None) -> Row:
    """`position` is a key, or a number of the Bescheid."""
    kasse = kasse.zfill(8) if kasse.isdecimal() else kasse
    read_record(output)
    with connect(output, memory) as con:
        lauf = choose_lauf(con, wanted_lauf, "mit_betraegen", "amounts")
        key = {"lauf": lauf["lauf"], "kasse": kasse}
        known, lines, all_items, bescheid = (
            query(con, name, **key) for name in ("kassen", "betraege", "posten", "bescheid")
        )
        names = group_names(con)
    if not known:
        raise InputError(f"This run has no Kasse {kasse}.")
    if not lines:
        successor = known[0]["nachfolger"]
        reason = f": it is merged into {successor}" if successor not in (None, kasse) else ""
        raise InputError(f"Kasse {kasse} has no amounts in Lauf {lauf['lauf']}{reason}.")
    positions = {line["position"] for line in lines}
    if position not in (None, ALL):
        positions, bescheid = _chosen(str(position).lower(), positions, bescheid, lauf["lauf"])

    items = defaultdict(list)
    for item in all_items:
        if item["menge"]:
            items[item["tabelle"], item["monat"], item["position"]].append(priced(item))
    shown = [
        _reconciled(line, items[line["tabelle"], line["monat"], line["position"]])
        for line in lines
        if line["position"] in positions
    ]
    listed = {item["posten"] for line in shown for item in line["posten"]}
    return {
        "betriebsnummer": kasse,
        "name": known[0]["name"],
        "lauf": lauf["lauf"],
        "jahr": lauf["jahr"],
        "hinweise": lauf["hinweise"],
        "bescheid": bescheid,
        "positionen": shown,
        "namen": {group: name for group, name in names.items() if group in listed},
    }


def _chosen(wanted: str, stored: set[str], bescheid: list[Row], lauf: str) -> tuple[set[str], list[Row]]:
    """The stored positions behind a line of the Bescheid, and the lines that go with it, as 5a and 5b with 5."""
    asked = [line for line in bescheid if wanted in (line["nummer"], line["position"])]
    if not asked and wanted not in stored:
        numbers = ", ".join(line["nummer"] for line in bescheid if line["nummer"])
        raise InputError(
            f"Lauf {lauf} has no position {wanted}, only {', '.join(sorted(stored))}, and the numbers {numbers}."
        )
    families = {line["nummer"].rstrip(ascii_lowercase) for line in asked if line["nummer"]}
    kin = [line for line in bescheid if line in asked or (line["nummer"] or "").rstrip(ascii_lowercase) in families]
    if wanted in stored:
        return {wanted}, kin
    for lines in (asked, kin[:1]):
        keys = {line["position"].removesuffix("_vor_angleichung") for line in lines}
        keys |= {key.replace("zuweisungsfaktor_", "korrekturfaktor_") for key in keys}
        if found := {position for position in stored if keys & {position, SUBTOTALS.get(position)}}:
            break
    return found, kin


def _reconciled(line: Row, items: list[Row]) -> Row:
    rest = line["betrag"] - sum((item["betrag"] for item in items), ZERO)
    explained = abs(rest) <= _TOLERANCE.get(line["tabelle"], _HALF_A_CENT)
    return line | {"monat": line["monat"] or None, "posten": items, "rest": rest, "erklaert": explained}
