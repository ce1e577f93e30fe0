"""`query`: SPARQL on files or on a store."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from datetime import date
from typing import TYPE_CHECKING, Unpack

from tei2rdf.api.intake import Intake, OnInvalid, Progress
from tei2rdf.api.keywords import Paths, StrPath, completed
from tei2rdf.api.stores import STORE_DEFAULTS, StoreKeywords, location_of, refuse_paths_with_store
from tei2rdf.ask import queries
from tei2rdf.model.errors import OptionError, StoreError
from tei2rdf.model.graph import Nodes
from tei2rdf.model.options import Options
from tei2rdf.store import Location, open_store
from tei2rdf.store.document import Document, render
from tei2rdf.store.embedded import Embedded, check_offline
from tei2rdf.store.reading import incompleteness
from tei2rdf.store.results import Result
from tei2rdf.store.sparql import Query
from tei2rdf.store.sync import describe

if TYPE_CHECKING:
    from tei2rdf.api.query_result import QueryResult
    from tei2rdf.pipeline import Run

Guard = Callable[[], AbstractContextManager[object]]
"""Gives the context in which a store works on a query."""


class _Keywords(StoreKeywords, total=False):
    param: Mapping[str, str | int | date] | Sequence[str]
    on_invalid: OnInvalid


def query(
    query: StrPath, *paths: Paths, progress: Progress | None = None, **options: Unpack[_Keywords]
) -> QueryResult:
    """Run SPARQL text, a query file or a shipped query on the files, or else on the store.

    The query sees the union of all graphs, and has our prefixes declared. `param` binds its parameters, as in
    `param={"century": 15}`. The answer is an `rdflib.query.Result` that also has `findings` and `notices`.
    """
    from tei2rdf.api.query_result import QueryResult

    call = completed("query", paths, options, param=(), on_invalid="keep", **STORE_DEFAULTS)
    refuse_paths_with_store(bool(call.paths), call.given.__contains__)
    prepared = prepare(os.fspath(query), call.values["param"], call.options)
    intake = Intake(call.options, call.values["on_invalid"], progress)
    if call.paths:
        answer = ask_files(intake, call.paths, prepared)
    else:
        answer, incomplete = ask_store(intake, location_of(call), prepared)
        if incomplete:
            raise StoreError(incomplete)
    return QueryResult(answer, prepared.form, intake.findings, intake.notices)


def prepare(wanted: str, parameters: Mapping[str, object] | Iterable[str], options: Options) -> Query:
    """`parameters` are a mapping, or texts such as `century=15`."""
    text, source = queries.source_of(wanted)
    pairs = parameters.items() if isinstance(parameters, Mapping) else _pairs(parameters)
    values = {name.lstrip("?$"): str(value) for name, value in pairs}
    return queries.prepare(queries.with_house_prefixes(text, options.mapping), source, values, options.on)


def _pairs(parameters: Iterable[str]) -> Iterator[tuple[str, str]]:
    for parameter in [parameters] if isinstance(parameters, str) else parameters:
        name, equals, value = parameter.partition("=")
        if not equals:
            raise OptionError(f"--param takes NAME=VALUE, such as century=15, and not {parameter!r}")
        yield name, value


def ask_files(
    intake: Intake,
    paths: Sequence[str],
    prepared: Query,
    output: str | None = None,
    guard: Guard = nullcontext,
) -> Result:
    check_offline(prepared)
    store = Embedded()
    licences: Nodes = {}

    def documents(run: Run[Document]) -> Iterator[Document]:
        for outcome, document in intake.kept(run):
            licences.update(outcome.licences)
            yield document

    with intake.run(paths, render, output=output) as run:
        store.put(documents(run))
    describe(store, list(licences), licences)
    with guard():
        return store.query(prepared)


def ask_store(
    intake: Intake, location: Location, prepared: Query, guard: Guard = nullcontext
) -> tuple[Result, str | None]:
    """The answer, and why it cannot be trusted if it cannot."""
    with open_store(location) as store:
        with guard():
            answer = store.query(prepared)
        return answer, incompleteness(store)
