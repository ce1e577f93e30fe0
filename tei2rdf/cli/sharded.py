"""`tei2rdf convert --scheduler`"""

from __future__ import annotations

from datetime import date

import click
from click.core import ParameterSource

from tei2rdf.api.sharded import Sharding, to_shards
from tei2rdf.cli.tally import Tally
from tei2rdf.cli.terminal import say
from tei2rdf.model.errors import OptionError
from tei2rdf.model.wording import counted


def convert_on_cluster(
    scheduler: str,
    wait: int,
    paths: tuple[str, ...],
    output: str | None,
    format: str,
    shard_size: int,
    tally: Tally,
) -> None:
    origin = click.get_current_context().get_parameter_source
    if origin("scheduler") is ParameterSource.DEFAULT_MAP:
        # A scheduler can run code in its client, and a settings file may have come with a downloaded corpus.
        raise OptionError("a settings file may not name a scheduler; remove it there, and give --scheduler")

    def resuming(day: date) -> None:
        if not tally.quiet:
            say(f"Resuming a run of {day}, so licences are judged on that day. --on sets another.")

    sharding = Sharding(scheduler, wait, shard_size, day_given=origin("on") is not ParameterSource.DEFAULT)
    counts = to_shards(tally.intake, paths, format, output, sharding, resuming)
    if counts is None:
        say(f"Nothing was converted, so {output} is as it was.")
    elif not tally.quiet:
        shards, reused = counts
        kept = f", {reused:,} kept from an earlier run" if reused else ""
        say(f"{output} holds {counted(shards, 'shard')}{kept}.")
