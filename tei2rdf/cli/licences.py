"""`tei2rdf licences`"""

from __future__ import annotations

import os
import shutil
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

import click

from tei2rdf.ask.licences import PREDICATES, Row, rows_of, unreadable
from tei2rdf.ask.licences.selection import Selection, uses_named
from tei2rdf.cli import options as shared
from tei2rdf.cli.output import chosen_format, refuse_to_overwrite, suffix_of
from tei2rdf.cli.store_options import refuse_paths_with_store, store_options
from tei2rdf.cli.tally import StoppedError, Tally, refuse_if_all_missing
from tei2rdf.cli.terminal import begun, emit, is_flag, say
from tei2rdf.model.errors import OptionError
from tei2rdf.model.options import Options
from tei2rdf.model.wording import counted, listed
from tei2rdf.settings import KEYS
from tei2rdf.store import DEFAULT_STORE, Location, documents, open_store

if TYPE_CHECKING:
    from tei2rdf.pipeline import Outcome

_SUFFIXES = {".txt": "table", ".csv": "csv", ".json": "json", ".html": "html", ".htm": "html"}
_PLAIN_WIDTH = 100
_FEW_FILES = 20
_BESIDE_THE_POINT = ("address", "binding", "date", "publicationStmt")


@click.command(cls=shared.Command)
@shared.paths_argument(required=False)
@click.option(
    "-f",
    "--format",
    type=click.Choice(["table", "csv", "json", "html"]),
    help="[default: by OUT's suffix, else table]",
)
@shared.output_option()
@click.option(
    "--allows",
    metavar="commercial|derivatives",
    multiple=True,
    help="List only documents that say yes to this use, and whose sources do not stand against it. "
    "May be repeated.",
)
@click.option(
    "--withhold/--no-withhold",
    default=True,
    help="With --allows: leave out documents with a stricter source, or list them too.  [default: withhold]",
)
@click.option("--all/--no-all", "every_row", help="In the table: list every document, however many.")
@click.option("--details/--no-details", help="In the table: add each one's wording, sources and credit line.")
@store_options
@shared.on_invalid_option("keep")
@shared.reading_options
@shared.message_options
@shared.settings_options
def licences(
    paths: tuple[str, ...],
    format: str | None,
    output: str | None,
    allows: tuple[str, ...],
    withhold: bool,
    every_row: bool,
    details: bool,
    location: Location,
    on_invalid: str,
    options: Options,
    quiet: bool,
    verbose: bool,
) -> int:
    """Say who may do what with each document in TEI files, or else in a store.

    \b
    Examples:
      tei2rdf licences catalogue/
      tei2rdf licences catalogue/ -o licences.html
      tei2rdf licences plays/ --allows commercial --on 2030-01-01 -o reusable.csv
      tei2rdf licences --store tei2rdf-store --format json
    """
    refuse_paths_with_store(paths)
    format = _format(format, output)
    selection = Selection(uses_named(allows), withhold)
    day = options.on.isoformat()
    tally = Tally(on_invalid, quiet=quiet, verbose=verbose)

    def finish() -> int:
        status = tally.finish("read", "list") if paths else 0
        if tally.files["invalid"] and not (quiet or verbose) and on_invalid == "keep":
            say("tei2rdf validate lists all that is wrong with the invalid files.")
        _name_withheld(selection, quiet)
        return status

    source = _from_files(paths, options, tally, output, verbose) if paths else _from_store(location, day)
    try:
        with source as found:
            rows = selection.of(found)
            if format != "table":
                # A store may fail, and --on-invalid stop may strike, after the first rows.
                streams = paths and on_invalid != "stop" and format != "html"
                ready = begun(rows) if streams else list(rows)
                emit(_report(format, ready, selection.scope(day), output), output)
                return finish()
            shown = list(rows)
    except StoppedError:
        return tally.finish("read", "list")
    # The messages come first, so that they do not push the summary off the screen.
    status = finish()
    emit(_table(shown, selection.scope(day), output, every_row or bool(selection.uses), details), output)
    return status


