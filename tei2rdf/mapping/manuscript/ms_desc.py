"""`msDesc`, `object`, `msPart` and `msFrag`: hands each of their children to that child's module."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.manuscript import contents, history, identifier
from tei2rdf.model.tei import TEI, children_by_tag


def describe(builder: Builder, subject: Subject) -> None:
    own = children_by_tag(subject.element)
    identifier.describe(builder, subject, own)
    for element in own.get(TEI + "history", ()):
        history.describe(builder, subject, element)
    for element in own.get(TEI + "msContents", ()):
        contents.describe(builder, subject, element)
