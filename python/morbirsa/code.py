"""What identifies the code that computes a result, and what is kept of the dbt project for that code."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from morbirsa import scratch

_PROJECT_FOLDERS = ("macros", "models", "profiles", "seeds", "tests/data")
_LIBRARIES = "morbirsa dbt-adapters dbt-common dbt-core dbt-duckdb duckdb jinja2 numpy pyarrow python-calamine scipy"


def checksum(project: Path) -> str:
    """Of every file of the dbt project and of this package, and of the versions of the libraries that compute."""
    found = hashlib.sha256(" ".join(map(version, _LIBRARIES.split())).encode())
    found.update((project / "dbt_project.yml").read_bytes())
    for folder in (*(project / name for name in _PROJECT_FOLDERS), Path(__file__).parent):
        for file in sorted(folder.rglob("*")):
            if "__pycache__" not in file.parts and file.is_file():
                found.update(file.relative_to(folder).as_posix().encode() + hashlib.sha256(file.read_bytes()).digest())
    return found.hexdigest()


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
    with suppress(OSError):
        stored = _file(project, name).read_bytes()
        if stored[:32] == _seal(code, stored[32:]):
            return stored[32:]
    return None


def keep(project: Path, code: str, name: str, content: bytes) -> None:
    file = _file(project, name)
    with suppress(OSError):  # Without a cache, every run does the work again.
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with scratch.folder(file.parent) as work:
            (work / file.name).write_bytes(_seal(code, content) + content)
            (work / file.name).replace(file)


def _file(project: Path, name: str) -> Path:
    return user_cache_path("morbirsa", appauthor=False) / f"{hashlib.sha256(bytes(project)).hexdigest()[:16]}.{name}"


def _seal(code: str, content: bytes) -> bytes:
    return hashlib.sha256(code.encode() + content).digest()
