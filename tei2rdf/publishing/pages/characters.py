"""Which of a file's people are the characters of a play. The graph does not say, so the TEI is asked."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder
from tei2rdf.model.tei import TEI, Element, tags
from tei2rdf.model.terms import Term

_PARTICIPANTS = tags("particDesc")
_ENTRIES = tags("person personGrp")
_OF_A_PLAY = tags("castList sp")
_OF_A_LIFE = tags("birth death")


def characters_in(builder: Builder) -> frozenset[Term]:
    """The participants of a text with speeches or a cast list, but for those who are given a birth or death."""
    elements = {
        element
        for participants in builder.every(_PARTICIPANTS)
        if _is_of_a_play(participants)
        for entry in participants.iter(*_ENTRIES)
        if next(entry.iterchildren(*_OF_A_LIFE), None) is None
        for element in (entry, *entry.iterchildren(TEI + "persName", TEI + "name"))
    }
    if not elements:
        return frozenset()
    return frozenset(term for term, origin in builder.origins.items() if origin in elements)


def _is_of_a_play(participants: Element) -> bool:
    headers = participants.iterancestors(TEI + "teiHeader")
    return any(
        True
        for header in headers
        for text in header.itersiblings(TEI + "text")
        for _ in text.iter(*_OF_A_PLAY)
    )
