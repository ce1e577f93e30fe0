"""`tei2rdf validate`"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator

import click

from tei2rdf import __version__, pipeline
from tei2rdf.cli import options as shared
from tei2rdf.cli.output import chosen_format, refuse_to_overwrite
from tei2rdf.cli.tally import Tally
from tei2rdf.cli.terminal import begun, emit, say
from tei2rdf.export import reports
from tei2rdf.model.findings import SEVERITIES
from tei2rdf.model.graph import Graph
from tei2rdf.model.options import Options

_SUFFIXES = {".txt": "text", ".json": "json", ".sarif": "sarif", ".ttl": "shacl"}


@click.command(cls=shared.Command)
@shared.paths_argument()
@click.option(
    "-f",
    "--format",
    type=click.Choice(["text", "json", "sarif", "shacl"]),
    help="For people; for scripts; for code review tools; or a SHACL report in Turtle.  "
    "[default: by OUT's suffix, else text]",
)
@click.option("--strict/--no-strict", help="Fail on warnings too.")
@shared.output_option()
@shared.reading_options
@shared.message_options
@shared.settings_options
def validate(
    paths: tuple[str, ...],
    format: str | None,
    strict: bool,
    output: str | None,
    options: Options,
    quiet: bool,
    verbose: bool,
) -> int:
    """Check publicationStmt, availability, licence, address and binding against TEI's rules.

    This is no full schema check: the rest of each file only has to be well-formed.

    \b
    Examples:
      tei2rdf validate catalogue/
      tei2rdf validate plays/ --require-licence CC0-1.0,CC-BY-4.0 --format sarif -o tei.sarif
    """
    format = chosen_format(format, output, _SUFFIXES) or "text"
    on_screen = format == "text" and not output
    shown = SEVERITIES if on_screen else SEVERITIES[:2] if output else ()
    tally = Tally(
        "report",
        quiet=quiet,
        verbose=verbose,
        shown=shown[: 1 + strict] if quiet else shown,
        findings_are_data=on_screen,
    )
    with pipeline.run(paths, options, _nothing) as run:
        refuse_to_overwrite(output, run.inputs)
        # A hook names whatever changed, which may be no TEI. A folder without any is more likely a mistake.
        outcomes = tally.follow(run, may_be_empty=options.skip_non_tei and all(map(os.path.isfile, paths)))
        files = ((outcome.file, outcome.findings) for outcome in outcomes)
        if on_screen:
            deque(files, maxlen=0)
        else:
            emit(_report(format, begun(files), run), output)
    status = tally.finish("valid")
    if strict and tally.findings["warning"] and not status:
        say("Failed, because --strict counts warnings.")
        return 1
    return status


def _nothing(graph: Graph) -> None:
    return None


def _report(format: str, files: reports.Files, run: pipeline.Run[None]) -> Iterator[str]:
    if format == "sarif":
        from tei2rdf.validation.validator import rule_descriptions

        return reports.as_sarif(files, run.root, __version__, rule_descriptions())
    return {"text": reports.as_text, "json": reports.as_json, "shacl": reports.as_shacl}[format](files)
