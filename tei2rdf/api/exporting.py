"""`tei2rdf convert`: many files to one export, or to a folder with a file for each."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import chain
from pathlib import Path

from tei2rdf.api.intake import Intake
from tei2rdf.export import FORMATS
from tei2rdf.export.destination import held_back, write_folder
from tei2rdf.export.folder import OutputNames
from tei2rdf.model.errors import OptionError
from tei2rdf.model.graph import Graph
from tei2rdf.profiles.schema_org import PAGE_FORMAT, page_jsonld


def is_folder(output: str, paths: Sequence[str]) -> bool:
    """A new name without a suffix is taken for a folder when there may be many inputs."""
    if output.endswith(("/", os.sep)) or os.path.exists(output):
        return output.endswith(("/", os.sep)) or os.path.isdir(output)
    return output != "-" and not Path(output).suffix and (len(paths) > 1 or os.path.isdir(paths[0]))


def to_folder(intake: Intake, paths: Sequence[str], format: str, folder: Path) -> list[str]:
    """Write a file for each input. Returns the files of an earlier run that this one did not renew."""
    chosen = FORMATS["json-ld" if format == PAGE_FORMAT else format]
    names = OutputNames(chosen.suffixes[0])
    with intake.run(paths, _page(intake) if format == PAGE_FORMAT else chosen.whole) as run:
        files = ((names.take(outcome.file), content) for outcome, content in intake.kept(run))
        write_folder(folder, files, all_or_none=intake.on_invalid == "stop")
        return names.not_renewed(folder, run.inputs, run.folders)


def to_stream(
    intake: Intake,
    paths: Sequence[str],
    format: str,
    output: str | None,
    write: Callable[[Iterable[bytes]], None],
) -> bool:
    """Give one export to `write`, which puts it in `output`. Returns False if there was nothing to write."""
    chosen = FORMATS.get(format)
    with intake.run(paths, chosen.part if chosen else _page(intake), output=output) as run:
        if chosen is None and len(run.inputs) > 1:
            raise OptionError(f"{format} describes one file; name one, or name a folder with -o")
        rest = ((content, outcome.licences) for outcome, content in intake.kept(run))
        first = next(rest, None)
        if first is None:
            return False
        parts = chain([first], rest)
        chunks = chosen.join(parts) if chosen else (content for content, _ in parts)
        write(held_back(chunks) if intake.on_invalid == "stop" else chunks)
    return True


def _page(intake: Intake) -> Callable[[Graph], bytes]:
    return partial(page_jsonld, day=intake.options.on.isoformat())
