"""Damages clean deliveries one table at a time. Fails if a damage moves money and nothing names its table."""

import argparse
import shutil
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import chain, islice, zip_longest
from pathlib import Path
from random import Random

from tools.damage import deliveries, ways
from tools.damage.deliveries import Delivery
from tools.damage.trial import Bench, Seen
from tools.damage.ways import Damage

MATERIAL = Decimal("0.005")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.damage", description=__doc__)
    parser.add_argument("--seed", type=int, default=1, help="of the deliveries and of the damages")
    parser.add_argument("--count", type=int, default=150)
    parser.add_argument("--only", type=int, nargs="+", metavar="N", help="run these numbers of the sample")
    parser.add_argument("--tables", nargs="+", metavar="TABLE", help="damage only these")
    parser.add_argument("--clean", type=int, metavar="N", help="damage nothing, and look for false alarms in N seeds")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="damage-") as folder:
        scratch = Path(folder)
        return _false_alarms(args, scratch) if args.clean else _damages(args, scratch)


def _false_alarms(args: argparse.Namespace, scratch: Path) -> int:
    bench, alarms = Bench(scratch), 0
    for seed in range(args.seed, args.seed + args.clean):
        for delivery in deliveries.clean(scratch / "clean", seed, bench.results_of):
            seen = bench.run(delivery.folder, delivery.lauf)
            lines = seen.implausible + seen.refusal.splitlines()
            print(f"Seed {seed}, {delivery.folder.name}: {len(lines)} false alarms", *lines, sep="\n  ")
            alarms += len(lines)
        shutil.rmtree(scratch / "clean")
    return 1 if alarms else 0


def _damages(args: argparse.Namespace, scratch: Path) -> int:
    fates: Counter[str] = Counter()
    tried: list[Damage] = []
    bench = Bench(scratch)
    made = deliveries.make(scratch, args.seed, bench.results_of)
    if args.tables:
        made = [replace(each, tables=kept) for each in made if (kept := tuple(sorted({*each.tables} & {*args.tables})))]
    clean = {delivery: bench.run(delivery.folder, delivery.lauf) for delivery in made}
    for number, (delivery, damage) in enumerate(islice(_sample(made, Random(args.seed)), args.count), 1):
        if args.only and number not in args.only:
            continue
        shutil.rmtree(scratch / "damaged", ignore_errors=True)
        damage.apply(delivery.folder, shutil.copytree(delivery.folder, scratch / "damaged"))
        fate, why = _fate(damage, bench.run(scratch / "damaged", delivery.lauf), clean[delivery])
        fates[fate] += 1
        tried.append(damage)
        print(f"{number:3} {fate:8} {delivery.folder.name}/{damage.table}, {damage.way}, {damage.what}: {why}")
    print(f"{len(tried)} damages in {len({d.way for d in tried})} ways to {len({d.table for d in tried})} tables:")
    print(", ".join(f"{count} {fate}" for fate, count in fates.most_common()))
    return 1 if fates["SILENT"] or fates["UNNAMED"] else 0


def _sample(made: list[Delivery], random: Random) -> Iterator[tuple[Delivery, Damage]]:
    """Takes the ways in turn, and for each way its tables in turn."""
    found: dict[str, dict[str, list[tuple[Delivery, Damage]]]] = defaultdict(lambda: defaultdict(list))
    for delivery in made:
        for table in delivery.tables:
            file = delivery.folder / f"{table}.parquet"
            for damage in ways.of_table(file, random, delivery.first_damaged_year(table)):
                found[damage.way][table].append((delivery, damage))

    def in_turn(lists: list[list[tuple[Delivery, Damage]]]) -> list[tuple[Delivery, Damage]]:
        return list(filter(None, chain.from_iterable(zip_longest(*random.sample(lists, len(lists))))))

    by_way = [in_turn([random.sample(each, len(each)) for each in tables.values()]) for tables in found.values()]
    return iter(in_turn(by_way))


def _fate(damage: Damage, seen: Seen, clean: Seen) -> tuple[str, str]:
    line = seen.naming(damage.table, clean)
    if seen.refusal:
        return ("refused", line[:120]) if line else ("UNNAMED", " ".join(seen.refusal.split())[:300])
    moved = seen.moved(clean)
    if line:
        return "warned", f"{moved:.2%}, {line[:120]}"
    return "SILENT" if moved > MATERIAL else "harmless", f"{moved:.2%}"


if __name__ == "__main__":
    sys.exit(main())
