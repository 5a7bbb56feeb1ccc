"""Puts the sections of all files together into a commented mapping file."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from morbirsa import scratch
from morbirsa.inputs.discovery import is_bfarm_file
from morbirsa.inputs.proposal.recognition import Match, grid_of, hmg_of_each_dxg, recognised
from morbirsa.inputs.proposal.samples import ROWS, Sample, samples
from morbirsa.inputs.proposal.sections import Section, quoted, section_of
from morbirsa.inputs.tables import TABLES
from morbirsa.inputs.tree import Tree

_JAHRESAUSGLEICH = (
    *("sa100", "sa400", "sa500", "sa600", "sa703", "kassen", "kj1", "sa701", "sa821", "parameter"),
    *("icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg"),
)
_SKIPPING_A_STAGE = ("besetzung", "gewichtungsfaktoren", "zuschlaege", "risikopool")
_HEAD = f"""\
# Proposed by `morbirsa init` from the first {ROWS:,} rows of each file. docs/mapping.md explains the keys.
# Read every line marked Check or Missing, then run `morbirsa check`.
# Amounts are read as euros, and factors as fractions, unless `scale` says otherwise."""


@dataclass
class Proposal:
    text: str = ""
    found: dict[str, list[str]] = field(default_factory=dict)  # The files of each table.
    doubts: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)


def propose(folder: Path) -> Proposal:
    proposal = Proposal()
    with scratch.folder() as work:
        seen = list(samples(folder, Tree(work), proposal.doubts))
    matches = _matches(seen, proposal)
    unplaced = [f"# Check: {doubt}" for doubt in proposal.doubts]
    blocks = []
    with duckdb.connect() as con:
        for name in (name for name in TABLES if matches[name]):
            sections = [section_of(con, match) for match in matches[name]]
            blocks += _blocks(name, sections, seen, proposal)
    lacking = [name for name in _JAHRESAUSGLEICH if name not in proposal.found]
    absent = [f"the table {', '.join(lacking)}, which a whole Jahresausgleich needs"] if lacking else []
    proposal.missing += absent
    closing = [*unplaced, *(f"# Missing: {text}" for text in absent)]
    proposal.text = (
        "\n\n".join("\n".join(map(_one_line, block)) for block in [_HEAD.split("\n"), *blocks, closing] if block) + "\n"
    )
    return proposal


def _one_line(line: str) -> str:
    return "".join(mark if mark.isprintable() or not line.startswith("#") else " " for mark in line)


def _matches(seen: list[Sample], proposal: Proposal) -> dict[str, list[Match]]:
    matches: dict[str, list[Match]] = defaultdict(list)
    undecided = []
    for sample in (sample for sample in seen if sample.rows):
        if is_bfarm_file(sample.file) and sample.named:
            proposal.found.setdefault("icd_meta", []).append(sample.label)
            continue
        grid = grid_of(sample)
        held, possible = recognised(grid) if grid else ([], [])
        held = [match for match in held if match.positions]
        for match in held:
            matches[match.table.name].append(match)
        if possible:
            undecided.append(possible)
        elif not held:
            hint = (
                "no table is recognised" if grid and len(grid.header) > 1 else "no header is found; is it fixed-width?"
            )
            proposal.doubts.append(f"{sample.label} is not read: {hint}")
    taken = {name for name, found in matches.items() if found}
    for possible in undecided:
        names = [match.table.name for match in possible]
        needed = [match for match in possible if match.table.name in {*_JAHRESAUSGLEICH} - taken]
        choice = f"is taken for {needed[0].table.name}" if len(needed) == 1 else "is not read"
        proposal.doubts.append(f"{possible[0].grid.sample.label} {choice}: its columns fit {', '.join(names)}")
        if len(needed) == 1:
            matches[needed[0].table.name].append(needed[0])
    for name, found in matches.items():
        whole = [match for match in found if not match.missing]
        # Beside the sheet that holds the table, a workbook may have notes that name some of its columns.
        books = {match.grid.sample.file for match in whole if match.grid.sample.sheet}
        own = [m for m in found if m.grid.sample.named == name and not (m.missing and m.grid.sample.file in books)]
        matches[name] = own or ([] if name in proposal.found else whole if name == "dxg" and whole else found)
        for match in (match for match in found if not any(match is kept for kept in matches[name])):
            if not match.grid.sample.named:
                proposal.doubts.append(f"{match.grid.sample.label} is not read for {name}, which other files give")
    if matches["dxg"] and all("hmg" in match.missing for match in matches["dxg"]):
        suppliers = [hmg_of_each_dxg(match.grid) for match in matches["icd_dxg"]]
        if suppliers and not any(match.missing for match in suppliers):
            rest = replace(TABLES["dxg"], columns={n: c for n, c in TABLES["dxg"].columns.items() if n != "hmg"})
            matches["dxg"] = [replace(match, table=rest) for match in matches["dxg"]] + suppliers
    for name in _SKIPPING_A_STAGE:
        for match in (match for match in matches[name] if match.grid.sample.named != name):
            proposal.doubts.append(f"{match.grid.sample.label} is taken for {name}, so the run will not compute that")
    return matches


def _blocks(name: str, sections: list[Section], seen: list[Sample], proposal: Proposal) -> list[list[str]]:
    """One section for each file or sheet, or one for a whole folder of like parts."""
    used = [section.match.grid.sample for section in sections]
    labels = [sample.label for sample in used]
    places = [
        [f"file = {quoted(s.file.as_posix())}", *([f"sheet = {quoted(s.sheet)}"] if s.sheet else [])] for s in used
    ]
    proposal.found[name] = labels
    parts = sum(not section.match.supplies for section in sections) > 1 and not all(
        sample.named == name and not sample.sheet for sample in used
    )
    if parts:
        proposal.doubts.append(f"{name}: {len(used)} files or sheets are taken as its parts, not as versions of it")
    settings = {tuple(line for line in section.lines if not line.startswith("#")) for section in sections}
    top = used[0].file.parts[0]
    whole_folder = [sample.label for sample in seen if sample.file.parts[0] == top] == labels
    if (
        (len(sections) > 1 or used[0].named)
        and len(settings) == 1
        and whole_folder
        and not any(sample.sheet for sample in used)
    ):
        sections, places, labels = sections[:1], [[f"file = {quoted(top)}"]], [top]
    blocks = []
    for section, place, label in zip(sections, places, labels, strict=True):
        proposal.doubts += [f"{name} ({label}): {doubt}" for doubt in section.doubts]
        if lacking := section.match.missing:
            proposal.missing.append(f"{name} ({label}): the column {', '.join(lacking)}")
        note = ["# Check: this is one of several parts, whose rows all count."] if parts else []
        blocks.append([f"[[{name}]]" if len(sections) > 1 else f"[{name}]", *note, *place, *section.lines])
    return blocks
