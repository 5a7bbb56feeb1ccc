"""What identifies the code that computes a result, and the parsed dbt project, which is kept for that code."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from morbirsa import scratch

_PROJECT_FOLDERS = ("macros", "models", "profiles", "seeds", "tests/data")
_LIBRARIES = "morbirsa dbt-adapters dbt-common dbt-core dbt-duckdb duckdb numpy pyarrow python-calamine scipy"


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
    """From the user's cache, which has one file per installation. No setting changes it."""
    from dbt.contracts.graph.manifest import Manifest
    from dbt.parser.manifest import extended_mashumaro_encoder, extended_mashumuro_decoder

    file = user_cache_path("morbirsa", appauthor=False) / hashlib.sha256(bytes(project)).hexdigest()[:16]

    def seal(packed: bytes) -> bytes:
        return hashlib.sha256(code.encode() + packed).digest()

    with suppress(OSError):
        stored = file.read_bytes()
        if stored[:32] == seal(stored[32:]):
            parsed = Manifest.from_msgpack(stored[32:], decoder=extended_mashumuro_decoder)
            parsed.build_flat_graph()  # type: ignore[no-untyped-call]
            return parsed
    parsed = parse()
    packed = parsed.to_msgpack(extended_mashumaro_encoder)
    with suppress(OSError):  # Without a cache, every run parses.
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with scratch.folder(file.parent) as work:
            (work / file.name).write_bytes(seal(packed) + packed)
            (work / file.name).replace(file)
    return parsed
