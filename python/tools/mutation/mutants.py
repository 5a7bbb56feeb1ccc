"""Which files are mutated, what identifies a mutant, and the seeded sample."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from tools.mutation import edits

FUNCTIONS = "macros/funktionen/rechenregeln.sql"
SEEDS = ("regeln", "regeln_laeufe", "regeln_risikogruppen", "regeln_sonderfaelle", "konten")
# Each stage's share of the sample. The stages that compute money get most.
WEIGHTS = {
    "01_eingabe": 2,
    "02_regeln": 8,
    "03_pruefung": 8,
    "04_versicherte": 12,
    "05_morbiditaet": 16,
    "06_besetzung": 10,
    "07_gewichte": 20,
    "08_zuschlaege": 16,
    "09_zuweisungen": 16,
    "10_abschlag": 16,
    "11_folgen": 16,
    "12_befunde": 6,
    "13_ergebnisse": 4,
    "macros": 8,
    "seeds": 12,
}


@dataclass(frozen=True)
class Mutant:
    """`before` and `after` are the lines that it changes. `twin` counts the same change in equal lines above."""

    path: str
    source: str
    edit: edits.Edit
    before: str
    after: str
    twin: int

    @property
    def id(self) -> str:
        return _hash(self.path, self.edit.kind, self.before, self.after, self.twin)[:10]

    @property
    def stage(self) -> str:
        return self.path.removeprefix("models/").split("/")[0]

    @property
    def line(self) -> int:
        return self.source.count("\n", 0, self.edit.start) + 1

    @property
    def mutated(self) -> str:
        return self.source[: self.edit.start] + self.edit.text + self.source[self.edit.end :]


def of_project(root: Path) -> list[Mutant]:
    models = sorted(file.relative_to(root).as_posix() for file in root.glob("models/**/*.sql"))
    paths = [*models, FUNCTIONS, *(f"seeds/{name}.csv" for name in SEEDS)]
    sources = {path: (root / path).read_text(encoding="utf-8") for path in paths}
    return [mutant for path, source in sources.items() for mutant in of_file(path, source)]


def of_file(path: str, source: str) -> Iterator[Mutant]:
    if ": technique." in " ".join(line[3:] for line in source.splitlines() if line.startswith("-- ")):
        return
    seen: Counter[tuple[str, str, str]] = Counter()
    for edit in edits.in_seed(source) if path.endswith(".csv") else edits.in_sql(source):
        left, right = source[: edit.start].rpartition("\n")[2], source[edit.end :].partition("\n")[0]
        before, after = (
            " ".join(f"{left}{text}{right}".split()) for text in (source[edit.start : edit.end], edit.text)
        )
        yield Mutant(path, source, edit, before, after, seen[edit.kind, before, after])
        seen[edit.kind, before, after] += 1


def draw(mutants: Iterable[Mutant], seed: int, count: int, counts: Callable[[Mutant], bool]) -> None:
    """Offers mutants to `counts` until it has accepted `count`. One that it rejects gives way to the next of its kind.

    The turn goes to the stage furthest below its share, and there to the kind drawn least.
    """
    queues: dict[tuple[str, str], list[Mutant]] = defaultdict(list)
    for mutant in sorted(mutants, key=lambda mutant: _hash(seed, mutant.id)):
        file = mutant.path if mutant.stage == "seeds" else ""  # or the longest seed would take nearly every turn
        queues[mutant.stage, mutant.edit.kind + file].append(mutant)
    per_stage: Counter[str] = Counter()
    per_kind: Counter[tuple[str, str]] = Counter()
    while per_stage.total() < count and (left := [key for key, queue in queues.items() if queue]):
        key = min(left, key=lambda k: ((per_stage[k[0]] + 0.5) / WEIGHTS[k[0]], k[0], per_kind[k], _hash(seed, *k)))
        if counts(queues[key].pop()):
            per_stage[key[0]] += 1
            per_kind[key] += 1


def _hash(*parts: object) -> str:
    return hashlib.sha256("\n".join(map(str, parts)).encode()).hexdigest()
