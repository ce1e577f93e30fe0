"""The work on one file, which is the same in this process, in a worker and on a cluster."""

from __future__ import annotations

from tei2rdf import read
from tei2rdf.find import Input
from tei2rdf.mapping import load_scheme, map_tree
from tei2rdf.model.errors import ReadError, Tei2RdfError
from tei2rdf.model.findings import Finding, conforms
from tei2rdf.model.graph import Graph
from tei2rdf.model.options import Options
from tei2rdf.pipeline.outcome import Outcome, Render, T, refused
from tei2rdf.rights.rulings import wordings_in
from tei2rdf.validation.validator import Validator


class Converter:
    """Making one checks every option and file of settings, so that a fault shows before any TEI is read."""

    def __init__(self, options: Options) -> None:
        read.check_id(options.id)
        self.options = options
        self._scheme = load_scheme(options)
        self._validator = Validator(options)

    def included_files(self, source: Input) -> list[str]:
        return read.included_files(source, self.options)

    def convert(self, source: Input) -> tuple[Graph, list[Finding]]:
        """A file's graph and findings. Raises ReadError if it gives no graph."""
        try:
            mapped = map_tree(read.read(source, self.options), source.name, self._scheme)
            return mapped.graph, self._validator.findings(mapped)
        except Tei2RdfError:
            raise
        except RecursionError:
            raise ReadError(source.name, "its elements are nested too deeply to convert") from None
        except MemoryError:
            raise ReadError(source.name, "there is not enough memory to convert it") from None
        except Exception as error:
            # A fault of ours must cost one file, and not the night's run.
            cause = (
                f"tei2rdf failed on this file, which is a fault in tei2rdf ({type(error).__name__}: {error})"
            )
            raise ReadError(source.name, cause, rule="internal-error") from error

    def outcome(self, source: Input, render: Render[T]) -> Outcome[T]:
        try:
            graph, findings = self.convert(source)
        except ReadError as error:
            if source.skipped:
                # An archive in a folder may well hold TEI, so it is not passed over in silence.
                note = Finding("info", "not-opened", source.name, None, None, error.cause)
                return Outcome(source.name, "skipped", [note])
            return refused(source.name, error, skip_non_tei=self.options.skip_non_tei or not source.named)
        valid = not findings or conforms(findings)
        return Outcome(
            source.name,
            "converted" if valid else "invalid",
            findings,
            graph.iri,
            render(graph),
            graph.licences,
            wordings_in(graph) if self.options.rulings else frozenset(),
        )
