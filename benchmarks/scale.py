"""Growth with the number of files, on one machine and on a Dask cluster of two workers on loopback."""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from benchmarks import generate, report
from benchmarks.measure import BenchmarkError, Case, Usage, once, started, tei2rdf

_LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
_HEADS = ["run", "files", "wall, s", "CPU, s", "files a second", "peak MiB", "a worker's peak MiB", "triples"]
_LOCAL, _CLUSTER, _RESUMED = (
    "one machine, two workers",
    "cluster of two workers",
    "the same again, nothing to redo",
)
_ESTIMATED = 10_000_000


def measure_scale(counts: Sequence[int], work: Path) -> str:
    rows: list[list[str]] = []
    growth: dict[str, list[tuple[int, Usage]]] = {_LOCAL: [], _CLUSTER: [], _RESUMED: []}
    folder, made = work / "articles", 0
    for count in sorted(set(counts)):
        print(f"{count:,} files", file=sys.stderr)
        generate.fill(folder, generate.article, range(made, count))
        made = count
        for name, usage, worker_memory, triples in _runs(folder, work):
            growth[name].append((count, usage))
            figures = [
                f"{usage.wall:.1f}",
                f"{usage.cpu:.1f}",
                f"{count / usage.wall:,.0f}",
                f"{usage.memory:.0f}",
            ]
            rows.append([name, f"{count:,}", *figures, worker_memory, f"{triples:,}"])
    parts = [report.table(_HEADS, sorted(rows, key=lambda row: list(growth).index(row[0])))]
    if len(growth[_LOCAL]) > 1:
        heads = [f"estimate for {_ESTIMATED:,} files (not measured)", "wall, hours", "CPU, hours", "peak GiB"]
        parts.append(report.table(heads, ([name, *_estimate(*each[-2:])] for name, each in growth.items())))
    return "\n\n".join(parts)


def _runs(folder: Path, work: Path) -> Iterator[tuple[str, Usage, str, int]]:
    export, shards = work / "articles.ttl", work / "shards"
    convert = ["convert", str(folder), "--no-config", "--on", "2025-01-01"]
    usage = once(tei2rdf(*convert, "--jobs", "2", "-o", export, output=export), work)
    expected = report.triples([export])
    yield _LOCAL, usage, "", expected
    for name, cleared in ((_CLUSTER, shards), (_RESUMED, None)):
        servers: list[Usage] = []
        with _cluster(work, servers) as address:
            usage = once(tei2rdf(*convert, "--scheduler", address, "-o", shards, output=cleared), work)
        if (found := report.triples(shards.glob("*.ttl"))) != expected:
            raise BenchmarkError(f"the shards hold {found:,} triples, and the local export {expected:,}")
        *workers, _scheduler = servers
        total = usage._replace(cpu=usage.cpu + sum(server.cpu for server in servers))
        yield name, total, f"{max(worker.memory for worker in workers):.0f}", found


def _estimate(smaller: tuple[int, Usage], larger: tuple[int, Usage]) -> list[str]:
    """The straight line through the two largest runs."""
    steps = (_ESTIMATED - larger[0]) / (larger[0] - smaller[0])
    cpu, wall, memory = (b + max(0, b - a) * steps for a, b in zip(smaller[1], larger[1], strict=True))
    return [f"{wall / 3600:.1f}", f"{cpu / 3600:.1f}", f"{memory / 1024:.1f}"]


@contextmanager
def _cluster(work: Path, usages: list[Usage]) -> Iterator[str]:
    """A new cluster's address. At the end, `usages` has those of its workers and then the scheduler's."""
    try:
        from distributed import Client
    except ImportError:
        raise BenchmarkError('--scale needs the "cluster" extra') from None
    found = work / "scheduler.json"
    with ExitStack() as stack:

        def start(*arguments: str | Path, output: Path | None = None) -> None:
            case = Case([sys.executable, "-m", "dask", *arguments, *_LOOPBACK], output)
            stack.enter_context(started(case, work, usages, stop=True))

        start("scheduler", "--port", "0", "--scheduler-file", found, output=found)
        address = _address(found)
        for _ in range(2):
            start("worker", address, "--nthreads", "1", "--no-nanny", "--local-directory", work)
        with Client(address) as client:  # type: ignore[no-untyped-call,unused-ignore]
            client.wait_for_workers(2, timeout=120)
        yield address


def _address(scheduler_file: Path) -> str:
    for _ in range(1200):
        with suppress(OSError, ValueError):
            return str(json.loads(scheduler_file.read_bytes())["address"])
        time.sleep(0.1)
    raise BenchmarkError("the Dask scheduler did not start")
