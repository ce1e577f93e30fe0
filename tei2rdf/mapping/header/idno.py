"""`idno`: a subject's identifiers, and the addresses at which it is found."""

from __future__ import annotations

import re

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.pointers import is_whole_site, public_iri
from tei2rdf.mapping.core.text import keyword, one_line
from tei2rdf.model.tei import Element
from tei2rdf.model.terms import Term, literal, value_of

LANDING_PAGE, PERSISTENT_URL, OWN_URL, OTHER_URL = range(4)

_DOI = re.compile(
    r"(?:(?:urn:|info:)?doi ?[:/]? ?)?(?:(?:https?://)?(?:dx\.|www\.)?doi\.org/)?(10\.[0-9]{4,9}/\S+)",
    re.IGNORECASE,
)


def identify(builder: Builder, subject: Subject, idno: Element, value: str) -> None:
    """Give the subject the identifier or URL that an `idno` is, if its type says that it is one."""
    kind = keyword(idno, "type")
    values = builder.scheme.values["subject"]
    if kind in values["locating"] and (url := url_in(value)):
        if is_whole_site(url):
            # A project's home page is worth citing, but is not this work's identifier.
            subject.urls.append((OTHER_URL, value_of(url)))
            return
        if url.startswith("<http"):
            locate(builder, subject, url, OWN_URL if kind in ("", "uri", "url") else PERSISTENT_URL)
    if kind in values["identifying"] and value:
        put(subject.node, builder.terms["subject"]["identifier"], literal(value))


def identify_any(builder: Builder, subject: Subject, idno: Element) -> None:
    """As `identify`, for a cited work or a series, which an ISSN or a catalogue number identifies too."""
    value = one_line(idno)
    identify(builder, subject, idno, value)
    if value and "://" not in value:
        put(subject.node, builder.terms["subject"]["identifier"], literal(value))


def url_in(value: str) -> Term | None:
    """The value as a URL, if it is one or a DOI.

    >>> url_in("DOI 10.5555/a.1") == url_in("doi.org/10.5555/a.1") == "<https://doi.org/10.5555/a.1>"
    True
    """
    doi = None if value.startswith("http") else _DOI.fullmatch(value)
    return public_iri("https://doi.org/" + doi[1].replace("#", "%23").replace("?", "%3F") if doi else value)


def locate(builder: Builder, subject: Subject, url: Term, rank: int) -> None:
    put(subject.node, builder.terms["subject"]["url"], url)
    subject.urls.append((rank, value_of(url)))
