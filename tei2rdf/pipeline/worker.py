"""What runs in a worker process."""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Iterable
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

from tei2rdf.find import Input
from tei2rdf.model.options import Options
from tei2rdf.pipeline.batches import Work, results_of
from tei2rdf.pipeline.converter import Converter


def serve(pipe: Connection, prepared: Converter | Options, inherited: Iterable[Connection]) -> None:
    """Say that we are ready, then answer each batch with its results or with an error."""
    # Ctrl-C is for the main process, which then ends the workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for end in inherited:
        end.close()
    tasks: SimpleQueue[tuple[Work[Any], list[Input]]] = SimpleQueue()
    threading.Thread(target=_listen, args=(pipe, tasks), daemon=True).start()
    converter = prepared if isinstance(prepared, Converter) else Converter(prepared)
    answer: list[Any] | Exception = []
    with suppress(OSError):
        while True:
            pipe.send(answer)
            work, batch = tasks.get()
            try:
                answer = list(results_of(work, converter, batch))
            except Exception as error:
                answer = error


def _listen(pipe: Connection, tasks: SimpleQueue[tuple[Work[Any], list[Input]]]) -> None:
    """Always reading means that neither end can block the other, and that we end when the main process does."""
    try:
        while True:
            tasks.put(pipe.recv())
    finally:
        os._exit(1)
