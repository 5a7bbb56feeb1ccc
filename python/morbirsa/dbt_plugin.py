"""The plugin of our own profile: it claims the result folder, keeps it private and limits DuckDB's memory."""

import os
from pathlib import Path
from typing import Any

import psutil
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin

from morbirsa.errors import InputError
from morbirsa.results import folder, record

_STORAGE_VERSION = "v2.0.0"  # so that any DuckDB 2 reads what a later one has written
PERSONS_PER_SLICE = 1_000_000
MEMORY_SHARE = 0.5  # of the machine's memory: DuckDB's limit covers neither Python nor all of its own buffers


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        self.settings = {name: str(value) for name, value in plugin_config.items()}

    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        if output := self.settings.get("output"):
            # dbt takes the profile's `path` for a URL, so that lacks any `#`, `?` and `:` of the folder's name.
            creds.path = str(Path(output).expanduser().absolute() / record.DATABASE)
        self.database = Path(creds.path).absolute()
        if "?" in str(self.database):
            raise InputError(f"DuckDB cannot write to {self.database}, as the path has a `?`. `morbirsa run` can.")
        folder.keep_apart(
            self.database.parent, *(Path(p) for p in (self.settings["input"], self.settings["rules"]) if p)
        )
        os.umask(0o077)  # health data: everything that the build writes is its owner's alone
        if os.environ.get("MORBIRSA_DISPOSABLE") != str(self.database.parent):  # or `morbirsa run` has claimed it
            self.claim = folder.lock(self.database.parent)  # held as long as dbt runs
            config["temp_directory"] = str(self.database.parent / folder.SPILL)
        else:
            config["fsync_mode"] = "none"  # The finished file is synced once.
        config["memory_limit"] = self.settings["memory"] or f"{int(available_memory() * MEMORY_SHARE)}B"
        config["storage_compatibility_version"] = _STORAGE_VERSION
        if self.settings["threads"]:
            config["threads"] = self.settings["threads"]


def available_memory() -> int:
    """The machine's memory in bytes, or the container's limit if that is lower."""
    total: int = psutil.virtual_memory().total
    for limit in (Path("/sys/fs/cgroup/memory.max"), Path("/sys/fs/cgroup/memory/memory.limit_in_bytes")):
        if limit.is_file() and (text := limit.read_text().strip()).isdigit():
            total = min(total, int(text))
    return total
