"""Spares `morbirsa run` the fixed costs of dbt that change no result."""

import gc
import inspect
import marshal
import pkgutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

from morbirsa import code

_FIRE = "dbt_common.events.event_manager:EventManager.fire_event"
_DEBUG_EVENT = "dbt_common.events.base_types:DebugLevel.__init__"
_COMPILE = "dbt_common.clients.jinja:MacroFuzzEnvironment.compile"
_HEEDED_EVENTS = ("NodeStart", "LogCancelLine")  # by the progress bar, and by the models that stop on Ctrl-C
# The macros that dbt's Python calls by name, and the file in which dbt-duckdb has those of its own
_CALLED_BY_DBT = {
    *(f"materialization_{kind}" for kind in ("table_duckdb", "view_duckdb", "seed_default", "test_default")),
    "py_script_postfix",
    *("list_schemas", "create_schema", "list_relations_without_caching", "list_function_relations_without_caching"),
    *("get_columns_in_relation", "rename_relation", "drop_relation", "macros/adapters.sql"),
}


def _known(name: str, *first_parameters: str) -> Callable[..., Any] | None:
    """A function of dbt-common, if it is still as we know it. Otherwise dbt runs unpatched, and a little slower."""
    try:
        function: Callable[..., Any] = pkgutil.resolve_name(name)
    except (ImportError, AttributeError):
        return None
    found = tuple(inspect.signature(function).parameters)
    return function if found[: len(first_parameters)] == first_parameters else None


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
    fill = _known("dbt_common.events.base_types:BaseEvent.__init__", "self", "args", "kwargs")
    fire = _known(_FIRE, "self", "e")
    if not (fill and fire and _known(_DEBUG_EVENT, "self", "args", "kwargs") is fill):
        yield
        return

    def filled_if_heeded(e: Any, *more: Any, **named: Any) -> None:
        if type(e).__name__ in _HEEDED_EVENTS:
            fill(e, *more, **named)

    def if_heeded(manager: Any, e: Any, *more: Any, **named: Any) -> None:
        if type(e).__name__ in _HEEDED_EVENTS:
            fire(manager, e, *more, **named)

    with patch(_FIRE.replace(":", "."), if_heeded), patch(_DEBUG_EVENT.replace(":", "."), filled_if_heeded):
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
    if not (compile_anew := _known(_COMPILE, "self", "source")):
        yield
        return
    own = {node.raw_code for node in manifest.nodes.values()} | {macro.macro_sql for macro in manifest.macros.values()}
    name = f"templates-{sys.implementation.cache_tag}"
    stored = code.kept(project, checksum, name)
    compiled: dict[tuple[str, str], Any] = marshal.loads(stored) if stored else {}
    known = set(compiled)

    def compile_once(environment: Any, source: str, *more: Any, **named: Any) -> Any:
        if more or named:
            return compile_anew(environment, source, *more, **named)
        key = type(environment).__name__, source
        if key not in compiled:
            compiled[key] = compile_anew(environment, source)
        return compiled[key]

    with patch(_COMPILE.replace(":", "."), compile_once):
        yield
    if (lasting := {key: value for key, value in compiled.items() if key[1] in own}).keys() - known:
        code.keep(project, checksum, name, marshal.dumps(lasting))
