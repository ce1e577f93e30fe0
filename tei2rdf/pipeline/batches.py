"""Cutting a run into pieces of work."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence

from tei2rdf.find import Input

_BATCH_BYTES = 4 << 20
# Starting a worker pays from about a quarter of a second of work.
_FILES_PER_WORKER = 300
_BYTES_PER_WORKER = 16 << 20


def batches(inputs: Iterable[Input], most: int) -> Iterator[list[Input]]:
    """Runs of at most `most` inputs, and fewer where they are large."""
    batch: list[Input] = []
    size = 0
    for source in inputs:
        batch.append(source)
        size += source.size
        if len(batch) >= most or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def worker_count(inputs: Sequence[Input], jobs: int) -> int:
    """As many as were asked for, or else as many cores as the input repays."""
    if not jobs:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        repaid = len(inputs) // _FILES_PER_WORKER + sum(source.size for source in inputs) // _BYTES_PER_WORKER
        # Windows allows a pool no more than 61.
        jobs = min(cores, repaid, 61)
    return max(1, min(jobs, len(inputs)))
