import sys
from typing import NamedTuple

import httpx
import pyoxigraph as ox
import pytest
from store import servers

from tei2rdf.cli.main import _run
from tei2rdf.store import open_store
from tei2rdf.store.sparql import parse

KINDS = ("embedded", "oxigraph", "virtuoso")
OURS = "^https://(example.org|w3id.org)/"


class Done(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(tmp_path, monkeypatch, capfd):
    """Run a command in this process, in an empty folder, with no login."""
    monkeypatch.chdir(tmp_path)
    for name in ("USER", "PASSWORD", "TOKEN"):
        monkeypatch.delenv(f"TEI2RDF_STORE_{name}", raising=False)
    monkeypatch.setattr("tei2rdf.store.connection._PAUSES", (0, 0, 0))

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["tei2rdf", *map(str, arguments)])
        status = _run()
        return Done(status, *capfd.readouterr())

    return run


@pytest.fixture(scope="session")
def oxigraph_url(tmp_path_factory):
    with servers.oxigraph(tmp_path_factory.mktemp("oxigraph")) as url:
        yield url


@pytest.fixture(scope="session")
def virtuoso_url(tmp_path_factory):
    with servers.virtuoso(tmp_path_factory.mktemp("virtuoso")) as url:
        yield url


@pytest.fixture
def embedded(cli):
    return "store"


@pytest.fixture
def oxigraph(cli, oxigraph_url):
    httpx.post(f"{oxigraph_url}/update", data={"update": "DROP ALL"}, trust_env=False).raise_for_status()
    return oxigraph_url


@pytest.fixture
def virtuoso(cli, virtuoso_url, monkeypatch):
    for name, value in servers.VIRTUOSO_LOGIN.items():
        monkeypatch.setenv(name, value)
    httpx.post(
        f"{virtuoso_url}/sparql-auth",
        data={"update": "DROP SILENT GRAPH <https://w3id.org/tei2rdf/store#ledger>"},
        auth=httpx.DigestAuth(*servers.VIRTUOSO_LOGIN.values()),
        trust_env=False,
    ).raise_for_status()
    with open_store(virtuoso_url) as store:
        graphs = store.query(
            parse(f"SELECT DISTINCT ?g {{ GRAPH ?g {{ ?s ?p ?o }} FILTER REGEX(STR(?g), '{OURS}') }}")
        )
        for (graph,) in graphs.rows:
            store.update(f"DROP SILENT GRAPH {graph}")
    return virtuoso_url


@pytest.fixture(params=KINDS)
def store(request):
    """The --store value of an empty store of each kind."""
    return request.getfixturevalue(request.param)


@pytest.fixture(params=KINDS[1:])
def server(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def held():
    """A function that gives the quads in a store, less a server's own and the ledger."""

    def quads(location):
        text = f"""SELECT ?s ?p ?o ?g {{ GRAPH ?g {{ ?s ?p ?o }}
            FILTER (REGEX(STR(?g), '{OURS}') && !STRENDS(STR(?g), '#ledger')) }}"""
        with open_store(location) as store:
            return {ox.Quad(*row) for row in store.query(parse(text)).rows}

    return quads


@pytest.fixture
def exported(cli):
    """A function that gives the quads that `convert` makes of its arguments."""
    return lambda *arguments: set(
        ox.parse(cli("convert", *arguments, "-f", "nquads").out, ox.RdfFormat.N_QUADS)
    )
