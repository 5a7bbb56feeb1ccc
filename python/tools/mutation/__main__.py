"""Runs mutants of the law's SQL and seeds against the tests. docs/mutation.md describes the run."""

import argparse
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from filelock import FileLock

from morbirsa.project import PROJECT
from tools.mutation import mutants, report
from tools.mutation.mutants import Mutant

KEPT = PROJECT / "target/mutation"
SURVIVORS = KEPT / "survivors.txt"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.mutation", description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="run all mutants of these files or folders")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, help="the size of the sample (default: 170, or all that are named)")
    parser.add_argument("--only", nargs="+", default=[], metavar="ID", help="run these mutants")
    parser.add_argument("--survivors", action="store_true", help="run those that survived when they were last run")
    parser.add_argument("--list", action="store_true", help="print the mutants, invalid ones too, and run nothing")
    args = parser.parse_args()

    chosen = everything = mutants.of_project(PROJECT)
    existing = {mutant.id for mutant in everything}
    if unknown := set(args.only) - existing:
        parser.error(f"there is no mutant {', '.join(sorted(unknown))}")
    if args.paths:
        chosen = [m for m in chosen if any((PROJECT / m.path).is_relative_to(path.resolve()) for path in args.paths)]
        if not chosen:
            parser.error("these paths have no mutants")
    if args.only or args.survivors:
        named = {*args.only, *(_last_survivors() if args.survivors else ())}
        chosen = [mutant for mutant in chosen if mutant.id in named]
    count = args.count or (170 if chosen is everything else len(chosen))

    if args.list:
        mutants.draw(chosen, args.seed, count, _show)
        return 0
    KEPT.mkdir(parents=True, exist_ok=True)
    with FileLock(KEPT / "lock"), tempfile.TemporaryDirectory(prefix="mutation-") as scratch:
        killed, survivors = _run(chosen, args.seed, count, Path(scratch))
    return 0 if report.conclude(killed, survivors, existing) else 1


def _run(chosen: list[Mutant], seed: int, count: int, scratch: Path) -> tuple[list[Mutant], dict[Mutant, str]]:
    from tools.mutation.judge import Judge  # dbt takes seconds to import

    judge = Judge(scratch, KEPT / "builds")
    killed: list[Mutant] = []
    survivors: dict[Mutant, str] = {}
    invalid: Counter[str] = Counter()

    def counts(mutant: Mutant) -> bool:
        start = time.monotonic()
        fate, why = judge.verdict(mutant)
        if fate == "killed":
            killed.append(mutant)
        elif fate == "survived":
            survivors[mutant] = why
        else:
            invalid[Path(mutant.path).name] += 1
        others = _last_survivors() - {mutant.id}
        SURVIVORS.write_text("\n".join(sorted(others | {m.id for m in survivors})), encoding="utf-8")
        place = f"{Path(mutant.path).name}:{mutant.line} {mutant.edit.kind}"
        done = len(killed) + len(survivors)
        print(f"{done:3}/{count} {time.monotonic() - start:5.1f} s {mutant.id} {place} {fate}: {why}", flush=True)
        return fate != "invalid"

    mutants.draw(chosen, seed, count, counts)
    if invalid:  # Many in one file point to a fault of this tool.
        print("\nInvalid, and replaced:", ", ".join(f"{n} in {name}" for name, n in invalid.most_common()))
    return killed, survivors


def _show(mutant: Mutant) -> bool:
    print(report.describe(mutant))
    return True


def _last_survivors() -> set[str]:
    return set(SURVIVORS.read_text(encoding="utf-8").split()) if SURVIVORS.exists() else set()


if __name__ == "__main__":
    sys.exit(main())
