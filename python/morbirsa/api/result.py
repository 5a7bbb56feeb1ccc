"""A result folder, opened."""

import glob
import warnings
import weakref
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Self

import duckdb
from duckdb import DuckDBPyRelation

from morbirsa import scratch
from morbirsa.api.account import Account
from morbirsa.api.running import Place, compute
from morbirsa.audit import _reporting, difference, difference_text, explanation_text, person, scoring
from morbirsa.audit import kasse as kassen
from morbirsa.audit.database import connect, read_record
from morbirsa.audit.made_up import Person
from morbirsa.audit.replay import has_queries
from morbirsa.digest import sha256
from morbirsa.errors import InputError, InputWarning
from morbirsa.inputs.sql import identifier, literal, qualified, read_parquet
from morbirsa.inputs.tables import TABLES
from morbirsa.results import record, summary

_CLASSIFICATION = "icd_meta icd_dxg dxg hierarchie dxg_atc pzn kreis_rgg kassen fusionen herkunft"


class Result:
    """It stands for one run. Once another has replaced that in the folder, it and its relations refuse to answer."""

    def __init__(self, output: Place) -> None:
        self.path = Path(output).expanduser().resolve()
        self.record: dict[str, Any] = read_record(self.path)  # run.json
        self._checksum = sha256(self.path / record.FILE)
        self._replaced = f"Another run has replaced the results in {self.path}. Open the folder again."
        self._con = duckdb.connect(config={"autoinstall_known_extensions": False})
        self._scorer: Path | None = None
        self._held = ExitStack()
        self._tidy = weakref.finalize(self, self._held.close)

    @property
    def tables(self) -> list[str]:
        """The names of the result tables."""
        return sorted(Path(name).stem for name in self.record["results"] if name.endswith(".parquet"))

    def table(self, name: str) -> DuckDBPyRelation:
        """A result table, or else a table or view of the run's database, such as `auffaellige_zeilen`. It is lazy."""
        folder = self._folder()
        source = read_parquet([folder / f"{name}.parquet"]) if name in self.tables else self._in_database(name)
        checksum = f"(select sha256(content) from read_blob({literal(glob.escape(str(folder / record.FILE)))}))"
        same = f"if({checksum} = '{self._checksum}', true, error({literal(self._replaced)}))"
        try:
            return self._con.sql(f"from {source} where {same}").set_alias(name)
        except duckdb.CatalogException:
            raise InputError(f"The run has no table {name}. Its result tables are {', '.join(self.tables)}.") from None
        except duckdb.Error as error:
            raise InputError(f"Cannot read {name} in {folder}: {error}") from None

    def explain(
        self,
        pseudonym: str | None = None,
        *,
        kasse: str | int | None = None,
        position: str | int | None = None,
        lauf: str | None = None,
    ) -> Account:
        """As `morbirsa explain`: a person, or a Kasse with all positions or one."""
        if (pseudonym is None) == (kasse is None) or (kasse is None and position is not None):
            raise InputError("Give a pseudonym, or kasse with an optional position.")
        if kasse is None:
            found = person.explain(self._folder(), str(pseudonym), lauf)
            return Account(found, explanation_text.of_person(found))
        found = kassen.explain(self._folder(), str(kasse), None if position is None else str(position), lauf)
        return Account(found, (explanation_text.overview if position is None else explanation_text.of_kasse)(found))

    def diff(self, other: "Result | Place") -> Account:
        """As `morbirsa diff`, from this run (A) to the other (B)."""
        found = difference.compare(self._folder(), (other if isinstance(other, Result) else Result(other))._folder())
        return Account(found, difference_text.of_difference(found))

    def report(self, kasse: str | int, to: Place, previous: "Result | Place | None" = None) -> list[Path]:
        """As `morbirsa report`. Returns the files."""
        earlier = (previous if isinstance(previous, Result) else Result(previous))._folder() if previous else None
        return _reporting.write(self._folder(), str(kasse), Path(to).expanduser(), earlier)

    def score(
        self,
        sa100: Any,
        sa400: Any = None,
        sa500: Any = None,
        sa600: Any = None,
        *,
        merkmale: Any = None,
        memory: str | None = None,
    ) -> DuckDBPyRelation:
        """Groups these people by the run's own SQL, and prices their days at the Zuschläge of its Jahresausgleich.

        Each table is a path or a frame in the input layout; `sa100` holds both years. The result has one row per
        person, Kasse and group, and one for the Grundpauschale. What is dropped or left out comes as an `InputWarning`.
        `merkmale` serves a run that was settled by a variant with an own Merkmal.
        """
        tables = {"sa100": sa100, "sa400": sa400, "sa500": sa500, "sa600": sa600, "merkmale": merkmale}
        if sa100 is None:
            raise InputError("The table sa100 is missing.")
        scores, doubts = scoring.score(self._scoring_folder(), tables, memory)
        if doubts:
            warnings.warn("\n".join(doubts), InputWarning, stacklevel=2)
        return self._con.from_arrow(scores)

    def score_person(
        self, geburtsjahr: int | None = None, geschlecht: str | int | None = None, **facts: Any
    ) -> Account:
        """The account that `explain` would give of such a person, who is insured throughout both years by default.

        Of the prior year: `ambulant`, `hauptdiagnose` and `nebendiagnose` as lists of (ICD code, quarter);
        `verordnungen` as (PZN, day or quarter, packs); `versichertentage_vorjahr`, `tage_ausland`, `wohnstaat`,
        `tage_kostenerstattung_13`, `tage_kostenerstattung_53` and `blutreinigung`.
        Of the Ausgleichsjahr: `kreis`, `versichertentage`, `tage_krankengeld` and `tage_dmp`.
        A note says what is assumed for a missing `geburtsjahr`, `geschlecht` or `kreis`.
        """
        someone = Person(geburtsjahr=geburtsjahr, geschlecht=geschlecht, **facts)
        found = scoring.score_person(self._scoring_folder(), someone)
        return Account(found, explanation_text.of_person(found))

    def close(self) -> None:
        """Ends its relations and lets go of the database, which Windows needs before the folder is run into again."""
        self._con.close()
        self._tidy()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        title = f"morbirsa result of {self.record['year']} ({', '.join(self.record['laeufe'])}) in {self.path}"
        try:
            with connect(self._folder()) as con:
                return f"{title}\n{summary.of_results(con)}"
        except InputError as error:
            return f"{title}\n{error}"

    def _folder(self) -> Path:
        read_record(self.path)
        if sha256(self.path / record.FILE) != self._checksum:
            raise InputError(self._replaced)
        return self.path

    def _in_database(self, name: str) -> str:
        with connect(self.path):  # It refuses a database that no longer holds this run.
            file, schema = record.database(self.path, self.record)
        self._con.execute(f"attach if not exists {literal(str(file))} as {identifier(file.stem)} (read_only)")
        return qualified(file.stem, schema, name)

    def _scoring_folder(self) -> Path:
        """A database of format 1 does not keep its SQL, so its classification and Zuschläge are run once more."""
        with connect(self._folder()) as con:
            if has_queries(con):
                return self.path
            if self._scorer:
                return self._scorer
            lauf = scoring.scoring_lauf(con)["lauf"]
            names = [*_CLASSIFICATION.split(), *(name for name, table in TABLES.items() if table.rule)]
            present = {name for (name,) in con.sql("select name from (show tables from eingabe)").fetchall()}
            given = {name: con.table(f"eingabe.{name}").to_arrow_table() for name in names if name in present}
            for name in ("zuschlaege", "kenngroessen"):
                given[name] = con.sql(f"from {name} where lauf = {literal(lauf)}").to_arrow_table()
        tables = {name: table for name, table in given.items() if table.num_rows or name in _CLASSIFICATION.split()[:6]}
        output = self._held.enter_context(scratch.folder())
        compute(tables, self.record["year"], None, {"output": output, "lauf": lauf})
        self._scorer = output
        return output
