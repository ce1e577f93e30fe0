"""`tei2rdf publish`"""

from __future__ import annotations

from datetime import timedelta

import click

from tei2rdf.api.intake import StoppedError
from tei2rdf.api.publish import PublishReport, Spelling, publish_files
from tei2rdf.cli import options as shared
from tei2rdf.cli.tally import Tally
from tei2rdf.cli.terminal import say
from tei2rdf.model.errors import Tei2RdfError
from tei2rdf.model.options import Options
from tei2rdf.model.wording import counted

_NAMED = 10
_SPELLING = Spelling("-o site", "--take-over")


@click.command(cls=shared.Command)
@shared.paths_argument()
@click.option("-o", "--output", type=click.Path(readable=False), metavar="SITE", help="The site's folder.")
@click.option(
    "--templates",
    type=click.Path(readable=False),
    metavar="DIR",
    help="Your own Jinja templates, which replace the shipped ones of the same names.",
)
@click.option("--take-over", is_flag=True, help="Replace the site even if it has another base or collection.")
@shared.on_invalid_option("skip")
@shared.reading_options
@shared.message_options
@shared.settings_options
def publish(
    paths: tuple[str, ...],
    output: str | None,
    templates: str | None,
    take_over: bool,
    on_invalid: str,
    options: Options,
    quiet: bool,
    verbose: bool,
) -> int:
    """Write a static site at which the IRIs resolve: pages, RDF, an index and a dataset description.

    It needs base and [collection] in tei2rdf.toml. Run again, it removes the pages of files that have gone.

    \b
    Examples:
      tei2rdf publish catalogue/ -o site
      tei2rdf publish catalogue/ -o site --templates templates/ --on-invalid stop
    """
    tally = Tally(options, on_invalid, quiet=quiet, verbose=verbose)
    try:
        report = publish_files(tally.intake, paths, output, templates, _SPELLING, take_over=take_over)
    except StoppedError:
        return tally.finish("valid", "publish")
    except Tei2RdfError:
        # What is wrong with the files is worth knowing, even if the site then cannot be written.
        if tally.intake.is_complete:
            tally.finish("valid", "publish")
        raise
    status = tally.finish("published", "publish")
    if not quiet:
        _summarise(report, options.base, verbose)
    return status


def _summarise(report: PublishReport, base: str, verbose: bool) -> None:
    shown = report.notices if verbose else report.notices[:_NAMED]
    for notice in shown:
        say(notice, "yellow")
    if more := len(report.notices) - len(shown):
        say(f"{counted(more, 'more such notice')}; --verbose prints them.", "yellow")
    gone = [path for path in report.removed if path.endswith(".html")]
    for path in gone if verbose else ():
        say(f"removed {path}")
    names = f" and {counted(report.entities, 'name')}" if report.entities else ""
    removed = f"; {counted(len(gone), 'old page')} removed" if gone else ""
    say(
        f"{report.output}: pages for {counted(len(report.published), 'file')}{names}{removed}. Serve it at {base}"
    )
    if report.valid_until:
        change = report.valid_until + timedelta(days=1)
        say(f"A licence begins or ends on {change}. Publish again on that day.", "yellow")
