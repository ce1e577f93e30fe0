"""The steps of reading, in their order."""

from __future__ import annotations

from tei2rdf.find import Input
from tei2rdf.model.errors import ReadError
from tei2rdf.model.options import Options
from tei2rdf.read.dialects import documents, normalise
from tei2rdf.read.identity import iri_of
from tei2rdf.read.source import open_source
from tei2rdf.read.tree import INCLUDES, Tree


def read(input: Input, options: Options, consulted: list[Input] | None = None) -> Tree:
    """The input as plain P5. Raises NotTeiError if it is other XML, and ReadError for any other fault.

    Each other file that is opened or looked for is appended to `consulted`, even if reading then fails.
    """
    try:
        return _read(input, options, [] if consulted is None else consulted)
    except MemoryError:
        raise ReadError(input.name, "there is not enough memory to read it; try --header-only") from None


def _read(input: Input, options: Options, consulted: list[Input]) -> Tree:
    source = open_source(input, options.limits, options.header_only, consulted)
    tree = Tree(source)
    tree.is_p4 = normalise(source)
    sources = [source]
    if next(tree.root.iter(*INCLUDES), None) is not None:
        from tei2rdf.read.include import include_all

        sources += include_all(tree, source, options, consulted)
    tree.documents = documents(tree.root)
    if not tree.documents:
        from tei2rdf.read.not_tei import not_tei

        raise not_tei(source)
    unknown = {}
    for each in sources:
        tree.findings += each.findings
        tree.included += each.entity_files
        unknown.update(each.unknown_entities)
    if unknown:
        from tei2rdf.read.unknown import report_unknown

        report_unknown(tree, unknown)
    tree.iri = iri_of(input, tree.documents[0], options)
    return tree
