"""A query's answer as a table, CSV or JSON."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator

import pyoxigraph as ox

from tei2rdf.ask.tables import csv_lines, table_lines
from tei2rdf.export.controls import escaped
from tei2rdf.model.terms import PREFIXES, iri
from tei2rdf.store.results import QueryAnswer, Rows, Value, text_of

FORMATS = ("table", "csv", "json")

_STRING = PREFIXES["xsd"] + "string"


def formatted(result: QueryAnswer, form: str, width: int | None = None) -> Iterable[str]:
    """The answer in pieces. A graph is Turtle in place of a table, and JSON-LD as JSON."""
    if isinstance(result, bool):
        word = json.dumps(result)
        if form == "csv":
            return csv_lines(["boolean"], [[word]])
        return [f'{{"head": {{}}, "boolean": {word}}}\n' if form == "json" else f"{word}\n"]
    if not isinstance(result, Rows):
        triples = sorted(set(result), key=str)
        if form != "csv":
            syntax = ox.RdfFormat.JSON_LD if form == "json" else ox.RdfFormat.TURTLE
            text = (ox.serialize(triples, format=syntax, prefixes=PREFIXES) or b"").decode()
            return [escaped(text.rstrip("\n")), "\n"]
        result = Rows(["subject", "predicate", "object"], [tuple(triple) for triple in triples])
    if form == "json":
        return map(escaped, _json(result))
    if form == "csv":
        return csv_lines(result.variables, (list(map(text_of, row)) for row in result.rows))
    return table_lines(result.variables, (list(map(_short, row)) for row in result.rows), width)


def _short(value: Value) -> str:
    return iri(value.value).strip("<>") if isinstance(value, ox.NamedNode) else text_of(value)


def _json(result: Rows) -> Iterator[str]:
    """SPARQL 1.1 Query Results JSON, a row to a line."""
    yield f'{{"head": {json.dumps({"vars": result.variables})}, "results": {{"bindings": ['
    for number, row in enumerate(result.rows):
        bound = {
            name: _binding(value)
            for name, value in zip(result.variables, row, strict=True)
            if value is not None
        }
        yield f"{',' if number else ''}\n  {json.dumps(bound, ensure_ascii=False)}"
    yield "\n]}}\n"


def _binding(value: Value) -> dict[str, object]:
    if isinstance(value, ox.Literal):
        if value.language:
            return {"type": "literal", "value": value.value, "xml:lang": value.language}
        datatype = {} if value.datatype.value == _STRING else {"datatype": value.datatype.value}
        return {"type": "literal", "value": value.value, **datatype}
    if isinstance(value, ox.NamedNode | ox.BlankNode):
        return {"type": "uri" if isinstance(value, ox.NamedNode) else "bnode", "value": value.value}
    parts = zip(("subject", "predicate", "object"), value or (), strict=True)
    return {"type": "triple", "value": {name: _binding(part) for name, part in parts}}
