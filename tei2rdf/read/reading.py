"""The steps of reading, in their order."""

from __future__ import annotations

import re

from lxml import etree

from tei2rdf.find import Input
from tei2rdf.model.errors import NotTeiError, ReadError
from tei2rdf.model.options import Options
from tei2rdf.model.tei import NAMESPACE, Element
from tei2rdf.read.dialects import documents, normalise
from tei2rdf.read.files import load
from tei2rdf.read.identity import iri_of
from tei2rdf.read.markup import INCLUDE_TAG, PLAIN_START
from tei2rdf.read.source import open_source
from tei2rdf.read.tree import INCLUDES, Tree

_EXTERNAL_ENTITY = re.compile(rb"<!ENTITY\s+[^\s%]+\s+(?:SYSTEM|PUBLIC)")


def read(input: Input, options: Options) -> Tree:
    """The input as plain P5. Raises NotTeiError if it is other XML, and ReadError for any other fault."""
    try:
        return _read(input, options)
    except MemoryError:
        raise ReadError(input.name, "there is not enough memory to read it; try --header-only") from None


def included_files(input: Input, options: Options) -> list[str]:
    """The names of the files that this input takes in whole, which are then no documents of their own.

    An input that cannot be read takes in nothing, so its members are converted one by one.
    """
    try:
        if not _may_include(load(input, options.limits, options.header_only)):
            return []
        return sorted({*read(input, options).included} - {input.name})
    except (ReadError, MemoryError):
        return []


def _may_include(data: bytes) -> bool:
    if PLAIN_START.match(data):
        return b"/XInclude" in data and bool(INCLUDE_TAG.search(data))
    data = data.replace(b"\0", b"")  # Enough to find ASCII words in UTF-16.
    return bool(INCLUDE_TAG.search(data) or _EXTERNAL_ENTITY.search(data))


def _read(input: Input, options: Options) -> Tree:
    source = open_source(input, options.limits, options.header_only)
    tree = Tree(source)
    tree.is_p4 = normalise(source)
    sources = [source]
    if next(tree.root.iter(*INCLUDES), None) is not None:
        from tei2rdf.read.include import include_all

        sources += include_all(tree, source, options)
    tree.documents = documents(tree.root)
    if not tree.documents:
        raise NotTeiError(input.name, _what_it_is(tree.root))
    unknown = {}
    for each in sources:
        tree.findings += each.findings
        tree.included += each.entity_files
        unknown.update(each.unknown_entities)
    if unknown:
        from tei2rdf.read.unknown import settle

        settle(tree, unknown)
    tree.iri = iri_of(input, tree.documents[0], options)
    return tree


def _what_it_is(root: Element) -> str:
    name = etree.QName(root)
    kind = "a fragment of TEI" if name.namespace == NAMESPACE else "not TEI"
    return f"{kind}: its root element is {name.localname}, and it holds no TEI, teiCorpus or teiHeader"
