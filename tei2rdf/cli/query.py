"""`tei2rdf query`"""

from __future__ import annotations

import shutil
import signal
import sys
from collections.abc import Iterator

import click

from tei2rdf.ask import queries
from tei2rdf.ask.answers import FORMATS, formatted
from tei2rdf.cli import options as shared
from tei2rdf.cli.output import chosen_format, refuse_to_overwrite
from tei2rdf.cli.store_options import refuse_paths_with_store, store_options
from tei2rdf.cli.tally import StoppedError, Tally
from tei2rdf.cli.terminal import emit, say
from tei2rdf.model.graph import Nodes
from tei2rdf.model.options import Options
from tei2rdf.store import Location, open_store
from tei2rdf.store.document import Document, render
from tei2rdf.store.embedded import Embedded, check_offline
from tei2rdf.store.interface import Store
from tei2rdf.store.reading import incompleteness
from tei2rdf.store.results import Result
from tei2rdf.store.sparql import Query
from tei2rdf.store.sync import describe


def _names(ctx: click.Context, param: click.Parameter, start: str) -> list[str]:
    return [each.name for each in queries.shipped() if each.name.startswith(start)]


@click.command(cls=shared.Command)
@click.argument("wanted", required=False, metavar="QUERY", shell_complete=_names)
@shared.paths_argument(required=False)
@click.option("--list", "listing", is_flag=True, help="List the shipped queries and their parameters.")
@click.option("-p", "--param", metavar="NAME=VALUE", multiple=True, help="Bind a parameter. May be repeated.")
@click.option(
    "--show", is_flag=True, help="Print the query, ready to paste into any endpoint, and do not run it."
)
@click.option("-f", "--format", type=click.Choice(FORMATS), help="[default: by OUT's suffix, else table]")
@shared.output_option()
@store_options
@shared.on_invalid_option("keep")
@shared.reading_options
@shared.message_options
@shared.settings_options
def query(
    wanted: str | None,
    paths: tuple[str, ...],
    listing: bool,
    param: tuple[str, ...],
    show: bool,
    format: str | None,
    output: str | None,
    location: Location,
    on_invalid: str,
    options: Options,
    quiet: bool,
    verbose: bool,
) -> int:
    """Ask TEI files, or else a store. QUERY is SPARQL text, a file, or the name of a shipped query.

    Queries see the union of all graphs. The prefixes att, cc, dcterms, rdf, rdfs, schema, t2r and xsd are
    declared for you.

    \b
    Examples:
      tei2rdf query --list
      tei2rdf query documents-by-licence catalogue/
      tei2rdf query bindings -p century=15 -p word=calf --format csv
      tei2rdf query 'SELECT ?title { ?document t2r:file ?file ; dcterms:title ?title }'
    """
    if listing or wanted is None:
        emit(_listing(), output)
        return 0
    refuse_paths_with_store(paths)
    text, source = queries.source_of(wanted)
    prepared = queries.prepare(
        queries.with_house_prefixes(text, options.mapping), source, _values(param), options.on
    )
    if show:
        emit([prepared.with_prefixes().rstrip(), "\n"], output)
        return 0
    if paths:
        check_offline(prepared)
        tally = Tally(on_invalid, quiet=quiet, verbose=verbose)
        try:
            memory = _in_memory(paths, options, tally, output)
        except StoppedError:
            return tally.finish(use="query")
        status, result = tally.finish(use="query"), _answer(memory, prepared)
    else:
        with open_store(location) as store:
            status, result = 0, _answer(store, prepared)
            if warning := incompleteness(store):
                say(warning, "yellow")
                status = 1
    format = chosen_format(format, output, {f".{name}": name for name in FORMATS}) or "table"
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() and not output else None
    emit(formatted(result, format, width), output)
    return status


def _values(settings: tuple[str, ...]) -> dict[str, str]:
    for setting in settings:
        if "=" not in setting:
            raise click.UsageError(f"--param takes NAME=VALUE, such as century=15, and not {setting!r}")
    return {name.lstrip("?$"): value for name, value in (setting.split("=", 1) for setting in settings)}


def _listing() -> Iterator[str]:
    for each in queries.shipped():
        yield f"{each.name:23}{each.summary}\n"
        for name, kind, meaning in each.parameters:
            flag = "--on DATE" if name == "on" else f"-p {name}={kind.upper()}"
            yield f"    {flag:21}{meaning}\n"


def _in_memory(paths: tuple[str, ...], options: Options, tally: Tally, output: str | None) -> Store:
    from tei2rdf import pipeline

    store = Embedded()
    licences: Nodes = {}

    def documents(run: pipeline.Run[Document]) -> Iterator[Document]:
        for outcome, document in tally.kept(run):
            licences.update(outcome.licences)
            yield document

    with pipeline.run(paths, options, render) as run:
        refuse_to_overwrite(output, run.inputs)
        store.put(documents(run))
    describe(store, list(licences), licences)
    return store


def _answer(store: Store, prepared: Query) -> Result:
    """Python's handlers cannot run while Oxigraph works, and Ctrl-C must still end a runaway query."""
    handlers = {number: signal.signal(number, signal.SIG_DFL) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        return store.query(prepared)
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
