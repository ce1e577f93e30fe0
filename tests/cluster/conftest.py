from contextlib import closing

import pytest
from loopback import Loopback


@pytest.fixture(scope="session")
def cluster(tmp_path_factory):
    """Two workers of two threads each, which are restarted when they die."""
    with closing(Loopback(tmp_path_factory.mktemp("cluster"))) as loopback:
        loopback.add_workers(2, "--preload", loopback.desk / "spy.py")
        yield loopback


@pytest.fixture
def idle_scheduler(tmp_path_factory):
    with closing(Loopback(tmp_path_factory.mktemp("idle"))) as loopback:
        yield loopback
