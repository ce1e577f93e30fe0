"""Which places in a document matter so much that an unread entity or include there must be told."""

from __future__ import annotations

from tei2rdf.model.tei import EXAMPLES, TEI, Element, tags

_FIVE = tags("publicationStmt availability licence address binding")
_CREDITS = tags("title author editor")
_SOURCE_FACTS = _CREDITS | tags("name idno msIdentifier objectIdentifier origDate")
_SOURCES = tags("bibl biblFull biblStruct msDesc object")
# Parts of a source's description that tell of other things than the source itself.
_ASIDES = tags("note notesStmt msContents physDesc provenance acquisition additional")
_NO_RIGHTS = _ASIDES - tags("additional") | tags(
    "titleStmt editionStmt extent seriesStmt encodingDesc profileDesc revisionDesc xenoData history"
    " msIdentifier listPerson listPlace listOrg listEvent"
)
_NEEDED = {
    TEI + "TEI": TEI + "teiHeader",
    TEI + "teiCorpus": TEI + "teiHeader",
    TEI + "teiHeader": TEI + "fileDesc",
    TEI + "fileDesc": TEI + "publicationStmt",
    TEI + "biblFull": TEI + "publicationStmt",
    TEI + "adminInfo": TEI + "availability",
}


def is_converted(element: Element) -> bool:
    """Whether the element's own text and attributes reach the graph."""
    path = _path(element)
    if not path.isdisjoint(EXAMPLES):
        return False
    if not path.isdisjoint(_FIVE) or TEI + "bindingDesc" in path:
        return True
    if TEI + "sourceDesc" in path:
        return (
            not path.isdisjoint(_SOURCES) and not path.isdisjoint(_SOURCE_FACTS) and path.isdisjoint(_ASIDES)
        )
    return tags("fileDesc titleStmt") <= path and not path.isdisjoint(_CREDITS)


def lacks_place_for_rights(element: Element) -> bool:
    """Whether the element is without the child in which a rights statement would stand."""
    needed = _NEEDED.get(str(element.tag))
    return needed is not None and element.find(needed) is None


def may_hold_rights(parent: Element) -> bool:
    """Whether a child of this element could be, or hold, a statement of rights or a part of the five."""
    path = _path(parent)
    if not path.isdisjoint(_FIVE) or lacks_place_for_rights(parent):
        return True
    return TEI + "sourceDesc" in path and path.isdisjoint(_NO_RIGHTS)


def _path(element: Element) -> set[object]:
    return {element.tag, *(ancestor.tag for ancestor in element.iterancestors())}
