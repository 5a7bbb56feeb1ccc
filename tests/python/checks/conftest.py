import pytest
from helpers.support import copy_of


@pytest.fixture
def folder(small_input, tmp_path):
    return copy_of(small_input, tmp_path / "input")
