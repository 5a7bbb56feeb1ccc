"""Puts a row of `dxg_pruefung` into words. Every verdict is the row's own."""

from decimal import ROUND_DOWN, Decimal

from morbirsa.audit.database import Row
from morbirsa.audit.layout import number


def describe(row: Row, m2q_mindesttage: int) -> Row:
    diagnosed, prescribed = _quarters(row["quartale"]), _quarters(row["verordnungsquartale"])
    criteria = []

    def add(name: str, met: bool | None, text: str, source: str, **figures: object) -> None:
        if met is not None:
            criteria.append({"kriterium": name, "erfuellt": met, "text": text, "quelle": source, **figures})

    if row["hauptdiagnose"]:
        add("hauptdiagnose", True, "a Hauptdiagnose, or a Nebendiagnose that counts as one", "FL 1.3.1, 1.3.2.2")
    if row["zwei_quartale"]:
        m2q = f"diagnosed in {diagnosed}, and its Krankheit in at least two quarters"
    else:
        m2q = (
            f"diagnosed in {diagnosed}, and its Krankheit in no other quarter; insured for {row['versichertentage']} "
            f"days, where fewer than {m2q_mindesttage} waive the second quarter"
        )
    if row["kind"] and row["mit_arzneimittel"] and row["sonderfall"] in (0, 4):
        m2q += f"; at age {row['lebensalter']} no prescription is needed"
    add("m2q", row["m2q_erfuellt"], m2q, "FL 1.3.2.3")
    if row["bt_erfuellt"] is not None:
        days, needed = row["versichertentage"], row["bt_schwelle"]
        # Rounded down, so that a miss never shows as the threshold itself.
        bt = (row["bt"] * row["kalendertage"] / days if days else Decimal(0)).quantize(Decimal("0.1"), ROUND_DOWN)
        text = f"{bt} BT of {number(needed)} needed"
        if days != row["kalendertage"]:
            text += f" ({number(row['bt'])} BT in {days} of {row['kalendertage']} days)"
        if row["stationaer"] and row["bt_minderung_stationaer"]:
            text += f" ({number(row['bt_minderung_stationaer'])} fewer for an inpatient diagnosis)"
        ordinary = "FL 1.3.2.4.2 a" if row["akut"] else "FL 1.3.2.4.2 b"
        source = {1: "FL 1.3.3.1", 2: "FL 1.3.3.2"}.get(row["sonderfall"], ordinary)
        add("bt", row["bt_erfuellt"], text, source, bt=bt, bt_schwelle=needed)
    add(
        "gleiches_quartal",
        row["gleiches_quartal_erfuellt"],
        f"a prescription in the quarter of a diagnosis: diagnosed in {diagnosed}, prescribed in {prescribed}",
        "FL 1.3.2.4",
    )
    add(
        "verordnungsquartale",
        row["verordnungsquartale_erfuellt"],
        f"prescribed in {prescribed}; {row['quartale_sonderfall_3']} quarters needed",
        "FL 1.3.3.3",
    )
    add("blutreinigung", row["blutreinigung_erfuellt"], "the flag for extrakorporale Blutreinigung", "FL 1.3.3.4")
    return {"dxg": row["dxg"], "hmg": row["hmg"], "zugeordnet": row["zugeordnet"], "kriterien": criteria}


def _quarters(bits: int) -> str:
    return " ".join(f"Q{quarter}" for quarter in range(1, 5) if bits >> quarter & 1) or "no quarter"
