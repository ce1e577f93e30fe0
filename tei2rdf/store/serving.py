"""Oxigraph's own server, on a snapshot of an embedded store.

Oxigraph cannot read a folder while another process writes to it. With a snapshot, a nightly load need not
wait for the server to be stopped, and the server never shows half a load.
"""

from __future__ import annotations

import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import pyoxigraph as ox

from tei2rdf.model.errors import OptionError, StoreError
from tei2rdf.store import folder
from tei2rdf.store.embedded import Embedded, open_folder
from tei2rdf.store.front import HOST, Front
from tei2rdf.store.notices import unfinished_graphs
from tei2rdf.store.out_of_date import CUT_SHORT, mark_in_store

_POLL = 0.25


def serve(path: Path, front: Front, patience: float) -> Generator[str, None, None]:
    """Serve until closed. Yields the URL at the start, and again whenever a load has changed the store."""
    program = _program()
    with tempfile.TemporaryDirectory(prefix="tei2rdf-serve-", ignore_cleanup_errors=True) as scratch:
        served, fresh = Path(scratch, "served"), Path(scratch, "fresh")
        state = _snapshot(path, fresh, patience)
        while True:
            shutil.rmtree(served, ignore_errors=True)
            fresh.rename(served)
            port = front.oxigraph_port = _free_port()
            with (
                Path(scratch, "log").open("w+", errors="replace") as log,
                _started(program, served, port, log) as server,
            ):
                front.is_ready.set()
                yield f"http://{HOST}:{front.server_port}/"
                while not fresh.exists():
                    time.sleep(_POLL)
                    _check_running(server, log)
                    if _state(path) != state:
                        try:
                            state = _snapshot(path, fresh, 0)
                        except StoreError:
                            # The load has not ended yet.
                            shutil.rmtree(fresh, ignore_errors=True)
                front.is_ready.clear()


def _program() -> str:
    # An extra's program is installed beside ours, which need not be on the PATH.
    folders = [sysconfig.get_path("scripts"), os.path.dirname(sys.executable), os.environ.get("PATH", "")]
    if program := shutil.which("oxigraph", path=os.pathsep.join(folders)):
        return program
    raise OptionError(
        'serve needs the Oxigraph server; install the "serve" extra, as in: pip install ".[serve]"'
    )


def _state(path: Path) -> int | None:
    try:
        return (path / folder.MARKER).stat().st_mtime_ns
    except OSError:
        return None


def _snapshot(path: Path, target: Path, patience: float) -> int | None:
    with open_folder(path, "read", patience) as store:
        try:
            target.mkdir()
            for file in filter(Path.is_file, path.iterdir()):
                _copy(file, target / file.name)
        except OSError as error:
            raise StoreError(f"cannot copy {path} to {target.parent}: {error.strerror}") from None
        # The copy has no ledger, so what only the ledger knows is written into its graphs.
        if unfinished := list(unfinished_graphs(store)):
            mark_in_store(Embedded(ox.Store(target)), unfinished, CUT_SHORT)
        return _state(path)


def _copy(file: Path, copy: Path) -> None:
    """Oxigraph never alters a table file, so a link will do. To open our lock's file would unlock it."""
    if file.suffix == ".sst":
        try:
            return os.link(file, copy)
        except OSError:
            pass
    if file.name not in (folder.LOCK, folder.LEDGER):
        shutil.copyfile(file, copy)
    return None


def _free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return int(listener.getsockname()[1])


@contextmanager
def _started(program: str, location: Path, port: int, log: IO[str]) -> Iterator[subprocess.Popen[bytes]]:
    command = [
        program,
        "serve-read-only",
        f"--location={location}",
        f"--bind={HOST}:{port}",
        "--union-default-graph",
    ]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log) as server:
        try:
            while not _is_listening(port):
                _check_running(server, log)
                time.sleep(0.02)
            yield server
        finally:
            server.terminate()


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def _check_running(server: subprocess.Popen[bytes], log: IO[str]) -> None:
    if server.poll() is not None:
        log.seek(0)
        errors = [line.strip() for line in log if line.strip() and not line.startswith("Listening")]
        raise StoreError(
            f"the Oxigraph server stopped: {' '.join(errors[-3:]) or f'status {server.returncode}'}"
        )
