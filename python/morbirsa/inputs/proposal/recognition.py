"""Which tables a file or sheet holds, and under which headers."""

import re
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import yaml

from morbirsa.inputs.headers import HEADER_SEARCH_ROWS, spelling
from morbirsa.inputs.mapping import Supply
from morbirsa.inputs.proposal.samples import Sample
from morbirsa.inputs.proposal.units import without_unit
from morbirsa.inputs.tables import TABLES, Table

_SYNONYMS = yaml.safe_load(Path(__file__).with_name("synonyms.yml").read_text(encoding="utf-8"))
_FLAT = ("icd_dxg", "dxg", "dxg_atc", "hierarchie", "pzn")  # One sheet may hold several of these.
_OFTEN_CONSTANT = ("berichtsjahr", "meldung")
_CRITERIA = {"arzneimittel", "stationaer_erforderlich"}  # One column may give both.
_FITTING = 0.9  # The share of a column's values that must look alike.


@dataclass(frozen=True)
class Grid:
    """A sample, cut at its header."""

    sample: Sample
    header: list[str]
    columns: list[list[str]]  # The values under each header.

    def looks_like(self, position: int, pattern: str) -> bool:
        values = [value.upper() for value in self.columns[position] if value]
        return bool(values) and sum(bool(re.fullmatch(pattern, v, re.S)) for v in values) >= _FITTING * len(values)


@dataclass
class Match:
    grid: Grid
    table: Table
    positions: dict[str, int] = field(default_factory=dict)
    by_content: list[str] = field(default_factory=list)  # The columns whose header says nothing.
    rivals: dict[str, list[int]] = field(default_factory=dict)  # Further headers that fit a column.
    wide: dict[str, list[int]] = field(default_factory=dict)  # The column that lies in several, with these.
    supplies: Supply | None = None

    @property
    def missing(self) -> list[str]:
        in_path = {spelling(step.split("=")[0]) for step in self.grid.sample.file.parts[:-1] if "=" in step}
        found = {*self.positions, *self.wide, *in_path}
        return [name for name, column in self.table.columns.items() if not column.optional and name not in found]

    @property
    def score(self) -> int:
        return len(self.positions) + len(self.wide) - len(self.missing)


def grid_of(sample: Sample) -> Grid | None:
    """The header is the row with the most known names. Failing that, it is the first of the fullest rows."""
    rows = sample.rows[:HEADER_SEARCH_ROWS]
    if not rows:
        return None
    at = max(range(len(rows)), key=lambda n: (len({cell for cell in rows[n] if _is_known(cell)}), _words(rows[n]), -n))
    if not _words(rows[at]) or any(
        re.fullmatch(_SYNONYMS["contents"]["pseudonym"], c) and re.search(r"\d", c) for c in rows[at]
    ):
        return None
    data = [row for row in sample.rows[at + 1 :] if row != rows[at]]
    columns = [[row[n].strip() if n < len(row) else "" for row in data] for n in range(len(rows[at]))]
    return Grid(sample, rows[at], columns)


def recognised(grid: Grid) -> tuple[list[Match], list[Match]]:
    """The tables that it holds, and if that is open, those that it may hold."""
    if grid.sample.named:
        own = _match(grid, TABLES[grid.sample.named])
        flat = [_match(grid, TABLES[name]) for name in _FLAT if name != own.table.name and own.table.name in _FLAT]
        return [own, *(match for match in flat if _is_plausible(match, named=False))], []
    hints = spelling(grid.sample.file.as_posix() + (grid.sample.sheet or ""))
    named = {n for n in TABLES if re.search(f"{spelling(n)}|{_SYNONYMS['tables'].get(n, '$^')}", hints)}
    matches = [_match(grid, table) for table in TABLES.values()]
    matches = [match for match in matches if _is_plausible(match, named=match.table.name in named)]
    if not matches:
        return [], []
    best = max(matches, key=lambda match: (match.score, match.table.name in named))
    if best.table.name in _FLAT:
        return [match for match in matches if match.table.name in _FLAT], []
    # A name outweighs one column, as in a table that lacks an optional one.
    alike = [match for match in matches if match.table.name in named and match.score >= best.score - 1]
    alike = alike or [match for match in matches if match.score == best.score]
    return (alike, []) if len(alike) == 1 else ([], alike)


