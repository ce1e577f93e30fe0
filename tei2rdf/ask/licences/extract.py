"""One file's rows, from its graph alone, so that files and stores give the same."""

from __future__ import annotations

from tei2rdf.ask.licences.credit import credit
from tei2rdf.ask.licences.rows import Related, Row, Terms
from tei2rdf.model.graph import Graph, Node, texts
from tei2rdf.model.terms import value_of
from tei2rdf.rights.decide import caution, family
from tei2rdf.rights.decide.answer import USES, access, description, identifier, statements
from tei2rdf.rights.decide.caution import Caution
from tei2rdf.rights.decide.family import Subject

PREDICATES = (
    *family.TITLES,
    *"t2r:file t2r:of t2r:relation t2r:citation t2r:statement rdf:value att:status".split(),
    *"t2r:grant t2r:licence t2r:evidence t2r:validFrom t2r:validUntil t2r:conflictsWith".split(),
    *"t2r:scope t2r:restricts t2r:doubt t2r:remark".split(),
)
"""All that is read of a file's graph, and so all that a store need send."""

_EVIDENCE = ("target", "link", "prose", "configured")
_CONDITIONS = {
    "cc:Attribution": "attribution",
    "cc:ShareAlike": "share-alike",
    "cc:Copyleft": "copyleft",
    "cc:LesserCopyleft": "lesser-copyleft",
    "cc:SourceCode": "source-code",
    "cc:Notice": "notice",
    "cc:HighIncomeNationUse": "developing-nations-only",
}


def rows_of(day: str, graph: Graph) -> list[Row]:
    """A row for each document in the graph, with the licences in force on an ISO date."""
    documents = family.documents(graph, day)
    drawn_on = {document: _drawn_on(document) for document in documents}
    # What a corpus's header says of its sources bears on each member.
    shared = {
        corpus: [each for each in drawn_on[corpus] if "t2r:statement" in each.node]
        for corpus in {document.parent for document in documents}
        if corpus in drawn_on
    }
    return [
        _row(graph, day, d, drawn_on[d] + [each for c in family.ancestors(d) for each in shared.get(c, ())])
        for d in documents
    ]


def _drawn_on(document: Subject) -> list[Subject]:
    """Its sources and objects with all below them, and not what it only cites."""
    return list(family.walk((each for each in document.children if not each.is_document), skip="citation"))


def _row(graph: Graph, day: str, document: Subject, drawn_on: list[Subject]) -> Row:
    members = family.walk((each for each in document.children if each.is_document), skip="citation")
    stricter = {
        other: found
        for other in (*drawn_on, *members)
        if not _inherits(other, document) and (found := caution.about(graph, other, document.answer, day))
    }
    cautions = caution.about_own_statement(graph, document, day)
    cautions += (each for found in stricter.values() for each in found)
    below = family.walk(each for each in document.children if not each.is_document)
    shown = [each for each in below if each.relation in ("source", "object") or "t2r:statement" in each.node]
    related = tuple(
        Related(
            other.relation,
            value_of((other.parent or document).term),
            _terms(graph, other, credit(graph, other), stricter.get(other, [])),
        )
        for other in dict.fromkeys([*shown, *stricter])
    )
    withheld = tuple(use for use in USES if any(use in each.withholds for each in cautions))
    return Row(
        graph.file, _terms(graph, document, credit(graph, document, drawn_on), cautions), withheld, related
    )


def _inherits(member: Subject, corpus: Subject) -> bool:
    return "t2r:statement" in corpus.node and member.node.get("t2r:statement") == corpus.node["t2r:statement"]


def _terms(graph: Graph, subject: Subject, credit_line: str | None, cautions: list[Caution]) -> Terms:
    answer = subject.answer
    evidence = {kind for grant in answer.grants for kind in texts(grant, "t2r:evidence")}
    said = statements(graph, subject.node)
    wording = (text for term in family.in_order(said) for text in sorted(texts(said[term], "rdf:value")))
    return Terms(
        document=value_of(subject.term),
        title=subject.title,
        licences=tuple(answer.licences),
        licence_iris=_iris(graph, answer.grants),
        commercial=answer.commercial,
        derivatives=answer.derivatives,
        conflict=answer.in_conflict,
        reason=answer.reason,
        conditions=_conditions(graph, answer.grants),
        evidence=next((kind for kind in _EVIDENCE if kind in evidence), None),
        status=access(graph, subject.node),
        wording="\n".join(wording) or None,
        credit=credit_line,
        caution=caution.in_words(cautions),
    )


def _iris(graph: Graph, grants: list[Node]) -> tuple[str, ...]:
    names = {iri: identifier(graph, grant) for grant in grants for iri in texts(grant, "t2r:licence")}
    return tuple(sorted(names, key=lambda iri: (names[iri] is None, names[iri] or "", iri)))


def _conditions(graph: Graph, grants: list[Node]) -> tuple[str, ...]:
    terms = {
        term
        for grant in grants
        for predicate in ("cc:requires", "cc:prohibits")
        for term in description(graph, grant).get(predicate, ())
    }
    return tuple(name for term, name in _CONDITIONS.items() if term in terms)
