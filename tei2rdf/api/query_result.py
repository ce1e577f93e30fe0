"""A store's answer as rdflib gives answers."""

from __future__ import annotations

import pyoxigraph as ox
import rdflib
from rdflib.query import Result as RdflibResult

from tei2rdf.model.findings import Finding
from tei2rdf.model.rdflib_terms import rdflib_graph
from tei2rdf.model.terms import PREFIXES
from tei2rdf.store.results import QueryAnswer, Rows, Value

_STRING = PREFIXES["xsd"] + "string"


class QueryResult(RdflibResult):
    def __init__(self, answer: QueryAnswer, form: str, findings: list[Finding], notices: list[str]) -> None:
        super().__init__(form)
        self.findings = findings
        """Those of the files that were read, among them each that was left out."""
        self.notices = notices
        """What the command would warn of, such as a store whose graphs are out of date."""
        if isinstance(answer, bool):
            self.askAnswer = answer
        elif isinstance(answer, Rows):
            self.vars = [rdflib.Variable(name) for name in answer.variables]
            self.bindings = [
                {name: _term(value) for name, value in zip(self.vars, row, strict=True) if value is not None}
                for row in answer.rows
            ]
        else:
            self.graph = rdflib_graph()
            for triple in answer:
                self.graph.add((_term(triple.subject), _term(triple.predicate), _term(triple.object)))


def _term(value: Value) -> rdflib.term.Identifier:
    if isinstance(value, ox.NamedNode):
        return rdflib.URIRef(value.value)
    if isinstance(value, ox.BlankNode):
        return rdflib.BNode(value.value)
    if not isinstance(value, ox.Literal):
        # rdflib has no term for a quoted triple.
        return rdflib.Literal(str(value))
    datatype = None if value.language or value.datatype.value == _STRING else value.datatype.value
    # Normalising would drop a date's time zone.
    return rdflib.Literal(value.value, value.language, datatype, normalize=False)
