"""Running functions on Dask's workers, with results in order and no wait that lacks an end."""

from __future__ import annotations

import logging
import pickle
import time
import uuid
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from tei2rdf.cluster.build import require_build
from tei2rdf.model.build import this_build
from tei2rdf.model.errors import OptionError, Tei2RdfError

P = TypeVar("P")
R = TypeVar("R")

_TASKS_PER_THREAD = 3
_MOST_TASKS = 2048
_RESUME = "Finished shards are kept: run the same command again to go on"


class ClusterError(Tei2RdfError):
    """The cluster cannot be reached, or cannot do the work."""


class _Call:
    """Unpickling this makes the call."""

    def __init__(self, function: Callable[..., object], *arguments: object) -> None:
        self._call = function, arguments

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        return self._call


def _sealed(work: Callable[[P], R], piece: P) -> bytes:
    """A task for `pickle.loads`, which checks the worker's tei2rdf before it touches any of our classes.

    A scheduler unpickles each task. These it sees as bytes, so it needs no tei2rdf of its own.
    """
    return pickle.dumps([_Call(require_build, this_build()), _Call(work, piece)])


class Cluster:
    def __init__(self, client: Any, address: str, patience: float) -> None:
        self._client = client
        self._address = address
        self._patience = patience
        self._threads = 0

    def check(self, probe: Callable[[P], object], piece: P) -> None:
        """Try the probe on every worker, so that a run fails at its start if it must."""
        self._await_workers()
        with self._reaching():
            answers = self._client.run(pickle.loads, _sealed(probe, piece), on_error="return")
        for worker, answer in sorted(answers.items()):
            # A worker that has just gone is Dask's to replace.
            if isinstance(answer, Exception) and not isinstance(answer, OSError):
                raise _explained(answer, f"the worker {worker}")

    def map(
        self,
        work: Callable[[P], R],
        pieces: Iterable[P],
        deaths: Callable[[], object],
        known: Callable[[P], R | None] = lambda _: None,
    ) -> Iterator[tuple[P, R]]:
        """Each piece with its result, which `known` may have already. Few are under way at once.

        What `deaths` returns changes whenever a worker dies in mid-file.
        """
        window: deque[tuple[P, R | None, Any]] = deque()

        def oldest() -> tuple[P, R]:
            piece, result, future = window.popleft()
            return piece, self._insist(work, piece, future, deaths) if result is None else result

        for piece in pieces:
            result = known(piece)
            window.append((piece, result, self._submit(work, piece) if result is None else None))
            while len(window) >= min(self._threads * _TASKS_PER_THREAD, _MOST_TASKS):
                yield oldest()
        while window:
            yield oldest()

    def _submit(self, work: Callable[[P], R], piece: P) -> Any:
        with self._reaching():
            return self._client.submit(pickle.loads, _sealed(work, piece), key=f"tei2rdf-{uuid.uuid4().hex}")

    def _insist(self, work: Callable[[P], R], piece: P, future: Any, deaths: Callable[[], object]) -> R:
        """Dask gives up on a task that has seen a few workers die. We go on while that finds a culprit."""
        from distributed import KilledWorker

        seen: object = None
        while True:
            error = self._await(future)
            if error is None:
                with self._reaching(), suppress(TimeoutError):
                    # If its worker died a moment ago, the result is being made again.
                    result: R = future.result(timeout=self._patience)[-1]
                    return result
            elif not isinstance(error, KilledWorker):
                raise _explained(error, "a worker")
            elif (now := deaths()) == seen:
                raise ClusterError(f"workers keep dying, and no file is to blame; see their logs. {_RESUME}")
            else:
                seen, future = now, self._submit(work, piece)

    def _await(self, future: Any) -> BaseException | None:
        """What the task raised, if anything, once it has ended."""
        while True:
            with self._reaching(), suppress(TimeoutError):
                error: BaseException | None = future.exception(timeout=1)
                if future.cancelled():
                    raise CancelledError
                return error
            self._await_workers()

    def _await_workers(self) -> None:
        deadline = time.monotonic() + self._patience
        while True:
            with self._reaching():
                threads = self._client.sync(self._client.scheduler.ncores, callback_timeout=self._patience)
            if threads:
                self._threads = sum(threads.values())
                return
            if time.monotonic() > deadline:
                raise ClusterError(
                    f"the scheduler at {self._address} has had no worker for {self._patience:g} seconds; "
                    f'start some with "dask worker {self._address}", or allow longer with --wait. {_RESUME}'
                )
            time.sleep(0.2)

    @contextmanager
    def _reaching(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            # A client that has lost its scheduler fails in many ways, some of them a bare Exception.
            if self._client.status == "running" and not isinstance(error, OSError | CancelledError):
                raise
            raise ClusterError(f"lost the scheduler at {self._address}. {_RESUME}") from None


def _explained(error: BaseException, worker: str) -> Tei2RdfError:
    if isinstance(error, Tei2RdfError):
        return error
    if isinstance(error, ImportError):
        return ClusterError(
            f"{worker} cannot import tei2rdf ({error}); install {this_build()} beside Dask there"
        )
    return ClusterError(f"{worker} failed ({type(error).__name__}: {error}). {_RESUME}")


@contextmanager
def connect(address: str, patience: float) -> Iterator[Cluster]:
    """`patience` is how many seconds the scheduler may be silent, or be without workers."""
    try:
        import distributed
    except ImportError:
        raise OptionError(
            '--scheduler needs Dask, which comes with the "cluster" extra: install "tei2rdf[cluster]"'
        ) from None
    with _hushed():
        try:
            client = distributed.Client(address, timeout=patience, set_as_default=False)  # type: ignore[no-untyped-call,unused-ignore]
        except (OSError, ValueError, TypeError, RuntimeError, AssertionError) as error:
            raise ClusterError(
                f'cannot reach a Dask scheduler at "{address}" ({error}); give the address that '
                '"dask scheduler" prints, such as tcp://127.0.0.1:8786'
            ) from None
        try:
            yield Cluster(client, address, patience)
        finally:
            with suppress(OSError, CancelledError):
                client.close(timeout=5)  # type: ignore[no-untyped-call,unused-ignore]


@contextmanager
def _hushed() -> Iterator[None]:
    """Dask logs a traceback for each fault that we put into words."""
    before = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            yield
    finally:
        logging.disable(before)
