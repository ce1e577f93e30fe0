"""Enough about each subject to recognise and credit it: title, people, language, identifiers."""

from __future__ import annotations

import re
from collections.abc import Iterable

from tei2rdf.mapping import agents, dates
from tei2rdf.mapping.builder import Builder, Subject, put
from tei2rdf.mapping.pointers import pointer_iris, public_iri
from tei2rdf.mapping.text import LINKS, attribute, keyword, one_line
from tei2rdf.model.tei import TEI, XML_LANG, Element, tag_of, tags
from tei2rdf.model.terms import Term, language_tag, literal, value_of

LANDING_PAGE, PERSISTENT_URL, OWN_URL, OTHER_URL = range(4)

_NOT_THE_TITLE = tags("note")
_NOT_THE_KEEPER = tags("address note")
_NOT_THE_CITATION = tags("availability")
_LEVELS = tags("analytic monogr titleStmt")
_IDENTIFIERS = tags("msIdentifier objectIdentifier altIdentifier")
_DOI = re.compile(r"(?:doi: ?)?(10\.[0-9]{4,9}/\S+)", re.IGNORECASE)
_WHOLE_SITE = re.compile(r"<https?://[^/]*/?>")


def describe_header(builder: Builder, subject: Subject, header: Element) -> list[Element]:
    """Describe a document from its header, and return the header's `sourceDesc`s."""
    sources = []
    languages: list[str] = []
    for part in header:
        if part.tag == TEI + "fileDesc":
            for statement in part:
                if statement.tag == TEI + "titleStmt":
                    _title_and_people(builder, subject, _children(statement))
                elif statement.tag == TEI + "sourceDesc":
                    sources.append(statement)
                elif statement.tag == TEI + "publicationStmt":
                    subject.has_publication_stmt = True
        elif part.tag == TEI + "profileDesc":
            for usage in part.iterchildren(TEI + "langUsage"):
                languages += (attribute(language, "ident") for language in usage)
    if not languages:
        languages = [attribute(text, XML_LANG) for text in header.itersiblings(TEI + "text")]
    _languages(builder, subject, languages)
    return sources


def describe_citation(builder: Builder, subject: Subject) -> None:
    """Describe a `bibl`, `biblFull` or `biblStruct`. An article is known by its own level, not its journal's."""
    levels = [child for child in subject.element if child.tag in _LEVELS]
    own = _children(subject.element)
    if levels:
        described = next((level for level in levels if level.find(TEI + "title") is not None), levels[0])
        for tag, elements in _children(described).items():
            own.setdefault(tag, []).extend(elements)
    _title_and_people(builder, subject, own)
    if not subject.title:
        _titles(builder, subject, own.get(TEI + "name", [])[:1])
    if not subject.title:
        subject.title = one_line(subject.element, _NOT_THE_CITATION)
        subject.names.clear()
        builder.put_words(subject.node, builder.terms["source"]["text"], subject.title, subject.element)
    for idno in own.get(TEI + "idno", ()):
        identify(builder, subject, idno, one_line(idno))
    for link in (link for tag in sorted(LINKS) for link in own.get(tag, ())):
        for url in pointer_iris(builder.tree, link, "target"):
            locate(builder, subject, url, OTHER_URL)
    _languages(builder, subject, [attribute(each, "mainLang") for each in own.get(TEI + "textLang", ())])


def describe_object(builder: Builder, subject: Subject) -> None:
    """Describe a manuscript or other object, or a part of one."""
    terms = builder.terms["object"]
    own = _children(subject.element)
    identifier = _identifier(subject.element)
    parts = {} if identifier is None else _children(identifier)
    names = parts.get(TEI + "msName") or parts.get(TEI + "objectName") or own.get(TEI + "head", [])
    _titles(builder, subject, names[:1])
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
    for history in own.get(TEI + "history", ()):
        _origin(builder, subject, history)
    for contents in own.get(TEI + "msContents", ()):
        languages = contents.iterchildren(TEI + "textLang")
        _languages(builder, subject, [attribute(language, "mainLang") for language in languages])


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


def identify(builder: Builder, subject: Subject, idno: Element, value: str) -> None:
    """Give the subject the identifier or URL that an `idno` is, if its type says that it is one."""
    kind = keyword(idno, "type")
    values = builder.scheme.values["subject"]
    if kind in values["locating"] and (url := _url_in(value)):
        if _WHOLE_SITE.fullmatch(url):
            # A project's home page is worth citing, but is not this work's identifier.
            subject.urls.append((OTHER_URL, value_of(url)))
            return
        if url.startswith("<http"):
            locate(builder, subject, url, OWN_URL if kind in ("", "uri", "url") else PERSISTENT_URL)
    if kind in values["identifying"] and value:
        put(subject.node, builder.terms["subject"]["identifier"], literal(value))


def _url_in(value: str) -> Term | None:
    doi = _DOI.fullmatch(value)
    return public_iri("https://doi.org/" + doi[1].replace("#", "%23").replace("?", "%3F") if doi else value)


def locate(builder: Builder, subject: Subject, url: Term, rank: int) -> None:
    put(subject.node, builder.terms["subject"]["url"], url)
    subject.urls.append((rank, value_of(url)))


def _children(element: Element) -> dict[str, list[Element]]:
    found: dict[str, list[Element]] = {}
    for child in element:
        found.setdefault(tag_of(child), []).append(child)
    return found


def _identifier(element: Element) -> Element | None:
    return next((child for child in element if child.tag in _IDENTIFIERS), None)


def _title_and_people(builder: Builder, subject: Subject, children: dict[str, list[Element]]) -> None:
    values = builder.scheme.values["subject"]
    titles = children.get(TEI + "title", [])
    if len(titles) > 1:
        main = [title for title in titles if keyword(title, "type") == "main"]
        titles = main or [t for t in titles if keyword(t, "type") not in values["lesser-title"]] or titles
    _titles(builder, subject, titles)
    for role in ("author", "editor"):
        for element in children.get(TEI + role, ()):
            if agent := agents.describe(builder, element):
                field = "translator" if keyword(element, "role") in values["translator"] else role
                subject.names.setdefault(field, []).append(agent[1])
                if field == "editor" and agents.is_organisation(element):
                    field = "editing-body"
                put(subject.node, builder.terms["subject"][field], agent[0])


def _titles(builder: Builder, subject: Subject, titles: list[Element]) -> None:
    """The first title in each language. A later one in the same language names a series or the like."""
    seen = set()
    for title in titles:
        language = builder.language(title)
        if language not in seen and (text := one_line(title, _NOT_THE_TITLE)):
            seen.add(language)
            put(subject.node, builder.terms["subject"]["title"], literal(text, language))
            subject.title = subject.title or text


def _languages(builder: Builder, subject: Subject, codes: Iterable[str]) -> None:
    for code in codes:
        if code and language_tag(code):
            put(subject.node, builder.terms["subject"]["language"], literal(code))


def _origin(builder: Builder, subject: Subject, history: Element) -> None:
    terms = builder.terms["object"]
    datings = []
    for origin in history.iterchildren(TEI + "origin"):
        for date in origin.iter(TEI + "origDate"):
            builder.put_words(subject.node, terms["origin"], one_line(date), date)
            if dating := dates.dating(date):
                datings.append(dating)
    if len(datings) == 1 and datings[0].value:
        put(subject.node, terms["created"], datings[0].value)
    dates.add_bounds(subject.node, datings)
