"""The seconds that each node is expected to take, for the progress bar. Only their proportions matter much."""

from contextlib import suppress
from pathlib import Path

START = 3.0
_PER_NODE = 0.05
# On two cores, for one million insured
_PER_MILLION = {
    "lieferungen": 1.1,
    "lieferperioden": 0.7,
    "personen": 1.1,
    "stammsaetze_fusioniert": 1.8,
    "vorjahr": 0.3,
    "versicherte": 0.6,
    "diagnosen": 4.5,
    "verordnungen": 2.7,
    "hmg": 3.7,
    "besetzung_teile": 0.9,
    "ausgaben_brutto": 0.7,
    "kreuzprodukte": 1.0,
    "guete_zellen": 0.6,
    "probe_meldungen": 0.6,
    "ergebnisdateien": 1.7,
}
_READING_TEXT = 30.0
_MILLIONS_PER_GB = {".parquet": 5.0, ".gz": 2.0, ".zip": 2.0}
_MILLIONS_PER_GB_OF_TEXT = 0.35


def expected(delivery: Path, names: list[str]) -> dict[str, float]:
    """The number of insured is guessed from the size of the files."""
    millions = as_text = 0.0
    for file in [delivery] if delivery.is_file() else delivery.rglob("*"):
        with suppress(OSError):
            share = file.stat().st_size / 1e9 * _MILLIONS_PER_GB.get(file.suffix.lower(), _MILLIONS_PER_GB_OF_TEXT)
            millions += share
            as_text += share * (file.suffix.lower() != ".parquet")
    seconds = {name: _PER_NODE + millions * _PER_MILLION.get(name, 0) for name in names}
    if "lieferungen" in seconds:
        seconds["lieferungen"] += 1 + as_text * _READING_TEXT
    return seconds
