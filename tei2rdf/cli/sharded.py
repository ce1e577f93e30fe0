"""`tei2rdf convert --scheduler`"""

from __future__ import annotations

import os
from collections import deque
from functools import partial
from pathlib import Path

import click
from click.core import ParameterSource

from tei2rdf.cli.tally import Tally
from tei2rdf.cli.terminal import say, with_progress
from tei2rdf.cluster import Request, connect, sharded_run
from tei2rdf.export import FORMATS, format_for
from tei2rdf.model.errors import OptionError
from tei2rdf.model.options import Options
from tei2rdf.model.wording import counted, listed


def convert_on_cluster(
    scheduler: str,
    wait: int,
    paths: tuple[str, ...],
    options: Options,
    output: str | None,
    format: str,
    shard_size: int,
    tally: Tally,
) -> None:
    origin = click.get_current_context().get_parameter_source
    if origin("scheduler") is ParameterSource.DEFAULT_MAP:
        # A scheduler can run code in its client, and a settings file may have come with a downloaded corpus.
        raise OptionError("a settings file may not name a scheduler; remove it there, and give --scheduler")
    if not scheduler.strip():
        raise OptionError("--scheduler is empty; give an address such as tcp://127.0.0.1:8786")
    if format not in FORMATS:
        raise OptionError(f"{format} describes one file, and cannot be sharded; choose {listed(FORMATS)}")
    day_given = origin("on") is not ParameterSource.DEFAULT
    request = Request(paths, options, _folder(output), format, tally.on_invalid, shard_size, day_given)
    progress = partial(with_progress, quiet=tally.quiet)
    with connect(scheduler, wait) as cluster, sharded_run(cluster, request, progress) as sharded:
        if sharded.day != options.on and not tally.quiet:
            say(f"Resuming a run of {sharded.day}, so licences are judged on that day. --on sets another.")
        deque(tally.follow(sharded.run), maxlen=0)
        if not sharded.finish():
            say(f"Nothing was converted, so {output} is as it was.")
        elif not tally.quiet:
            reused = f", {sharded.reused:,} kept from an earlier run" if sharded.reused else ""
            say(f"{output} holds {counted(sharded.shards, 'shard')}{reused}.")


def _folder(output: str | None) -> Path:
    if output and output != "-":
        named_as_file = format_for(Path(output)) and not output.endswith(("/", os.sep))
        if os.path.isdir(output) or not (named_as_file or Path(output).exists()):
            return Path(output)
    raise OptionError("with --scheduler the workers write shards to a folder; name one, as in -o shards/")
