"""`python -m benchmarks`"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from pathlib import Path

import click

from benchmarks import generate, report
from benchmarks.cases import FULL, SMALL, Workbench
from benchmarks.corpora import data_option
from benchmarks.measure import BenchmarkError, Case, interleaved, once, program, typical
from benchmarks.scale import measure_scale
from benchmarks.targets import GROUPS, ROWS, Measured, Row


@click.command(context_settings={"help_option_names": ["-h", "--help"]})
@data_option
@click.option("--repeat", type=click.IntRange(min=1), default=3, show_default=True, help="Rounds to run.")
@click.option("--only", type=click.Choice(GROUPS), multiple=True, help="Just these rows. May be repeated.")
@click.option(
    "--small", is_flag=True, help="Use a few files, to try the benchmark. The figures mean nothing."
)
@click.option(
    "--scale",
    metavar="[COUNTS]",
    is_flag=False,
    flag_value="1000,10000,100000",
    help="Instead, measure growth over so many generated files, once.  [default: 1000,10000,100000]",
)
def main(data: Path | None, repeat: int, only: tuple[str, ...], small: bool, scale: str | None) -> None:
    """Measure tei2rdf against its targets, and print the figures as Markdown."""
    if not hasattr(os, "wait4"):
        raise click.ClickException("the benchmarks need Linux or macOS")
    counts = scale.split(",") if scale is not None else []
    if not all(count.isdecimal() and int(count) for count in counts):
        raise click.BadParameter("expected numbers of files, such as 1000,10000", param_hint="--scale")
    with tempfile.TemporaryDirectory(prefix="tei2rdf-benchmark-") as folder:
        work = Path(folder)
        try:
            _warm_up(work)
            if counts:
                parts = [
                    f"One run of each, on {report.machine()}.",
                    measure_scale(list(map(int, counts)), work),
                ]
            else:
                bench = Workbench(
                    data or Path(__file__).parents[2] / "shared", work, SMALL if small else FULL
                )
                parts = _compare([row for row in ROWS if not only or row.group in only], bench, repeat)
        except BenchmarkError as error:
            raise click.ClickException(str(error)) from None
    click.echo("\n\n".join(["**A trial on a few files. Do not quote it.**"] * small + parts))


def _warm_up(work: Path) -> None:
    once(Case(program("warm_up")), work)
    # rdflib imports its parsers and serialisers on first use.
    folder = generate.fill(work / "warm-up", generate.record, range(1))
    once(Case(program("plain", folder, work / "warm-up.ttl")), work)


def _compare(rows: Sequence[Row], bench: Workbench, repeat: int) -> list[str]:
    cases, skipped = {}, dict[str, None]()
    for name, recipe in bench.recipes().items():
        if any(name in row.cases for row in rows):
            try:
                cases[name] = recipe()
            except BenchmarkError as reason:
                skipped[f"Skipped: {reason}."] = None
    usages = interleaved(cases, bench.work, repeat)
    results = {name: Measured(case, typical(usages[name])) for name, case in cases.items()}
    generated = [name for name, corpus in bench.corpora.items() if corpus.generated]
    return [
        f"Medians of {repeat}, on {report.machine()}.",
        *([f"Generated files stand in for {', '.join(generated)}."] if generated else []),
        report.table(["measure", "figure", "target", "met"], (row.cells(results) for row in rows)),
        *skipped,
        report.processes((name, case, usages[name]) for name, case in cases.items()),
    ]


if __name__ == "__main__":
    main(prog_name="python -m benchmarks")
