"""`tei2rdf load`"""

from __future__ import annotations

import click

from tei2rdf.api.intake import StoppedError
from tei2rdf.api.load import LoadReport, load_files
from tei2rdf.api.stores import Location
from tei2rdf.cli import options as shared
from tei2rdf.cli.store_options import store_options
from tei2rdf.cli.tally import Tally
from tei2rdf.cli.terminal import say
from tei2rdf.model.errors import Tei2RdfError
from tei2rdf.model.options import Options
from tei2rdf.model.wording import counted

_NAMED = 10


@click.command(cls=shared.Command)
@shared.paths_argument()
@store_options
@click.option("--prune/--no-prune", help="Remove the graphs of files that have gone from the folders named.")
@click.option("--dry-run", is_flag=True, help="Print what would be done, and write nothing.")
@click.option(
    "--corpus",
    metavar="NAME",
    help="The name that the store knows these files by, wherever they lie.  [default: from the root's path]",
)
@click.option(
    "--take-over", is_flag=True, help="Replace graphs with our IRIs even if they are not this corpus's."
)
@shared.on_invalid_option("skip")
@shared.reading_options
@shared.message_options
@shared.settings_options
def load(
    paths: tuple[str, ...],
    location: Location,
    prune: bool,
    dry_run: bool,
    corpus: str | None,
    take_over: bool,
    on_invalid: str,
    options: Options,
    quiet: bool,
    verbose: bool,
) -> int:
    """Keep a triple store in step with TEI files: one named graph for each, renewed only when it has changed.

    A server's login is read from TEI2RDF_STORE_USER and TEI2RDF_STORE_PASSWORD, or TEI2RDF_STORE_TOKEN.

    \b
    Examples:
      tei2rdf load catalogue/
      tei2rdf load catalogue/ --store http://localhost:7878 --prune --corpus catalogue
    """
    tally = Tally(options, on_invalid, quiet=quiet, verbose=verbose)
    try:
        report = load_files(
            tally.intake, paths, location, prune=prune, dry_run=dry_run, corpus=corpus, take_over=take_over
        )
    except StoppedError:
        return tally.finish(use="load")
    except Tei2RdfError:
        # What is wrong with the files is worth knowing, even if the store then refuses the load.
        if tally.intake.is_complete:
            tally.finish(use="load")
        raise
    status = tally.finish(use="load")
    if dry_run or verbose:
        for step, file, graph in report._steps:
            say(f"{step:6}  {file}  <{graph}>", err=not dry_run)
    for file, cause in report.refused.items():
        say(f"{file} was not loaded: {cause}", "red")
    if not quiet:
        _summarise(report, tally.intake.files.total(), dry_run)
    if report.added:
        tally.hint_at_base()
    return 1 if report.refused else status


def _summarise(report: LoadReport, files: int, dry_run: bool) -> None:
    for file, cause in list(report.out_of_date.items())[:_NAMED]:
        say(f"{file} was not loaded, and keeps its old graph, marked as out of date: {cause}.", "yellow")
    if (more := len(report.out_of_date) - _NAMED) > 0:
        say(f"The same goes for {counted(more, 'more file')}; --verbose names them.", "yellow")
    if (converted := len(report.converted)) < files:
        only = f" ({report.converted[0]})" if converted == 1 else ""
        say(
            f"{counted(converted, 'file')} converted anew{only}, {files - converted:,} known from an earlier load."
        )
    counts = {
        "added": report.added,
        "changed": report.changed,
        "unchanged": report.unchanged,
        "removed": report.removed,
    }
    summary = ", ".join(f"{len(files):,} {word}" for word, files in counts.items())
    say(f"{report.store}: {summary}{' (a dry run; nothing was written)' if dry_run else ''}.")
    if report.gone:
        say(
            f"The store still holds {counted(len(report.gone), 'file')} no longer there. To remove, add --prune."
        )
