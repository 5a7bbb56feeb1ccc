"""The explanations of a person and of a Kasse as text."""

from collections import defaultdict

from morbirsa.audit.amounts import ZERO, rounded
from morbirsa.audit.database import Row
from morbirsa.documents.bescheid import PLACES
from morbirsa.text import number, page, table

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
    "weggelassen": "left out by the variant {grund}, so its weight is 0",
    "vereinigt": "merged in round {runde}: {grund}",
    "auf_null_gesetzt": "set to 0 in round {runde}: {grund}",
    "gemeinsam": "shares its final coefficient with {grund}",
}


def of_person(person: Row) -> str:
    def named(group: str) -> str:
        return _named(group, person["namen"])

    lines = [f"Pseudonym {person['pseudonym']}, Lauf {person['lauf']} {person['jahr']}"]
    if person["lebensalter"] is not None:
        lines[0] += f": age {person['lebensalter']}, counted as {'male' if person['maennlich'] else 'female'}"
    lines += [f"Note: {note}" for note in person["hinweise"]]
    lines += ["", f"Diagnoses of {person['vorjahr']}"]
    lines += table(
        ["ICD", "Quarter", "Reported as", "DxG", "Fate"],
        [[d["icd"], f"Q{d['quartal']}", _MELDEARTEN[d["meldeart"]], d["dxg"], _fate(d)] for d in person["diagnosen"]],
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
        lines.append(f"  {named(dxg['dxg'])} ({dxg['hmg']}): {'assigned' if dxg['zugeordnet'] else 'not assigned'}")
        lines += [
            f"    {'passed' if c['erfuellt'] else 'FAILED'}  {c['text']}, {c['quelle']}" for c in dxg["kriterien"]
        ]
    lines += ["", "HMG"]
    if person["ohne_hmg"]:
        lines.append(f"  No HMG: {person['ohne_hmg']}")
    for row in person["hierarchie"]:
        displaced = ", ".join(row["verdraengt_durch"])
        lines.append(
            f"  {named(row['hmg'])}: " + (f"displaced by {displaced}, FL 1.4" if displaced else "not displaced")
        )
    lines.append(f"  Final: {', '.join(person['hmg']) or 'none'}")
    if person["regression"]:
        lines += ["", "Regression"]
        lines += [
            f"  {named(row['risikogruppe'])}: {_STEPS[row['schritt']].format(**row)}" for row in person["regression"]
        ]
    if person["zuschlaege"]:
        lines += ["", "From the coefficient to the Zuschlag", *_derivations(person["zuschlaege"])]
    for kasse in person["kassen"]:
        lines += ["", f"Kasse {kasse['betriebsnummer']} {kasse['name']}" if kasse["name"] else "Amounts"]
        if not all("betrag" in item for item in kasse["posten"]):
            rows = [[named(item["posten"]), number(item["menge"]), item["einheit"]] for item in kasse["posten"]]
            lines += table(["Item", "Quantity", ""], rows, right=(1,))
        else:
            total = [] if kasse["betrag"] is None else [("Sum", f"{rounded(kasse['betrag'], 6):,}")]
            lines += _items(kasse["posten"], 6, total, person["namen"])
    if person["betrag"] is not None:
        lines += ["", f"The person's share: {rounded(person['betrag']):,} EUR"]
    return page([*lines, person["umfang"]])


def overview(kasse: Row) -> str:
    """The Bescheid's main lines, and the sums of the months and balances."""
    lines = _heading(kasse)
    main = [
        line
        for line in kasse["bescheid"]
        if ((line["nummer"] or "0").isdigit() and not line["position"].endswith("_vor_angleichung"))
        or line["art"] == "betrag"
    ]
    numbers = {
        line["position"].removesuffix("_vor_angleichung"): line["nummer"]
        for line in kasse["bescheid"]
        if line["nummer"]
    }
    lines += ["", *_bescheid([line | {"nummer": numbers.get(line["position"])} for line in main])]
    for name in ("monatszuweisungen", "korrekturbetraege"):
        if amounts := [line["betrag"] for line in kasse["positionen"] if line["tabelle"] == name]:
            lines.append(f"  Sum of the {name}: {rounded(sum(amounts, ZERO)):,} EUR")
    lines += [
        f"NOT EXPLAINED: {line['tabelle']}, {line['position']}" for line in kasse["positionen"] if not line["erklaert"]
    ]
    return page([*lines, "", "For the items, add a position's number or key, or `all`."])


def of_kasse(kasse: Row) -> str:
    lines = _heading(kasse) + (["", *_bescheid(kasse["bescheid"])] if kasse["bescheid"] else [])
    for line in kasse["positionen"]:
        is_rate = line["tabelle"] == "grundlagenbescheide"
        places = 12 if is_rate else 6
        stored = f"{rounded(line['betrag'], 12 if is_rate else 2):,f}"
        month = f", month {line['monat']}" if line["monat"] else ""
        lines += ["", f"{line['tabelle']}{month}, {line['position']}: {stored} EUR"]
        rest = ("Rounding" if line["erklaert"] else "NOT EXPLAINED", f"{rounded(line['rest'], places):,f}")
        if line["posten"] or line["rest"]:
            totals = [rest, ("Sum", f"{rounded(line['betrag'], places):,f}")]
            lines += _items(line["posten"], places, totals, kasse["namen"])
    if paid := [line["betrag"] for line in kasse["positionen"] if line["tabelle"] == "zuweisungen"]:
        lines += ["", f"Sum of the zuweisungen shown: {rounded(sum(paid, ZERO)):,} EUR"]
    return page(lines)


def _heading(kasse: Row) -> list[str]:
    title = f"Kasse {kasse['betriebsnummer']} {kasse['name']}, Lauf {kasse['lauf']} {kasse['jahr']}"
    return [title, *(f"Note: {note}" for note in kasse["hinweise"])]


def _bescheid(lines: list[Row]) -> list[str]:
    rows = [
        [line["nummer"], line["bezeichnung"], line["position"], f"{rounded(line['wert'], PLACES[line['art']]):,f}"]
        for line in lines
    ]
    return table(["Pos.", "Bescheid", "Key", "Value"], rows, right=(0, 3))


def _named(group: str, names: dict[str, str]) -> str:
    return f"{group}, {names[group]}" if group in names else group


def _derivations(derivations: dict[str, list[Row]]) -> list[str]:
    """Groups with the same factors share one list of steps, and have their own figures in a table below it."""
    alike = defaultdict(list)
    for group, steps in derivations.items():
        shared = [
            (s["rechenart"], s["groesse"], None if s["rechenart"] in "=" else s["wert"], s["quelle"]) for s in steps
        ]
        alike[tuple(shared)].append(group)
    lines = []
    for shared_steps, groups in alike.items():
        own = [at for at, step in enumerate(shared_steps) if step[2] is None]
        rows = [
            [s["rechenart"], s["groesse"], "" if at in own and len(groups) > 1 else number(s["wert"]), s["quelle"]]
            for at, s in enumerate(derivations[groups[0]])
        ]
        if len(groups) == 1 or len(own) < len(shared_steps):
            lines += table(["", groups[0] if len(groups) == 1 else "The groups below", "Value", "Source"], rows, (2,))
        if len(groups) > 1:
            figures = [[group, *(f"{derivations[group][at]['wert']:,f}" for at in own)] for group in groups]
            lines += table(["Group", *(shared_steps[at][1] for at in own)], figures, right=range(1, len(own) + 1))
        lines.append("")
    return lines[:-1]


def _fate(row: Row) -> str:
    equal = row.get("hauptdiagnose") and row["befund"] == "gueltig" and row["meldeart"] == "nebendiagnose"
    return f"{row['grund']}, {row['quelle']}" + ("; counts as a Hauptdiagnose, FL 1.3.2.2" if equal else "")


def _prescription(row: Row) -> list[object]:
    bt = None if row["bt"] is None else number(row["bt"])
    fate = "its ATC code belongs to no DxG" if row["befund"] == "gueltig" and not row["dxg"] else _fate(row)
    return [row["verordnungsdatum"], row["pzn"], row["atc"], number(row["packungen"]), bt, row["dxg"], fate]


def _items(items: list[Row], places: int, totals: list[tuple[str, str]], names: dict[str, str]) -> list[str]:
    """The section stands below the table if all items share it."""
    sources = {item["quelle"] for item in items}
    rows = [
        [
            _named(item["posten"], names),
            f"{number(item['menge'])} {item['einheit']}",
            number(item["satz"]),
            ("" if item["faktor"] == 1 else number(item["faktor"]))
            + ("" if item["teiler"] == 1 else f"/ {number(item['teiler'])}"),
            f"{rounded(item['betrag'], places):,f}",
            item["quelle"] if len(sources) > 1 else "",
        ]
        for item in items
    ]
    rows += [[label, "", "", "", value, ""] for label, value in totals]
    lines = table(["Item", "Quantity", "x Rate", "x Factor", "= EUR", "Source"], rows, right=range(1, 5))
    return lines + [f"  Source: {source}" for source in sources if len(sources) == 1]
