"""`tei2rdf convert`"""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path

import click

from tei2rdf import pipeline
from tei2rdf.cli import options as shared
from tei2rdf.cli.output import chosen_format, refuse_to_overwrite, suffix_of
from tei2rdf.cli.tally import StoppedError, Tally
from tei2rdf.cli.terminal import emit, say
from tei2rdf.export import FORMATS, Format
from tei2rdf.export.destination import held_back, write_folder
from tei2rdf.export.formats import NAME_BY_SUFFIX
from tei2rdf.model.errors import OptionError
from tei2rdf.model.options import Options
from tei2rdf.profiles.schema_org import PAGE_FORMAT, page_jsonld

_REPORTS = (".csv", ".htm", ".html", ".xlsx")


@click.command(cls=shared.Command)
@shared.paths_argument()
@shared.output_option("Write to this file, or one file for each input under this folder (end it with /).")
@click.option(
    "-f",
    "--format",
    type=click.Choice([*FORMATS, PAGE_FORMAT]),
    metavar="FORMAT",
    help=f"{', '.join(FORMATS)}; or {PAGE_FORMAT}, for a web page.  [default: by OUT's suffix, else turtle]",
)
@shared.on_invalid_option("skip")
@click.option(
    "--scheduler", metavar="ADDRESS", help="Run on this Dask cluster, writing shards to the folder OUT."
)
@click.option(
    "--shard-size",
    type=click.IntRange(min=1),
    default=1000,
    show_default=True,
    metavar="N",
    help="With --scheduler, the average number of files in a shard.",
)
@click.option(
    "--wait",
    type=click.IntRange(1, 10_000_000),
    default=30,
    show_default=True,
    metavar="SECONDS",
    help="With --scheduler, how long to wait for it to answer, or for a worker.",
)
@shared.reading_options
@shared.message_options
@shared.settings_options
def convert(
    paths: tuple[str, ...],
    output: str | None,
    format: str | None,
    on_invalid: str,
    scheduler: str | None,
    shard_size: int,
    wait: int,
    options: Options,
    quiet: bool,
    verbose: bool,
) -> int:
    """Turn TEI files, folders and archives into validated RDF. A PATH of - is standard input.

    \b
    Examples:
      tei2rdf convert catalogue/ -o catalogue.ttl --base https://library.example/tei/
      tei2rdf convert play.xml -f json-ld
    """
    tally = Tally(on_invalid, quiet=quiet, verbose=verbose)
    chosen = FORMATS["json-ld"] if format == PAGE_FORMAT else _format(format, output)
    with suppress(StoppedError):
        if scheduler is not None:
            from tei2rdf.cli.sharded import convert_on_cluster

            name = PAGE_FORMAT if format == PAGE_FORMAT else chosen.name
            convert_on_cluster(scheduler, wait, paths, options, output, name, shard_size, tally)
        elif output and _is_folder(output, paths):
            render = page_jsonld if format == PAGE_FORMAT else chosen.whole
            with pipeline.run(paths, options, render) as run:
                write_folder(
                    Path(output), _files(tally, run, chosen.suffixes[0]), all_or_none=on_invalid == "stop"
                )
        else:
            with pipeline.run(paths, options, page_jsonld if format == PAGE_FORMAT else chosen.part) as run:
                _write_one(tally, run, None if format == PAGE_FORMAT else chosen, output)
    status = tally.finish()
    tally.hint_at_base(options)
    return status


def _format(name: str | None, output: str | None) -> Format:
    if not name and suffix_of(output) in _REPORTS:
        raise OptionError(
            f"convert writes RDF, and not {suffix_of(output)}; use a suffix such as .ttl, "
            "or tei2rdf licences for a report"
        )
    return FORMATS[chosen_format(name, output, NAME_BY_SUFFIX) or "turtle"]


def _is_folder(output: str, paths: tuple[str, ...]) -> bool:
    """A new name without a suffix is taken for a folder when there may be many inputs."""
    if output.endswith(("/", os.sep)) or os.path.exists(output):
        return output.endswith(("/", os.sep)) or os.path.isdir(output)
    return output != "-" and not Path(output).suffix and (len(paths) > 1 or os.path.isdir(paths[0]))


def _files(tally: Tally, run: pipeline.Run[bytes], suffix: str) -> Iterator[tuple[str, bytes]]:
    taken = set()
    for outcome, content in tally.kept(run):
        name = outcome.file
        for ending in (".gz", ".xml"):
            name = name[: -len(ending)] if name.lower().endswith(ending) else name
        # With --id, a.xml and a.xml.gz may both be converted.
        name = outcome.file if name in taken else name
        taken.add(name)
        yield name + suffix, content


def _write_one(tally: Tally, run: pipeline.Run[bytes], chosen: Format | None, output: str | None) -> None:
    """Write one export, or one page's JSON-LD if no format is chosen."""
    refuse_to_overwrite(output, run.inputs)
    if chosen is None and len(run.inputs) > 1:
        raise OptionError(f"{PAGE_FORMAT} describes one file; name one, or name a folder with -o")
    rest = ((content, outcome.licences) for outcome, content in tally.kept(run))
    first = next(rest, None)
    if first is None:
        if output and os.path.isfile(output):
            say(f"Nothing was converted, so {output} is as it was.")
        return
    parts = chain([first], rest)
    chunks = chosen.join(parts) if chosen else (content for content, _ in parts)
    emit(held_back(chunks) if tally.on_invalid == "stop" else chunks, output)
