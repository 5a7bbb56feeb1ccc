"""Follows a page of the manual as its reader would."""

import re
import shlex

import duckdb
import pytest

from helpers.support import ROOT, morbirsa


def follow(page, folder, edit=lambda text: text):
    """Returns what each command prints, and the rows of each query. A CSV block is saved under the last path named."""
    printed, rows = [], []
    text = edit((ROOT / page).read_text(encoding="utf-8"))
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for block in re.finditer(r"```(\w*)\n(.*?)```", text, re.DOTALL):
            language, content = block.groups()
            if language == "csv":
                (folder / re.findall(r"`([\w/]+\.csv)`", text[: block.start()])[-1]).write_text(content)
            elif language == "sql":
                rows.append(duckdb.connect().sql(content).fetchall())
            elif language == "sh":
                for words in map(shlex.split, content.splitlines()):
                    done = morbirsa(*words[1:])
                    assert done.returncode == (words[1] == "diff"), done.stderr
                    printed.append(done.stdout)
    return printed, rows
