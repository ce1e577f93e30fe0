"""Which predicates a query can match. A store that is made for one query needs no other triples."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from rdflib import URIRef
from rdflib.plugins.sparql.algebra import translatePrologue
from rdflib.plugins.sparql.parser import parseQuery
from rdflib.plugins.sparql.parserutils import CompValue

from tei2rdf.model.terms import TYPE, Term, iri
from tei2rdf.store.sparql import Query, tokens

_PATHS = ("PathAlternative", "PathSequence", "PathEltOrInverse", "PathElt")


def predicates_of(query: Query) -> frozenset[Term] | None:
    """None if any triple might matter, or if we cannot tell.

    >>> sorted(predicates_of(Query("ASK { ?s a ?c FILTER NOT EXISTS { ?s t2r:of+/schema:name ?n } }")))
    ['rdf:type', 'schema:name', 't2r:file', 't2r:of']
    >>> predicates_of(Query("ASK { ?s ?p ?o }"))
    """
    text = query.with_prefixes()
    # rdflib may read an escape or a relative IRI otherwise than Oxigraph does.
    if query.form == "DESCRIBE" or any(
        token.text == "BASE" or (token.kind != "string" and "\\" in token.text) for token in tokens(text)
    ):
        return None
    try:
        declarations, body = parseQuery(text)
        prologue = translatePrologue(declarations, None)
        blocks = (part for part in _parts(body) if part.name == "TriplesBlock")
        paths = [path for block in blocks for triples in block["triples"] for path in triples[1::3]]
        steps = [prologue.absolutize(step) for path in paths for step in _steps(path)]
    except Exception:
        # Oxigraph knows syntax that rdflib does not, and rdflib raises errors of many classes.
        return None
    if any(map(_may_be_empty, paths)) or not all(isinstance(step, URIRef) for step in steps):
        return None
    # Every graph has a t2r:file, so none goes missing.
    return frozenset({"t2r:file", *(iri(str(step)) for step in steps)})


def terms_named(query: Query) -> frozenset[Term]:
    """Enough for a shipped query, which names every predicate that it uses, if only in a FILTER."""
    declarations, body = parseQuery(query.with_prefixes())
    prologue = translatePrologue(declarations, None)
    names = [str(prologue.absolutize(part)) for part in _parts(body) if part.name == "pname"]
    names += (token.text[1:-1] for token in tokens(query.text) if token.kind == "iri")
    return frozenset({"t2r:file", TYPE, *map(iri, names)})


def _steps(path: Any) -> Iterator[Any]:
    """The names in a property path. Any other value stands for a step that is not limited to names."""
    if isinstance(path, CompValue) and path.name in _PATHS:
        for part in _inside(path):
            yield from _steps(part)
    else:
        yield path


def _may_be_empty(path: Any) -> bool:
    """A path of no steps, such as `t2r:of*`, matches every node of the graph."""
    if not (isinstance(path, CompValue) and path.name in _PATHS):
        return False
    parts = map(_may_be_empty, _inside(path))
    return path.mod in ("*", "?") or (all(parts) if path.name == "PathSequence" else any(parts))


def _inside(path: CompValue) -> list[Any]:
    return path.part if isinstance(path.part, list) else [path.part]


def _parts(tree: object) -> Iterator[CompValue]:
    if isinstance(tree, CompValue):
        yield tree
        tree = list(tree.values())
    if isinstance(tree, Iterable) and not isinstance(tree, str):
        for child in tree:
            yield from _parts(child)
