"""Documents as they were before they were loaded."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import lru_cache

from tei2rdf.model.errors import StoreError
from tei2rdf.model.graph import Graph, Nodes
from tei2rdf.model.terms import LICENCES_GRAPH, Term, iri, value_of
from tei2rdf.model.wording import counted
from tei2rdf.store.interface import Store
from tei2rdf.store.results import text_rows
from tei2rdf.store.sparql import Query

_FILES = Query("SELECT DISTINCT ?graph ?file WHERE { GRAPH ?graph { ?document t2r:file ?file } }")
_NUMBERED = re.compile(r"(<[^#]*#)([0-9]+)(-.*)")


def documents(store: Store, predicates: Collection[Term] | None = None) -> Iterator[Graph]:
    """Every file's graph, by file name, with the descriptions of the licences that it names.

    `predicates` restricts the files' triples and never the descriptions. A store keeps no order, so nodes
    and values are sorted, with `#2-grant` before `#10-grant`.
    """
    if warning := incompleteness(store):
        raise StoreError(warning)
    files = dict(sorted(text_rows(store.query(_FILES)), key=lambda row: (row[1], row[0])))
    described = licence_descriptions(store)
    for (graph, file), found in zip(files.items(), store.contents(list(files), predicates), strict=True):
        nodes = _ordered(found, iri(graph))
        named = (licence for node in nodes.values() for licence in node.get("t2r:licence", ()))
        yield Graph(
            graph, file, nodes, {licence: described[licence] for licence in named if licence in described}
        )


def licence_descriptions(store: Store) -> Nodes:
    (nodes,) = store.contents([value_of(LICENCES_GRAPH)], None)
    return _ordered(nodes)


def incompleteness(store: Store) -> str | None:
    """Why the store's answers cannot be trusted, if they cannot. Half a graph may lack a restriction."""
    if number := store.half_written():
        return (
            f"{store.name}: a load is running or was interrupted, so {counted(number, 'graph')} may be "
            "incomplete; let it end, or run it again (with --prune if files have gone since)"
        )
    return None


def _ordered(nodes: Nodes, first: Term = "") -> Nodes:
    for node in nodes.values():
        for predicate, values in node.items():
            if len(values) > 1:
                node[predicate] = dict.fromkeys(sorted(values, key=_place))
    subjects = sorted(nodes, key=lambda subject: (subject != first, _place(subject)))
    return {subject: nodes[subject] for subject in subjects}


@lru_cache(maxsize=1024)
def _place(term: Term) -> tuple[str, int, str]:
    numbered = _NUMBERED.match(term)
    return (numbered[1], int(numbered[2]), numbered[3]) if numbered else (term, 0, "")
