"""The section of the mapping file for a recognised table, and what is doubtful about it."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from duckdb import DuckDBPyConnection

from morbirsa.inputs import kinds as k
from morbirsa.inputs.headers import spelling
from morbirsa.inputs.notation import POINT
from morbirsa.inputs.problems import shown
from morbirsa.inputs.proposal.recognition import Match
from morbirsa.inputs.proposal.units import factor_of
from morbirsa.inputs.values import is_faulty

_LISTS = {("hierarchie", "dominiert"), ("dxg_atc", "atc")}  # An empty cell is an empty list.
_CODES = (k.FLAG, k.ARZNEIMITTEL, k.VERLAUF, k.GESCHLECHT, k.W_M, k.MELDUNG, k.ART, k.QUALIFIZIERUNG)
# What a text that the readers do not know probably means. The first pattern that matches all of it holds.
_MEANINGS: dict[k.Kind | str, dict[str, str]] = {
    "stationaer_erforderlich": {"(nur)?stationaer.*": "1", "m2q.*|arzneimittel.*|.*obligat|.*relevanz": "0"},
    k.FLAG: {"x": "1", "": "0"},
    k.ARZNEIMITTEL: {
        "(arzneimittel)?(klin(ische)?)?relevanz": "klinische_relevanz",
        "(arzneimittel)?obligat(orisch)?": "obligat",
        "|nein|ohne|m2q|(nur)?stationaer.*": "keine",
    },
    k.W_M: {"(nur)?(frauen|weiblich)": "W", "(nur)?(maenner|maennlich)": "M", "|9|beide|alle": ""},
    k.VERLAUF: {"": ""},
}
_MOST_VALUES = 12


@dataclass
class Section:
    match: Match
    lines: list[str] = field(default_factory=list)  # All but `file` and `sheet`.
    doubts: list[str] = field(default_factory=list)

    def doubt(self, text: str, *lines: str) -> None:
        self.doubts.append(text)
        self.lines += [f"# Check: {text}", *lines]

    def cells(self, name: str) -> list[str]:
        return self.match.grid.columns[self.match.positions[name]]


def quoted(value: str | Iterable[str]) -> str:
    """A text or a list of texts in TOML."""
    return json.dumps(value if isinstance(value, str) else list(value), ensure_ascii=False)


def section_of(con: DuckDBPyConnection, match: Match) -> Section:
    section = Section(match)
    if supply := match.supplies:
        section.lines.append(f"supplies = {{ columns = {quoted(supply.columns)}, by = {quoted(supply.by)} }}")
    _columns(section)
    _wide(section)
    _lists_and_gaps(section)
    for name in match.positions:
        _values(con, section, name)
    _units(section)
    _tagesdosen(section)
    _krankengeld(section)
    return section


def _columns(section: Section) -> None:
    match, header = section.match, section.match.grid.header
    spelt = [spelling(cell) for cell in header]
    for name, at in match.positions.items():
        unique = spelt[at] and spelt.count(spelt[at]) == 1
        line = f"columns.{name} = {quoted(header[at]) if unique else at + 1}"
        if name in match.by_content:
            section.doubt(f"{quoted(header[at])} is taken for {name} by its values alone.", line)
        elif name in match.rivals:
            rivals = quoted(header[rival] for rival in match.rivals[name])
            section.doubt(f"{quoted(header[at])} is taken for {name}, but {rivals} would fit too.", line)
        elif spelt[at] != spelling(name) or not unique or list(match.positions.values()).count(at) > 1:
            section.lines.append(line)
    for name in match.missing:
        section.lines += [f"# Missing: {name}. Give its header, or its value for all rows.", f'# columns.{name} = ""']
        section.lines.append(f'# constants.{name} = ""')
    used = {*match.positions.values(), *(at for wide in match.wide.values() for at in wide)}
    if unused := [cell for at, cell in enumerate(header) if spelt[at] and at not in used]:
        absent = [name for name in match.table.columns if name not in {*match.positions, *match.wide, "berichtsjahr"}]
        if cancelled := [cell for cell in unused if "storn" in spelling(cell)]:
            section.doubt(f"{quoted(cancelled[0])} may mark cancelled rows.", f"# drop.{quoted(cancelled[0])} = [1]")
        if absent:
            section.doubt(f"{', '.join(absent)} not found; is it among {quoted(unused)}, which are not read?")


def _wide(section: Section) -> None:
    grid = section.match.grid
    for name, positions in section.match.wide.items():
        headers = dict.fromkeys(grid.header[at] for at in positions if spelling(grid.header[at]))
        lines = [f"wide.headers = {quoted(headers)}", f"wide.into = {quoted(name)}"]
        if name == "rgg" and all(grid.looks_like(at, r"\d\d?(\.0)?") for at in positions):
            add = [100 * number for number in range(1, len(headers) + 1)]
            text = "the eight columns are taken for deciles, in the order of the variables RGG01 to RGG08."
            section.doubt(text, *lines, f"wide.add = {add}")
        else:
            section.lines += lines


def _lists_and_gaps(section: Section) -> None:
    table, gaps = section.match.table, []
    if table.person_level:
        return
    for name in section.match.positions:
        column, cells = table.columns[name], section.cells(name)
        if (table.name, name) in _LISTS:
            if any(re.search(r"[,;\n]", cell) or not cell for cell in cells):
                section.lines.append(f'split.{name} = ",;"')
        elif column.kind in (k.HMG, k.DXG, k.KRANKHEIT, k.KREIS, k.BETRIEBSNUMMER) and "" in cells[1:] and cells[0]:
            gaps.append(name)
        if column.kind in (k.HMG, k.DXG) and (table.name, name) not in _LISTS:
            group = rf"(?i){'HMG' if column.kind == k.HMG else 'DxG'} ?\d+"
            if any(re.match(rf"{group}\W+[^\W\d]{{4}}", cell) for cell in cells):
                section.lines.append(f"extract.{name} = '{group}'")
    if table.name == "dxg" and "dxg" in gaps:
        gaps += [name for name in section.match.positions if name not in gaps]
    if gaps:
        section.doubt(f"an empty {' or '.join(gaps)} is taken to repeat the cell above.", f"fill_down = {quoted(gaps)}")


def _values(con: DuckDBPyConnection, section: Section, name: str) -> None:
    table = section.match.table
    column = table.columns[name]
    if column.kind not in _CODES:
        return
    unread = is_faulty(column, "text", POINT)
    if column.kind == k.QUALIFIZIERUNG:
        unread = f"text <> '' and {column.kind.parse.replace('$', 'text')} not in ('G', 'V', 'Z', 'A')"
    query = f"select text from unnest(?::varchar[]) as given(text) where {unread} order by text"
    texts = [text for (text,) in con.execute(query, [list(set(section.cells(name)))]).fetchall()]
    if len(texts) > _MOST_VALUES or any(
        shown(text, person_level=table.person_level and bool(re.search(r"\d", text))) == "(withheld)" for text in texts
    ):
        section.doubt(f"the values taken for {name} do not look like it; expected {column.kind.expected}.")
        return
    meanings = _MEANINGS.get(name, {}) | _MEANINGS.get(column.kind, {})
    for text in texts:
        meant = next((value for shape, value in meanings.items() if re.fullmatch(shape, spelling(text))), None)
        if meant is None or (text and not spelling(text) and text != "-"):
            section.doubt(f"what does {quoted(text)} mean for {name}?", f'# values.{name}.{quoted(text)} = ""')
        else:
            line = f"values.{name}.{quoted(text)} = {quoted(meant)}"
            section.doubt(f"{quoted(text)} in {name} is taken for {quoted(meant)}.", line)


def _units(section: Section) -> None:
    """A unit is set only where a header names it."""
    match, whole = section.match, []
    for name, at in match.positions.items():
        kind, header = match.table.columns[name].kind, match.grid.header[at]
        factor = factor_of(header) if kind.numeric and name != "prozent" else None
        if factor not in (None, "1"):
            section.doubt(
                f"{name} is multiplied by {factor}, as its header is {quoted(header)}.", f"scale.{name} = {factor}"
            )
        elif factor is None and kind in (k.AMOUNT, k.FINE_AMOUNT, k.FACTOR):
            whole.append(name)
    cells = [cell for name in whole for cell in section.cells(name)]
    has_fractions = any(re.search(r"[.,](?!0*\D*\Z)(?!\d{3}([.,]|\D*\Z))\d", cell) for cell in cells)
    if any(cells) and not has_fractions:
        text = f"{', '.join(whole)}: no value has decimals. They are read as they stand; are they cents or Promille?"
        section.doubt(text, *(f"# scale.{name} = 0.01" for name in whole))


def _tagesdosen(section: Section) -> None:
    """WIdO's drug master file counts thousandths of a DDD, in nine digits."""
    name = "ddd_je_packung"
    if name not in section.match.positions or any(line.startswith(f"scale.{name}") for line in section.lines):
        return
    cells = [cell for cell in section.cells(name) if re.search("[1-9]", cell)]
    if cells and all(map(str.isdecimal, cells)) and 2 * sum(len(cell) > 3 for cell in cells) > len(cells):
        section.doubt(f"{name} is taken for thousandths of a DDD, as WIdO gives it.", f"scale.{name} = 0.001")


def _krankengeld(section: Section) -> None:
    if not {"hlb6a", "hlb6b"} <= section.match.positions.keys():
        return
    paid = [sum(bool(re.search("[1-9]", cell)) for cell in section.cells(name)) for name in ("hlb6a", "hlb6b")]
    digits = [
        sum(len(re.sub(r"\D", "", cell).lstrip("0")) for cell in section.cells(name)) for name in ("hlb6a", "hlb6b")
    ]
    smaller = all(paid) and digits[0] / paid[0] < digits[1] / paid[1]
    if smaller or section.match.grid.header[section.match.positions["hlb6a"]] != "hlb6a":
        section.doubt(
            "hlb6a must be the Krankengeld of § 44 SGB V. Some systems use HLB 6a for Kinderkrankengeld, here hlb6b."
        )
