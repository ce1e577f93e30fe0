"""--require-licence: a document's own licence in force must be one of those listed."""

from __future__ import annotations

from collections.abc import Iterator

from tei2rdf.model.graph import Graph
from tei2rdf.model.terms import Term
from tei2rdf.model.wording import listed
from tei2rdf.rights.decide.answer import licence_name
from tei2rdf.rights.decide.verdicts import verdict_on

RULES = {
    "required-licence": "The document's own licence in force is missing, contradictory or not an accepted one."
}


def refusals(graph: Graph, accepted: tuple[str, ...], day: str) -> Iterator[tuple[Term, str]]:
    """For each document that fails: the node nearest to the fault, and the message."""
    for term, node in graph.nodes.items():
        if "t2r:file" not in node:
            continue
        found = verdict_on(graph, term, day)
        others = [grant for grant in found.grants if licence_name(graph, grant) not in accepted]
        if not found.grants:
            fault = f"the document has no licence in force ({found.reason})"
        elif found.in_conflict:
            fault = f"the document's rights contradict themselves ({found.reason})"
        elif others:
            names = listed(sorted({licence_name(graph, grant) for grant in others}), "and")
            also = (
                "the document is also under"
                if len(others) < len(found.grants)
                else "the document's licence is"
            )
            fault = f"{also} {names}"
        elif found.qualified:
            fault = f"the document's licence is in doubt ({found.reason})"
        else:
            continue
        places = [place for grant in others or found.grants for place in grant.get("t2r:statedIn", ())]
        places += [*node.get("t2r:statement", ()), *node.get("t2r:publicationStmt", ()), term]
        yield places[0], f"{fault}; this project accepts {listed(accepted)}"
