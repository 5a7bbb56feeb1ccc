"""Holds the estimate for joiners, and the forecast, against what a generated Kasse is really paid."""

import argparse
import multiprocessing
import shutil
import statistics
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from datetime import date
from pathlib import Path

import duckdb

from morbirsa.build import Settings
from morbirsa.synth import generate
from morbirsa.synth._history import TRENDS, View
from morbirsa.synth._kasse import generate_kasse
from tools.builder import building

KASSE = "00900001"
INSURED, GKV = 50_000, 195_000
DAY = date(2023, 10, 25)
_PAID = f"select sum(betrag) from zuweisungen where betriebsnummer = '{KASSE}'"
_RANGE = "select sum(betrag) from vorausschau group by szenario order by 1"
_CARRIED = "select betrag from vorausschau_schritte where schritt in ('basis', 'zugaenge') order by folge"

Errors = dict[str, float]


def _built(given: Path, year: int, lauf: str, *queries: str) -> list[float]:
    """The first column of the queries' rows. The database stays in `output` beside the input."""
    output = given.with_name("output")
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir()
    building.build_from(None, Settings(given, year, lauf), output, ["--exclude", "ergebnisdateien"])
    with building.connect(output, read_only=True) as con:
        return [float(row[0]) for query in queries for row in con.sql(query).fetchall()]


def joiners(seed: int) -> Errors:
    """The largest Kasse of a GKV, with its own rows alone and the Zuschläge of the full run."""
    with tempfile.TemporaryDirectory() as scratch:
        whole, own = Path(scratch, "whole"), Path(scratch, "own")
        generate(whole, GKV, seed, file_format="parquet")
        [paid] = _built(whole, 2021, "JA", _PAID)
        own.mkdir()
        with building.connect(whole.with_name("output"), read_only=True) as con:
            for name in ("zuschlaege", "kenngroessen"):
                con.table(name).write_parquet(str(own / f"{name}.parquet"))
        for entry in whole.iterdir():
            if (entry.is_dir() or entry.suffix == ".parquet") and entry.stem not in ("fusionen", "parameter"):
                table = duckdb.read_parquet(str(entry / "*.parquet" if entry.is_dir() else entry))
                kept = table.filter(f"betriebsnummer = '{KASSE}'") if "betriebsnummer" in table.columns else table
                kept.write_parquet(str(own / f"{entry.stem}.parquet"))
        alone, estimate, share = _built(
            own, 2021, "JA", _PAID, *(f"select {c} from zugangsschaetzung" for c in ("betrag", "anteil_gkv"))
        )
    amounts = {
        "own rows alone": alone,
        "with the estimate": alone + estimate,
        "all taken from the GKV": alone + estimate / share,
    }
    return {name: amount / paid - 1 for name, amount in amounts.items()}


def forecast(seed: int) -> Errors:
    """Both horizons of one world, at the true prices. The seed also decides its trend."""
    trend, found = list(TRENDS)[seed % len(TRENDS)], {}
    with tempfile.TemporaryDirectory() as scratch:
        given = Path(scratch, "input")
        for horizon, year in (("running year", DAY.year), ("next year", DAY.year + 1)):
            generate_kasse(given, INSURED, seed, "parquet", trend, View(year, with_histories=True))
            [paid] = _built(given, year, "JA", _PAID)
            generate_kasse(given, INSURED, seed, "parquet", trend, View(year, DAY))
            low, middle, high, basis, joined = _built(given, year, "VS", _RANGE, _CARRIED)
            found[f"{horizon}: forecast"] = middle / paid - 1
            found[f"{horizon}: carried forward"] = basis / paid - 1
            found[f"{horizon}: carried forward with joiners"] = (basis + joined) / paid - 1
            found[f"{horizon}: half the range"] = (high - low) / 2 / paid
    return found


def main() -> None:
    cases: dict[str, tuple[Callable[[int], Errors], int]] = {"joiners": (joiners, 10), "forecast": (forecast, 20)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", nargs="+", choices=cases, default=list(cases))
    parser.add_argument(
        "--seed", type=int, default=5000, help="the first; the defaults of the forecast were set on 100"
    )
    parser.add_argument("--worlds", type=int, help="in place of each case's own number")
    parser.add_argument("--workers", type=int, default=2)
    args = parser.parse_args()
    for name in args.cases:
        case, worlds = cases[name]
        seeds, results = range(args.seed, args.seed + (args.worlds or worlds)), []
        with ProcessPoolExecutor(args.workers, multiprocessing.get_context("spawn")) as pool:
            for seed, errors in zip(seeds, pool.map(case, seeds), strict=True):
                results.append(errors)
                print(name, seed, *(f"{error:+.2%}" for error in errors.values()), flush=True)
        for label in results[0]:
            values = [errors[label] for errors in results]
            sizes = sorted(map(abs, values))
            line = f"  {label}: mean {statistics.mean(values):+.2%}, median size {statistics.median(sizes):.2%}"
            if (width := label.replace("forecast", "half the range")) != label:
                held = sum(abs(errors[label]) <= errors[width] for errors in results)
                line += f", within the range in {held} of {len(results)}"
            print(f"{line}, largest {sizes[-1]:.2%}")


if __name__ == "__main__":
    main()
