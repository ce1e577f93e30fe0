"""A file as the later stages see it."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from lxml import etree

from tei2rdf.find import Input
from tei2rdf.model.errors import NotTeiError, ReadError
from tei2rdf.model.findings import Finding
from tei2rdf.model.options import Options
from tei2rdf.model.tei import Element, tags

RULES: dict[str, str] = {}
_PARSER = etree.XMLParser(remove_comments=True, remove_pis=True)


@dataclass
class Tree:
    name: str
    root: Element
    documents: list[Element]
    iri: str
    findings: list[Finding] = field(default_factory=list)
    gaps: list[tuple[Element, str]] = field(default_factory=list)

    def locate(self, element: Element) -> tuple[str, int | None]:
        return self.name, element.sourceline

    def is_unique_id(self, value: str) -> bool:
        return True

    def resolve(self, pointer: str, element: Element) -> str:
        return pointer


def check_id(expression: str) -> None:
    if expression != "path":
        etree.XPath(expression)


def included_files(input: Input, options: Options) -> list[str]:
    return []


def read(input: Input, options: Options) -> Tree:
    try:
        root = etree.fromstring(Path(input.path).read_bytes() if input.path else input.data or b"", _PARSER)
    except OSError as error:
        raise ReadError(input.name, str(error.strerror)) from None
    except etree.XMLSyntaxError as error:
        raise ReadError(input.name, error.msg, error.lineno) from None
    if root.tag not in tags("TEI teiCorpus teiHeader"):
        raise NotTeiError(input.name, "not TEI")
    return Tree(input.name, root, [root], options.base + input.key)
