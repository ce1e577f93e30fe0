"""`tei2rdf shapes`"""

from __future__ import annotations

import click

from tei2rdf.cli import options as shared
from tei2rdf.cli.terminal import emit
from tei2rdf.export import FORMATS
from tei2rdf.model.options import Options


@click.command(cls=shared.Command)
@shared.output_option()
@shared.settings_options
def shapes(output: str | None, options: Options) -> None:
    """Print the shipped SHACL shapes as one Turtle file, with any severities and accepted values of tei2rdf.toml.

    \b
    Example:
      tei2rdf shapes -o shapes.ttl
      pyshacl -s shapes.ttl catalogue.ttl
    """
    from tei2rdf.validation.shapes import adjusted_shapes, shipped_turtle

    turtle = FORMATS["turtle"]
    changed = options.severity or options.accept
    emit(
        [turtle.prologue, turtle.write(adjusted_shapes(options), "")] if changed else [shipped_turtle()],
        output,
    )
