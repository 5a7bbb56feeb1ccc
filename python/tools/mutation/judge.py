"""Decides the fate of one mutant: first by the unit tests, then by the tests of each build whose results it changes."""

import multiprocessing
import re
import shutil
import signal
import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from morbirsa.build import Settings
from morbirsa.synth import generate
from tools.builder.compiler import Dbt
from tools.mutation import rebuilding, unit_tests
from tools.mutation.mutants import FUNCTIONS, Mutant
from tools.mutation.rebuilding import RESULT, Invalid, Mutated, Outcome
from tools.mutation.recordings import Recordings
from tools.mutation.suite import FUNCTIONS_TEST, Suite

SECONDS = 180  # for the unit tests, and again for each build; a mutant that takes longer is not counted


class Verdict(NamedTuple):
    """`fate` is killed, survived or invalid. `why` names the test that failed, or what was seen."""

    fate: str
    why: str


class Judge:
    def __init__(self, scratch: Path, kept: Path) -> None:
        self.scratch = scratch
        self.dbt = Dbt(scratch / "dbt")
        self.recordings = Recordings(self.dbt.program(), kept)
        unit_tests.define(self.dbt, self.recordings.program.functions)
        generate(scratch / "input", 3000, seed=7)
        key = self.recordings.of(Settings(scratch / "input", 2021))
        if failures := self.recordings.outcome(key).failures:
            raise SystemExit(f"The unmutated project does not build: {failures}")
        self.tables = Path(shutil.copytree(self.recordings.output(key), scratch / "tables"))
        self._sound: set[str] = set()

    @cached_property
    def suite(self) -> Suite:
        """Made when the first mutant passes the unit tests."""
        return Suite(self.recordings, self.scratch)

    def verdict(self, mutant: Mutant) -> Verdict:
        mutated = self._mutated(mutant)
        for name in sorted(mutated.touched - self._sound):
            if test := unit_tests.first_failure(self.dbt, name):
                raise SystemExit(f"The {test} fails without a mutant.")
            self._sound.add(name)
        verdict = _apart(lambda: self._by_unit_tests(mutant, mutated))
        if verdict.fate != "survived":
            return verdict
        suite = self.suite
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
            return _apart(lambda: self._by_builds(mutant, mutated, suite, Path(folder)))

    def _mutated(self, mutant: Mutant) -> Mutated:
        program = self.recordings.program
        if mutant.path != FUNCTIONS:
            name = Path(mutant.path).stem
            code = mutant.mutated if mutant.stage == "seeds" else self.dbt.compile(name, mutant.mutated)
            nodes = program.nodes | {name: replace(program.nodes[name], code=code)}
            return Mutated(replace(program, nodes=nodes), frozenset([name]))
        bodies = dict(re.findall(r"macro (rsa_fn\.\w+\()(.*?)(?=create or replace|\Z)", program.functions, re.DOTALL))
        altered = re.findall(r"macro (rsa_fn\.\w+\()", mutant.source[: mutant.edit.start])[-1:]
        for function in altered:  # grows by the functions that call it
            altered += [name for name, body in bodies.items() if function in body and name not in altered]
        touched = frozenset(name for name, node in program.nodes.items() if any(f in node.code for f in altered))
        functions = self.dbt.compile("einstellungen", re.sub(r"\{% (end)?macro.*?%\}", "", mutant.mutated))
        return Mutated(replace(program, functions=program.functions + functions), touched)

    def _by_unit_tests(self, mutant: Mutant, mutated: Mutated) -> Verdict:
        rebuilding.check(mutated, self.tables)
        unit_tests.define(self.dbt, mutated.program.functions)
        for name in sorted(mutated.touched):
            if test := unit_tests.first_failure(self.dbt, name, None if mutant.path == FUNCTIONS else mutant.mutated):
                return Verdict("killed", test)
        return Verdict("survived", "")

    def _by_builds(self, mutant: Mutant, mutated: Mutated, suite: Suite, folder: Path) -> Verdict:
        @cache
        def replayed(key: str) -> tuple[Path, Outcome]:
            recorded, earlier = self.recordings.output(key), self.recordings.outcome(key)
            if mutant.path.startswith("models/") and rebuilding.unaffected(mutated, recorded, earlier):
                return recorded, replace(earlier, changed=set())
            shutil.copytree(recorded, folder / key)
            return folder / key, rebuilding.rebuild(mutated, folder / key, earlier)

        seen = "changes no table"
        for key, tests in suite.tests_by_build(mutant.path).items():
            signal.alarm(SECONDS)
            earlier, now = self.recordings.outcome(key), replayed(key)[1]
            if now.failures and not earlier.failures:
                return Verdict("killed", f"{', '.join(now.failures)} breaks the build of {tests[0]}")
            # Tests read the explanations and the rules from the database, and all else from result files or messages.
            in_database = mutant.stage in ("12_befunde", "seeds")
            shown = now.changed if in_database else any(RESULT in mutated.program.nodes[n].tags for n in now.changed)
            if shown or now.failures != earlier.failures or any(FUNCTIONS_TEST in test for test in tests):
                if test := suite.first_failure(tests, replayed):
                    return Verdict("killed", test)
                seen = "changes results"
            elif now.changed and seen != "changes results":
                seen = "changes tables, but no result"
        return Verdict("survived", seen)


def _apart(step: Callable[[], Verdict]) -> Verdict:
    """Runs in a forked process, which leaves no trace of the mutant and can be stopped."""

    def send() -> None:
        signal.alarm(SECONDS)  # It ends the process, in the midst of a query too.
        try:
            sender.send(step())
        except Invalid as error:
            sender.send(Verdict("invalid", str(error).splitlines()[0][:200]))

    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=send)
    process.start()
    sender.close()
    try:
        process.join()
        if process.exitcode == -signal.SIGALRM:
            return Verdict("invalid", f"takes more than {SECONDS} s")
        verdict: Verdict = receiver.recv()
        return verdict
    except EOFError:
        raise SystemExit("The mutation run itself has failed.") from None
    finally:
        process.kill()
        process.join()
