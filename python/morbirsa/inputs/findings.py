"""What the readers repaired, left out or doubt. The models publish it in `datenqualitaet`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """The fields are those of `datenqualitaet`."""

    grund: str
    folge: str
    anzahl: int
    warnung: bool
    betriebsnummer: str | None = None
