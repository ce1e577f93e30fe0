"""A run over many files."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Generic, TypeVar

from tei2rdf.find import Input, find
from tei2rdf.model.errors import ReadError
from tei2rdf.model.options import Options
from tei2rdf.model.steps import Steps
from tei2rdf.pipeline.batches import Work, results_of, worker_count
from tei2rdf.pipeline.outcome import Outcome, Render, T, refused

if TYPE_CHECKING:
    from tei2rdf.pipeline.converter import Converter
    from tei2rdf.pipeline.workers import Workers

R = TypeVar("R")
_DIED = "the process that was converting it died, most likely for lack of memory"


@dataclass(slots=True)
class Run(Generic[T]):
    root: Path
    folders: tuple[str, ...]
    """The folders that were named, from the root."""
    inputs: list[Input]
    """What will be read: the files found, less those that another one includes."""
    outcomes: Iterator[Outcome[T]]
    """One for each input, in order, made as they are asked for."""


@contextmanager
def run(
    paths: Sequence[str], options: Options, render: Render[T], *, one_by_one: bool = False
) -> Iterator[Run[T]]:
    """With `one_by_one`, this process reads no file before its outcome is asked for."""
    # These import pyshacl and multiprocessing, which a command that reads no TEI must not wait for.
    from tei2rdf.pipeline.converter import Converter

    converter = Converter(options)
    with ExitStack() as stack:
        found = stack.enter_context(find(paths, options))
        workers = None
        if (count := worker_count(found.inputs, options.jobs)) > 1:
            from tei2rdf.pipeline.workers import Workers

            workers = stack.enter_context(closing(Workers(converter, count)))
        inputs = found.inputs
        if len(inputs) > 1:
            inputs = not_included(
                inputs, each_result(converter, workers, _includes, inputs, lambda _: [], 512)
            )
        outcomes: Iterator[Outcome[T]] = each_result(
            converter,
            workers,
            partial(_outcome, render),
            inputs,
            lost_with_worker,
            1 if one_by_one and not workers else 64,
        )
        yield Run(found.root, found.folders, inputs, one_file_per_iri(outcomes))


def not_included(inputs: list[Input], includes: Iterable[list[str]]) -> list[Input]:
    """Leave out the files that are read as part of another."""
    included = {name for names in includes for name in names}
    return [source for source in inputs if source.name not in included] if included else inputs


def one_file_per_iri(outcomes: Iterable[Outcome[T]]) -> Iterator[Outcome[T]]:
    """Refuse a file whose IRI an earlier one has, as their graphs would merge."""
    owners: dict[str, str] = {}
    for outcome in outcomes:
        if outcome.iri in owners:
            cause = (
                f"its IRI <{outcome.iri}> is also that of {owners[outcome.iri]}; rename one, or change --id"
            )
            outcome = refused(outcome.file, ReadError(outcome.file, cause, rule="duplicate-iri"))
        elif outcome.iri:
            owners[outcome.iri] = outcome.file
        yield outcome


def each_result(
    converter: Converter,
    workers: Workers | None,
    work: Work[R],
    inputs: list[Input],
    died: Callable[[Input], R],
    batch_size: int,
) -> Iterator[R]:
    if workers:
        return workers.map(work, inputs, died, batch_size)
    return results_of(work, converter, inputs, batch_size)


def _includes(converter: Converter, source: Input) -> list[str]:
    return converter.included_files(source)


def _outcome(render: Render[T], converter: Converter, source: Input) -> Steps[Outcome[T]]:
    return converter.outcome(source, render)


def lost_with_worker(source: Input) -> Outcome[T]:
    return refused(source.name, ReadError(source.name, _DIED, rule="worker-died"))
