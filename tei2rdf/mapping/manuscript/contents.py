"""`msContents`: the summary and languages of what an object holds."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder
from tei2rdf.mapping.core.text import attribute, words
from tei2rdf.mapping.header import languages
from tei2rdf.mapping.manuscript import nesting
from tei2rdf.mapping.manuscript.nesting import Found
from tei2rdf.model.graph import Node
from tei2rdf.model.tei import TEI, Element, tags

TAGS = tags("msContents summary")
PARAGRAPHS = tags("ab p")

_CONTENTS = TEI + "msContents"
_SUMMED_UP = nesting.OBJECTS | {_CONTENTS}


def put_main_languages(builder: Builder, node: Node, children: dict[str, list[Element]]) -> None:
    for contents in children.get(_CONTENTS, ()):
        codes = [attribute(language, "mainLang") for language in contents.iterchildren(TEI + "textLang")]
        languages.put_languages(builder, node, codes)


def describe(builder: Builder, node: Node, found: Found) -> None:
    terms = builder.terms["msContents"]
    for element in found[TAGS]:
        if element.tag == _CONTENTS:
            for paragraph in element.iterchildren(*PARAGRAPHS):
                builder.put_words(node, terms["summary"], words(paragraph), paragraph)
        elif (section := nesting.section_of(element).tag) not in nesting.ELSEWHERE:
            field = "summary" if section in _SUMMED_UP else "other-summary"
            builder.put_words(node, terms[field], words(element), element)
