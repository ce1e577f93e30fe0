"""What is stricter than a document: a source, a part, or something that its own statement sets apart."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tei2rdf.model.graph import Graph, Node
from tei2rdf.model.width import shortened
from tei2rdf.model.wording import listed
from tei2rdf.rights.decide.answer import (
    USE_NAMES,
    USES,
    Answer,
    access,
    description,
    identifier,
    in_force,
    licence_name,
    stance,
)
from tei2rdf.rights.decide.family import Subject

_STRICTNESS = {"yes": 0, "unknown": 1, "conflict": 2, "no": 3}
_SHARE_ALIKE = frozenset({"cc:ShareAlike", "cc:Copyleft", "cc:LesserCopyleft"})
_PHYSICAL = ("object", "part")
_NOUNS = {"member": "part", "surrogate": "reproduction"}
_MOST_NAMED = 3
_TITLE_WIDTH = 60


class Caution(NamedTuple):
    text: str
    withholds: tuple[str, ...] = ()
    """The uses for which --allows leaves the document out."""


def about_own_statement(graph: Graph, document: Subject, day: str) -> list[Caution]:
    """The graph does not say whether such material lies in the file, so it is taken to."""
    return [
        Caution(f"{name}, given to images, a part or borrowed material, {fault}", uses)
        for name, fault, uses in _set_apart(graph, document, document.answer, day)
    ]


def about(graph: Graph, other: Subject, ours: Answer, day: str) -> list[Caution]:
    """How a source, object, part or surrogate is stricter than the answer for its document."""
    if not any(predicate in other.node for predicate in ("t2r:statement", "t2r:doubt", "t2r:grant")):
        return []
    who = f"the {_NOUNS.get(other.relation, other.relation)}"
    if title := other.title:
        who += f" “{shortened(title, _TITLE_WIDTH)}”"
    found = [
        Caution(f"{name}, given to images or borrowed material in {who}, {fault}", uses)
        for name, fault, uses in _set_apart(graph, other, ours, day)
    ]
    # Pictures of a source, and what a source borrows, are no part of the document.
    found = found if other.is_document else [Caution(each.text) for each in found]
    theirs = other.answer
    uses = _stricter(ours, {use: getattr(theirs, use) for use in USES if _objects(graph, other, use)})
    forbidden = [use for use in uses if getattr(theirs, use) == "no"]
    faults = []
    if demands := _demands(graph, theirs.grants, forbidden, ours):
        faults.append(f"is under {listed(theirs.licences, 'and')}, which {demands}")
    if unsettled := [use for use in uses if use not in forbidden]:
        faults.append(f"may not allow {_named(unsettled)} ({theirs.reason})")
    elif theirs.contradictory:
        faults.append(f"contradicts itself ({theirs.reason})")
    if not faults:
        return found
    return [Caution(f"{who} {', and '.join(faults)}", () if other.relation == "surrogate" else uses), *found]


def in_words(cautions: Iterable[Caution]) -> str | None:
    """One text, led by the cautions that withhold."""
    ranked = sorted(cautions, key=lambda caution: not caution.withholds)
    named = list(dict.fromkeys(caution.text for caution in ranked))
    more = [f"and {len(named) - _MOST_NAMED:,} more"] if len(named) > _MOST_NAMED else []
    return "; ".join(named[:_MOST_NAMED] + more) or None


def _objects(graph: Graph, other: Subject, use: str) -> bool:
    """Whether anything stands against this use. Silence does not, nor do a reading room's rules."""
    node = other.node
    if any("t2r:scope" not in graph.nodes[grant] for grant in node.get("t2r:grant", ())):
        return True
    restricted = node.get("t2r:restricts", ())
    if other.relation in _PHYSICAL:
        # A limit that names no use, such as "only by permission", restricts both and leaves a doubt.
        return USES[use] in restricted and not (len(restricted) == len(USES) and "t2r:doubt" in node)
    return USES[use] in restricted or "t2r:doubt" in node or access(graph, node) == "restricted"


def _stricter(ours: Answer, verdicts: dict[str, str]) -> tuple[str, ...]:
    return tuple(
        use for use, verdict in verdicts.items() if _STRICTNESS[verdict] > _STRICTNESS[getattr(ours, use)]
    )


def _set_apart(
    graph: Graph, subject: Subject, ours: Answer, day: str
) -> Iterator[tuple[str, str, tuple[str, ...]]]:
    """Each stricter licence that a statement gives to something else: its name, its fault and the uses."""
    grants = (graph.nodes[term] for term in subject.node.get("t2r:grant", ()))
    apart = {licence_name(graph, g): g for g in grants if "t2r:scope" in g and in_force(g, day)}
    for name, grant in sorted(apart.items()):
        uses = _stricter(ours, {use: stance(graph, grant, use) for use in USES})
        forbidden = [use for use in uses if stance(graph, grant, use) == "no"]
        if demands := _demands(graph, [grant], forbidden, ours):
            yield name, demands, uses
        elif uses:
            known = identifier(graph, grant)
            yield name, f"does not settle {_named(uses)}" if known else "is not in the catalogue", uses


def _demands(graph: Graph, grants: list[Node], forbidden: list[str], ours: Answer) -> str:
    """What these grants plainly ask, and the document's do not."""
    demands = [f"does not allow {_named(forbidden)}"] if forbidden else []
    if ours.derivatives == "yes" and _shares(graph, grants) and not _shares(graph, ours.grants):
        demands.append("requires share-alike")
    return " and ".join(demands)


def _shares(graph: Graph, grants: list[Node]) -> bool:
    return any(not _SHARE_ALIKE.isdisjoint(description(graph, g).get("cc:requires", ())) for g in grants)


def _named(uses: Iterable[str]) -> str:
    return listed(USE_NAMES[use] for use in uses)
