"""Driving a dbt project as its user does, with dbt's own commands and none of morbirsa's."""

import json
import os
import shutil
from contextlib import chdir, contextmanager
from dataclasses import dataclass
from unittest.mock import patch

import duckdb

from helpers.support import ROOT

_TEMPLATES = {}


def templates_compiled_once():
    """dbt compiles the same Jinja again for each command, and for each unit test."""
    from dbt_common.clients.jinja import MacroFuzzEnvironment

    def once(environment, source, anew=MacroFuzzEnvironment.compile):
        if (key := (type(environment), source)) not in _TEMPLATES:
            _TEMPLATES[key] = anew(environment, source)
        return _TEMPLATES[key]

    return patch.object(MacroFuzzEnvironment, "compile", once)


@contextmanager
def without_debug_events():
    """dbt makes a message of each, which no test reads."""
    from dbt_common.events.base_types import DebugLevel
    from dbt_common.events.event_manager import EventManager

    def unless_debug(manager, e, *more, fire=EventManager.fire_event, **named):
        if not isinstance(e, DebugLevel):
            fire(manager, e, *more, **named)

    with (
        patch.object(EventManager, "fire_event", unless_debug),
        patch.object(DebugLevel, "__init__", lambda *_, **__: None),
    ):
        yield


@dataclass
class Done:
    ok: bool
    log: str
    statuses: dict
    kept: set

    def having(self, *statuses):
        return {name for name, status in self.statuses.items() if status in statuses}


class Project:
    """dbt runs in this process, and parses again only after `edit`. Vars that models read need no new parse."""

    def __init__(self, folder, database, **variables):
        self.folder, self.database, self.variables, self._manifest = folder, database, variables, None
        self.options = []

    def dbt(self, *arguments, env=(), **variables):
        if self._manifest is None and arguments[0] != "deps":
            parsed, log = self._invoke(["parse"], variables)
            assert parsed.success, f"{log}\n{parsed.exception}"
            self._manifest, self.parse_log = parsed.result, log
        with patch.dict(os.environ, env):
            outcome, log = self._invoke(arguments, variables)
        results = [result for result in getattr(outcome.result, "results", []) if hasattr(result, "node")]
        statuses = {result.node.name: str(result.status) for result in results}
        kept = {result.node.name for result in results if result.message == "KEPT"}
        return Done(outcome.success, f"{log}\n{outcome.exception or ''}", statuses, kept)

    def succeeds(self, *arguments, **options):
        done = self.dbt(*arguments, **options)
        assert done.ok, done.log[-6000:]
        return done

    def _invoke(self, arguments, variables):
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner
        from dbt.selected_resources import set_selected_resources

        set_selected_resources(set())  # as in a new process
        lines = []

        def record(event):
            if event.info.level != "debug":
                lines.append(event.info.msg)

        options = ["--log-level=none", "--log-level-file=none", "--no-send-anonymous-usage-stats"]
        options += [] if {"--write-json", "retry"} & {*arguments} else ["--no-write-json"]
        options += ["--vars", json.dumps(self.variables | variables, default=str), *self.options]
        try:
            with chdir(self.folder), patch.dict(os.environ), templates_compiled_once(), without_debug_events():
                outcome = dbtRunner(self._manifest, [record]).invoke([*arguments, *options])
        finally:
            if DuckDBConnectionManager._ENV:
                DuckDBConnectionManager._ENV.close()
            DuckDBConnectionManager.close_all_connections()
        return outcome, "\n".join(lines)

    def edit(self, path, change):
        """`change` is the new text, or a function of the old."""
        file = self.folder / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(change(file.read_text(encoding="utf-8")) if callable(change) else change, encoding="utf-8")
        self._manifest = None

    def model(self, name, suffix=".sql"):
        (file,) = (self.folder / "models").rglob(name + suffix)
        return file

    def artifact(self, name):
        return json.loads((self.folder / "target" / f"{name}.json").read_text(encoding="utf-8"))

    def query(self, sql):
        with duckdb.connect(self.database) as con:
            return con.execute(sql).fetchall()


def copy_checkout(target):
    for name in ("macros", "models", "seeds", "tests/data", "tests/reproduction"):
        shutil.copytree(ROOT / name, target / name)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, target)
    return target


@contextmanager
def restored(*folders):
    """Puts the folders back as they were, in the same place, since a build records where its input lies."""
    for folder in folders:
        shutil.copytree(folder, f"{folder}.kept", symlinks=True, ignore=shutil.ignore_patterns("compiled", "run"))
    try:
        yield
    finally:
        for folder in folders:
            shutil.rmtree(folder)
            shutil.move(f"{folder}.kept", folder)
