"""A run for a load, which converts only the files that have no valid receipt.

If every file has one, nothing that maps or validates is even imported.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, TypeVar

from tei2rdf import read
from tei2rdf.find import Found, Input
from tei2rdf.model.errors import ReadError
from tei2rdf.model.graph import Graph
from tei2rdf.model.options import Options
from tei2rdf.model.steps import Steps
from tei2rdf.pipeline.batches import Work, worker_count
from tei2rdf.pipeline.fingerprint import Period, Survey, period_of, settings_digest, survey
from tei2rdf.pipeline.outcome import Outcome, refused
from tei2rdf.pipeline.receipts import Receipt, receipt_for
from tei2rdf.pipeline.run import Run, each_result, lost_with_worker, one_file_per_iri
from tei2rdf.store.document import Document, render

if TYPE_CHECKING:
    from tei2rdf.pipeline.converter import Converter

R = TypeVar("R")

LacksGraph: TypeAlias = Callable[[Document, str], bool]
"""Whether the store needs the text of this graph, given the status of its file."""


class _Conversion(NamedTuple):
    outcome: Outcome[Document]
    period: Period
    fingerprint: str
    """Taken afterwards, to notice a file that was edited while it was being read."""


class ReusingRun:
    def __init__(self, found: Found, options: Options) -> None:
        self.included: dict[str, str] = {}
        """Each file that is read only as part of another, with that other."""
        self.converted: list[str] = []
        self._found = found
        self._options = options
        self._settings = settings_digest(options)
        self._receipts: dict[str, Receipt] = {}

    @cached_property
    def converter(self) -> Converter:
        """Making it checks every option."""
        from tei2rdf.pipeline.converter import Converter

        return Converter(self._options)

    @contextmanager
    def run(self, earlier: Mapping[str, Receipt], lacks_graph: LacksGraph) -> Iterator[Run[Document]]:
        """The same outcomes as a full run's, except that a graph which the store has comes without its text."""
        surveys = self._surveys(in_workers=not earlier)
        self.included = _included(surveys)
        inputs = [source for source in self._found.inputs if source.name not in self.included]
        iris = set()
        for source in inputs:
            receipt = earlier.get(source.name)
            if not (receipt and self._is_valid(receipt, source, surveys[source.name])):
                continue
            document = receipt.document(source.name)
            # The second file with an IRI is refused, so its graph is never needed.
            if not document or document.iri in iris or not lacks_graph(document, receipt.status):
                self._receipts[source.name] = receipt
                iris.add(receipt.iri)
        due = [source for source in inputs if source.name not in self._receipts]
        self.converted = [source.name for source in due]
        with self._results(partial(_convert, self._settings or b""), due, _lost, 64) as conversions:
            outcomes = (self._outcome(source, surveys[source.name], conversions) for source in inputs)
            yield Run(self._found.root, self._found.folders, inputs, one_file_per_iri(outcomes))

    def receipts(self) -> dict[str, Receipt]:
        """Those of this run's files, once it has ended. None can be trusted if the settings changed meanwhile."""
        if self.converted and (not self._settings or self._settings != settings_digest(self._options)):
            return {}
        return self._receipts

    def _surveys(self, in_workers: bool) -> dict[str, Survey]:
        inputs, settings = self._found.inputs, self._settings or b""
        if not in_workers:
            return {source.name: survey(source, self._options, settings) for source in inputs}
        with self._results(partial(_survey, settings), inputs, lambda _: Survey([], ""), 512) as surveys:
            return {source.name: found for source, found in zip(inputs, surveys, strict=True)}

    @contextmanager
    def _results(
        self,
        work: Work[R],
        inputs: list[Input],
        died: Callable[[Input], R],
        batch: int,
    ) -> Iterator[Iterator[R]]:
        with ExitStack() as stack:
            workers = None
            if (count := worker_count(inputs, self._options.jobs)) > 1:
                from tei2rdf.pipeline.workers import Workers

                workers = stack.enter_context(closing(Workers(self.converter, count)))
            yield each_result(self.converter, workers, work, inputs, died, batch) if inputs else iter(())

    def _is_valid(self, receipt: Receipt, source: Input, found: Survey) -> bool:
        return (
            receipt.fingerprint == _fingerprint(source, found.fingerprint, receipt.iri)
            and receipt.holds_on(self._options.on.isoformat())
            and (receipt.status != "unreadable" or self._fails_alike(source, receipt))
        )

    def _fails_alike(self, source: Input, receipt: Receipt) -> bool:
        """A failure may have had a passing cause, such as a lack of memory, so the file is read again."""
        try:
            read.read(source, self._options)
        except ReadError as error:
            return refused(source.name, error).findings == receipt.outcome(source.name).findings
        except Exception:
            # Converting it will report this.
            return False
        return False

    def _outcome(
        self, source: Input, before: Survey, conversions: Iterator[_Conversion]
    ) -> Outcome[Document]:
        if receipt := self._receipts.get(source.name):
            return receipt.outcome(source.name)
        outcome, period, after = next(conversions)
        if after and after == before.fingerprint:
            self._receipts[source.name] = receipt_for(
                outcome, _fingerprint(source, after, outcome.iri), period
            )
        return outcome


def _included(surveys: Mapping[str, Survey]) -> dict[str, str]:
    """Where includes are nested, a file counts as part of the outermost."""
    inner = {name for found in surveys.values() for name in found.included}
    hosts = sorted(surveys, key=lambda name: name not in inner)
    return {name: host for host in hosts for name in surveys[host].included}


def _fingerprint(source: Input, fingerprint: str, iri: str | None) -> str:
    """XML that is not TEI is a fault only if the user named it."""
    return f"{fingerprint}-named" if source.named and not iri else fingerprint


def _survey(settings: bytes, converter: Converter, source: Input) -> Survey:
    return survey(source, converter.options, settings)


def _convert(settings: bytes, converter: Converter, source: Input) -> Steps[_Conversion]:
    period = Period()

    def render_with_period(graph: Graph) -> Document:
        nonlocal period
        period = period_of(graph, converter.options.on.isoformat())
        return render(graph)

    outcome = yield from converter.outcome(source, render_with_period)
    return _Conversion(outcome, period, survey(source, converter.options, settings).fingerprint)


def _lost(source: Input) -> _Conversion:
    return _Conversion(lost_with_worker(source), Period(), "")
