"""The clean deliveries that are damaged."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from morbirsa.synth import generate

INSURED = 20_000
_PERSONS = ("sa100", "sa400", "sa500", "sa600", "sa703")
_CLASSIFICATION = ("icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg")
_PER_KASSE = ("kj1", "sa701", "sa821")


@dataclass(frozen=True)
class Delivery:
    """`tables` are those that are damaged in it. With a `past`, the years that the Lauf does not read stay sound."""

    folder: Path
    lauf: str
    tables: tuple[str, ...]
    past: bool = False

    def first_damaged_year(self, table: str) -> int | None:
        return (2021 if table == "sa703" else 2020) if self.past else None


def make(scratch: Path, seed: int, results_of: Callable[[Delivery], Path]) -> list[Delivery]:
    """`results_of` gives the folder with the result files of a delivery."""
    year = Delivery(scratch / "year", "JA", (*_PERSONS, *_CLASSIFICATION, *_PER_KASSE, "parameter", "hmg_basis"))
    months = Delivery(scratch / "months", "GB4", ("sa111", "sa700", "prognose", "km1", "km6", "km7", "kv45"))
    generate(year.folder, INSURED, seed=seed, file_format="parquet")
    generate(months.folder, INSURED, seed=seed, lauf="all", file_format="parquet")
    results = results_of(year)
    made = [year, months, _part_way(year.folder, results), _one_kasse(year.folder, results, 0)]
    with_past = _one_kasse(months.folder, results_of(Delivery(months.folder, "JA", ())), 0)
    return [*made, replace(with_past, tables=_PERSONS, past=True)]


def clean(scratch: Path, seed: int, results_of: Callable[[Delivery], Path]) -> list[Delivery]:
    """All Läufe; the Jahresausgleich from given weights; and the largest, a middling and the smallest Kasse alone."""
    whole = Delivery(scratch / "all_laeufe", "all", ())
    generate(whole.folder, INSURED, seed=seed, lauf="all", file_format="parquet")
    results = results_of(Delivery(whole.folder, "JA", ()))
    return [whole, _part_way(whole.folder, results), *(_one_kasse(whole.folder, results, rank) for rank in (0, 10, -1))]


def _part_way(whole: Path, results: Path) -> Delivery:
    given = Delivery(
        whole.with_name("part_way"), "JA", ("besetzung", "gewichtungsfaktoren", "blg_zuschlaege", "risikopool")
    )
    _copy(whole, given.folder, ("kassen", "fusionen", "kj1", "sa821", "parameter"))
    _copy(results, given.folder, given.tables)
    return given


def _one_kasse(whole: Path, results: Path, rank: int) -> Delivery:
    """What the Kasse of this rank by size has of its own, with the published Zuschläge and key figures."""
    merged = duckdb.read_parquet(str(whole / "fusionen.parquet")).select("unnest([betriebsnummer, nachfolger])")
    sizes = duckdb.read_parquet(str(whole / "sa100.parquet")).aggregate("betriebsnummer, count(*) as n").order("-n, 1")
    kasse = [number for number, _ in sizes.fetchall() if (number,) not in merged.fetchall()][rank]
    target = whole.with_name(f"{whole.name}_{kasse}")
    _copy(whole, target, _CLASSIFICATION)
    _copy(results, target, ("zuschlaege", "kenngroessen"))
    for table in (*_PERSONS, *_PER_KASSE, "kassen"):
        rows = duckdb.read_parquet(str(whole / f"{table}.parquet")).filter(f"betriebsnummer = '{kasse}'")
        rows.write_parquet(str(target / f"{table}.parquet"))
    return Delivery(target, "JA", (*_PERSONS, "zuschlaege", "kenngroessen"))


def _copy(source: Path, target: Path, tables: tuple[str, ...]) -> None:
    target.mkdir(exist_ok=True)
    for table in tables:
        shutil.copyfile(source / f"{table}.parquet", target / f"{table}.parquet")
