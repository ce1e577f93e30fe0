"""From a server's plain URL to its three endpoints."""

from __future__ import annotations

import re
from typing import NamedTuple

import httpx

from tei2rdf.store.connection import Connection, checked_url
from tei2rdf.store.location import Location

# Query, update and Graph Store Protocol, below the server's, dataset's or repository's URL.
_PATHS = {
    "oxigraph": ("/query", "/update", "/store"),
    "virtuoso": ("/sparql", "/sparql-auth", "/sparql-graph-crud-auth"),
    "fuseki": ("/query", "/update", "/data"),
    "graphdb": ("", "/statements", "/rdf-graphs/service"),
}
_REPOSITORY = re.compile(r"/repositories/[^/]+(/statements)?/?$")


class Endpoints(NamedTuple):
    product: str
    """A key of `_PATHS`, or empty for a server that we do not recognise."""
    query: httpx.URL
    update: httpx.URL | None
    graph: httpx.URL | None


def discover(location: Location, connection: Connection) -> list[Endpoints]:
    """The layouts that the server may have, likeliest first. They differ only in the query endpoint."""
    url = checked_url(location.store, "--store")
    given = [
        checked_url(text, option) if text else None
        for option, text in (
            ("--query-endpoint", location.query_endpoint),
            ("--update-endpoint", location.update_endpoint),
            ("--graph-endpoint", location.graph_endpoint),
        )
    ]
    # Without a query, a GET of a Fuseki dataset would ask for every quad in it.
    product = _product(url, connection.headers_of((given[0] or url).copy_set_param("query", "ASK {}")))
    if not product:
        return [Endpoints("", given[0] or url, given[1], given[2])]
    path = url.path.rstrip("/")
    if product == "fuseki" and path.count("/") < 2:
        base = path  # A dataset, even if it is called "data".
    else:
        base = next(
            (path.removesuffix(end) for end in (*_PATHS[product], "/sparql") if end and path.endswith(end)),
            path,
        )
    query, update, graph = (url.copy_with(path=base + end) for end in _PATHS[product])
    if product == "virtuoso" and connection.has_credentials:
        query = update  # Its open endpoint never asks who we are, and so hides private graphs.
    queries = [given[0] or query]
    if product == "fuseki" and not given[0]:
        # A dataset's owner chooses which of these it has. The one that the user named comes first.
        paths = sorted((f"{base}/sparql", f"{base}/query"), key=lambda each: each != path)
        queries = [url.copy_with(path=each) for each in (*paths, base)]
    return [Endpoints(product, each, given[1] or update, given[2] or graph) for each in queries]


def _product(url: httpx.URL, headers: httpx.Headers) -> str:
    server = headers.get("Server", "").lower()
    if named := next((product for product in _PATHS if product in server), ""):
        return named
    if "Fuseki-Request-Id" in headers:
        return "fuseki"
    return "graphdb" if _REPOSITORY.search(url.path) else ""
