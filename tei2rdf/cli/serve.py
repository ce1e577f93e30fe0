"""`tei2rdf serve`"""

from __future__ import annotations

from contextlib import closing, suppress

import click

from tei2rdf.api.serve import serve as serving
from tei2rdf.api.stores import DEFAULT_STORE
from tei2rdf.cli import options as shared
from tei2rdf.cli.terminal import say


@click.command(cls=shared.Command, takes_options=False)
@click.option(
    "--store", default=DEFAULT_STORE, show_default=True, metavar="FOLDER", help="An embedded store."
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=7878,
    show_default=True,
    metavar="N",
    help="The port to listen on; 0 picks a free one.",
)
@shared.settings_options
def serve(store: str, port: int) -> int:
    """Serve a store as a read-only SPARQL endpoint with a page of questions, to this computer only.

    \b
    Example:
      tei2rdf serve --store tei2rdf-store --port 7878
    """
    with suppress(KeyboardInterrupt), closing(serving(store, port)) as urls:
        url = next(urls)
        say(f"Serving {store}, read-only. Query page: {url}  SPARQL endpoint: {url}query  (Ctrl-C stops it.)")
        for _ in urls:
            say("The store was loaded again; now serving that.")
    return 0
