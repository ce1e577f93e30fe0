"""Timing whole processes."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

_PROGRAMS = Path(__file__).parent / "programs"


class BenchmarkError(Exception):
    """Something cannot be measured."""


class Case(NamedTuple):
    command: Sequence[str | Path]
    output: Path | None = None
    """Removed before each run, and required after it, so that a quick failure never passes for speed."""
    files: int = 0
    statuses: tuple[int, ...] = (0,)


class Usage(NamedTuple):
    cpu: float
    """Seconds in user and system mode, of the process and its children."""
    wall: float
    memory: float
    """The peak resident MiB of the largest process."""


def program(name: str, *arguments: str | Path) -> list[str | Path]:
    return [sys.executable, _PROGRAMS / f"{name}.py", *arguments]


def tei2rdf(*arguments: str | Path, output: Path | None = None, files: int = 0) -> Case:
    """Real corpora hold invalid and unreadable files, which give status 1."""
    return Case([sys.executable, "-m", "tei2rdf", *arguments], output, files, (0, 1) if files else (0,))


@contextmanager
def started(case: Case, folder: Path, usages: list[Usage], *, stop: bool = False) -> Iterator[None]:
    """Run the case beside the block, then wait for it (or `stop` it) and append what it used."""
    if case.output and case.output.is_dir():
        shutil.rmtree(case.output)
    elif case.output:
        case.output.unlink(missing_ok=True)
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.NamedTemporaryFile("r") as result, tempfile.TemporaryFile() as log:
        watched = [sys.executable, "-IS", _PROGRAMS / "stopwatch.py", result.name, *case.command]
        with subprocess.Popen(watched, cwd=folder, env=environment, stdout=log, stderr=log) as process:
            try:
                yield
                if not stop:
                    process.wait()
            finally:
                process.terminate()
        log.seek(0)
        said, figures = log.read().decode(errors="replace"), result.read().split()
    empty = case.output and not (case.output.exists() and case.output.stat().st_size)
    if not figures or (not stop and (int(figures[0]) not in case.statuses or empty or "Traceback" in said)):
        raise BenchmarkError(f"this failed: {' '.join(map(str, case.command))}\n{said[-2000:]}")
    usages.append(Usage(*map(float, figures[1:])))


def once(case: Case, folder: Path) -> Usage:
    usages: list[Usage] = []
    with started(case, folder, usages):
        pass
    return usages[0]


def interleaved(cases: Mapping[str, Case], folder: Path, repeat: int) -> dict[str, list[Usage]]:
    """Every case once in each round, so that a slow spell of the machine falls on all alike."""
    usages: dict[str, list[Usage]] = {name: [] for name in cases}
    for number in range(1, repeat + 1):
        for name, case in cases.items():
            usages[name].append(usage := once(case, folder))
            print(f"round {number} of {repeat}: {name}: {usage.wall:.2f} s", file=sys.stderr)
    return usages


def typical(usages: Sequence[Usage]) -> Usage:
    return Usage(*map(median, zip(*usages, strict=True)))
