"""The expected tables of tests/reproduction, from its input. `python -m plain.reproduction` writes them anew."""

import tempfile
from decimal import Decimal
from pathlib import Path

from .folder import read_csv, write_folder
from .jahresausgleich import Jahresausgleich

SEEDS = Path(__file__).parents[2] / "reproduction/seeds"


def write_input(folder):
    """The input seeds as an input folder."""
    return write_folder(folder, {f.stem.removeprefix("referenz_"): read_csv(f) for f in SEEDS.glob("referenz_*.csv")})


def _rows(values, keys, column, decimals):
    """Without the rows that are 0."""
    return [
        {"lauf": "JA"}
        | dict(zip(keys, key if isinstance(key, tuple) else [key], strict=True))
        | {column: f"{Decimal(value.numerator) / value.denominator:.{decimals}f}"}
        for key, value in sorted(values.items())
        if value
    ]


def expected(plain):
    group, kasse = "risikogruppe", "betriebsnummer"
    return {
        "erwartet_hmg_zuordnung": [{"lauf": "JA", "pseudonym": p, "hmg": h} for p, h in sorted(plain.hmg_zuordnung)],
        "erwartet_besetzung": _rows(plain.besetzung, [kasse, group], "versichertentage", 0),
        "erwartet_gewichtungsfaktoren": _rows(plain.gewichtungsfaktoren, [group], "gewichtungsfaktor", 12),
        "erwartet_zuschlaege": _rows(plain.zuschlaege, [group], "zu_abschlag_je_tag", 12),
        "erwartet_zuweisungen": _rows(plain.zuweisungen, [kasse, "position"], "betrag", 2),
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        write_folder(SEEDS, expected(Jahresausgleich(write_input(Path(scratch)))))
