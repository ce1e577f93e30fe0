"""`--store` and the options of a server, which `load`, `query` and `licences` share."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from tei2rdf.cli.terminal import is_flag
from tei2rdf.store.location import DEFAULT_STORE, DEFAULT_TIMEOUT, Location

_ENDPOINTS = {
    "query_endpoint": "The server's SPARQL query URL, if tei2rdf cannot work it out.",
    "update_endpoint": "Its SPARQL update URL, likewise.",
    "graph_endpoint": "Its Graph Store Protocol URL, likewise.",
}


def store_options(command: Callable[..., int]) -> Callable[..., int]:
    """The command gets them all as one argument, `location`."""

    @wraps(command)
    def with_location(store: str, timeout: float, **given: Any) -> int:
        endpoints = {name: given.pop(name) for name in _ENDPOINTS}
        if is_flag("store"):
            # Endpoints in tei2rdf.toml belong to the store named there.
            endpoints = {name: url for name, url in endpoints.items() if is_flag(name)}
        if endpoints.get("query_endpoint") and store == DEFAULT_STORE:
            store = endpoints["query_endpoint"]
        if not store:
            raise click.UsageError("--store is empty; it takes a folder or a server's URL")
        return command(location=Location(store, timeout=timeout, **endpoints), **given)

    options = [
        click.option(
            "--store",
            default=DEFAULT_STORE,
            show_default=True,
            metavar="FOLDER|URL",
            help="An embedded store's folder, or a SPARQL server.",
        ),
        *(
            click.option(f"--{name.replace('_', '-')}", metavar="URL", help=text)
            for name, text in _ENDPOINTS.items()
        ),
        click.option(
            "--timeout",
            type=click.FloatRange(0, 86400, min_open=True),
            default=DEFAULT_TIMEOUT,
            show_default=True,
            metavar="SECONDS",
            help="How long to wait for a server, or for a store that is in use.",
        ),
    ]
    decorated: Callable[..., int] = with_location
    for option in reversed(options):
        decorated = option(decorated)
    return decorated


def refuse_paths_with_store(paths: tuple[str, ...]) -> None:
    """For a command that asks files or a store. Paths win over a store in tei2rdf.toml."""
    if paths and (is_flag("store") or is_flag("query_endpoint")):
        raise click.UsageError("give TEI paths or --store, not both; tei2rdf load puts files into a store")
