"""Write a synthetic input folder, chunk by chunk."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

import pyarrow as pa

from morbirsa import scratch
from morbirsa.errors import InputError
from morbirsa.synth._merkmale import with_merkmale_effects
from morbirsa.synth.accounts import account_tables
from morbirsa.synth.chunk import draw_chunk
from morbirsa.synth.encoding import FORMATS, encode_chunk, encode_table
from morbirsa.synth.folder import OutputFolder
from morbirsa.synth.occupancy import occupancy_tables
from morbirsa.synth.population import YEAR
from morbirsa.synth.rsav import rsav_account_tables, rsav_person_tables, with_suspended
from morbirsa.synth.shuffling import Piles
from morbirsa.synth.totals import Totals, add_totals
from morbirsa.synth.world import build_world, world_tables
from morbirsa.synth.years import year_tables

YEARS = range(2021, 2027)
LAEUFE = ("JA", "all")
SHAPES = ("tidy", "delivery")
MIN_INSURED = 50
CHUNK_INSURED = 125_000
WORKERS = 2

README = """\
Synthetic input for morbirsa, Ausgleichsjahr {year}

Everything in this folder is made up: the insured, the Kassen, the Kreise and all amounts.
The classification is model-written and illustrative, and is not the official Anlagen of the
Bundesamt fuer Soziale Sicherung. Its first groups are real diseases with real ICD and ATC codes,
but their criteria, prevalences and costs are rough guesses. The groups named "Erfundene ...",
the ICD codes U20 to U49, the ATC codes that begin with X and all PZN mean nothing.

Written by: morbirsa synth --insured {insured} --seed {seed} --year {year} --lauf {lauf} --format {file_format}{shape}
"""

Result = TypeVar("Result")


def generate(
    output: Path,
    insured: int,
    seed: int,
    lauf: str = "JA",
    file_format: str = "csv",
    progress: Callable[[int], None] | None = None,
    shape: str = "tidy",
    year: int = YEAR,
    merkmale: bool = False,
) -> None:
    """Write a complete input folder with `insured` people in `year`. The same arguments give the same bytes.

    `progress` is called with the number of insured just written. `merkmale` adds the table of that name and days of
    Erwerbsminderung, with their true effects on spending.
    """
    if insured < MIN_INSURED:
        raise InputError(f"The number of insured must be at least {MIN_INSURED}, not {insured}.")
    if seed < 0:
        raise InputError(f"The seed must be 0 or more, not {seed}.")
    if year not in YEARS:
        raise InputError(f"Synthetic data exists for the years {YEARS[0]} to {YEARS[-1]}, not {year}.")
    if lauf not in LAEUFE:
        raise InputError(f"Synthetic data exists for the Lauf {' or '.join(LAEUFE)}, not {lauf!r}.")
    if file_format not in FORMATS:
        raise InputError(f"The format must be {' or '.join(FORMATS)}, not {file_format!r}.")
    if shape not in SHAPES:
        raise InputError(f"The shape must be {' or '.join(SHAPES)}, not {shape!r}.")
    if shape == "delivery" and file_format != "csv":
        raise InputError("The shape `delivery` is one of text files; it has no Parquet format.")
    try:
        folder = OutputFolder(output, year, merkmale)
        with folder.written_anew(), scratch.folder(output) as work:
            piles = Piles(work, insured, seed) if shape == "delivery" else None
            _fill(folder, insured, seed, lauf, file_format, progress, piles, year, merkmale)
    except OSError as error:
        raise InputError(f"Cannot write to {output}: {error.strerror or error}.") from error


def _fill(
    folder: OutputFolder,
    insured: int,
    seed: int,
    lauf: str,
    file_format: str,
    progress: Callable[[int], None] | None,
    piles: Piles | None,
    year: int,
    merkmale: bool,
) -> None:
    shape = (" --shape delivery" if piles else "") + (" --merkmale" if merkmale else "")
    readme = README.format(year=year, insured=insured, seed=seed, lauf=lauf, file_format=file_format, shape=shape)
    folder.publish("README.txt", readme.encode())
    world = build_world(insured, year)
    monthly = lauf == "all"
    # All Laeufe together have five times the rows per person, so their chunks hold fewer people.
    chunks = -(-insured * (4 if monthly else 1) // CHUNK_INSURED)
    sizes = [insured // chunks + (index < insured % chunks) for index in range(chunks)]

    rsav_tables: dict[str, pa.Table] = {}

    def encoded(index: int) -> tuple[dict[str, Any], Totals]:
        chunk = draw_chunk(world, seed, index, sizes[index], monthly, long_pseudonyms=bool(piles), merkmale=merkmale)
        if monthly and index == 0:
            rsav_tables.update(rsav_person_tables(chunk.tables, year))
        deliveries = chunk.tables | with_suspended(chunk.tables, year) if monthly else chunk.tables
        if piles:
            return {table: piles.dealt(table, rows, index) for table, rows in deliveries.items()}, chunk.totals
        part = f"/part-{index:05d}" if file_format == "parquet" and chunks > 1 else ""
        files = {
            f"{table}{part}.{file_format}": encode_chunk(row_groups, file_format, first=index == 0)
            for table, row_groups in deliveries.items()
        }
        return files, chunk.totals

    totals: Totals = {}
    with ThreadPoolExecutor(WORKERS) as pool:
        for size, (files, chunk_totals) in zip(sizes, _in_order(pool, encoded, chunks), strict=True):
            while files:
                (piles.add if piles else folder.append)(*files.popitem())
            totals = add_totals(totals, chunk_totals)
            if progress is not None:
                progress(size)
    if piles:
        for table in sorted(piles.headers):
            folder.append(f"{table}.csv", piles.shuffled(table))

    herkunft = {"klassifikation": "illustrativ", "seed": str(seed), "insured": str(insured)}
    tables = {
        "herkunft": pa.table({"name": list(herkunft), "wert": list(herkunft.values())}),
        **world_tables(world),
        **account_tables(world.kassen, totals, monthly),
        **occupancy_tables(totals[year, "hmg_tage"]),
    }
    if merkmale:
        tables["wahre_effekte"] = with_merkmale_effects(tables["wahre_effekte"])
    if monthly:
        tables |= rsav_tables | rsav_account_tables(tables, year)
    tables |= year_tables(year, insured, totals, tables["kj1"], monthly)
    # No run starts without `kassen`. It comes last, so that a folder whose writer was killed is refused as input.
    for name in sorted(tables, key=lambda name: name == "kassen"):
        folder.publish(f"{name}.{file_format}", encode_table(tables[name], file_format))


def _in_order(pool: ThreadPoolExecutor, job: Callable[[int], Result], count: int) -> Iterator[Result]:
    """Yield `job(0)`, `job(1)`, ... while working only a little ahead, which bounds the memory."""
    pending: deque[Future[Result]] = deque()
    for index in range(count):
        pending.append(pool.submit(job, index))
        if len(pending) > WORKERS:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()