def hmg_of_each_dxg(grid: Grid) -> Match:
    """For a sheet of criteria that does not name the HMG."""
    supply = Supply(["hmg"], "dxg")
    return replace(_match(grid, supply.table(TABLES["dxg"])), supplies=supply)


def _is_plausible(match: Match, *, named: bool) -> bool:
    """Half of the columns will do for a file of the table's name, and three quarters for any other."""
    needed = [n for n, column in match.table.columns.items() if not column.optional and n not in _OFTEN_CONSTANT]
    found = [name for name in needed if name not in match.missing]
    if len(needed) == 1:
        return named and found == needed
    if match.table.name == "hierarchie":  # A group and its name may both begin with HMG.
        return found == needed and (named or "dominiert" not in match.by_content)
    if match.table.name == "dxg":  # Its criteria are what sets it apart from the other sheets with a DxG.
        return "dxg" in found and bool(_CRITERIA & set(found))
    if match.table.name == "icd_dxg":
        return {"icd", "dxg"} <= set(found)
    return len(found) >= max(2, len(needed) * (0.5 if named else 0.75))


def _match(grid: Grid, table: Table) -> Match:
    match, contents = Match(grid, table), _SYNONYMS["contents"]
    names = [without_unit(cell) for cell in grid.header]

    def free(name: str) -> list[int]:
        taken = {at for other, at in match.positions.items() if not {name, other} <= _CRITERIA}
        return [at for at in range(len(names)) if at not in taken]

    for name in table.columns:
        synonym = _SYNONYMS["columns"].get(f"{table.name}.{name}") or _SYNONYMS["columns"].get(name, "$^")
        own = [at for at in free(name) if names[at] == spelling(name)]
        others = {spelling(other) for other in table.columns}
        found = own + [at for at in free(name) if names[at] not in others and re.fullmatch(synonym, names[at])]
        # Of a group's number and its name, or a Kasse's, the key is meant.
        shape = contents.get(name, "") + r"|\d+(\.0)?"
        keys = [at for at in found if grid.looks_like(at, shape)]
        if table.columns[name].kind.padded:
            found = [at for at in found if not grid.looks_like(at, r"\D+")]
        if found := keys or found:
            match.positions[name], *rivals = found
            if rivals and not own:
                match.rivals[name] = rivals
    for name in [name for name in contents if name in match.missing]:
        found = [at for at in free("") if grid.looks_like(at, contents[name])]
        if len(found) == 1 or (found and name == "dominant"):
            match.positions[name] = found[0]
            match.by_content.append(name)
    _find_wide(match)
    return match


def _find_wide(match: Match) -> None:
    """A Kreis with a column for each regional variable, or a hierarchy with one for each dominated HMG."""
    name = {"kreis_rgg": "rgg", "hierarchie": "dominiert"}.get(match.table.name)
    if not name:
        return
    grid = match.grid
    others = [at for at in range(len(grid.header)) if at not in [p for n, p in match.positions.items() if n != name]]
    found = [at for at in others if grid.looks_like(at, _SYNONYMS["contents"][name]) or at == match.positions.get(name)]
    if name == "rgg" and len(found) < 2:
        numbers = [at for at in others if grid.looks_like(at, r"([1-9]|10|[1-8](0[1-9]|10))(\.0)?")]
        found = numbers if len(numbers) == 8 else found
    if len(found) > 1:
        if name not in match.positions and name not in match.by_content:
            match.by_content.append(name)
        match.positions.pop(name, None)
        match.rivals.pop(name, None)
        match.wide[name] = found


def _words(cells: list[str]) -> int:
    return sum(bool(re.search(r"[^\W\d]", cell)) for cell in cells)


@cache
def _known() -> re.Pattern[str]:
    own = {spelling(name) for table in TABLES.values() for name in table.columns}
    return re.compile("|".join([*own, *_SYNONYMS["columns"].values()]))


def _is_known(cell: str) -> bool:
    return _known().fullmatch(without_unit(cell)) is not None
