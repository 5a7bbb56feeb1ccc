"""Follows a page of the manual as its reader would."""

import re
import shlex
import warnings
from contextlib import chdir, redirect_stdout
from dataclasses import dataclass, field
from io import StringIO
from pathlib import Path
from unittest.mock import patch

import duckdb

from helpers.support import ROOT, morbirsa
from morbirsa import InputWarning
from morbirsa.cli import _parser
from morbirsa.inputs.mapping import read_mapping
from morbirsa.inputs.problems import Problems

NUMBER = re.compile(r"(?<![\w.])[-+]?\d[\d,]*(\.\d+)?")


@dataclass
class Reader:
    """What following a page has given. Each public method does a block of its language."""

    exact: bool
    dbt: bool
    before: str = ""  # the page up to the present block
    printed: list = field(default_factory=list)  # by each command and block of Python
    rows: list = field(default_factory=list)  # of each query
    names: dict = field(default_factory=dict)  # that the page's Python leaves
    warned: list = field(default_factory=list)
    reused: list = field(default_factory=list)

    def sh(self, content):
        for words in filter(None, (shlex.split(line, comments=True) for line in content.splitlines())):
            if words[0] == "morbirsa" and words[1] != "docs":
                self.printed.append(self._command(words[1:]))
            else:
                check_only(words)

    def python(self, content):
        with (
            patch("morbirsa.api.running._command", lambda words, _: self._command(words)),
            warnings.catch_warnings(record=True) as caught,
            redirect_stdout(StringIO()) as out,
        ):
            warnings.simplefilter("always", InputWarning)
            exec(content, self.names)
        self.warned += [str(each.message) for each in caught]
        self.printed.append(out.getvalue())

    def sql(self, content):
        """Runs in the last database that the page has named, if any."""
        database = self._named("duckdb")
        with duckdb.connect(database[-1], read_only=True) if database else duckdb.connect() as con:
            for statement in con.extract_statements(content):
                found = con.execute(statement).fetchall()
                if statement.type == duckdb.StatementType.SELECT:
                    assert found, statement.query
                    self.rows.append(found)

    def csv(self, content):
        """Is saved under the last path that the page has named."""
        file = Path(self._named("csv")[-1])
        file.parent.mkdir(exist_ok=True)
        file.write_text(content, encoding="utf-8")

    def toml(self, content):
        """Is a mapping file, for files that the page only describes."""
        file, problems = Path("example.toml"), Problems()
        file.write_text(content, encoding="utf-8")
        assert read_mapping(file, problems) and not problems, content

    def text(self, content):
        """Is what was last printed, or some of its lines."""
        lines = map(self._comparable, self.printed[-1].splitlines())
        for line in content.splitlines():
            if line.strip() not in ("", "..."):
                assert self._comparable(line) in lines, f"The page shows\n{line}\nbut it is\n{self.printed[-1]}"

    def _comparable(self, line):
        return line.rstrip() if self.exact else re.sub(r"[\s─]+", " ", NUMBER.sub("0", line)).strip()

    def _named(self, suffix):
        return re.findall(rf"`([\w-]+/[\w/-]+\.{suffix})`", self.before)

    def _command(self, words):
        """The builder reuses nothing, so without dbt --reuse is only noted. test_reuse.py has dbt do it."""
        reuse = words[0] == "run" and _parser().parse_args(words).reuse
        if reuse:
            assert (reuse / "run.json").is_file()
            self.reused.append(reuse.resolve())
        if reuse and not self.dbt:
            words = shlex.split(re.sub(r"'?--reuse[= ]\S+", "", shlex.join(words)))
        done = morbirsa(*words, dbt=self.dbt)
        assert (done.returncode, bool(done.stdout)) == (words[0] == "diff", True), done.stderr
        return done.stdout


def check_only(words):
    """These install, or start dbt, which the tests of dbt_use and test_lineage.py do. Here they must be well-formed."""
    match words:
        case ["make", target]:
            assert re.search(f"^{target}:", (ROOT / "Makefile").read_text(encoding="utf-8"), re.MULTILINE)
        case ["dbt", *arguments]:
            from dbt.cli.main import cli as command

            while hasattr(command, "commands"):
                command = command.commands[arguments.pop(0)]
            with chdir(ROOT):
                command.make_context("dbt", arguments)
        case ["morbirsa", *arguments]:
            _parser().parse_args(arguments)
        case _:
            assert words == [".", ".venv/bin/activate"]


def follow(page, folder, edit=lambda text: text, exact=True, dbt=False):
    """Does every block of the page in the folder. Unless `exact`, the output that it shows may have other numbers."""
    text, reader = edit((ROOT / page).read_text(encoding="utf-8")), Reader(exact, dbt)
    with chdir(folder):
        for block in re.finditer(r"^```(\w*)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
            language, content = block.groups()
            reader.before = text[: block.start()]
            getattr(reader, language)(content)
    return reader
