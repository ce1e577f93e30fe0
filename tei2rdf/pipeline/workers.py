"""Spreading files over processes, with results in the order of the input.

The standard library's pools share one pipe among their workers, and wait for ever when a worker is killed
in the middle of an answer. Here each worker has a pipe of its own, which its death closes.
"""

from __future__ import annotations

import multiprocessing
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import islice
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from tei2rdf.find import Input
from tei2rdf.model.errors import OptionError
from tei2rdf.pipeline.batches import Work, batches
from tei2rdf.pipeline.converter import Converter
from tei2rdf.pipeline.worker import serve

R = TypeVar("R")

_FALSE_STARTS = 3


@dataclass(slots=True, eq=False)
class _Task:
    batch: list[Input]
    answer: list[Any] | Exception | None = None


@dataclass(slots=True, eq=False)
class _Worker:
    process: BaseProcess
    pipe: Connection
    tasks: deque[_Task] = field(default_factory=deque)
    """The first is under way. The next is there so that the worker never waits for us."""
    has_started: bool = False


class Workers:
    """A pool of processes that outlives the death of any of them."""

    def __init__(self, converter: Converter, count: int) -> None:
        self._converter = converter
        self._count = count
        self._workers: list[_Worker] = []
        self._false_starts = 0

    def map(
        self, work: Work[R], inputs: Sequence[Input], died: Callable[[Input], R], most: int
    ) -> Iterator[R]:
        """The result of `work` for each input, or that of `died` for one that kills its worker."""
        waiting = map(_Task, batches(inputs, min(most, len(inputs) // (self._count * 4) + 1)))
        due: list[_Task] = []
        unsent: deque[_Task] = deque()
        while True:
            # Only a few batches are under way, so memory stays flat when the reader is slow.
            for task in islice(waiting, max(0, self._count * 4 - len(due))):
                due.append(task)
                unsent.append(task)
            if not due:
                return
            self._send(work, unsent)
            answer = due[0].answer
            if isinstance(answer, Exception):
                raise answer
            if answer is not None:
                del due[0]
                yield from answer
            for worker in self._receive(block=answer is None):
                unsent.extendleft(reversed(self._bury(worker, due, died)))

    def close(self) -> None:
        while self._workers:
            self._end(self._workers[-1])

    def _send(self, work: Work[R], unsent: deque[_Task]) -> None:
        while unsent:
            if len(self._workers) < self._count:
                self._start()
            worker = min(self._workers, key=lambda each: len(each.tasks))
            if len(worker.tasks) == 2:
                return
            worker.tasks.append(task := unsent.popleft())
            # If the worker has died, reading from it will say so.
            with suppress(OSError):
                worker.pipe.send((work, task.batch))

    def _receive(self, block: bool) -> list[_Worker]:
        """Take the answers that are ready, and return the workers that have died."""
        ready = wait([worker.pipe for worker in self._workers], None if block else 0)
        dead = []
        for worker in self._workers:
            if worker.pipe in ready:
                try:
                    answer = worker.pipe.recv()
                except (EOFError, OSError):
                    dead.append(worker)
                    continue
                if worker.has_started:
                    worker.tasks.popleft().answer = answer
                worker.has_started, self._false_starts = True, 0
        return dead

    def _bury(self, worker: _Worker, due: list[_Task], died: Callable[[Input], R]) -> list[_Task]:
        """Return what must be sent again. The batch under way goes file by file, to find the one to blame."""
        self._end(worker)
        if not worker.has_started:
            self._false_starts += 1
            if self._false_starts >= _FALSE_STARTS:
                raise OptionError(
                    "worker processes end as soon as they start; set jobs to 1, or in a Python script "
                    'call tei2rdf under if __name__ == "__main__"'
                )
        if not (worker.has_started and worker.tasks):
            return list(worker.tasks)
        suspect, *innocent = worker.tasks
        if len(suspect.batch) == 1:
            suspect.answer = [died(suspect.batch[0])]
            return innocent
        singles = [_Task([source]) for source in suspect.batch]
        at = due.index(suspect)
        due[at : at + 1] = singles
        return singles + innocent

    def _start(self) -> None:
        ours, theirs = multiprocessing.Pipe()
        process: BaseProcess
        # A forked worker starts at once, with all imported. Forking is safe only on Linux, without threads.
        if sys.platform == "linux" and threading.active_count() == 1:
            inherited = [ours, *(worker.pipe for worker in self._workers)]
            process = multiprocessing.get_context("fork").Process(
                target=serve, args=(theirs, self._converter, inherited), daemon=True
            )
        else:
            process = multiprocessing.get_context("spawn").Process(
                target=serve, args=(theirs, self._converter.options, []), daemon=True
            )
        with theirs, _uninterrupted():
            process.start()
            self._workers.append(_Worker(process, ours))

    def _end(self, worker: _Worker) -> None:
        self._workers.remove(worker)
        worker.process.kill()
        worker.process.join()
        worker.pipe.close()


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """A new worker inherits the block, so Ctrl-C cannot reach it before it has learnt to ignore that."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
