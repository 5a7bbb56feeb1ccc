"""Runs `dbt build` on the packaged project, and turns its failures into messages."""

import os
import shutil
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb

from morbirsa import code, effort, reuse, shortcuts
from morbirsa.errors import InputError, RunError, unmarked
from morbirsa.progress import Progress
from morbirsa.project import PROJECT as PROJECT
from morbirsa.results import record
from morbirsa.results.inputs import refuse_changed

# The folders under models/
STAGES = {
    "01_eingabe": "Reading the input",
    "02_regeln": "Rules, Läufe and Kassen",
    "03_pruefung": "Checking",
    "04_versicherte": "Insured",
    "05_morbiditaet": "Diagnoses and prescriptions",
    "06_besetzung": "Days per group",
    "07_gewichte": "Spending and regression",
    "08_zuschlaege": "Zuschläge",
    "09_zuweisungen": "Zuweisungen",
    "10_abschlag": "Monthly procedure",
    "11_folgen": "Further calculations of the RSAV",
    "12_befunde": "Findings and explanations",
    "13_ergebnisse": "Result files",
}
# The released keys of `stage_seconds` in run.json, where they are not the folder's name
_RELEASED_KEYS = {"eingabe": "staging", "regeln": "staging", "folgen": "rsav", "befunde": "pruefung"}
_EMPTY, _DISPOSABLE = "--target=empty_database", "--target=disposable_database"
_KEPT = "KEPT"  # what macros/projekt/bei_bedarf.sql reports of a table that it leaves as it is
_DISK_FULL = ("No space left on device", "Disk quota exceeded", "max_temp_directory_size", "File too large")
_NO_MEMORY = "Out of Memory"
_GATES = ("freigabe_eingabe", "freigabe_besetzung")  # They list the faults of the input.


@dataclass(frozen=True)
class Settings:
    input: Path
    year: int
    lauf: str = "JA"
    rules: Path | None = None
    memory: str | None = None
    threads: int | None = None
    strict: bool = False
    variante: str | None = None
    erstmeldung: bool = False
    controlling: bool = False


@dataclass(frozen=True)
class Built:
    seconds: dict[str, dict[str, float]]  # per stage and model
    code: str
    reused: list[str]  # tables and seeds
    note: str = ""  # what to say of them


def build(settings: Settings, work: Path, selection: Sequence[str] = ()) -> dict[str, dict[str, float]]:
    """As `build_from`, without an earlier result. Returns the seconds per stage and model."""
    return build_from(None, settings, work, selection).seconds


def build_from(earlier: Path | None, settings: Settings, work: Path, selection: Sequence[str] = ()) -> Built:
    """Builds the database and the result files in `work`, which the caller discards on failure."""
    for name, value in (vars(settings) | {"output": work, "disposable": work.absolute()}).items():
        os.environ[f"MORBIRSA_{name.upper()}"] = "" if value is None else str(value)
    with Progress("Starting dbt") as progress, shortcuts.few_collections(), ExitStack() as spared:
        progress.begin(progress.step, effort.START)
        checksum = code.checksum(PROJECT)
        obstacle = earlier and reuse.obstacle(earlier, checksum, work)
        manifest = parsed(work, checksum)
        spared.enter_context(shortcuts.few_events())
        spared.enter_context(shortcuts.compiled_templates(PROJECT, checksum, manifest))
        nodes = [node for node in manifest.nodes.values() if node.resource_type != "operation"]
        expected = effort.expected(settings.input, [node.name for node in nodes])
        progress.total = effort.START + sum(expected.values())

        def on_event(event: Any) -> None:
            if event.info.name == "NodeStart" and (node := event.data.node_info).node_name in expected:
                stage = STAGES.get(Path(node.node_path).parts[0])
                progress.begin(f"{stage}: {node.node_name}" if stage else progress.step, expected.pop(node.node_name))

        if not earlier or obstacle:
            results = _dbt_build([_EMPTY, *selection], work, manifest, on_event)
            return Built(
                _seconds(results), checksum, [], f"Nothing is reused from {earlier}: {obstacle}." * bool(earlier)
            )
        plan, results = reuse.Reuse(manifest, work / record.DATABASE), []
        for wave in plan.waves():
            target = _EMPTY if plan.cleared(wave) else _DISPOSABLE
            results += _dbt_build([target, *_selecting(wave, nodes)], work, manifest, on_event)
    taken = [*plan.taken, *(result.node for result in results if result.message == _KEPT)]
    built = [result for result in results if result.message != _KEPT]
    return Built(_seconds(built), checksum, sorted(node.name for node in taken), _reused(earlier, taken, nodes))


def _selecting(wave: list[Any], nodes: list[Any]) -> list[str]:
    """By the shorter list of names, as dbt searches the whole graph for each."""
    names = {node.name for node in wave}
    others = {node.name for node in nodes} - names
    chosen = ["--select", *names] if len(names) < len(others) else ["--exclude", *others]
    return ["--indirect-selection=empty", *chosen]


def _dbt_build(selection: Sequence[str], work: Path, manifest: Any, on_event: Callable[[Any], None]) -> list[Any]:
    """Stops at the first failure, except for the checks that may name its cause."""

    def built(*options: str) -> Any:
        # With an exposure selected, dbt 1.11 hides the error of a failing hook behind one of its own.
        arguments = ["build", "--exclude-resource-type=unit_test", "--exclude-resource-type=exposure", *options]
        return invoke(arguments, work / "dbt", on_event, manifest=manifest)

    outcome = built("--fail-fast", *selection)
    results = list(outcome.result or [])
    if not any(result.node.name == "lieferungen" and result.status != "success" for result in results):
        # Whatever else failed may have followed from that.
        with suppress(duckdb.Error), duckdb.connect(work / record.DATABASE, read_only=True) as con:
            refuse_changed(con)
    if outcome.success:
        return results
    exhausted = any(sign in text for text in _failures(results) for sign in (*_DISK_FULL, _NO_MEMORY))
    if not exhausted and (checks := _open_checks(results)):
        results += built("--indirect-selection=empty", "--select", *checks).result or []
    raise _explain(_failures(results) or [str(outcome.exception)], work)


