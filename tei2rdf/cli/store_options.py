"""`--store` and the options of a server, which `load`, `query` and `licences` share."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from tei2rdf.api.stores import DEFAULT_STORE, DEFAULT_TIMEOUT, STORE_DEFAULTS, location_from
from tei2rdf.cli.terminal import is_flag

_ENDPOINTS = {
    "query_endpoint": "The server's SPARQL query URL, if tei2rdf cannot work it out.",
    "update_endpoint": "Its SPARQL update URL, likewise.",
    "graph_endpoint": "Its Graph Store Protocol URL, likewise.",
}


def store_options(command: Callable[..., int]) -> Callable[..., int]:
    """The command gets them all as one argument, `location`."""

    @wraps(command)
    def with_location(**given: Any) -> int:
        values = {name: given.pop(name) for name in STORE_DEFAULTS}
        return command(location=location_from(values, is_flag), **given)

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
