"""The figures as Markdown."""

from __future__ import annotations

import os
import platform
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

import pyoxigraph

from benchmarks.measure import Case, Usage, typical


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heads, ["---", *["--:"] * (len(heads) - 1)], *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def machine() -> str:
    processor = platform.machine()
    with suppress(OSError, IndexError):
        processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())[0]
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    versions = ", ".join(f"{name} {version(name)}" for name in ("tei2rdf", "lxml", "pyshacl", "rdflib"))
    return f"{cores} cores ({processor}), {platform.system()}, Python {platform.python_version()}, {versions}"


def triples(paths: Iterable[Path]) -> int:
    return sum(1 for path in paths for _ in pyoxigraph.parse(path=path, lenient=True))


def processes(measured: Iterable[tuple[str, Case, Sequence[Usage]]]) -> str:
    heads = [
        "process",
        "files",
        "CPU, s",
        "CPU range, s",
        "wall, s",
        "peak MiB",
        "files per CPU-second",
        "triples",
    ]
    return table(heads, (_process(*each) for each in measured))


def _process(name: str, case: Case, usages: Sequence[Usage]) -> list[str]:
    usage = typical(usages)
    is_rdf = case.files > 1 and case.output and case.output.suffix in (".ttl", ".nt")
    return [
        name,
        f"{case.files:,}" if case.files else "",
        f"{usage.cpu:.2f}",
        f"{min(usages).cpu:.2f}–{max(usages).cpu:.2f}",
        f"{usage.wall:.2f}",
        f"{usage.memory:.0f}",
        f"{case.files / usage.cpu:,.0f}" if case.files > 1 else "",
        f"{triples([case.output]):,}" if case.output and is_rdf else "",
    ]
