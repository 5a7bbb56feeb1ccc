import pytest
from helpers.input_folder import Folder


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)
