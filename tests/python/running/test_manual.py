"""The examples of the README and of docs/python.md, as a newcomer would run them."""

import re
import shlex
import warnings

import pytest
from helpers.support import ROOT, morbirsa, payments

import morbirsa as library


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture(scope="module")
def notebook(tmp_path_factory):
    """The folder and the names that the page's Python leaves. test_reuse.py has dbt reuse a run; here it is noted."""
    folder, names = tmp_path_factory.mktemp("notebook"), {}

    def command(words, _):
        names["reused"] = [word for word in words if word.startswith("--reuse")]
        done = morbirsa(*(word for word in words if word not in names["reused"]))
        assert done.returncode == 0, done.stderr

    with pytest.MonkeyPatch.context() as patch, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", library.InputWarning)
        patch.chdir(folder)
        patch.setattr("morbirsa.api.running._command", command)
        for block in blocks("docs/python.md", "python"):
            exec(block, names)
    return folder, names, [str(each.message) for each in caught]


def test_the_notebook_page(notebook):
    folder, names, warned = notebook
    result, other = names["result"], names["other"]
    assert any(text.startswith("Warning (JA)") for text in warned)
    assert "Zuweisungen JA" in repr(result)
    assert sum(amount for _, amount in names["by_position"].fetchall()) == sum(payments(folder / "output").values())
    assert names["account"]["hmg"] and "From the coefficient to the Zuschlag" in repr(names["account"])
    assert [(rule["name"], rule["wert"]) for rule in other.record["rule_overrides"]] == [
        ("risikopool_schwellenwert", "50000")
    ]
    assert "hmg_zuordnung" not in result.diff(other)["tabellen"] and "risikopool" in result.diff(other)["tabellen"]
    assert names["reused"] == [f"--reuse={result.path}"]
    assert [row["befund"] for row in names["someone"]["diagnosen"]] == ["gueltig"] * 2
    assert not any("Kreis" in note for note in names["someone"]["hinweise"])


def test_the_commands_and_the_readme(notebook, monkeypatch):
    """`make` and `dbt` have tests of their own. OTHER is the notebook's what-if."""
    folder = notebook[0]
    monkeypatch.chdir(folder)
    lines = [
        line for page in ("README.md", "docs/python.md") for block in blocks(page, "sh") for line in block.split("\n")
    ]
    places = {"OTHER": "what-if"}
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("morbirsa ")]
    assert {"run", "explain", "diff", "score"} <= {words[0] for words in commands}
    for words in commands:
        done = morbirsa(*(places.get(word, word) for word in words))
        assert (done.returncode, bool(done.stdout)) == (words[0] == "diff", True), done.stderr
    [python] = blocks("README.md", "python")
    exec(python, {})
    assert payments(folder / "OUT") == payments(folder / "output")
