"""`python -m benchmarks.queries`: how long each shipped query takes on `bodleian`, and whether stores agree."""

from __future__ import annotations

import csv
import tempfile
from collections.abc import Sequence
from pathlib import Path

import click

from benchmarks import report
from benchmarks.corpora import corpus
from benchmarks.measure import BenchmarkError, once, tei2rdf
from tei2rdf.ask.queries import shipped

SEARCHES = (
    "bindings word=calf century=16",
    "bindings-by-material technique=blind-tooled material=calf",
    "bindings-by-material structure=clasps century=15",
    "documents-by-language language=grc",
    "documents-by-subject subject=bible",
    "inscriptions place=egypt until=-1",
    "letters person=selden",
    "manuscripts-by-author author=augustine",
    "manuscripts-by-author id=person_66806872",
    "manuscripts-by-origin place=ital century=15",
    "manuscripts-by-origin id=place_1000080",
    "manuscripts-by-owner owner=selden",
    "manuscripts-by-size minHeight=400 maxWidth=300",
    "manuscripts-by-work work=civitate",
    "works-by-person person=augustine",
    "works-by-person person=person_66806872",
)
"""Run beside each shipped query without parameters, which for most lists the whole catalogue."""


@click.command(context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
    envvar="TEI2RDF_TEST_DATA",
    help="The reference data, or a folder of its unpacked corpora.",
)
@click.option(
    "--server",
    metavar="URL",
    multiple=True,
    help="Also load the records into this empty server of your own, and ask it. May be repeated.",
)
@click.option("--files", type=click.IntRange(min=1), help="Use only so many records, evenly spaced.")
def main(data: Path | None, server: tuple[str, ...], files: int | None) -> None:
    """Time the shipped queries, and print the figures as Markdown. Fails if two stores give different rows."""
    with tempfile.TemporaryDirectory(prefix="tei2rdf-benchmark-") as folder:
        work = Path(folder)
        records = corpus("bodleian", data or Path(__file__).parents[2] / "shared", work, files)
        stores = [str(work / "store"), *server]
        questions = sorted([*(query.name for query in shipped()), *SEARCHES])
        try:
            for store in stores:
                load = tei2rdf(
                    "load", records.folder, "--no-config", "--store", store, files=len(records.files)
                )
                once(load, work)
            rows = [_measure(question, stores, work) for question in questions]
        except BenchmarkError as error:
            raise click.ClickException(str(error)) from None
    kind = "generated records" if records.generated else "records of bodleian"
    click.echo(
        f"Seconds for the whole command, once, on {len(records.files):,} {kind}, on {report.machine()}.\n"
    )
    click.echo(report.table(["query", "rows", "embedded, CPU", "embedded", *server, "same rows"], rows))
    if any(row[-1] == "no" for row in rows):
        raise click.ClickException("the stores gave different rows")


def _measure(question: str, stores: Sequence[str], work: Path) -> list[str]:
    name, *parameters = question.split()
    output = work / "answer.csv"
    usages, answers = [], []
    for store in stores:
        options = [*(f"--param={each}" for each in parameters), "--no-config", "--store", store, "-o", output]
        usages.append(once(tei2rdf("query", name, *options, output=output), work))
        with output.open(encoding="utf-8", newline="") as file:
            answers.append(sorted(csv.DictReader(file), key=lambda row: list(row.values())))
    seconds = [f"{each:.1f}" for each in (usages[0].cpu, *(usage.wall for usage in usages))]
    agreement = "yes" if all(answer == answers[0] for answer in answers) else "no"
    return [f"`{question}`", f"{len(answers[0]):,}", *seconds, agreement if answers[1:] else ""]


if __name__ == "__main__":
    main(prog_name="python -m benchmarks.queries")
