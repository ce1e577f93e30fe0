"""A statement as one string: its words, with a mark for each element and attribute that may bear on them.

Markup is left out only if it is listed here as mere layout, so what is not understood tells wordings apart.
"""

from __future__ import annotations

import re

from tei2rdf.mapping.core.builder import Builder
from tei2rdf.mapping.rights.wording.blanking import BREAK, CLOSE, NAME, OPEN, blank_link, blank_words
from tei2rdf.mapping.rights.wording.own_names import OwnNames, single_spaced
from tei2rdf.model.tei import TEI, XML, XML_ID, Element, name_of, tags

_BLOCKS = tags("ab availability item list p publicationStmt")
_NAMES = tags("idno title")
_INLINE = _NAMES | tags("date email emph hi name orgName persName placeName ref seg")
_LINE_BREAKS = tags("cb lb pb")
# In a publicationStmt these are not its prose.
_DETAILS = tags(
    "address authority availability date distributor idno licence listRef ptr pubPlace publisher ref"
)
_NO_MEANING = frozenset([XML + "lang", XML + "space", XML + "base", "default"])
_LOOKS = frozenset(["rend", "rendition", "style"])
_PLAIN_LOOKS = re.compile("(?i)(?:#?(?:b|bold|i|it|italics?|u|underlined?|sup|superscript|center)(?: |$))*")
_POINTERS = frozenset(["target", "url", "copyOf", "sameAs"])
# An xml:id such as "imageRights" says what a statement covers; one such as "d1e20" is only a serial number.
_WORD_IN_ID = re.compile("(?![a-fA-F]+(?![a-zA-Z]))[a-zA-Z]{3,}")

_LETTER = "0-9A-Za-z\u00c0-\u1fff\uac00-\ud7af"
_IDLE_SPACE = re.compile(f" (?:(?![{_LETTER}])|(?<![{_LETTER}] ))")
_BREAKS = re.compile(f"{BREAK}+")


def outline(builder: Builder, statement: Element, names: OwnNames) -> str:
    writer = _Writer(builder, names)
    writer.element(statement)
    words = blank_words(single_spaced("".join(writer.pieces)), names).replace(NAME, "")
    # A space counts only between two words: "not able" is not "notable".
    words = _BREAKS.sub(BREAK, _IDLE_SPACE.sub("", single_spaced(words))).strip(BREAK)
    return "\n".join([words, *writer.marks])


class _Writer:
    def __init__(self, builder: Builder, names: OwnNames) -> None:
        self.builder = builder
        self.names = names
        self.pieces: list[str] = []
        self.marks: list[str] = []
        """The name and attributes of the element behind each OPEN among the pieces."""
        self.follows_pointers = True

    def element(self, element: Element) -> None:
        tag = element.tag
        if tag in _LINE_BREAKS:
            self.pieces.append("" if element.get("break") == "no" else " ")
            return
        attributes = sorted(filter(None, (self._attribute(element, *each) for each in element.items())))
        if element in self.builder.incomplete:
            attributes.append("incomplete")
        edge = BREAK if tag in _BLOCKS or tag == TEI + "licence" else ""
        is_marked = bool(attributes) or not (tag in _BLOCKS or tag in _INLINE)
        if is_marked:
            self.marks.append("\t".join([name_of(element), *attributes]))
        inner_edge = NAME if tag in _NAMES else edge
        self.pieces += (edge, OPEN * is_marked, inner_edge, element.text or "")
        for child in element:
            if not (tag == TEI + "publicationStmt" and child.tag in _DETAILS):
                self.element(child)
            self.pieces.append(child.tail or "")
        self.pieces += (inner_edge, CLOSE * is_marked, edge)

    def _attribute(self, element: Element, name: str, value: str) -> str:
        value = single_spaced(value)
        if name in _NO_MEANING or (name in _LOOKS and _PLAIN_LOOKS.fullmatch(value)):
            return ""
        if name == XML_ID:
            for own in sorted([*self.names.identifiers, self.names.file_stem], key=lambda n: (-len(n), n)):
                if own and not own.isalpha():
                    value = value.replace(own, " ")
            value = " ".join(_WORD_IN_ID.findall(value)) if element.tag != TEI + "publicationStmt" else ""
        elif name in _POINTERS:
            value = " ".join(self._pointer(element, pointer) for pointer in value.split(" ") if pointer)
        return value and f"{name}={value}"

    def _pointer(self, element: Element, pointer: str) -> str:
        if pointer.startswith("#"):
            return self._pointed_to(element, pointer[1:])
        link = self.builder.tree.resolve(pointer, element)
        # A licence that is a page of the record's own may differ from record to record.
        return link if element.tag == TEI + "licence" else blank_link(link, self.names)

    def _pointed_to(self, element: Element, identifier: str) -> str:
        """What "#terms" leads to differs from file to file, so it is part of the wording."""
        header = next(element.iterancestors(TEI + "teiHeader"), None)
        searched = header.iter() if header is not None and self.follows_pointers else ()
        found = next((each for each in searched if each.get(XML_ID) == identifier), None)
        if found is None:
            # The text is not read under --header-only, so such a wording is shared with no other document.
            names = self.names
            return "\t".join([identifier, *names.titles, *names.identifiers, names.file_stem])
        writer = _Writer(self.builder, self.names)
        writer.follows_pointers = False
        writer.element(found)
        return "\t".join([single_spaced("".join(writer.pieces)), *writer.marks])
