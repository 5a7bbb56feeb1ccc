"""The report's tables of amounts by Kasse and position, with what is suppressed in them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal

from morbirsa._seeds import FAMILIES
from morbirsa.documents.positions import ordered
from morbirsa.documents.rendering import Row
from morbirsa.documents.suppression import MIN_PERSONS, Cell, _protected, hidden_parts, is_small

_KRANKENGELD = [family["art"] for family in FAMILIES if family["position"] == "krankengeld"]
PAYMENTS = f"""
    with tage as (
        select betriebsnummer, art as position, sum(versichertentage) as tage
        from mengen where lauf = $lauf group by all
        union all
        select betriebsnummer, 'krankengeld', sum(versichertentage)
        from mengen where lauf = $lauf and art in {_KRANKENGELD} group by all
    )
    select
        betriebsnummer, position, z.betrag, tage.tage, kassentage.tage as tage_kasse,
        if(position = 'risikopool', risikopool.versicherte, null) as faelle
    from zuweisungen as z
    inner join kassentage using (lauf, betriebsnummer)
    left join risikopool using (lauf, betriebsnummer)
    left join tage using (betriebsnummer, position)
    where lauf = $lauf
"""
# The positions that may be hidden beside a small one. The others are small, or follow from the days or from the sum
# of the Zuweisungen for spending. A Kasse's own reports show the Krankengeld elsewhere.
OF_GROUPS = ("agg", "hmg")
_PARTNERS = (*OF_GROUPS, "krankengeld")
_WEIGHTED = {family["position"] for family in FAMILIES if family["bereich"] == "laokg"}


def payments(laeufe: Mapping[str, list[Row]], partners: Collection[str] = _PARTNERS) -> dict[str, Row | None]:
    """From the rows of `PAYMENTS` for each Lauf. A correction hardly differs, so each hides what another does."""
    hidden: set[Cell] = set()
    tables: dict[str, Row | None] = {}
    for lauf in [*laeufe] * 2:
        cells = laeufe[lauf]
        tables[lauf] = matrix(cells, ordered(cell["position"] for cell in cells), _small(cells), partners, hidden)
        hidden |= {cell for cell, amount in (tables[lauf] or {}).get("amounts", {}).items() if amount is None}
    return tables


def _small(cells: list[Row]) -> set[Cell]:
    counts: dict[Cell, list[int]] = defaultdict(lambda: [0, 0])
    for cell in cells:
        for kasse in (cell["betriebsnummer"], ""):
            counts[kasse, cell["position"]][0] += cell["tage"] or 0
            counts[kasse, cell["position"]][1] += cell["faelle"] or 0
    return {cell for cell, (days, cases) in counts.items() if is_small(days) or 0 < cases < MIN_PERSONS}


def all_small(cells: list[Row]) -> bool:
    return is_small(sum(_days(cells).values()))


def _days(cells: list[Row]) -> dict[str, int]:
    return {cell["betriebsnummer"]: cell["tage_kasse"] or 0 for cell in cells}


def matrix(
    cells: list[Row],
    positions: Iterable[str],
    small: Collection[Cell] = (),
    partners: Collection[str] = (),
    elsewhere: Collection[Cell] = (),
    hidden_kassen: Collection[str] = (),
) -> Row | None:
    """Amounts by Kasse and position, and their totals under the key "". A suppressed amount is None."""
    if not cells:
        return None
    amounts: dict[Cell, Decimal] = defaultdict(Decimal)
    for cell in cells:
        for kasse in (cell["betriebsnummer"], ""):
            for position in (cell["position"], ""):
                amounts[kasse, position] += cell["betrag"]
    rows = hidden_parts(_days(cells)) | {*hidden_kassen} | ({""} if all_small(cells) else set())
    whole = {cell for cell in amounts if cell[0] in rows or cell in elsewhere}
    hidden = _protected(dict(amounts), {cell for cell in small if amounts.get(cell)}, whole, partners)
    return {
        "kassen": [*sorted(_days(cells)), ""],
        "positions": ["", *positions],
        "amounts": {cell: None if cell in hidden else amount for cell, amount in amounts.items()},
    }


def given_away(table: Row | None) -> tuple[set[str], set[str]]:
    """The Kassen of which every figure would give a hidden amount away, and those whose risk factor would.

    A risk factor yields the sum of the positions that have weights, and so all others together.
    """
    hidden: dict[str, set[str]] = defaultdict(set)
    for (kasse, position), amount in (table or {}).get("amounts", {}).items():
        hidden[kasse] |= {position} if amount is None else set()
    return (
        {kasse for kasse, own in hidden.items() if "" in own},
        {kasse for kasse, own in hidden.items() if own & _WEIGHTED and own & {"krankengeld", "risikopool"}},
    )
