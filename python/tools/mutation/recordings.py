"""The builds that the tests ask for. Each is made once from a copy of its input, and kept while the code stays."""

import hashlib
import pickle
import shutil
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from morbirsa.build import PROJECT, Settings
from morbirsa.results import record
from tools.builder.program import Program
from tools.mutation.rebuilding import Outcome, first_build


class Recordings:
    def __init__(self, program: Program, cache: Path) -> None:
        self.program = program
        python = [*PROJECT.glob("python/morbirsa/**/*.*"), *PROJECT.glob("python/tools/*/*building.py")]
        code = digest(PROJECT, [*python, *PROJECT.glob("models/**/sources.yml")], repr(self.program))
        self.folder = cache / code
        if not self.folder.exists():
            shutil.rmtree(cache, ignore_errors=True)
            self.folder.mkdir(parents=True)

    def of(self, settings: Settings, output: Path | None = None, selection: tuple[str, ...] = ()) -> str:
        """The name of the build with these settings and this input, which is made if it is new."""
        files = {name: _files(folder, output) for name in ("input", "rules") if (folder := getattr(settings, name))}
        contents = [digest(getattr(settings, name), own) for name, own in files.items()]
        key = digest(PROJECT, [], f"{replace(settings, input=PROJECT, rules=None)} {contents} {selection}")
        place = self.folder / key
        if not (place / "outcome").exists():
            shutil.rmtree(place, ignore_errors=True)
            for name, own in files.items():
                (place / name).mkdir(parents=True)
                for file in own:
                    target = place / name / file.relative_to(getattr(settings, name))
                    target.parent.mkdir(parents=True, exist_ok=True)
                    shutil.copyfile(file, target)
            copied = replace(settings, input=place / "input", rules=settings.rules and place / "rules")
            self.output(key).mkdir()
            outcome = first_build(self.program.under(copied).selected(selection), self.output(key))
            (place / "outcome").write_bytes(pickle.dumps(outcome))
        return key

    def output(self, key: str) -> Path:
        return self.folder / key / "output"

    def outcome(self, key: str) -> Outcome:
        outcome: Outcome = pickle.loads((self.folder / key / "outcome").read_bytes())
        return outcome


def digest(root: Path, files: Iterable[Path], text: str = "") -> str:
    sha = hashlib.sha256(text.encode())
    for file in sorted(files):
        if file.is_file() and file.suffix != ".pyc":
            sha.update(str(file.relative_to(root)).encode() + hashlib.sha256(file.read_bytes()).digest())
    return sha.hexdigest()[:16]


def _files(folder: Path, output: Path | None) -> list[Path]:
    """Some tests put their result folders into the input folder."""
    results = [file.parent for file in folder.rglob(record.FILE)]
    results += [output] if output and output.is_relative_to(folder) else []
    return [file for file in folder.rglob("*") if file.is_file() and not any(map(file.is_relative_to, results))]
