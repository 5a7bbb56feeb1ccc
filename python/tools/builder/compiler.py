"""Has dbt compile the project, and keeps the result in `target/` for as long as the code is the same."""

import copy
import multiprocessing
import os
import pickle
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from filelock import FileLock

from morbirsa import build, code
from morbirsa.digest import sha256
from morbirsa.project import PROJECT
from tools.builder.program import Node, Program

_KEPT = PROJECT / "target/builder"


@cache
def compiled() -> Program:
    _KEPT.mkdir(parents=True, exist_ok=True)
    own = "".join(sha256(file)[:8] for file in sorted(Path(__file__).parent.glob("*.py")))
    file = _KEPT / f"{code.checksum(PROJECT)[:16]}{own}.program"
    with FileLock(_KEPT / "lock"):
        if not file.exists():
            # dbt changes much that is the process's.
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as apart:
                program = apart.submit(_compile).result()
            for outdated in _KEPT.glob("*.program"):
                outdated.unlink()
            file.write_bytes(pickle.dumps(program))
        kept: Program = pickle.loads(file.read_bytes())
    return kept


def _compile() -> Program:
    with tempfile.TemporaryDirectory(prefix="builder-") as scratch:
        return Dbt(Path(scratch), build.parsed(Path(scratch), code.checksum(PROJECT))).program()


class Dbt:
    """dbt, started once and kept in memory. Without a manifest it parses the project."""

    def __init__(self, scratch: Path, manifest: Any = None) -> None:
        from dbt.adapters.factory import get_adapter_by_type  # dbt takes seconds to import
        from dbt.compilation import Compiler
        from dbt.selected_resources import set_selected_resources
        from dbt_common.context import set_invocation_context

        for name in [name for name in os.environ if name.startswith("MORBIRSA_")]:
            del os.environ[name]
        os.environ |= {"MORBIRSA_OUTPUT": str(scratch), "MORBIRSA_THREADS": "1"}
        outcome = build.invoke(["parse"], scratch, manifest=manifest)
        if not outcome.success:
            raise RuntimeError(f"dbt cannot parse the project: {outcome.exception}")
        self.manifest = outcome.result
        self.adapter: Any = get_adapter_by_type("duckdb")  # type: ignore[no-untyped-call]
        self._compiler = Compiler(self.adapter.config)
        self.parsed = {
            node.name: node
            for node in self.manifest.nodes.values()
            if node.resource_type != "operation" and node.config.get("severity", "error").lower() == "error"
        }
        set_invocation_context(os.environ)
        set_selected_resources(set(self.manifest.nodes))

    def compile(self, name: str, source: str) -> str:
        """The SQL of a node, were this its source text."""
        node = copy.copy(self.parsed[name])
        node.raw_code = source
        return str(self._compiler.compile_node(node, self.manifest, write=False).compiled_code)

    def program(self) -> Program:
        """As in `dbt build`, a model waits for the data tests of its parents."""
        parents = {
            name: {self.manifest.nodes[key].name for key in node.depends_on_nodes if key in self.manifest.nodes}
            for name, node in self.parsed.items()
        }
        tests = {name for name, node in self.parsed.items() if node.resource_type == "test"}
        for name in parents.keys() - tests:
            parents[name] |= {test for test in tests if parents[test] <= parents[name]}
        order = TopologicalSorter({name: sorted(parents[name]) for name in sorted(parents)}).static_order()
        nodes = {name: self._node(self.parsed[name], parents[name]) for name in order}
        return Program(nodes, self.compile("einstellungen", "{{ morbirsa.funktionen() }}"))

    def _node(self, node: Any, parents: set[str]) -> Node:
        if node.resource_type == "seed":
            form, text = "seed", (PROJECT / node.original_file_path).read_text(encoding="utf-8")
        elif node.language == "python":
            form, text = "python", node.raw_code
        else:
            form = node.config.materialized if node.config.materialized in ("view", "test") else "table"
            text = self.compile(node.name, node.raw_code)
        types = tuple((node.config.column_types or {}).items()) if form == "seed" else ()
        contract = form in ("table", "view") and node.contract.enforced
        return Node(node.name, form, text, tuple(sorted(parents)), types, contract, tuple(node.tags))