def _format(name: str | None, output: str | None) -> str:
    suffix = suffix_of(output)
    if suffix and suffix not in _SUFFIXES and not name:
        raise OptionError(f"cannot tell the format from {suffix}; use {listed(_SUFFIXES)}, or give --format")
    return chosen_format(name, output, _SUFFIXES) or "table"


@contextmanager
def _from_files(
    paths: tuple[str, ...], options: Options, tally: Tally, output: str | None, verbose: bool
) -> Iterator[Iterator[Row]]:
    # The pipeline brings lxml and pyshacl, which a question to a store must not wait for.
    from tei2rdf import pipeline

    def rows(run: pipeline.Run[list[Row]]) -> Iterator[Row]:
        for outcome in tally.follow(run):
            if outcome.status == "unreadable":
                yield unreadable(outcome.file, outcome.findings[0])
            elif tally.keeps(outcome):
                yield from outcome.payload or ()

    with pipeline.run(paths, options, partial(rows_of, options.on.isoformat())) as run:
        refuse_to_overwrite(output, run.inputs)
        refuse_if_all_missing(paths, run)
        if len(run.inputs) > _FEW_FILES and tally.on_invalid == "keep" and not verbose:
            run.outcomes = map(_only_about_rights, run.outcomes)
        yield rows(run)


def _only_about_rights(outcome: Outcome[list[Row]]) -> Outcome[list[Row]]:
    """Faults elsewhere change no answer, and a catalogue's worth would bury those that may."""
    outcome.findings = [
        each
        for each in outcome.findings
        if each.element not in _BESIDE_THE_POINT or each.rule == "required-licence"
    ]
    return outcome


@contextmanager
def _from_store(location: Location, day: str) -> Iterator[Iterator[Row]]:
    if location.store == DEFAULT_STORE and not os.path.exists(DEFAULT_STORE):
        raise OptionError(
            f"no TEI files are named, and there is no store in ./{DEFAULT_STORE}; name a file or folder, "
            'as in "tei2rdf licences catalogue/", or name a store with --store'
        )
    for key in (*KEYS, "on_invalid"):
        if key not in ("on", "jobs") and is_flag(key):
            flag = "--" + key.replace("_", "-")
            raise OptionError(f"{flag} applies when files are read; name them, or give it to tei2rdf load")
    with open_store(location) as store:
        yield (row for graph in documents(store, PREDICATES) for row in rows_of(day, graph))


def _report(format: str, rows: Iterable[Row], scope: str, output: str | None) -> Iterable[str]:
    if format == "html":
        from tei2rdf.ask.licences.as_html import as_html

        return as_html(list(rows), scope)
    if format == "json":
        from tei2rdf.ask.licences.as_json import as_json

        return as_json(rows)
    from tei2rdf.ask.licences.as_csv import as_csv

    # Excel needs the byte order mark to read UTF-8, while in a pipe it would spoil the first column's name.
    return chain(["\ufeff"] if _starts_a_file(output) else [], as_csv(rows))


def _starts_a_file(output: str | None) -> bool:
    if output and output != "-":
        return True
    status = os.fstat(sys.stdout.fileno())
    return stat.S_ISREG(status.st_mode) and status.st_size == 0


def _table(rows: list[Row], scope: str, output: str | None, every_row: bool, details: bool) -> Iterable[str]:
    from tei2rdf.ask.licences.as_table import as_table

    on_screen = sys.stdout.isatty() and output in (None, "-")
    width = shutil.get_terminal_size().columns if on_screen else _PLAIN_WIDTH
    return as_table(rows, scope, width, every_row=every_row, details=details)


def _name_withheld(selection: Selection, quiet: bool) -> None:
    for name, caution in selection.withheld:
        say(f"{name}: withheld: {caution}", "yellow")
    if selection.uses and not quiet:
        say(f"Of {counted(selection.seen, 'document')}, {selection.outcome()}.")
        if selection.withheld:
            say("To list those that were withheld all the same, add --no-withhold.")
