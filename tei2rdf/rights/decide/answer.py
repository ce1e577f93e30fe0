"""May I reuse this? The answer for one subject on one day, from the graph alone.

Reading only the graph makes the answer the same from files and from a store.
"""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

from tei2rdf.model.graph import Graph, Node, Nodes, texts
from tei2rdf.model.terms import Term, value_of
from tei2rdf.model.wording import listed

Verdict: TypeAlias = Literal["yes", "no", "conflict", "unknown"]

USES: dict[str, Term] = {"commercial": "cc:CommercialUse", "derivatives": "cc:DerivativeWorks"}
USE_NAMES = {"commercial": "commercial use", "derivatives": "derivative works"}
_STATUSES = ("restricted", "unknown", "free")


class Answer(NamedTuple):
    grants: list[Node]
    """The subject's own grants in force."""
    licences: list[str]
    """The identifiers of their licences, sorted. An unknown licence has none."""
    commercial: Verdict
    derivatives: Verdict
    contradictory: bool
    """Whether a link and the words beside it name different licences."""
    qualified: bool
    """Whether a doubt, or words that restrict a use, take back something that the licences give."""
    reason: str | None
    """Why a verdict is not a plain yes or no, or what contradicts itself."""

    @property
    def in_conflict(self) -> bool:
        """Whether the grants disagree, on a use or on which licence is meant."""
        return self.contradictory or "conflict" in (self.commercial, self.derivatives)


def in_force(grant: Node, day: str) -> bool:
    """Whether a grant holds on an ISO date. A time zone does not move the day."""
    return (
        "t2r:doubt" not in grant
        and all(start[:10] <= day for start in texts(grant, "t2r:validFrom"))
        and all(day <= end[:10] for end in texts(grant, "t2r:validUntil"))
    )


def description(graph: Graph, grant: Node) -> Node:
    """What the catalogue says of a grant's licence; nothing if it is unknown."""
    return graph.licences.get(next(iter(grant["t2r:licence"])), {})


def identifier(graph: Graph, grant: Node) -> str | None:
    return next(iter(texts(description(graph, grant), "t2r:id")), None)


def stance(graph: Graph, grant: Node, use: str) -> str:
    """What a grant's licence says of a use: yes, no or unknown."""
    return next(iter(texts(description(graph, grant), "t2r:" + use)), "unknown")


def statements(graph: Graph, subject: Node) -> Nodes:
    """The subject's rights statements. One that is empty may have no triples among those read from a store."""
    return {term: graph.nodes.get(term, {}) for term in subject.get("t2r:statement", ())}


def access(graph: Graph, subject: Node) -> str | None:
    """The strictest `@status` of the subject's statements, among the values that TEI allows."""
    said = statements(graph, subject).values()
    given = {status.strip() for statement in said for status in texts(statement, "att:status")}
    return next((status for status in _STATUSES if status in given), None)


def answer(graph: Graph, subject: Term, day: str) -> Answer:
    node = graph.nodes[subject]
    named = [graph.nodes[term] for term in node.get("t2r:grant", ())]
    own = [grant for grant in named if "t2r:scope" not in grant]
    grants = [grant for grant in own if in_force(grant, day)]
    reasons = texts(node, "t2r:doubt")
    reasons += (f"{licence_name(graph, g)} is named, but {why}" for g in own for why in texts(g, "t2r:doubt"))
    doubted = bool(reasons)
    commercial, derivatives = (_verdict(graph, node, grants, use, doubted, reasons) for use in USES)
    if not grants:
        reasons += _why_none(graph, node, named, own, day, explained=doubted)
    disputed = sorted({licence_name(graph, grant) for grant in grants if "t2r:conflictsWith" in grant})
    if disputed:
        reasons.append(f"link and words name different licences: {listed(disputed, 'and')}")
    withheld = [use for use in USES if USES[use] in node.get("t2r:restricts", ())]
    qualified = doubted or any(stance(graph, grant, use) == "yes" for grant in grants for use in withheld)
    settled = not (disputed or qualified) and {commercial, derivatives} <= {"yes", "no"}
    licences = sorted({name for grant in grants if (name := identifier(graph, grant))})
    reason = None if settled else _in_words(set(reasons))
    return Answer(grants, licences, commercial, derivatives, bool(disputed), qualified, reason)


def _in_words(reasons: set[str]) -> str:
    """A reason that another repeats, with the words that it rests on, is given once."""
    quoted = {reason.partition(': "')[0] for reason in reasons if ': "' in reason}
    return "; ".join(sorted(reasons - quoted))


def _verdict(
    graph: Graph, node: Node, grants: list[Node], use: str, doubted: bool, reasons: list[str]
) -> Verdict:
    """The verdict on one use. What stands in the way of a plain one is added to the reasons."""
    said = [(grant, stance(graph, grant, use)) for grant in grants]
    verdicts = {verdict for _, verdict in said}
    if verdicts == {"no"}:
        return "no"
    if {"yes", "no"} <= verdicts:
        if not any("t2r:conflictsWith" in grant for grant in grants):
            giving, refusing = (
                listed(
                    sorted({licence_name(graph, grant) for grant, verdict in said if verdict == side}), "and"
                )
                for side in ("yes", "no")
            )
            reasons.append(
                f"its licences differ on {USE_NAMES[use]}: yes under {giving}, no under {refusing}"
            )
        return "conflict"
    for grant, verdict in said:
        if verdict == "unknown" and identifier(graph, grant):
            reasons.append(f"{licence_name(graph, grant)} does not settle {_left_open(graph, grant)}")
        elif verdict == "unknown":
            reasons.append(f"the licence {licence_name(graph, grant)} is not in the catalogue")
    restricted = [name for each, name in USE_NAMES.items() if USES[each] in node.get("t2r:restricts", ())]
    if USE_NAMES[use] in restricted:
        reasons.append(f"the wording restricts {listed(restricted, 'and')}")
        return "unknown"
    return "yes" if verdicts == {"yes"} and not doubted else "unknown"


def _left_open(graph: Graph, grant: Node) -> str:
    uses = [name for use, name in USE_NAMES.items() if stance(graph, grant, use) == "unknown"]
    return "what is allowed" if len(uses) == len(USES) else f"the question of {uses[0]}"


def _why_none(
    graph: Graph, node: Node, named: list[Node], own: list[Node], day: str, explained: bool
) -> list[str]:
    reasons = texts(node, "t2r:remark")
    for grant in own:
        name = licence_name(graph, grant)
        reasons += (
            f"{name} applies only from {d[:10]}" for d in texts(grant, "t2r:validFrom") if d[:10] > day
        )
        reasons += (f"{name} ended on {d[:10]}" for d in texts(grant, "t2r:validUntil") if d[:10] < day)
    if reasons or explained:
        return reasons
    if named:
        return ["the licence named is for images or borrowed material"]
    return [_why_silent(graph, node)]


def _why_silent(graph: Graph, node: Node) -> str:
    said = statements(graph, node).values()
    if not said:
        return "there is no rights statement"
    if (status := access(graph, node)) in ("free", "restricted"):
        return f'the rights statement has the status "{status}" and names no licence'
    if any("rdf:value" in statement for statement in said):
        return "the rights statement names no licence"
    return "the rights statement has no words and names no licence"


def licence_name(graph: Graph, grant: Node) -> str:
    """The identifier of a grant's licence, or the IRI of an unknown one."""
    return identifier(graph, grant) or value_of(next(iter(grant["t2r:licence"])))
