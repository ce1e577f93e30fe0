"""`idno`: a subject's identifiers, and the addresses at which it is found."""

from __future__ import annotations

import re

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.pointers import public_iri
from tei2rdf.mapping.core.text import keyword
from tei2rdf.model.tei import Element
from tei2rdf.model.terms import Term, literal, value_of

LANDING_PAGE, PERSISTENT_URL, OWN_URL, OTHER_URL = range(4)

_DOI = re.compile(r"(?:doi: ?)?(10\.[0-9]{4,9}/\S+)", re.IGNORECASE)
_WHOLE_SITE = re.compile(r"<https?://[^/]*/?>")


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
