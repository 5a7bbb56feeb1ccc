"""The counts and the survivors of a run, held against the list of equivalent mutants."""

import csv
from collections import Counter
from collections.abc import Collection
from pathlib import Path

from tools.mutation.edits import KINDS
from tools.mutation.mutants import WEIGHTS, Mutant

EQUIVALENT = Path(__file__).with_name("equivalent.csv")


def equivalent() -> dict[str, str]:
    with EQUIVALENT.open(encoding="utf-8", newline="") as file:
        return {row["id"]: row["reason"] for row in csv.DictReader(file) if row["reason"]}


def describe(mutant: Mutant, note: str = "") -> str:
    return f"{mutant.id} {mutant.path}:{mutant.line} {mutant.edit.kind} {note}\n  - {mutant.before}\n  + {mutant.after}"


def conclude(killed: list[Mutant], survivors: dict[Mutant, str], existing: Collection[str]) -> bool:
    """Prints the report. Returns whether every survivor is listed as equivalent, and no entry is stale."""
    listed = equivalent()
    _table(killed, [*killed, *survivors])
    for mutant, seen in survivors.items():
        note = f"is equivalent: {listed[mutant.id]}" if mutant.id in listed else f"SURVIVES ({seen})"
        print(f"\n{describe(mutant, note)}")
    stale = {name: "no longer exists" for name in listed if name not in existing}
    stale |= {mutant.id: "is killed" for mutant in killed if mutant.id in listed}
    for name, why in stale.items():
        print(f"\n{EQUIVALENT.name} is stale: {name} {why}.")
    unexplained = sum(mutant.id not in listed for mutant in survivors)
    print(
        f"\n{len(killed) + len(survivors)} mutants: {len(killed)} killed, {len(survivors) - unexplained} equivalent, "
        f"{unexplained} surviving."
    )
    return not (unexplained or stale)


def _table(killed: list[Mutant], counted: list[Mutant]) -> None:
    def tally(mutants: list[Mutant]) -> Counter[tuple[str, str]]:
        return Counter((stage, kind) for m in mutants for stage in (m.stage, "all") for kind in (m.edit.kind, "all"))

    dead, run, kinds = tally(killed), tally(counted), (*KINDS, "all")
    print(f"\n{'killed/run':16}" + "".join(f"{kind:>12}" for kind in kinds))
    for stage in (stage for stage in (*WEIGHTS, "all") if run[stage, "all"]):
        cells = (f"{dead[stage, kind]}/{run[stage, kind]}" if run[stage, kind] else "-" for kind in kinds)
        print(f"{stage:16}" + "".join(f"{cell:>12}" for cell in cells))
