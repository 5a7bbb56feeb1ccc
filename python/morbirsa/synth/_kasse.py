"""Writes the input of one Kasse: its own rows, and the values that the BAS publishes."""

from dataclasses import replace
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from morbirsa.errors import InputError
from morbirsa.synth._history import LAST_YEAR, OWN, View, draw_view
from morbirsa.synth._published import published_tables
from morbirsa.synth.accounts import account_tables
from morbirsa.synth.encoding import encode_chunk, encode_table
from morbirsa.synth.folder import OutputFolder
from morbirsa.synth.generator import CHUNK_INSURED, MIN_INSURED, README, YEARS
from morbirsa.synth.totals import Totals, add_totals
from morbirsa.synth.world import build_world, world_tables
from morbirsa.synth.years import year_tables

_GKV = 200_000  # It decides the number of Kassen and their sizes.
_MARKET_SHARE = 0.26


def generate_kasse(output: Path, insured: int, seed: int, file_format: str, trend: str, view: View) -> None:
    """The Kasse has about `insured` people."""
    if insured < MIN_INSURED or seed < 0 or view.year not in YEARS:
        raise InputError(
            f"--kasse needs {MIN_INSURED} insured or more, a seed from 0, and a year from {YEARS[0]} to {YEARS[-1]}."
        )
    if view.day and not (view.day.year >= YEARS[0] and view.year - view.day.year in (0, 1)):
        raise InputError(f"The day must lie in {view.year} or in the year before, and not before {YEARS[0]}.")
    try:
        folder = OutputFolder(output, view.year, published=True)
        with folder.written_anew():
            _fill(folder, insured, seed, file_format, trend, view)
    except OSError as error:
        raise InputError(f"Cannot write to {output}: {error.strerror or error}.") from error


def _fill(folder: OutputFolder, insured: int, seed: int, file_format: str, trend: str, view: View) -> None:
    flags = f" --kasse --trend {trend}" + (f" --stichtag {view.day}" if view.day else "")
    readme = README.format(year=view.year, insured=insured, seed=seed, lauf="JA", file_format=file_format, shape=flags)
    folder.publish("README.txt", readme.encode())
    world = build_world(_GKV, LAST_YEAR, kassen_differ=False)  # The Kasse is an average one.
    refunds = dict.fromkeys(view.whole_years, world.kassen.refunds[LAST_YEAR])
    world = replace(world, kassen=replace(world.kassen, refunds=refunds))
    people = round(insured / _MARKET_SHARE)
    chunks = -(-people // (2 * CHUNK_INSURED))
    totals: Totals = {}
    for index in range(chunks):
        chunk = draw_view(world, seed, index, people // chunks, trend, view)
        part = f"/part-{index:05d}" if file_format == "parquet" and chunks > 1 else ""
        for table, row_groups in chunk.tables.items():
            folder.append(f"{table}{part}.{file_format}", encode_chunk(row_groups, file_format, first=index == 0))
        totals = add_totals(totals, chunk.totals)

    books = [
        account_tables(
            replace(world.kassen, year=year), {k: v for k, v in totals.items() if k[0] == year}, monthly=False
        )
        for year in view.whole_years[1:]
    ]
    tables = {name: pa.concat_tables(book[name] for book in books) for name in ("kj1", "sa701", "sa821")}
    tables |= {name: table for name, table in world_tables(world).items() if name not in ("fusionen", "wahre_effekte")}
    tables |= year_tables(view.year, 0, {}, tables["kj1"], monthly=False) | published_tables(world, view.year)
    tables.pop("auslandsrechnungen", None)
    if view.day and (known := [year for year in range(view.whole_years[-1], view.year + 1) if year > YEARS[0]]):
        tables["regeln"] = pa.concat_tables(year_tables(year, 0, {}, tables["kj1"], False)["regeln"] for year in known)
    tables["herkunft"] = pa.table({"name": ["klassifikation", "seed"], "wert": ["illustrativ", str(seed)]})
    own = pc.field("betriebsnummer") == world.kassen.betriebsnummer[OWN]
    # No run starts without `kassen`, which therefore comes last.
    for name in sorted(tables, key=lambda name: name == "kassen"):
        table = tables[name].filter(own) if "betriebsnummer" in tables[name].column_names else tables[name]
        folder.publish(f"{name}.{file_format}", encode_table(table, file_format))
