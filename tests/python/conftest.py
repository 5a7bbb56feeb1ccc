import pytest
from support import run

from morbirsa.synth import generate


@pytest.fixture(scope="session")
def small_input(tmp_path_factory):
    """A synthetic Jahresausgleich as CSV. Tests that change it work on a copy."""
    folder = tmp_path_factory.mktemp("small") / "input"
    generate(folder, 3000, seed=7)
    return folder


@pytest.fixture(scope="session")
def small_output(small_input):
    run(small_input, small_input.parent / "output")
    return small_input.parent / "output"
