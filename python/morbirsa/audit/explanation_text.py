"""The explanations of a person and of a Kasse as text."""

from morbirsa.audit.amounts import ZERO, rounded
from morbirsa.audit.database import Row
from morbirsa.audit.layout import number, printable, table

_MELDEARTEN = {
    "gesichert": "outpatient, G",
    "nicht_gesichert": "outpatient, not G",
    "hauptdiagnose": "Hauptdiagnose",
    "nebendiagnose": "Nebendiagnose",
    "anderes_jahr": "inpatient",
    "stationaer": "inpatient",
}
_STEPS = {
    "ausgeschlossen": "excluded, so its weight is 0 ({grund})",
    "vereinigt": "merged in round {runde}: {grund}",
    "auf_null_gesetzt": "set to 0 in round {runde}: {grund}",
    "gemeinsam": "shares its final coefficient with {grund}",
}


def of_person(person: Row) -> str:
    lines = [f"Pseudonym {person['pseudonym']}, Lauf {person['lauf']} {person['jahr']}"]
    if person["lebensalter"] is not None:
        lines[0] += f": age {person['lebensalter']}, counted as {'male' if person['maennlich'] else 'female'}"
    lines += [f"Note: {note}" for note in person["hinweise"]]
    lines += ["", f"Diagnoses of {person['vorjahr']}"]
    lines += table(
        ["Quarter", "Reported as", "DxG", "Fate", "ICD"],
        [[f"Q{d['quartal']}", _MELDEARTEN[d["meldeart"]], d["dxg"], _fate(d), d["icd"]] for d in person["diagnosen"]],
    )
    if person["verordnungen"] is not None:
        lines += ["", f"Prescriptions of {person['vorjahr']}"]
        lines += table(
            ["Date", "PZN", "ATC", "Packs", "BT", "DxG", "Fate"],
            [_prescription(row) for row in person["verordnungen"]],
            right=(3, 4),
        )
    lines += ["", "DxG", *([] if person["dxg"] else ["  none"])]
    for dxg in person["dxg"]:
        lines.append(f"  {dxg['dxg']} ({dxg['hmg']}): {'assigned' if dxg['zugeordnet'] else 'not assigned'}")
        lines += [
            f"    {'passed' if c['erfuellt'] else 'FAILED'}  {c['text']}, {c['quelle']}" for c in dxg["kriterien"]
        ]
    lines += ["", "HMG"]
    if person["ohne_hmg"]:
        lines.append(f"  No HMG: {person['ohne_hmg']}")
    for row in person["hierarchie"]:
        displaced = ", ".join(row["verdraengt_durch"])
        lines.append(f"  {row['hmg']}: " + (f"displaced by {displaced}, FL 1.4" if displaced else "not displaced"))
    lines.append(f"  Final: {', '.join(person['hmg']) or 'none'}")
    if person["regression"]:
        lines += ["", "Regression"]
        lines += [f"  {row['risikogruppe']}: {_STEPS[row['schritt']].format(**row)}" for row in person["regression"]]
    for kasse in person["kassen"]:
        lines += ["", f"Kasse {kasse['betriebsnummer']} {kasse['name']}"]
        if kasse["betrag"] is None:
            rows = [[item["posten"], number(item["menge"]), item["einheit"]] for item in kasse["posten"]]
            lines += table(["Item", "Quantity", ""], rows, right=(1,))
        else:
            lines += _items(kasse["posten"], 6, [("Sum", f"{rounded(kasse['betrag'], 6):,}")])
    if person["betrag"] is not None:
        lines += ["", f"The person's share: {rounded(person['betrag']):,} EUR"]
    return "\n".join(map(printable, [*lines, person["umfang"]]))


def of_kasse(kasse: Row) -> str:
    lines = [f"Kasse {kasse['betriebsnummer']} {kasse['name']}, Lauf {kasse['lauf']} {kasse['jahr']}"]
    lines += [f"Note: {note}" for note in kasse["hinweise"]]
    for line in kasse["positionen"]:
        is_rate = line["tabelle"] == "grundlagenbescheide"
        places = 12 if is_rate else 6
        stored = f"{rounded(line['betrag'], 12 if is_rate else 2):,f}"
        month = f", month {line['monat']}" if line["monat"] else ""
        lines += ["", f"{line['tabelle']}{month}, {line['position']}: {stored} EUR"]
        rest = ("Rounding" if line["erklaert"] else "NOT EXPLAINED", f"{rounded(line['rest'], places):,f}")
        if line["posten"] or line["rest"]:
            lines += _items(line["posten"], places, [rest, ("Sum", f"{rounded(line['betrag'], places):,f}")])
    if paid := [line["betrag"] for line in kasse["positionen"] if line["tabelle"] == "zuweisungen"]:
        lines += ["", f"Sum of the zuweisungen shown: {rounded(sum(paid, ZERO)):,} EUR"]
    return "\n".join(map(printable, lines))


def _fate(row: Row) -> str:
    equal = row.get("hauptdiagnose") and row["befund"] == "gueltig" and row["meldeart"] == "nebendiagnose"
    return f"{row['grund']}, {row['quelle']}" + ("; counts as a Hauptdiagnose, FL 1.3.2.2" if equal else "")


def _prescription(row: Row) -> list[object]:
    bt = None if row["bt"] is None else number(row["bt"])
    fate = "its ATC code belongs to no DxG" if row["befund"] == "gueltig" and not row["dxg"] else _fate(row)
    return [row["verordnungsdatum"], row["pzn"], row["atc"], number(row["packungen"]), bt, row["dxg"], fate]


def _items(items: list[Row], places: int, totals: list[tuple[str, str]]) -> list[str]:
    rows = [
        [
            item["posten"],
            number(item["menge"]),
            item["einheit"],
            number(item["satz"]),
            ("" if item["faktor"] == 1 else number(item["faktor"]))
            + ("" if item["teiler"] == 1 else f"/ {number(item['teiler'])}"),
            f"{rounded(item['betrag'], places):,f}",
            item["quelle"],
        ]
        for item in items
    ]
    rows += [[label, "", "", "", "", value, ""] for label, value in totals]
    return table(["Item", "Quantity", "", "x Rate", "x Factor", "= EUR", "Source"], rows, right=(1, 3, 4, 5))
