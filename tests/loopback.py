"""A real Dask scheduler and real workers, each a process of its own, all on loopback."""

import json
import os
import subprocess
import sys
import time
from contextlib import chdir, contextmanager, redirect_stderr, suppress
from io import StringIO
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import psutil
from support import write

from tei2rdf.cli.main import _run

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
NO_TEI2RDF = {"tei2rdf/__init__.py": "raise ModuleNotFoundError(\"No module named 'tei2rdf'\")"}

# Loaded into each worker. It logs every file converted, and lets a file's name ask for trouble.
SPY = """
import os, pathlib, time
from tei2rdf.pipeline.converter import Converter

desk = pathlib.Path(os.environ["TEST_DESK"])
# Dask runs a preload twice.
make, convert = globals().setdefault("real", (Converter.__init__, Converter.converting))

def note(log, line):
    with open(desk / log, "a", encoding="utf-8") as file:
        file.write(f"{line}\\n")

def made(self, options):
    note("made", os.getpid())
    make(self, options)

def converted(self, source):
    note("converted", source.name)
    if "fatal" in source.name and not (desk / "cured").exists():
        os._exit(1)
    if "slow" in source.name and (desk / "hold").exists():
        note("held", os.getpid())
        while (desk / "hold").exists():
            time.sleep(0.02)
    return convert(self, source)

Converter.__init__, Converter.converting = made, converted
"""


def until(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)
    return result


def run_here(cwd, *arguments):
    """The command, in this process: importing Dask and pyshacl for each run would take most of the time."""
    with chdir(cwd), patch("sys.argv", ["tei2rdf", *arguments]), redirect_stderr(StringIO()) as said:
        return SimpleNamespace(returncode=_run(), stderr=said.getvalue())


class Loopback:
    """Its scheduler cannot import tei2rdf, and its workers stand in another folder than the client."""

    def __init__(self, desk):
        self.desk = write(desk, {"spy.py": SPY})
        self.processes = []
        self.without_tei2rdf = {"PYTHONPATH": str(write(desk / "bare", NO_TEI2RDF))}
        found = desk / "scheduler.json"
        # Dask then gives up on a task before we have found its culprit, as it would with several in a shard.
        env = {**self.without_tei2rdf, "DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": "1"}
        self.scheduler = self._dask("scheduler", "--port", 0, "--scheduler-file", found, **env)
        self.address = json.loads(until(lambda: found.exists() and found.read_text()))["address"]

    def add_workers(self, count, *arguments, **env):
        import distributed

        self._dask("worker", self.address, "--nworkers", count, "--nthreads", 2, *arguments, **env)
        with distributed.Client(self.address) as client:
            client.wait_for_workers(count, timeout=60)

    def arguments(self, *more):
        return ["convert", "--scheduler", self.address, "--shard-size", "4", "-o", "out", *more]

    def convert(self, cwd, *arguments):
        """The finished command, with the files that workers converted for it as `converted`."""
        self.take("converted")
        done = run_here(cwd, *self.arguments(*arguments))
        done.converted = set(self.take("converted"))
        return done

    @contextmanager
    def held(self, cwd, *arguments):
        """A running command, and the process of the worker that is stuck on its file named "slow"."""
        self.take("held")
        (self.desk / "hold").touch()
        command = [sys.executable, "-m", "tei2rdf", *self.arguments(*arguments)]
        client = subprocess.Popen(command, cwd=cwd, stderr=subprocess.PIPE, encoding="utf-8")
        self.processes.append(client)
        try:
            until(lambda: (self.desk / "held").exists() or client.poll() is not None)
            assert client.poll() is None, client.communicate()[1]
            yield client, psutil.Process(int(until(lambda: self.take("held"))[0]))
        finally:
            (self.desk / "hold").unlink()

    def take(self, log):
        path = Path(self.desk, log)
        lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
        if lines:
            path.unlink()
        return lines

    def close(self):
        for process in self.processes:
            if process.poll() is None:
                children = psutil.Process(process.pid).children(recursive=True)
                for each in [process, *children]:
                    with suppress(psutil.NoSuchProcess):
                        each.kill()
            process.wait()

    def _dask(self, *arguments, **env):
        env = {**os.environ, "TEST_DESK": str(self.desk), "DASK_TEMPORARY_DIRECTORY": str(self.desk), **env}
        command = [sys.executable, "-m", "dask", *map(str, arguments), *LOOPBACK]
        with open(self.desk / "log", "ab") as log:
            self.processes.append(subprocess.Popen(command, cwd=self.desk, env=env, stdout=log, stderr=log))
        return self.processes[-1]
