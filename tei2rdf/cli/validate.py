"""`tei2rdf validate`"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from pathlib import Path

import click

from tei2rdf import __version__
from tei2rdf.api.validate import checking
from tei2rdf.cli import options as shared
from tei2rdf.cli.output import chosen_format
from tei2rdf.cli.tally import Tally
from tei2rdf.cli.terminal import begun, emit, say
from tei2rdf.export import reports
from tei2rdf.model.findings import SEVERITIES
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
        options,
        "skip",
        quiet=quiet,
        verbose=verbose,
        shown=shown[: 1 + strict] if quiet else shown,
        findings_are_data=on_screen,
    )
    with checking(tally.intake, paths, output) as (root, files):
        if on_screen:
            deque(files, maxlen=0)
        else:
            emit(_report(format, begun(files), root, tally.intake.notices), output)
    status = tally.finish("valid", None)
    if strict and tally.intake.severities["warning"] and not status:
        say("Failed, because --strict counts warnings.")
        return 1
    return status


def _report(format: str, files: reports.Files, root: Path, notices: list[str]) -> Iterator[str]:
    if format == "sarif":
        from tei2rdf.validation.validator import rule_descriptions

        return reports.as_sarif(files, root, __version__, rule_descriptions(), notices.append)
    return {"text": reports.as_text, "json": reports.as_json, "shacl": reports.as_shacl}[format](files)
