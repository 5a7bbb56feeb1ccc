"""A folder to put files in, and their loaded rows or problems."""

from pathlib import Path
from typing import Any

import duckdb
import pytest

from morbirsa.errors import InputError
from morbirsa.inputs import Delivery, load
from morbirsa.inputs.findings import Finding

PSEUDONYM = "F27B248614A122A739C"
PERSON = f"2020,KM,01000001,{PSEUDONYM}"
SA600 = "berichtsjahr,meldung,betriebsnummer,pseudonym,quartal,icd,qualifizierung"
SA400 = "berichtsjahr,meldung,betriebsnummer,pseudonym,verordnungsdatum,pzn,packungen"


class Folder:
    def __init__(self, root: Path, name: str = "input") -> None:
        self.path = root / name
        self.path.mkdir(parents=True)
        self.work = root / "work"
        self.con = duckdb.connect()
        self.notices: list[str] = []

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def parquet(self, name: str, query: str) -> Path:
        path = self.write(name, b"")
        self.con.sql(query).write_parquet(str(path))
        return path

    def load(self, rules_dir: Path | None = None) -> list[Delivery]:
        try:
            return load(self.con, self.path, self.work, rules_dir, self.notices.append)
        finally:
            assert not list(self.work.iterdir())

    def rows(self, table: str, columns: str = "*") -> list[tuple[Any, ...]]:
        self.load()
        return self.con.execute(f"select {columns} from eingabe.{table} order by all").fetchall()

    def findings(self) -> list[Finding]:
        return [finding for delivery in self.load() for finding in delivery.findings]

    def problems(self, rules_dir: Path | None = None) -> list[str]:
        with pytest.raises(InputError) as caught:
            self.load(rules_dir)
        assert caught.value.__context__ is None
        assert PSEUDONYM not in str(caught.value) + "".join(self.notices)
        return str(caught.value).splitlines()
