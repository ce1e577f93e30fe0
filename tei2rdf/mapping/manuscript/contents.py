"""`msContents`: the languages of what an object holds."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Subject
from tei2rdf.mapping.core.text import attribute
from tei2rdf.mapping.header import profile_desc
from tei2rdf.model.tei import TEI, Element


def describe(builder: Builder, subject: Subject, contents: Element) -> None:
    languages = contents.iterchildren(TEI + "textLang")
    profile_desc.put_languages(builder, subject, [attribute(language, "mainLang") for language in languages])