def _failures(results: list[Any]) -> list[str]:
    return [f"{result.node.name}: {result.message}" for result in results if result.status in ("error", "fail")]


def _open_checks(results: list[Any]) -> list[str]:
    """The skipped nodes that can still say more about a failure.

    Those are the data tests of what was built, and the gates with all that they need: a fault in the input can break a
    model before a gate has listed it.
    """
    failed = {result.node.unique_id: result.node for result in results if result.status in ("error", "fail")}
    if any(node.name in _GATES or node.resource_type == "operation" for node in failed.values()):
        return []
    skipped = {result.node.unique_id: result.node for result in results if result.status == "skipped"}
    found = set()
    for key, node in skipped.items():
        if node.name not in _GATES and (node.resource_type != "test" or skipped.keys() & node.depends_on_nodes):
            continue
        needed = [key]
        for each in needed:  # also runs over what it appends
            needed += [parent for parent in skipped[each].depends_on_nodes if parent in skipped.keys() - needed]
        if not any(failed.keys() & skipped[each].depends_on_nodes for each in needed):
            found |= {skipped[each].name for each in needed}
    return sorted(found)


def _reused(earlier: Path, kept: list[Any], nodes: list[Any]) -> str:
    taken, present = (
        Counter(node.fqn[1] for node in some if node.resource_type == "model" and node.config.materialized != "view")
        for some in (kept, nodes)
    )
    lines = [
        f"  {stage}: " + ("all tables" if taken[name] == present[name] else f"{taken[name]} of {present[name]} tables")
        for name, stage in STAGES.items()
        if taken[name]
    ]
    return "\n".join([f"Reused from {earlier}:", *(lines or ["  only the seeds"])])


def _seconds(results: list[Any]) -> dict[str, dict[str, float]]:
    seconds: dict[str, dict[str, float]] = defaultdict(dict)
    for result in results:
        seconds[_stage_key(result.node)][result.node.name] = round(result.execution_time, 3)
    return dict(seconds)


def _stage_key(node: Any) -> str:
    if node.resource_type != "model":
        return str(node.resource_type)
    stage: str = "krankengeld" if "krankengeld" in node.fqn[1:-1] else node.fqn[1].partition("_")[2]
    return _RELEASED_KEYS.get(stage, stage)


def parsed(work: Path, checksum: str) -> Any:
    """dbt's manifest of the project, whose code has this checksum."""

    def parse() -> Any:
        outcome = invoke(["parse"], work / "dbt")
        if not outcome.success:
            raise _explain([str(outcome.exception)], work)
        shortcuts.drop_unused_macros(outcome.result)
        return outcome.result

    return code.manifest(PROJECT, checksum, parse)


def invoke(arguments: Sequence[str], scratch: Path, *callbacks: Any, manifest: Any = None) -> Any:
    """Calls dbt in this process. It writes to `scratch` only, and the user's own dbt settings do not apply."""
    for name in [name for name in os.environ if name.startswith("DBT_")]:
        del os.environ[name]
    try:
        Path.home()
    except RuntimeError:  # dbt asks for it, though it needs nothing there.
        os.environ["HOME"] = str(scratch)
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager  # dbt takes seconds to import
    from dbt.cli.main import dbtRunner

    places = {"project-dir": PROJECT, "profiles-dir": PROJECT / "profiles", "target-path": scratch, "log-path": scratch}
    options = [f"--{name}={path}" for name, path in places.items()]
    options += ["--log-level=none", "--log-level-file=none", "--no-send-anonymous-usage-stats", "--no-partial-parse"]
    try:
        outcome = dbtRunner(manifest, list(callbacks)).invoke([*arguments, *options, "--no-write-json"])
    finally:
        if DuckDBConnectionManager._ENV:
            DuckDBConnectionManager._ENV.close()
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise KeyboardInterrupt
    return outcome


@contextmanager
def _full_disk_named(work: Path) -> Iterator[None]:
    """For what a run writes outside dbt."""
    try:
        yield
    except (OSError, duckdb.Error) as error:
        if any(sign in str(error) for sign in _DISK_FULL):
            raise _explain([str(error)], work) from None
        raise


def _explain(failures: list[str], work: Path) -> BaseException:
    if faults := [message for failure in failures if (message := unmarked(failure))]:
        return InputError("\n".join(faults))
    text = "\n".join(failures)
    if any(sign in text for sign in _DISK_FULL):
        free = shutil.disk_usage(work).free / 1e9
        return RunError(
            f"The disk of the output folder is full ({free:.1f} GB free). A run needs about 0.3 GB per million insured "
            "there, or 0.7 GB if the input is text. Free some space or choose another --output."
        )
    if _NO_MEMORY in text:
        models = ", ".join(failure.partition(":")[0] for failure in failures if _NO_MEMORY in failure)
        return RunError(
            f"The run is out of memory even with spilling to disk ({models}). Raise --memory or lower --threads."
        )
    if "blg_summe_null" in text:
        text += "\nIf besetzung and blg_zuschlaege are given, they must be those of the same whole GKV."
    return RunError(f"The build failed.\n{text}")
