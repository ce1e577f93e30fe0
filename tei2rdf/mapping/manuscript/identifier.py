"""`msIdentifier` and `objectIdentifier`: an object's name, keeper and shelfmark."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.text import keyword, one_line
from tei2rdf.mapping.header import title_stmt
from tei2rdf.mapping.header.idno import identify
from tei2rdf.model.tei import TEI, Element, children_by_tag, tags
from tei2rdf.model.terms import literal

_NOT_THE_KEEPER = tags("address note")
_IDENTIFIERS = tags("msIdentifier objectIdentifier altIdentifier")


def describe(builder: Builder, subject: Subject, own: dict[str, list[Element]]) -> None:
    """`own` holds the children of the object's element, by tag."""
    terms = builder.terms["object"]
    identifier = _identifier(subject.element)
    parts = {} if identifier is None else children_by_tag(identifier)
    names = parts.get(TEI + "msName") or parts.get(TEI + "objectName") or own.get(TEI + "head", [])
    title_stmt.put_titles(builder, subject, names[:1])
    keeper = ""
    for repository in (parts.get(TEI + "repository") or parts.get(TEI + "institution", []))[:1]:
        keeper = one_line(repository, _NOT_THE_KEEPER)
        builder.put_words(subject.node, terms["repository"], keeper, repository)
    if mark := _shelfmark(identifier, parts.get(TEI + "idno", [])):
        put(subject.node, builder.terms["subject"]["identifier"], literal(mark))
    for idno in parts.get(TEI + "idno", ()):
        identify(builder, subject, idno, one_line(idno))
    # An object is cited by where it is kept, whatever it is called.
    subject.title = ", ".join(filter(None, (keeper, mark))) if mark else subject.title or keeper


def shelfmark(element: Element) -> str:
    """The `idno` typed as a shelfmark, else the first. Parts often have only an `altIdentifier`."""
    identifier = _identifier(element)
    return "" if identifier is None else _shelfmark(identifier, list(identifier.iterchildren(TEI + "idno")))


def _shelfmark(identifier: Element | None, idnos: list[Element]) -> str:
    if not idnos and identifier is not None:
        idnos = list(identifier.iter(TEI + "idno"))
    for idno in idnos:
        if keyword(idno, "type") == "shelfmark" and (mark := one_line(idno)):
            return mark
    return next(filter(None, map(one_line, idnos)), "")


def _identifier(element: Element) -> Element | None:
    return next((child for child in element if child.tag in _IDENTIFIERS), None)
