"""The pytest files that may kill a mutant, run with a recorded or replayed build in the place of dbt's."""

import io
import pickle
import re
import shutil
from collections.abc import Callable, Collection, Generator, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from unittest.mock import patch

import pytest

from morbirsa import build
from tools.builder.building import concluded
from tools.mutation.rebuilding import Outcome
from tools.mutation.recordings import Recordings, digest

TESTS = build.PROJECT / "tests/python"
FUNCTIONS_TEST = "law/test_functions.py"  # It calls the SQL functions, so it may fail where no result changes.
_NO_ANALYSIS = r"(?!.*/(merkmale|varianten|zugang|vorausschau|controlling)/)"
_COMPUTING = _NO_ANALYSIS + r"(?!models/12_befunde/(daten|erklaerungen|modell)/)"
_CHECKING = r"models/(01|02|03|07_gewichte/pruefung)"
# The test files, quickest first, each with a pattern for the paths whose mutants it is asked about. Their expected
# values do not come from the product; those of test_released do.
FILES = {
    "law/test_seeds.py": "seeds",
    FUNCTIONS_TEST: "macros",
    "law/test_worked_cases.py": _COMPUTING,
    "law/test_example_2021.py": _COMPUTING,
    "law/test_published_2016.py": _COMPUTING,
    "checks/test_data_quality.py": "models/(01|12)",
    "law/test_rsav.py": _NO_ANALYSIS,
    "law/test_monthly_procedure.py": _COMPUTING,
    "law/test_plain_calculation.py": _COMPUTING,
    "law/test_krankengeld.py": _COMPUTING,
    "law/test_years.py": _COMPUTING,
    "law/test_part_way.py": _COMPUTING,
    "law/test_monthly_starts.py": _COMPUTING,
    "law/test_national_size.py": _COMPUTING,
    "law/test_variants.py": "models/0[67]|.*/varianten/",
    "controlling/test_margins.py": ".*/(merkmale|zugang|controlling)/",
    "controlling/test_forecast.py": ".*/vorausschau/",
    "checks/test_variant_refusals.py": _CHECKING,
    "documents/test_explain.py": "models/12_befunde/erklaerungen",
    "documents/test_bescheid.py": "models/12_befunde/erklaerungen",
    "documents/test_model_quality.py": "models/12_befunde/modell",
    "checks/test_check.py": _CHECKING,
    "checks/test_refusals.py": _NO_ANALYSIS + "models/0",
}
# These change the input after the run, or a model, whereas a recorded build has its own copy of both.
LEFT_OUT = (
    "documents/test_explain.py::test_a_lost_input_is_named",
    "law/test_variants.py::test_a_group_that_the_cross_products_lack_stops_the_run",
)

# From the name of a recording to the folder and the outcome of the build that the tests are to see
Builds = Callable[[str], tuple[Path, Outcome]]


@dataclass(eq=False)
class Session:
    """A pytest plugin. It notes the tests that fail, and the builds that each of the others has read."""

    recordings: Recordings
    builds: Builds
    only: Collection[str] | None = None
    failed: list[str] = field(default_factory=list)
    reads: dict[str, set[str]] = field(default_factory=dict)
    printed: str = ""
    interruption: Exception | None = None
    _made: list[str] = field(default_factory=list)
    _of_fixture: dict[str, list[str]] = field(default_factory=dict)

    def run(self, scratch: Path, *arguments: str) -> None:
        options = ["-p", "no:cacheprovider", "--assert=plain", "--tb=short", f"--basetemp={scratch / 'pytest'}"]
        options += [f"--deselect=tests/python/{test}" for test in LEFT_OUT]
        with (
            patch("morbirsa.commands.run.build_from", self._build),
            patch("tools.builder.building.build_from", self._build),
            redirect_stdout(io.StringIO()) as printed,
        ):
            code = pytest.main([*options, f"--rootdir={build.PROJECT}", *arguments], [self])
        self.printed = printed.getvalue()
        if self.interruption:
            raise self.interruption
        if code not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
            raise RuntimeError(f"pytest could not run the tests.\n{self.printed}")

    def _build(self, _: None, settings: build.Settings, work: Path, selection: Sequence[str] = ()) -> build.Built:
        """Stands in for both `build_from`."""
        try:
            self._made.append(self.recordings.of(settings, work.parent, tuple(selection)))
            folder, outcome = self.builds(self._made[-1])
            shutil.copytree(folder, work, dirs_exist_ok=True)
        except Exception as error:  # not the test's failure, and so no kill
            self.interruption = error
            raise
        return concluded(outcome.failures, work)

    @pytest.hookimpl(wrapper=True)
    def pytest_fixture_setup(self, fixturedef: pytest.FixtureDef[Any]) -> Generator[None, Any, Any]:
        before = len(self._made)
        value = yield
        self._of_fixture[fixturedef.argname] = self._made[before:]
        return value

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Function) -> Generator[None, Any, Any]:
        before = len(self._made)
        value = yield
        of_fixtures = (key for name in item.fixturenames for key in self._of_fixture.get(name, ()))
        self.reads[item.nodeid] = {*of_fixtures, *self._made[before:]}
        return value

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items[:] = [item for item in items if self.only is None or item.nodeid in self.only]

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed:
            self.failed.append(report.nodeid)


class Suite:
    def __init__(self, recordings: Recordings, scratch: Path) -> None:
        """Runs each file on the unmutated project, unless that is on record."""
        self.recordings, self.scratch = recordings, scratch
        helpers = [file for file in TESTS.parent.rglob("*") if not file.name.startswith("test_")]
        self.reads: dict[str, dict[str, set[str]]] = {}
        for name in FILES:
            notes = recordings.folder / f"{digest(build.PROJECT, [*helpers, TESTS / name])}.tests"
            if not notes.exists():
                print(f"Recording {name}", flush=True)
                session = self._run(self._recorded, "--exitfirst", str(TESTS / name))
                if session.failed:
                    raise SystemExit(f"{session.printed}\nThis test fails without a mutant.")
                notes.write_bytes(pickle.dumps(session.reads))
            self.reads[name] = pickle.loads(notes.read_bytes())
        # Imports the files once, for all the processes that are forked later.
        self._run(self._recorded, "--collect-only", *(str(TESTS / name) for name in FILES))

    def tests_by_build(self, path: str) -> dict[str, list[str]]:
        """The recordings that are asked about a mutant of this file, each with the tests that read it."""
        found: dict[str, list[str]] = {}
        for name in (name for name, pattern in FILES.items() if re.match(pattern, path)):
            for test, keys in self.reads[name].items():
                for key in sorted(keys):
                    found.setdefault(key, []).append(test)
        return found

    def first_failure(self, tests: Sequence[str], builds: Builds) -> str | None:
        files = dict.fromkeys(str(build.PROJECT / test.partition("::")[0]) for test in tests)
        session = self._run(builds, "--exitfirst", *files, only=set(tests))
        return next(iter(session.failed), None)

    def _recorded(self, key: str) -> tuple[Path, Outcome]:
        return self.recordings.output(key), self.recordings.outcome(key)

    def _run(self, builds: Builds, *arguments: str, only: Collection[str] | None = None) -> Session:
        session = Session(self.recordings, builds, only)
        session.run(self.scratch, *arguments)
        return session
