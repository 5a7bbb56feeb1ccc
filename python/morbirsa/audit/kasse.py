"""Each line of a Kasse's Bescheid from its quantities, rates and factors."""

from collections import defaultdict
from decimal import Decimal
from pathlib import Path

from morbirsa.audit.amounts import ZERO, priced
from morbirsa.audit.database import Row, choose_lauf, connect, query, read_record
from morbirsa.errors import InputError

# What rounding can leave between a stored line and the sum of its items.
_HALF_A_CENT = Decimal("0.005000001")
_TOLERANCE = {"bescheidpositionen": Decimal("1e-8"), "grundlagenbescheide": Decimal("1e-11")}


def explain(output: Path, kasse: str, position: str | None, wanted_lauf: str | None, memory: str | None = None) -> Row:
    kasse = kasse.zfill(8) if kasse.isdecimal() else kasse
    read_record(output)
    with connect(output, memory) as con:
        lauf = choose_lauf(con, wanted_lauf, "mit_betraegen", "amounts")
        key = {"lauf": lauf["lauf"], "kasse": kasse}
        known, lines, all_items = (query(con, name, **key) for name in ("kassen", "betraege", "posten"))
    if not known:
        raise InputError(f"This run has no Kasse {kasse}.")
    if not lines:
        successor = known[0]["nachfolger"]
        reason = f": it is merged into {successor}" if successor not in (None, kasse) else ""
        raise InputError(f"Kasse {kasse} has no amounts in Lauf {lauf['lauf']}{reason}.")
    positions = sorted({line["position"] for line in lines})
    if position is not None and position not in positions:
        raise InputError(f"Lauf {lauf['lauf']} has no position {position}, only {', '.join(positions)}.")

    items = defaultdict(list)
    for item in all_items:
        if item["menge"]:
            items[item["tabelle"], item["monat"], item["position"]].append(priced(item))
    return {
        "betriebsnummer": kasse,
        "name": known[0]["name"],
        "lauf": lauf["lauf"],
        "jahr": lauf["jahr"],
        "hinweise": lauf["hinweise"],
        "positionen": [
            _reconciled(line, items[line["tabelle"], line["monat"], line["position"]])
            for line in lines
            if position in (None, line["position"])
        ],
    }


def _reconciled(line: Row, items: list[Row]) -> Row:
    rest = line["betrag"] - sum((item["betrag"] for item in items), ZERO)
    explained = abs(rest) <= _TOLERANCE.get(line["tabelle"], _HALF_A_CENT)
    return line | {"monat": line["monat"] or None, "posten": items, "rest": rest, "erklaert": explained}
