"""An object's `head`: its title, where it has no name."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject, put
from tei2rdf.mapping.core.text import keyword, one_line
from tei2rdf.mapping.header import titles
from tei2rdf.model.tei import TEI, Element, tags
from tei2rdf.model.terms import literal

_FIELDS = tags("index origDate origPlace textLang")
_NOT_THE_TITLE = _FIELDS | tags("note")


def put_title(builder: Builder, subject: Subject, head: Element) -> None:
    """A heading in prose is taken whole. Of one that is a row of fields, only the title or caption is."""
    if _FIELDS.isdisjoint(child.tag for child in head) or _has_own_words(head):
        titles.put_titles(builder, subject, [head])
    elif text := one_line(head, _NOT_THE_TITLE).rstrip(" ,;.:"):
        rest = [child for child in head if child.tag not in _NOT_THE_TITLE]
        if len(rest) == 1:
            text = one_line(rest[0], _NOT_THE_TITLE) or text
        put(subject.node, builder.terms["subject"]["title"], literal(text, builder.language(head)))
        subject.title = text
    if not subject.title:
        notes = head.iterchildren(TEI + "note")
        captions = [
            note for note in notes if keyword(note, "type") in builder.scheme.values["ms_desc"]["caption"]
        ]
        titles.put_titles(builder, subject, captions)


def _has_own_words(head: Element) -> bool:
    loose = "".join([head.text or "", *(child.tail or "" for child in head)])
    return any(map(str.isalnum, loose))
