"""What runs on a worker."""

from __future__ import annotations

import os
import socket
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING

from tei2rdf.cluster import marks
from tei2rdf.cluster.connection import ClusterError
from tei2rdf.cluster.job import Job
from tei2rdf.cluster.plan import Member, Shard
from tei2rdf.cluster.records import Record, write_record
from tei2rdf.cluster.survey import Facts, facts
from tei2rdf.export import FORMATS
from tei2rdf.export.destination import write_file, writing
from tei2rdf.find import Input
from tei2rdf.model.errors import ReadError
from tei2rdf.model.graph import Nodes
from tei2rdf.model.steps import finished
from tei2rdf.pipeline.outcome import Outcome, refused

if TYPE_CHECKING:
    from tei2rdf.pipeline.converter import Converter

# A process does one file at a time: parsers and caches are shared, and a death must have one suspect.
_TURN = threading.Lock()
_DIED = f"{marks.STRIKES} workers died while converting it, most likely for lack of memory"
_SAME_PLACE = "every worker needs the inputs and the output folder at the same paths as this machine"


def probe(job: Job, sample: Sequence[Input]) -> None:
    """Refuse to work if this worker lacks the output folder, or sees none of these files."""
    worker = f"a worker on {socket.gethostname()}"
    if not job.folder.scratch.is_dir():
        raise ClusterError(f"{worker} cannot see the output folder {job.folder.path}; {_SAME_PLACE}")
    paths = [source.path for source in sample if source.path and not source.problem]
    if paths and not any(map(os.path.exists, paths)):
        raise ClusterError(f"{worker} cannot see {paths[0]}; {_SAME_PLACE}")
    with writing(f"{job.folder.path} from {worker}"):
        tempfile.TemporaryFile(dir=job.folder.scratch).close()


def survey(job: Job, batch: list[tuple[Input, bool]]) -> list[Facts]:
    """The facts of each file, with its IRI where that is asked for."""
    with _turn(job, [source for source, _ in batch]) as (converter, begin):
        return [facts(converter, source, iri) if begin(source) else Facts() for source, iri in batch]


def convert(job: Job, shard: Shard) -> Record:
    """Stage the shard, then write its record."""
    chosen, record = FORMATS[job.format], Record()
    with _turn(job, [entry for entry in shard.entries if isinstance(entry, Input)]) as (converter, begin):

        def outcome(entry: Member) -> Outcome[bytes]:
            if isinstance(entry, Outcome):
                return entry
            if not begin(entry):
                return refused(entry.name, ReadError(entry.name, _DIED, rule="worker-died"))
            return finished(converter.outcome(entry, chosen.part))

        parts = _kept(job, ((entry, outcome(entry)) for entry in shard.entries), record)
        if first := next(parts, None):
            staged = job.folder.staged(shard.name)
            write_file(staged, _measured(chosen.join(chain([first], parts)), record))
    write_record(job.folder.record(shard.name), record)
    return record


@contextmanager
def _turn(job: Job, inputs: Sequence[Input]) -> Iterator[tuple[Converter, Callable[[Input], bool]]]:
    with _TURN:
        # A worker may have joined since the run began.
        probe(job, inputs)
        converter = _converter(job)
        with writing(job.folder.marks), marks.marking(job.folder.marks) as begin:
            yield converter, begin


@lru_cache(maxsize=4)
def _converter(job: Job) -> Converter:
    from tei2rdf.pipeline.converter import Converter

    return Converter(job.options)


def _kept(
    job: Job, outcomes: Iterable[tuple[Member, Outcome[bytes]]], record: Record
) -> Iterator[tuple[bytes, Nodes]]:
    """The parts to export, less their licences. Those go in the record, with what became of each file."""
    for position, (entry, outcome) in enumerate(outcomes):
        if outcome.status != "converted" or outcome.findings:
            record.files[position] = outcome.status, outcome.findings
        record.wordings |= outcome.wordings
        if outcome.status == "unreadable" and _may_pass(entry, outcome):
            record.final = False
        if outcome.payload is not None and (outcome.status == "converted" or job.keep_invalid):
            record.licences.update(outcome.licences)
            yield outcome.payload, {}


def _may_pass(entry: Member, outcome: Outcome[bytes]) -> bool:
    """Whether the failure may be the machine's, such as a full memory or a lost drive, and not the file's."""
    cause = outcome.findings[0].message
    on_disk = isinstance(entry, Input) and not entry.problem
    return on_disk and cause.startswith((_DIED, "there is not enough memory", "cannot be read:"))


def _measured(chunks: Iterable[bytes], record: Record) -> Iterator[bytes]:
    for chunk in chunks:
        record.size += len(chunk)
        yield chunk
