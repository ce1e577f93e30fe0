"""`tei2rdf completion`"""

from __future__ import annotations

import click
from click.shell_completion import BashComplete, FishComplete, ZshComplete

_SHELLS = {"bash": BashComplete, "zsh": ZshComplete, "fish": FishComplete}


@click.command()
@click.argument("shell", type=click.Choice(list(_SHELLS)))
@click.pass_context
def completion(ctx: click.Context, shell: str) -> None:
    """Print a script that completes commands, options and paths when you press Tab.

    \b
    Examples:
      tei2rdf completion bash >> ~/.bashrc
      tei2rdf completion zsh >> ~/.zshrc
      tei2rdf completion fish > ~/.config/fish/completions/tei2rdf.fish
    """
    click.echo(_SHELLS[shell](ctx.find_root().command, {}, "tei2rdf", "_TEI2RDF_COMPLETE").source())
