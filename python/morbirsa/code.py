"""What identifies the code that computes a result, and what is kept of the dbt project for that code."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import distribution, version
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from morbirsa import scratch

_PACKAGE = Path(__file__).parent
_PROJECT_FOLDERS = ("macros", "models", "profiles", "seeds", "tests/data")
_LIBRARIES = "morbirsa dbt-adapters dbt-common dbt-core dbt-duckdb duckdb jinja2 numpy pyarrow python-calamine scipy"
_NO_CACHE = (OSError, RuntimeError)  # the second if the user has no home folder


def checksum(project: Path) -> str:
    """Of every file of the dbt project and of this package, and of the versions of the libraries that compute."""
    found = hashlib.sha256(" ".join(map(version, _LIBRARIES.split())).encode())
    found.update((project / "dbt_project.yml").read_bytes())
    for folder in (*(project / name for name in _PROJECT_FOLDERS), _PACKAGE):
        for file in _files_below(folder):
            found.update(file.relative_to(folder).as_posix().encode() + hashlib.sha256(file.read_bytes()).digest())
    return found.hexdigest()


def _python_files() -> list[Path]:
    """What `checksum` covers beside the dbt project, as files, which the guard of partial builds can read in SQL."""
    versions = [
        file
        for name, library in ((name, distribution(name)) for name in _LIBRARIES.split())
        for file in Path(str(library.locate_file(""))).glob(f"*-{library.version}.dist-info/METADATA")
        if file.parent.name.lower().startswith(name.replace("-", "_") + "-")
    ]
    return [*_files_below(_PACKAGE), *versions]


def _files_below(folder: Path) -> list[Path]:
    return [file for file in sorted(folder.rglob("*")) if "__pycache__" not in file.parts and file.is_file()]


def manifest(project: Path, code: str, parse: Callable[[], Any]) -> Any:
    from dbt.contracts.graph.manifest import Manifest
    from dbt.parser.manifest import extended_mashumaro_encoder, extended_mashumuro_decoder

    if packed := kept(project, code, "manifest"):
        parsed = Manifest.from_msgpack(packed, decoder=extended_mashumuro_decoder)
        parsed.build_flat_graph()  # type: ignore[no-untyped-call]
        return parsed
    parsed = parse()
    keep(project, code, "manifest", parsed.to_msgpack(extended_mashumaro_encoder))
    return parsed


def kept(project: Path, code: str, name: str) -> bytes | None:
    """From the user's cache, which has one file of each name per installation. No setting changes them."""
    with suppress(*_NO_CACHE):
        stored = _file(project, name).read_bytes()
        if stored[:32] == _seal(code, stored[32:]):
            return stored[32:]
    return None


def keep(project: Path, code: str, name: str, content: bytes) -> None:
    with suppress(*_NO_CACHE):  # Then every run does the work again.
        file = _file(project, name)
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with scratch.folder(file.parent) as work:
            (work / file.name).write_bytes(_seal(code, content) + content)
            (work / file.name).replace(file)


def _file(project: Path, name: str) -> Path:
    if not (cache := user_cache_path("morbirsa", appauthor=False)).is_absolute():
        raise FileNotFoundError(cache)
    return cache / f"{hashlib.sha256(bytes(project)).hexdigest()[:16]}.{name}"


def _seal(code: str, content: bytes) -> bytes:
    return hashlib.sha256(code.encode() + content).digest()
