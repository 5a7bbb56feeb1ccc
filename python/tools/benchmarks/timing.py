"""Times a command, and the floor against which a run is held: reading and hashing the person-level files once."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import duckdb

PERSON_LEVEL = ("sa100", "sa110", "sa111", "sa400", "sa500", "sa600", "sa700", "sa703")


@dataclass(frozen=True)
class Timed:
    seconds: float
    rss: float  # GB at the peak
    disk: float


def floor(folder: Path) -> float:
    """The faster of two passes. bit_xor is the cheapest way to consume the hashes."""
    passes = []
    for _ in range(2):
        start = time.perf_counter()
        with duckdb.connect() as con:
            con.execute("set enable_progress_bar = false")
            for table in PERSON_LEVEL:
                for reader, files in {
                    "read_parquet(?)": [*folder.glob(f"{table}/*.parquet"), *folder.glob(f"{table}.parquet")],
                    "read_csv(?, all_varchar = true, header = true)": [*folder.glob(f"{table}.csv")],
                }.items():
                    if files:
                        con.execute(f"select bit_xor(hash(columns(*))) from {reader}", [list(map(str, files))])
        passes.append(time.perf_counter() - start)
    return min(passes)


def size(folder: Path) -> float:
    """In GB, of a folder that may be changing."""
    with suppress(FileNotFoundError):
        return sum(file.stat().st_size for file in folder.rglob("*")) / 1e9
    return 0


def timed(command: list[str | Path], watched: Path) -> Timed:
    """The folder is measured seldom, as that takes time from the command."""
    start, disk, ticks = time.perf_counter(), 0.0, count(1)
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        if next(ticks) % 100 == 0:
            disk = max(disk, size(watched))
        time.sleep(0.05)
    if ended[1]:
        raise SystemExit(f"The command failed.\n{process.communicate()[1]}")
    return Timed(time.perf_counter() - start, ended[2].ru_maxrss * 1024 / 1e9, disk)


def run(folder: Path, output: Path, *flags: str | Path, year: int = 2021) -> Timed:
    places: list[str | Path] = ["--input", folder, "--output", output, "--year", str(year)]
    return timed([sys.executable, "-m", "morbirsa", "run", *places, *flags], output / ".morbirsa")


def print_stages(output: Path) -> None:
    for stage, models in json.loads((output / "run.json").read_text())["stage_seconds"].items():
        slowest = sorted(models, key=models.get, reverse=True)[:4]
        listed = ", ".join(f"{model} {models[model]:.1f}" for model in slowest)
        print(f"  {stage:<12} {sum(models.values()):7.1f} s  ({listed})", flush=True)
