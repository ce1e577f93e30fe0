import pytest
from publishing.sites import COLLECTION, SHELF, publish


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The site of a manuscript, a letter and two editions. Tests must not write to it."""
    folder = tmp_path_factory.mktemp("published")
    return publish(folder, SHELF, collection={**COLLECTION, "licence": "CC0-1.0"}).output
