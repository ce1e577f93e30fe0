import re
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress

import httpx
import pytest
from store.servers import wait_until
from support import tei, write

COUNT = "SELECT (COUNT(*) AS ?n) { ?document <https://w3id.org/tei2rdf/ns#file> ?file }"


@pytest.fixture(autouse=True)
def loaded(cli, tmp_path):
    write(tmp_path, {"tei/a.xml": tei()})
    cli("load", "tei")


@contextmanager
def serving():
    command = [sys.executable, "-m", "tei2rdf", "serve", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", process.stderr.readline())[0]
            with httpx.Client(base_url=url, trust_env=False) as client:
                yield url, client
        finally:
            process.terminate()
        assert "Traceback" not in process.stderr.read()


def count(client):
    with suppress(httpx.TransportError):
        return client.post("/query", data={"query": COUNT}, headers={"Accept": "text/csv"}).text.split()[1]


def test_it_serves_the_union_and_a_page_read_only_and_ends_with_us(cli):
    with serving() as (url, client):
        assert count(client) == "1"
        assert "text/html" in client.get("/").headers["Content-Type"]
        assert client.post("/update", data={"update": "DROP ALL"}).status_code == 403
        assert cli("query", "no-licence", "--store", url).out == cli("query", "no-licence").out
    with pytest.raises(httpx.ConnectError):
        httpx.get(url, trust_env=False)


def test_a_load_may_run_meanwhile_and_is_then_served(cli, tmp_path):
    with serving() as (_, client):
        write(tmp_path, {"tei/b.xml": tei()})
        assert cli("load", "tei").status == 0
        wait_until(lambda: count(client) == "2")


def test_what_keeps_it_from_starting_is_named(cli, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "choose another with --port" in cli("serve", "--port", taken.getsockname()[1]).err
    assert "there is no store at elsewhere" in cli("serve", "--store", "elsewhere").err
    assert "names a server already" in cli("serve", "--store", "http://127.0.0.1:1").err
    monkeypatch.setattr("shutil.which", lambda *_, **__: None)
    assert 'the "serve" extra' in cli("serve").err
