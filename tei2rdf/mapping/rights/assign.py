"""Giving each subject the rights of the statements that apply to it, once all statements have been found."""

from __future__ import annotations

from tei2rdf.mapping import availability
from tei2rdf.mapping.core import subjects
from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.text import attribute
from tei2rdf.mapping.rights import grants, statements
from tei2rdf.mapping.rights.declarations import Declarations
from tei2rdf.mapping.rights.grants import Rights
from tei2rdf.mapping.rights.statements import Statement
from tei2rdf.mapping.rights.wording import wording_id
from tei2rdf.model.tei import TEI, Element, tags
from tei2rdf.model.terms import literal

_WHOLE = tags("TEI teiCorpus")


def assign_rights(builder: Builder) -> None:
    """Apply the statements. What stays silent takes its corpus's rights, or else the configured licence."""
    if builder.statements:
        _apply_statements(builder)
    _note_gaps(builder)
    for subject in builder.subjects.values():
        if not subject.is_document:
            continue
        if subject.parent and subject.parent.rights and not subject.rights:
            _give(subject, subject.parent.rights)
        elif (licence := builder.scheme.default_licence) and not subject.says_something:
            _give(subject, grants.as_configured(builder, subject, licence))


def _apply_statements(builder: Builder) -> None:
    declarations = Declarations(builder, [statements.read(builder, *each) for each in builder.statements])
    known: dict[tuple[Statement, ...], Rights] = {}
    applied: dict[Subject, list[Statement]] = {}

    def apply(subject: Subject, chosen: list[Statement]) -> None:
        key = tuple(chosen)
        if key not in known:
            known[key] = _rights_of(builder, chosen)
        _give(subject, known[key])
        subject.says_something |= "t2r:ruling" in subject.node or any(map(_overrides_default, chosen))

    for subject in builder.subjects.values():
        if subject.is_document or subject.relation == "section" or subject in declarations.by_owner:
            if chosen := declarations.applying(subject):
                apply(subject, chosen)
            if subject.relation == "member" and subject.parent and not subject.rights:
                chosen = applied.get(subject.parent, [])
            applied[subject] = chosen
            if subject.element.tag in _WHOLE and (reason := declarations.uncertainty(subject, chosen)):
                if chosen and not subject.rights:
                    apply(subject, chosen)
                _doubt(subject, reason)
    seen = set()
    for element, named in declarations.passages():
        text = subjects.text_around(builder, element)
        if text and not set(applied.get(text, ())).issuperset(named) and (text, *named) not in seen:
            seen.add((text, *named))
            apply(subjects.section(builder, text, element), named)


def _rights_of(builder: Builder, chosen: list[Statement]) -> Rights:
    wording = wording_id(builder, chosen[0].owner, [each.element for each in chosen])
    ruling = builder.scheme.rulings.get(wording)
    granting = any(not grant.other_scope for each in chosen for grant in each.reading.grants)
    rights: Rights = []
    for each in chosen:
        if each.is_about_rights or ruling or (granting and each.reading.unread):
            rights += availability.links(builder, each.element)
            rights.append((("t2r:statement",), builder.name(each.element)))
            rights += ((("t2r:requestedCredit",), literal(words)) for words in each.reading.credit)
            rights += () if ruling else grants.as_read(builder, each, granting)
    if ruling:
        rights += grants.as_ruled(builder, chosen, ruling)
    return [*rights, (("t2r:wordingId",), literal(wording))] if rights else []


def _overrides_default(statement: Statement) -> bool:
    return statement.has_content or attribute(statement.element, "status") == "restricted"


def _note_gaps(builder: Builder) -> None:
    """An include that was not read may hold a rights statement of the thing in which it stood."""
    for element, description in builder.tree.gaps:
        subject = _owner_of_gap(builder, element)
        if subject:
            _doubt(subject, description)


def _owner_of_gap(builder: Builder, element: Element) -> Subject | None:
    if element in builder.subjects:
        return builder.subjects[element]
    subject, between = subjects.enclosing(builder, element)
    return None if subject.is_document and TEI + "sourceDesc" in (element.tag, *between) else subject


def _doubt(subject: Subject, reason: str) -> None:
    """Note why nobody should be told "yes" about this subject."""
    _give(subject, [(("t2r:doubt",), literal(reason))])
    subject.says_something = True


def _give(subject: Subject, rights: Rights) -> None:
    for predicates, value in rights:
        put(subject.node, predicates, value)
    subject.rights += rights
