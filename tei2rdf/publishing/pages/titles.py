"""What to call a document."""

from __future__ import annotations

import re

from tei2rdf.ask.licences import Row
from tei2rdf.model.graph import Node
from tei2rdf.publishing.pages import terms
from tei2rdf.publishing.pages.nodes import Reader, kind_of, text
from tei2rdf.publishing.pages.rights import term_of

_FOR_MACHINES = re.compile(r"[a-z][\w+.-]*:\S+|10\.[0-9]+/\S+|[0-9a-f-]{32,}|[0-9]+", re.IGNORECASE)
_PUNCTUATION = re.compile(r"[\W_]+")
_LONGEST = 140


def title_of(reader: Reader, row: Row) -> str:
    """Its title; else its own identifier or a shelfmark; else the name of what it describes."""
    title = row.terms.title
    if title and not _names_the_library(reader, row, title):
        return title
    return shortened(_stand_in(reader, row)) or title or f"Untitled ({row.name})"


def shortened(words: str) -> str:
    return words if len(words) <= _LONGEST else words[:_LONGEST].rsplit(" ", 1)[0] + " …"


def _names_the_library(reader: Reader, row: Row, title: str) -> bool:
    """Some catalogues give every record the name of its publisher, or of the manuscript's holder, for a title."""
    document = reader.nodes[term_of(row)]
    sources = (reader.nodes[term] for term in reader.linked(document, terms.SOURCE))
    objects = [node for node in sources if kind_of(node) == "object"]
    if not objects:
        return False
    names = [*reader.names(document, terms.PUBLISHER), *reader.names(objects[0], ["schema:holdingArchive"])]
    return any(title == part.strip() for name in names for part in (name, *re.split("[;,]", name)))


def _stand_in(reader: Reader, row: Row) -> str:
    document, *things = (reader.nodes[each] for each in reader.within(term_of(row)))
    identifiers = reader.names(document, terms.IDENTIFIER)
    own = next((each for each in identifiers if not _FOR_MACHINES.fullmatch(each)), "")
    objects = [node for node in things if kind_of(node) == "object"]
    shelfmark = text(objects[0], "t2r:shelfmark", *terms.IDENTIFIER) if objects else ""
    # "MS. Laud 8" reads better than "MS_Laud_8". One that differs may name a whole shelf, or one of several objects.
    if _bare(own) == _bare(shelfmark):
        own = shelfmark
    named = (text(node, *terms.NAME) for node in things if kind_of(node) != "binding")
    letters = (_letter(reader, reader.nodes[each]) for each in reader.letters(document))
    return next(filter(None, (own, shelfmark, *letters, *named, *identifiers)), "")


def _letter(reader: Reader, letter: Node) -> str:
    ends = {"from": "schema:sender", "to": "schema:recipient"}
    said = [
        f"{word} {'; '.join(names)}" for word, link in ends.items() if (names := reader.names(letter, [link]))
    ]
    return " ".join(["Letter", *said]) if said else ""


def _bare(mark: str) -> str:
    return _PUNCTUATION.sub("", mark).casefold()
