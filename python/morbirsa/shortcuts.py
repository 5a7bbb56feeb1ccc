"""Spares `morbirsa run` the fixed costs of dbt that change no result."""

import gc
import marshal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

from morbirsa import code

_HEEDED_EVENTS = ("NodeStart", "LogCancelLine")  # by the progress bar, and by the models that stop on Ctrl-C
# The macros that dbt's Python calls by name, and the file in which dbt-duckdb has those of its own
_CALLED_BY_DBT = {
    *(f"materialization_{kind}" for kind in ("table_duckdb", "view_duckdb", "seed_default", "test_default")),
    "py_script_postfix",
    *("list_schemas", "create_schema", "list_relations_without_caching", "list_function_relations_without_caching"),
    *("get_columns_in_relation", "rename_relation", "drop_relation", "macros/adapters.sql"),
}


@contextmanager
def few_collections() -> Iterator[None]:
    before = gc.get_threshold()
    gc.set_threshold(10_000, 10, 1000)
    try:
        yield
    finally:
        gc.set_threshold(*before)


@contextmanager
def few_events() -> Iterator[None]:
    """dbt makes a message of each event, even where nothing is logged."""
    from dbt_common.events.base_types import BaseEvent, DebugLevel
    from dbt_common.events.event_manager import EventManager

    fire = EventManager.fire_event

    def filled_if_heeded(e: Any, *more: Any, **named: Any) -> None:
        if type(e).__name__ in _HEEDED_EVENTS:
            BaseEvent.__init__(e, *more, **named)

    def if_heeded(manager: EventManager, e: Any, *more: Any, **named: Any) -> None:
        if type(e).__name__ in _HEEDED_EVENTS:
            fire(manager, e, *more, **named)

    with patch.object(EventManager, "fire_event", if_heeded), patch.object(DebugLevel, "__init__", filled_if_heeded):
        yield


def drop_unused_macros(manifest: Any) -> None:
    """dbt wraps every macro that it knows twice for each node."""
    used = [key for key, macro in manifest.macros.items() if macro.package_name == "morbirsa"]
    used += [key for key, macro in manifest.macros.items() if {macro.name, macro.path} & _CALLED_BY_DBT]
    used += [key for node in manifest.nodes.values() for key in node.depends_on.macros]
    needed = set()
    while used:
        if (key := used.pop()) not in needed:
            needed.add(key)
            used += manifest.macros[key].depends_on.macros
    manifest.macros = {key: macro for key, macro in manifest.macros.items() if key in needed}
    manifest._macros_by_name = manifest._macros_by_package = None


@contextmanager
def compiled_templates(project: Path, checksum: str, manifest: Any) -> Iterator[None]:
    """Keeps the bytecode that Jinja makes of the project's own text. Any other text may hold the user's paths."""
    from dbt_common.clients.jinja import MacroFuzzEnvironment

    own = {node.raw_code for node in manifest.nodes.values()} | {macro.macro_sql for macro in manifest.macros.values()}
    name, compile_anew = f"templates-{sys.implementation.cache_tag}", MacroFuzzEnvironment.compile
    stored = code.kept(project, checksum, name)
    compiled: dict[tuple[str, str], Any] = marshal.loads(stored) if stored else {}
    known = set(compiled)

    def compile_once(environment: MacroFuzzEnvironment, source: str) -> Any:
        key = type(environment).__name__, source
        if key not in compiled:
            compiled[key] = compile_anew(environment, source)
        return compiled[key]

    with patch.object(MacroFuzzEnvironment, "compile", compile_once):
        yield
    if (lasting := {key: value for key, value in compiled.items() if key[1] in own}).keys() - known:
        code.keep(project, checksum, name, marshal.dumps(lasting))
