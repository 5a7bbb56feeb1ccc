"""dbt, started once and kept in memory. It compiles the nodes and runs the unit tests."""

import copy
import os
from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from dbt.adapters.factory import get_adapter_by_type
from dbt.compilation import Compiler
from dbt.selected_resources import set_selected_resources
from dbt.task.test import TestRunner
from dbt_common.context import set_invocation_context
from dbt_common.exceptions import DbtRuntimeError

from morbirsa import build


@dataclass(frozen=True)
class Node:
    """A seed, a model or a data test. `form` is seed, table, view, python or test."""

    name: str
    form: str
    code: str
    parents: tuple[str, ...]
    column_types: tuple[tuple[str, str], ...]
    contract: bool
    result: bool


class Dbt:
    def __init__(self, scratch: Path) -> None:
        os.environ |= {"MORBIRSA_OUTPUT": str(scratch), "MORBIRSA_THREADS": "1"}
        scratch.mkdir()
        outcome = build.invoke(["parse"], scratch)
        if not outcome.success:
            raise SystemExit(f"dbt cannot parse the project: {outcome.exception}")
        self._manifest = outcome.result
        self._adapter: Any = get_adapter_by_type("duckdb")  # type: ignore[no-untyped-call]
        self._compiler = Compiler(self._adapter.config)
        self._parsed = {
            node.name: node
            for node in self._manifest.nodes.values()
            if node.resource_type != "operation" and node.config.get("severity", "error").lower() == "error"
        }
        set_invocation_context(os.environ)
        set_selected_resources(set(self._manifest.nodes))
        self.functions = self._compile("einstellungen", "{{ morbirsa.funktionen() }}")
        self.execute(self.functions)
        self.nodes = self._in_order()

    def node(self, name: str, source: str) -> Node:
        """The seed or model as it is with another source text."""
        return replace(
            self.nodes[name], code=source if self.nodes[name].form == "seed" else self._compile(name, source)
        )

    def einstellungen(self, settings: build.Settings) -> Node:
        """The only model whose SQL depends on the settings."""
        named = {f"MORBIRSA_{name.upper()}": str(value or "") for name, value in vars(settings).items()}
        set_invocation_context(named)
        return self.node("einstellungen", self._parsed["einstellungen"].raw_code)

    def execute(self, sql: str) -> None:
        """Runs in the database of the unit tests."""
        with self._adapter.connection_named("mutation"):
            self._adapter.execute(sql)

    def failing_unit_test(self, name: str, source: str | None = None) -> str | None:
        """The first of a model's unit tests that fails, with the source text given or its own."""
        model = self._parsed[name]
        own, model.raw_code = model.raw_code, source or model.raw_code
        try:
            tests = (test for test in self._manifest.unit_tests.values() if test.model == name)
            return next((f"unit test {test.name}" for test in tests if not self._passes(test)), None)
        finally:
            model.raw_code = own

    def _passes(self, test: Any) -> bool:
        runner = TestRunner(self._adapter.config, self._adapter, test, 1, 1)
        try:
            with self._adapter.connection_named("mutation"):
                return not runner.execute_unit_test(copy.deepcopy(test), self._manifest)[1].should_error
        except DbtRuntimeError:
            return False

    def _compile(self, name: str, source: str) -> str:
        node = copy.copy(self._parsed[name])
        node.raw_code = source
        return str(self._compiler.compile_node(node, self._manifest, write=False).compiled_code)

    def _in_order(self) -> dict[str, Node]:
        """As in `dbt build`, a model waits for the data tests of its parents."""
        parents = {
            name: {self._manifest.nodes[key].name for key in node.depends_on_nodes if key in self._manifest.nodes}
            for name, node in self._parsed.items()
        }
        tests = {name for name, node in self._parsed.items() if node.resource_type == "test"}
        for name in parents.keys() - tests:
            parents[name] |= {test for test in tests if parents[test] <= parents[name]}
        order = TopologicalSorter({name: sorted(parents[name]) for name in sorted(parents)}).static_order()
        return {name: self._node(self._parsed[name], parents[name]) for name in order}

    def _node(self, node: Any, parents: set[str]) -> Node:
        if node.resource_type == "seed":
            form, code = "seed", (build.PROJECT / node.original_file_path).read_text(encoding="utf-8")
        elif node.language == "python":
            form, code = "python", node.raw_code
        else:
            form = node.config.materialized if node.config.materialized in ("view", "test") else "table"
            code = self._compile(node.name, node.raw_code)
        types = tuple((node.config.column_types or {}).items()) if form == "seed" else ()
        contract = form in ("table", "view") and node.contract.enforced
        return Node(node.name, form, code, tuple(sorted(parents)), types, contract, "ergebnistabelle" in node.tags)
