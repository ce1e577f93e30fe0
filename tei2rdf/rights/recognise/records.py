"""What goes into recognition, and what comes out."""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

from tei2rdf.rights.catalogue.records import Licence

Evidence: TypeAlias = Literal["target", "link", "prose"]
About: TypeAlias = Literal["document", "source", "object", "surrogate"]


class Link(NamedTuple):
    """A pointer inside a passage, and the span of its words in the passage's text."""

    url: str
    start: int
    end: int


class Passage(NamedTuple):
    """One child of an availability, or one paragraph of a prose publicationStmt."""

    text: str
    links: tuple[Link, ...] = ()
    targets: tuple[str, ...] = ()
    is_licence: bool = False
    label: str = ""
    """Attribute values that may hint at what the passage covers, such as ``downloadImageRights``."""
    years: tuple[int, ...] = ()
    """Those in the attributes that say when the licence is in force."""
    buttons: tuple[str, ...] = ()
    """The addresses of its pictures, which may show a licence."""
    is_unsure: bool = False
    """Markup strikes words out, leaves them out or doubts them."""


class Grant(NamedTuple):
    """One licence that a statement gives."""

    licence: Licence
    passage: int
    """The index of the passage with the strongest evidence."""
    evidence: Evidence
    other_scope: bool = False
    """It is given to images or borrowed material, and not to the subject."""
    conflicts_with: tuple[int, ...] = ()
    """Indexes into `Reading.grants`."""
    overruled: bool = False
    """It is the weaker side of a conflict."""
    denied: bool = False
    """A target points to it, but the words deny, plan or recall it. The reading then has a doubt too."""


class Reading(NamedTuple):
    """All that one statement says about reuse."""

    grants: tuple[Grant, ...] = ()
    restricts: tuple[str, ...] = ()
    """The uses, of "commercial" and "derivatives", that words about the subject restrict."""
    doubts: tuple[str, ...] = ()
    """Reasons why no use of the subject may be answered with a yes."""
    unknown: str | None = None
    """Why the subject has no grant of its own, where the words tell."""
    year: int = 0
    """The latest year that the words put beside a licence. If it is still to come, so may the licence be."""
    unread: tuple[str, ...] = ()
    """The sentences that fit no known form, as written."""
    credit: tuple[str, ...] = ()
    """Requests for credit and copyright notices, as written."""
