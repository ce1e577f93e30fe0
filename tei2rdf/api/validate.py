"""`validate`: the findings of many files, and no graph."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Unpack

from tei2rdf.api.intake import Intake, Progress
from tei2rdf.api.keywords import Keywords, Paths, completed, require_paths
from tei2rdf.model.findings import Finding
from tei2rdf.model.graph import Graph


def validate(
    *paths: Paths, progress: Progress | None = None, **options: Unpack[Keywords]
) -> Iterator[Finding]:
    """The findings of files, folders and archives. Each file is read when its findings are asked for.

    An unreadable file gives one violation, with the cause.
    """
    call = completed("validate", paths, options)
    require_paths(call)
    return _findings(Intake(call.options, "skip", progress), call.paths)


def _findings(intake: Intake, paths: Sequence[str]) -> Iterator[Finding]:
    with checking(intake, paths, one_by_one=True) as (_, files):
        for _file in files:
            yield from intake.findings
            intake.findings.clear()
    yield from intake.findings


@contextmanager
def checking(
    intake: Intake, paths: Sequence[str], output: str | None = None, *, one_by_one: bool = False
) -> Iterator[tuple[Path, Iterator[tuple[str, list[Finding]]]]]:
    """The root, and each TEI file with its findings."""
    with intake.run(paths, _nothing, output=output, one_by_one=one_by_one) as run:
        # A hook names whatever changed, which may be no TEI. A folder without any is more likely a mistake.
        may_be_empty = intake.options.skip_non_tei and all(map(os.path.isfile, paths))
        yield run.root, ((each.file, each.findings) for each in intake.follow(run, may_be_empty=may_be_empty))


def _nothing(graph: Graph) -> None:
    return None
