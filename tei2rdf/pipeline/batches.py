"""Cutting a run into pieces of work."""

from __future__ import annotations

import os
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeAlias, TypeVar

from tei2rdf.find import Input
from tei2rdf.model.steps import Steps, together

if TYPE_CHECKING:
    from tei2rdf.pipeline.converter import Converter

R = TypeVar("R")
Work: TypeAlias = "Callable[[Converter, Input], R | Steps[R]]"

_BATCH_BYTES = 4 << 20
# A tree and its graph take some thirty times the bytes of the file.
_TOGETHER = 64
_BYTES_TOGETHER = 600_000
# Starting a worker pays from about a quarter of a second of work.
_FILES_PER_WORKER = 300
_BYTES_PER_WORKER = 16 << 20


def batches(inputs: Iterable[Input], most: int, most_bytes: int = _BATCH_BYTES) -> Iterator[list[Input]]:
    """Runs of at most `most` inputs, and fewer where they are large."""
    batch: list[Input] = []
    size = 0
    for source in inputs:
        batch.append(source)
        size += source.size
        if len(batch) >= most or size >= most_bytes:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def results_of(
    work: Work[R], converter: Converter, inputs: Iterable[Input], most: int = _TOGETHER
) -> Iterator[R]:
    """The result for each input, in this process. Small files take their steps together."""
    for batch in batches(inputs, min(most, _TOGETHER), _BYTES_TOGETHER):
        results = [work(converter, source) for source in batch]
        yield from together(results) if isinstance(results[0], Generator) else results  # type: ignore[misc,arg-type]


def worker_count(inputs: Sequence[Input], jobs: int) -> int:
    """As many as were asked for, or else as many cores as the input repays."""
    if not jobs:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        repaid = len(inputs) // _FILES_PER_WORKER + sum(source.size for source in inputs) // _BYTES_PER_WORKER
        # Windows allows a pool no more than 61.
        jobs = min(cores, repaid, 61)
    return max(1, min(jobs, len(inputs)))
