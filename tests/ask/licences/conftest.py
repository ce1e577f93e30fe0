import pytest
from ask.licences.shelf import FILES
from support import write


@pytest.fixture(scope="session")
def shelf(tmp_path_factory):
    """The invented collection's folder. Tests must not write to it."""
    return write(tmp_path_factory.mktemp("shelf"), FILES)
