"""Spreading files over processes, with results in the order of the input."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from itertools import islice
from typing import Any, Generic, TypeVar

from tei2rdf.find import Input
from tei2rdf.model.options import Options
from tei2rdf.pipeline.batches import batches
from tei2rdf.pipeline.converter import Converter

R = TypeVar("R")

_converter: Converter
"""A worker process's own converter, whose caches last from batch to batch."""


class _Task(Generic[R]):
    def __init__(self, work: Callable[[Converter, Input], R]) -> None:
        self._work = work

    def __call__(self, batch: list[Input]) -> list[R]:
        return [self._work(_converter, source) for source in batch]


def _start(prepared: Converter | Options) -> None:
    global _converter
    # Ctrl-C is for the main process, which then ends the workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_die_with_parent, daemon=True).start()
    _converter = prepared if isinstance(prepared, Converter) else Converter(prepared)


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class Workers:
    """A pool of processes that outlives the death of any of them."""

    def __init__(self, converter: Converter, count: int) -> None:
        # A forked worker starts at once, with all imported. Forking is safe only on Linux, without threads.
        self._fork = sys.platform == "linux" and threading.active_count() == 1
        self._converter = converter
        self._count = count
        self._pool: ProcessPoolExecutor | None = None

    def map(
        self,
        work: Callable[[Converter, Input], R],
        inputs: Sequence[Input],
        died: Callable[[Input], R],
        most: int,
    ) -> Iterator[R]:
        """The result of `work` for each input, or that of `died` for one that kills its worker."""
        submit = partial(self._submit, _Task(work))
        waiting = batches(inputs, min(most, len(inputs) // (self._count * 4) + 1))
        # Only a few batches are under way, so memory stays flat when the reader is slow.
        running = deque((batch, submit(batch)) for batch in islice(waiting, self._count * 3))
        while running:
            batch, future = running.popleft()
            try:
                results = future.result()
            except BrokenProcessPool:
                self.close()
                # Any batch under way may be to blame. This one goes alone, file by file, and the rest again.
                results = [self._alone(submit, source, died) for source in batch]
                running = deque((again, submit(again)) for again, _ in running)
            running.extend((later, submit(later)) for later in islice(waiting, 1))
            yield from results

    def close(self) -> None:
        if pool := self._pool:
            self._pool = None
            # Before Python 3.14 there is no public way to stop a worker in mid-file.
            for process in list((pool._processes or {}).values()):
                process.kill()
            pool.shutdown(cancel_futures=True)

    def _alone(
        self, submit: Callable[[list[Input]], Future[list[R]]], source: Input, died: Callable[[Input], R]
    ) -> R:
        try:
            return submit([source]).result()[0]
        except BrokenProcessPool:
            self.close()
            return died(source)

    def _submit(self, task: _Task[R], batch: list[Input]) -> Future[list[R]]:
        if self._pool is None:
            context = multiprocessing.get_context("fork" if self._fork else "spawn")
            prepared = self._converter if self._fork else self._converter.options
            self._pool = ProcessPoolExecutor(self._count, context, _start, (prepared,))
        try:
            return self._pool.submit(task, batch)
        except BrokenProcessPool as error:
            failed: Future[Any] = Future()
            failed.set_exception(error)
            return failed
