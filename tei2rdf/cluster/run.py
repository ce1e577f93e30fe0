"""A run on a cluster, as its client sees it."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path

from tei2rdf.cluster import marks, tasks
from tei2rdf.cluster.connection import Cluster
from tei2rdf.cluster.folder import Folder
from tei2rdf.cluster.job import Job, with_copied_files
from tei2rdf.cluster.plan import Shard, ShardPlan, plan, shared_keys
from tei2rdf.cluster.records import Record, read_run, write_run
from tei2rdf.cluster.survey import Facts
from tei2rdf.export import FORMATS
from tei2rdf.find import Found, Input, find
from tei2rdf.model.errors import Tei2RdfError
from tei2rdf.model.graph import Nodes
from tei2rdf.model.options import Options
from tei2rdf.model.terms import LICENCES_GRAPH
from tei2rdf.pipeline import Outcome, Run

_SURVEY_BATCH = 1000
_SAMPLE = 20


@dataclass(frozen=True, slots=True)
class Request:
    paths: Sequence[str]
    options: Options
    output: Path
    format: str
    on_invalid: str
    shard_size: int
    day_given: bool
    """Whether `options.on` was chosen. If it is merely today, a run that resumes keeps its first day."""


class ShardedRun:
    """Take every outcome of `run`, then call `finish`."""

    def __init__(
        self, cluster: Cluster, job: Job, found: Found, planned: ShardPlan, *, hold_back: bool
    ) -> None:
        self.run = Run(found.root, found.folders, planned.inputs, self._outcomes())
        self.day = job.options.on
        self.shards = 0
        self.reused = 0
        self._cluster, self._job, self._folder, self._plan = cluster, job, job.folder, planned
        self._hold_back = hold_back
        self._names = {shard.name for shard in planned.shards}
        self._waiting: list[tuple[str, int]] = []
        self._licences: Nodes = {}
        self._has_graphs = self._swept = False

    def finish(self) -> bool:
        """Complete the folder, unless no file gave a graph: a mistyped path must not empty it."""
        if self._has_graphs:
            self._publish()
            self._folder.tidy(self._names)
            chosen, licences = FORMATS[self._job.format], dict(sorted(self._licences.items()))
            body = chosen.write(licences, LICENCES_GRAPH) if licences else ""
            self._folder.add(_licences_name(chosen.name), (chosen.prologue + body + chosen.epilogue).encode())
        return self._has_graphs

    def _outcomes(self) -> Iterator[Outcome[None]]:
        folder = self._folder
        reused = set()

        def finished(shard: Shard) -> Record | None:
            if record := folder.finished(shard.name):
                reused.add(shard.name)
            return record

        work, deaths = partial(tasks.convert, self._job), partial(marks.present, folder.marks)
        for shard, record in self._cluster.map(work, self._plan.shards, deaths, finished):
            self.shards += bool(record.size)
            self.reused += bool(record.size) and shard.name in reused
            self._licences.update(record.licences)
            self._waiting.append((shard.name, record.size))
            outcomes = list(record.outcomes(shard.files()))
            self._has_graphs |= any(outcome.status in ("converted", "invalid") for outcome in outcomes)
            if self._has_graphs and not self._hold_back:
                self._publish()
            yield from outcomes
        folder.forget_deaths()
        write_run(folder.run_file, None)

    def _publish(self) -> None:
        if not self._swept:
            # Stale shards go first, so that the folder never holds two versions of a document.
            self._folder.keep_only(self._names)
            self._swept = True
        for name, size in self._waiting:
            self._folder.publish(name, size)
        self._waiting.clear()


@contextmanager
def sharded_run(
    cluster: Cluster, request: Request, progress: Callable[[Iterator[Facts], int], Iterator[Facts]]
) -> Iterator[ShardedRun]:
    from tei2rdf.pipeline.converter import Converter

    Converter(request.options)  # A faulty option shows here, with the names that the user gave.
    folder = Folder(Path(os.path.abspath(request.output)))
    options = replace(request.options, on=_day(request, folder))
    folder.require_free(_licences_name(request.format))
    with ExitStack() as stack:
        stack.enter_context(folder.held())
        stack.enter_context(_blaming_a_newer_run(folder))
        with _temporary_files_in(folder.scratch):
            found = stack.enter_context(find(request.paths, options))
        keep = request.on_invalid == "keep"
        job = Job(with_copied_files(options, folder.scratch), request.format, keep, folder)
        cluster.check(partial(tasks.probe, job), found.inputs[:: len(found.inputs) // _SAMPLE + 1])
        write_run(folder.run_file, None if request.day_given else options.on)
        surveyed = progress(_survey(cluster, job, found.inputs), len(found.inputs))
        suffix = FORMATS[request.format].suffixes[0]
        planned = plan(found.inputs, surveyed, job.fingerprint(), suffix, request.shard_size)
        yield ShardedRun(cluster, job, found, planned, hold_back=request.on_invalid == "stop")


def _day(request: Request, folder: Folder) -> date:
    begun = read_run(folder.run_file)
    return begun if begun and not request.day_given else request.options.on


def _licences_name(format: str) -> str:
    return "licences" + FORMATS[format].suffixes[0]


def _survey(cluster: Cluster, job: Job, inputs: list[Input]) -> Iterator[Facts]:
    by_path = job.options.id == "path"
    shared = shared_keys(inputs) if by_path else set()
    size = min(_SURVEY_BATCH, len(inputs) // 16 + 1)
    batches = (
        [(source, not by_path or source.key in shared) for source in inputs[start : start + size]]
        for start in range(0, len(inputs), size)
    )
    for _, facts in cluster.map(
        partial(tasks.survey, job), batches, partial(marks.present, job.folder.marks)
    ):
        yield from facts


@contextmanager
def _blaming_a_newer_run(folder: Folder) -> Iterator[None]:
    """To a worker, a folder that another run has taken looks like one that it cannot see."""
    try:
        yield
    except Tei2RdfError:
        folder.require_held()
        raise


@contextmanager
def _temporary_files_in(folder: Path) -> Iterator[None]:
    """Archives must be unpacked where the workers can see their members."""
    usual, tempfile.tempdir = tempfile.tempdir, str(folder)
    try:
        yield
    finally:
        tempfile.tempdir = usual
