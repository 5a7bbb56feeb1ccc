"""Times `morbirsa run` on synthetic populations against the floor: reading and hashing the person-level files once."""

import argparse
import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import duckdb

from morbirsa.synth import generate

PERSON_LEVEL = ("sa100", "sa400", "sa500", "sa600", "sa703")
REGRESSION_AT = 10_000_000


def floor(folder: Path) -> float:
    """The faster of two passes. bit_xor is the cheapest way to consume the hashes."""
    passes = []
    for _ in range(2):
        start = time.perf_counter()
        with duckdb.connect() as con:
            for table in PERSON_LEVEL:
                files = [str(file) for file in folder.glob(f"{table}*/*.parquet")] or [str(folder / f"{table}.parquet")]
                con.execute("select bit_xor(hash(columns(*))) from read_parquet(?)", [files]).fetchall()
        passes.append(time.perf_counter() - start)
    return min(passes)


def size(folder: Path) -> float:
    """In GB, of a folder that may be changing."""
    with suppress(FileNotFoundError):
        return sum(file.stat().st_size for file in folder.rglob("*")) / 1e9
    return 0


def run(folder: Path, output: Path, memory: str) -> tuple[float, float, float]:
    """Seconds, peak RSS in GB and peak disk in GB."""
    flags = ["--input", str(folder), "--output", str(output), "--year", "2021", "--memory", memory]
    start, disk = time.perf_counter(), 0.0
    process = subprocess.Popen([sys.executable, "-m", "morbirsa", "run", *flags], stdout=subprocess.DEVNULL)
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        disk = max(disk, size(output / ".morbirsa"))
        time.sleep(0.25)
    if ended[1]:
        raise SystemExit("The run failed.")
    return time.perf_counter() - start, ended[2].ru_maxrss * 1024 / 1e9, disk


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--insured", type=int, nargs="+", default=[1_000_000, REGRESSION_AT])
    parser.add_argument("--memory", default="6GB")
    parser.add_argument("--data", type=Path, default=Path("benchmark-data"), help="generated input is kept and reused")
    args = parser.parse_args()

    previous = None
    for insured in args.insured:
        folder, output = args.data / f"input-{insured}", args.data / f"output-{insured}"
        print(f"\n{insured:,} insured", flush=True)
        if not (folder / "kassen.parquet").exists():
            start = time.perf_counter()
            generate(folder, insured, seed=1, file_format="parquet")
            print(f"  generated in {time.perf_counter() - start:.1f} s")
        floor_seconds = floor(folder)
        seconds, rss, disk = run(folder, output, args.memory)
        print(f"  floor {floor_seconds:.1f} s, run {seconds:.1f} s = {seconds / floor_seconds:.1f} x floor")
        if previous:
            print(f"  {seconds / previous[1]:.1f} x the time for {insured / previous[0]:.1f} x the insured")
        print(
            f"  peak RSS {rss:.1f} GB; disk: input {size(folder):.1f}, peak {disk:.1f}, results {size(output):.1f} GB"
        )
        stages = json.loads((output / "run.json").read_text())["stage_seconds"]
        for stage, models in stages.items():
            slowest = sorted(models, key=models.get, reverse=True)[:4]
            listed = ", ".join(f"{model} {models[model]:.1f}" for model in slowest)
            print(f"  {stage:<12} {sum(models.values()):7.1f} s  ({listed})", flush=True)
        if insured == REGRESSION_AT:
            subprocess.run([sys.executable, Path(__file__).with_name("rivals.py"), output], check=True)
        previous = insured, seconds


if __name__ == "__main__":
    main()
