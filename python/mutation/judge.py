"""Decides the fate of one mutant: first by the unit tests, then by the tests of each build whose results it changes."""

import multiprocessing
import re
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from morbirsa.build import Settings
from morbirsa.synth import generate
from mutation import builder
from mutation.builder import Invalid, Outcome, Program
from mutation.compiler import Dbt
from mutation.edits import without_jinja
from mutation.mutants import FUNCTIONS, Mutant
from mutation.recordings import Recordings
from mutation.suite import Suite

SECONDS = 180  # for one step; a mutant that takes longer is not counted


class Verdict(NamedTuple):
    """`fate` is killed, survived or invalid. `why` names the test that failed, or what was seen."""

    fate: str
    why: str


class Judge:
    def __init__(self, scratch: Path, kept: Path) -> None:
        self.scratch = scratch
        self.dbt = Dbt(scratch / "dbt")
        self.recordings = Recordings(self.dbt, kept)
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
        program = self._program(mutant)
        for name in sorted(program.touched - self._sound):
            if test := self.dbt.failing_unit_test(name):
                raise SystemExit(f"The {test} fails without a mutant.")
            self._sound.add(name)
        verdict = _apart(lambda: self._by_unit_tests(mutant, program))
        if verdict.fate != "survived":
            return verdict
        suite = self.suite
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
            return _apart(lambda: self._by_builds(mutant, program, suite, Path(folder)))

    def _program(self, mutant: Mutant) -> Program:
        program = self.recordings.program
        if mutant.path != FUNCTIONS:
            name = Path(mutant.path).stem
            return Program(
                program.nodes | {name: self.dbt.node(name, mutant.mutated)}, program.functions, frozenset([name])
            )
        bodies = dict(re.findall(r"macro (rsa_fn\.\w+\()(.*?)(?=create or replace|\Z)", program.functions, re.DOTALL))
        altered = re.findall(r"macro (rsa_fn\.\w+\()", mutant.source[: mutant.edit.start])[-1:]
        for function in altered:  # grows by the functions that call it
            altered += [name for name, body in bodies.items() if function in body and name not in altered]
        touched = frozenset(name for name, node in program.nodes.items() if any(f in node.code for f in altered))
        return replace(program, functions=program.functions + without_jinja(mutant.mutated), touched=touched)

    def _by_unit_tests(self, mutant: Mutant, program: Program) -> Verdict:
        builder.check(program, self.tables)
        self.dbt.execute(program.functions)
        for name in sorted(program.touched):
            if test := self.dbt.failing_unit_test(name, None if mutant.path == FUNCTIONS else mutant.mutated):
                return Verdict("killed", test)
        return Verdict("survived", "")

    def _by_builds(self, mutant: Mutant, program: Program, suite: Suite, folder: Path) -> Verdict:
        @cache
        def replayed(key: str) -> tuple[Path, Outcome]:
            recorded, earlier = self.recordings.output(key), self.recordings.outcome(key)
            if mutant.path.startswith("models/") and builder.unaffected(program, recorded, earlier):
                return recorded, replace(earlier, changed=set())
            shutil.copytree(recorded, folder / key)
            return folder / key, builder.build(program, folder / key, earlier)

        seen = "changes no table"
        for key, tests in suite.tests_by_build(mutant.path).items():
            earlier, now = self.recordings.outcome(key), replayed(key)[1]
            if now.failures and not earlier.failures:
                return Verdict("killed", f"{', '.join(now.failures)} breaks the build of {tests[0]}")
            # Tests read the explanations and the rules from the database, and all else from result files or messages.
            in_database = mutant.stage in ("12_befunde", "seeds")
            shown = now.changed if in_database else any(program.nodes[n].result for n in now.changed)
            if shown or now.failures != earlier.failures:
                if test := suite.first_failure(tests, replayed):
                    return Verdict("killed", test)
                seen = "changes results"
            elif now.changed and seen != "changes results":
                seen = "changes tables, but no result"
        return Verdict("survived", seen)


def _apart(step: Callable[[], Verdict]) -> Verdict:
    """Runs in a forked process, which leaves no trace of the mutant and can be stopped."""

    def send() -> None:
        try:
            sender.send(step())
        except Invalid as error:
            sender.send(Verdict("invalid", str(error).splitlines()[0][:200]))

    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=send)
    process.start()
    sender.close()
    try:
        process.join(SECONDS)
        if process.is_alive():
            return Verdict("invalid", f"takes more than {SECONDS} s")
        verdict: Verdict = receiver.recv()
        return verdict
    except EOFError:
        raise SystemExit("The mutation run itself has failed.") from None
    finally:
        process.kill()
        process.join()
