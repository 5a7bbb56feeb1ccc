"""The output folder. A manifest lists the generator's own files, and no other file is ever changed."""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import pyarrow as pa

from morbirsa.digest import sha256
from morbirsa.errors import InputError
from morbirsa.synth.population import YEAR

MANIFEST = ".morbirsa-synth"

# Whatever the Lauf, a foreign file under one of these names would be overwritten or read as part of the data.
RESERVED_NAMES = frozenset(
    {"sa100", "sa110", "sa111", "sa400", "sa500", "sa600", "sa700", "sa701", "sa703", "sa821"}
    | {"kassen", "fusionen", "kj1", "km1", "km6", "km7", "kv45", "parameter", "prognose", "hmg_basis", "hmg_ausnahmen"}
    | {"icd_meta", "icd_dxg", "dxg", "hierarchie", "dxg_atc", "pzn", "kreis_rgg", "gruppennamen"}
    | {
        "kj1_konten",
        "kontenzuordnung",
        "rsav_werte",
        "forderungen",
        "vorsorge",
        "vorsorge_leistungen",
        "vorsorge_stufen",
    }
    | {"dmp_einschreibungen", "dmp_dokumentationen", "dmp_zugehoerigkeit", "stichproben"}
    | {"beanstandete_diagnosen", "zusatzbeitraege", "zulassungsantraege"}
    | {"herkunft", "wahre_effekte", "wahre_besetzung", "readme"}
)
# The same for the years from 2022. In a folder of 2021 these may be the user's own.
_LATER_NAMES = frozenset({"regeln", "regeln_sonderfaelle", "wohnstaat_wlg", "auslandsrechnungen", "finanzreserven"})
# The same for one Kasse.
_PUBLISHED_NAMES = frozenset({"zuschlaege", "kenngroessen"})
# Users put their own Merkmale into this table, so a file of it is the generator's only while its checksum is listed.
_MERKMALE = "merkmale"


class OutputFolder:
    def __init__(self, path: Path, year: int = YEAR, merkmale: bool = False, published: bool = False) -> None:
        """Take over a folder that is new, empty or an earlier output; refuse any other."""
        self.path = path
        self.manifest = path / MANIFEST
        if path.exists() and not path.is_dir():
            raise InputError(f"The output {path} is not a folder.")
        path.mkdir(parents=True, exist_ok=True)
        if not self.manifest.is_file() and any(path.iterdir()):
            raise InputError(f"The output folder {path} is not empty and was not written by `morbirsa synth`.")
        self.manifest.touch()
        self.own = self.manifest.read_text(encoding="utf-8", errors="replace").splitlines()
        for name in self._files(frozenset({_MERKMALE})).intersection(self.own):
            if f"{sha256(path / name)} {name}" not in self.own:
                self.own.remove(name)
        self._checksums: dict[str, hashlib._Hash] = {}
        reserved = RESERVED_NAMES.union(_LATER_NAMES if year > YEAR else (), [_MERKMALE] if merkmale else ())
        reserved = reserved.union(_PUBLISHED_NAMES if published else ())
        if foreign := sorted(self._files(reserved) - set(self.own)):
            raise InputError(
                f"{path / foreign[0]} was not written by `morbirsa synth` and is in the way. "
                "Move it or choose another output folder."
            )

    @contextmanager
    def written_anew(self) -> Iterator[None]:
        """What is not finished is deleted again."""
        self.clear()
        try:
            yield
        except BaseException:
            self.clear()
            raise

    def clear(self) -> None:
        """Delete the generator's files, the last written first, so that what remains is never complete."""
        present = self._files(RESERVED_NAMES | _LATER_NAMES | _PUBLISHED_NAMES | {_MERKMALE})
        for name in reversed(self.own):
            if name in present:
                file = self.path / name
                file.unlink(missing_ok=True)
                if file.parent != self.path and not any(file.parent.iterdir()):
                    file.parent.rmdir()
        self.own = []
        self.manifest.write_text("", encoding="utf-8")

    def append(self, name: str, pieces: Iterable[bytes | pa.Buffer]) -> None:
        checksum = self._checksums.setdefault(name, hashlib.sha256()) if name.startswith(_MERKMALE) else None
        with self._claim(name).open("ab") as file:
            for piece in pieces:
                file.write(piece)
                if checksum:
                    checksum.update(piece)
        if checksum:
            self._list(f"{checksum.hexdigest()} {name}")

    def publish(self, name: str, content: bytes) -> None:
        """Write a file that is either whole or absent."""
        draft = self._claim(f"{name}.part")
        draft.write_bytes(content)
        draft.replace(self._claim(name))

    def _claim(self, name: str) -> Path:
        file = self.path / name
        if name not in self.own:
            self.own.append(name)
            self._list(name)
            file.parent.mkdir(exist_ok=True)
        return file

    def _list(self, line: str) -> None:
        with self.manifest.open("a", encoding="utf-8") as manifest:
            manifest.write(f"{line}\n")

    def _files(self, names: frozenset[str]) -> set[str]:
        entries = [entry for entry in self.path.iterdir() if entry.name.split(".")[0].lower() in names]
        files = [file for entry in entries for file in (entry.iterdir() if entry.is_dir() else [entry])]
        return {file.relative_to(self.path).as_posix() for file in files}
