"""What a statement is about: the nearest thing that encloses it, and never another."""

from __future__ import annotations

from tei2rdf.mapping.core.builder import Builder, Relation, Subject, put
from tei2rdf.mapping.core.text import attribute, one_line
from tei2rdf.mapping.header import citations, tei_header
from tei2rdf.mapping.manuscript import identifier, ms_desc
from tei2rdf.model.graph import add
from tei2rdf.model.steps import TAKE_TURNS, Steps
from tei2rdf.model.tei import TEI, XML_ID, Element, name_of, tag_of, tags
from tei2rdf.model.terms import Term, iri, literal

_DOCUMENTS = tags("TEI teiCorpus")
_CITATIONS = tags("bibl biblFull biblStruct")
_OBJECTS = tags("msDesc object")
_PARTS = tags("msFrag msPart")
_HEADER = TEI + "teiHeader"
_THINGS = _DOCUMENTS | _CITATIONS | _OBJECTS | _PARTS | {TEI + "annotation", _HEADER}
_LISTS = tags("ab listBibl listObject p")


def describe_documents(builder: Builder) -> Steps[None]:
    """Make the nodes of the file's documents and their sources."""
    documents = builder.tree.documents
    for element in documents:
        # The records of a harvest are nobody's members, and none of them is the file.
        yield from _document(
            builder, element, iri(builder.tree.iri) if len(documents) == 1 else builder.name(element), None
        )


def describe_objects(builder: Builder) -> None:
    """Make a node of each manuscript, object, part and fragment that is neither a source nor in a statement."""
    for element in builder.every(_OBJECTS | _PARTS):
        if element not in builder.subjects and element not in builder.examples:
            _thing(builder, element, only_cited=True)


def enclosing(builder: Builder, element: Element, only_cited: bool = False) -> tuple[Subject, list[str]]:
    """The nearest thing around the element, and the tags between the two, from the inside out."""
    between: list[str] = []
    for ancestor in builder.examples.get(element, element).iterancestors():
        if ancestor in builder.subjects:
            return builder.subjects[ancestor], between
        tag = tag_of(ancestor)
        if tag in _THINGS and not (tag == _HEADER and _is_in_document(ancestor)):
            return _thing(builder, ancestor, only_cited), between
        between.append(tag)
    return builder.subjects[builder.tree.documents[0]], between


def spoken_of(builder: Builder, element: Element) -> Subject | None:
    """The subject of a statement. One that has strayed, into the text say, is not the document's."""
    if element in builder.examples:
        return None
    subject, between = enclosing(builder, element)
    if not subject.is_document:
        return subject
    if TEI + "fileDesc" not in between:
        return None
    below = [tag_of(element), *between[: between.index(TEI + "fileDesc")]]
    return subject if below[-1] in (TEI + "publicationStmt", TEI + "availability", TEI + "licence") else None


def mention(builder: Builder, element: Element, term: Term) -> None:
    """Hang something that has no other owner on the document in which the element stands."""
    subject, _ = enclosing(builder, element)
    while not subject.is_document and subject.parent:
        subject = subject.parent
    put(subject.node, builder.terms["document"]["mentions"], term)


def text_around(builder: Builder, element: Element) -> Subject | None:
    """The document or included document in whose text the element stands, if it stands in one."""
    for ancestor in (element, *element.iterancestors()):
        if ancestor.tag == _HEADER:
            break
        subject = builder.subjects.get(ancestor)
        if subject and _is_text(subject):
            return subject
    return None


def section(builder: Builder, text: Subject, element: Element) -> Subject:
    """A node for a passage, or for pictures, to which `@decls` gives other terms than those of the text."""
    is_picture = any(each.tag == TEI + "facsimile" for each in (element, *element.iterancestors()))
    term = builder.next_name("section")
    node = builder.node(term, element, builder.terms["source"]["class"])
    subject = Subject(element, term, node, "surrogate" if is_picture else "section")
    link = builder.terms["source"]["surrogate"] if is_picture else builder.terms["document"]["member"]
    _attach(subject, text, link)
    head = element.find(TEI + "head")
    label = attribute(element, XML_ID) or attribute(element, "n")
    name = ("" if head is None else one_line(head)) or f"{name_of(element)} {label}".strip()
    add(node, "t2r:citation", literal(name))
    return subject


def _is_in_document(header: Element) -> bool:
    parent = header.getparent()
    return parent is not None and parent.tag in _DOCUMENTS


def _is_text(subject: Subject) -> bool:
    return subject.is_document or subject.relation == "section"


def _document(builder: Builder, element: Element, term: Term, corpus: Subject | None) -> Steps[None]:
    terms = builder.terms["document"]
    builder.rename(element, term)
    node = builder.node(term, element, terms["class"])
    add(node, "t2r:file", literal(builder.graph.file))
    document = builder.subjects[element] = Subject(element, term, node, "member" if corpus else "document")
    if corpus:
        _attach(document, corpus, terms["member"])
    headers = [element] if element.tag == _HEADER else []
    members = []
    for child in element:
        if child.tag == _HEADER:
            headers.append(child)
        elif child.tag in _DOCUMENTS:
            members.append(child)
    for header in headers:
        descriptions = tei_header.describe(builder, document, header)
        yield TAKE_TURNS
        for description in descriptions:
            _sources(builder, description)
    for member in members:
        yield from _document(builder, member, builder.name(member), document)


def _sources(builder: Builder, container: Element) -> None:
    for child in container:
        if child.tag in _CITATIONS or child.tag in _OBJECTS:
            _thing(builder, child)
        elif child.tag in _LISTS:
            _sources(builder, child)


def _thing(builder: Builder, element: Element, only_cited: bool = False) -> Subject:
    """`only_cited` is for what has no statement in it, and so must not change a report or a credit line."""
    parent, between = enclosing(builder, element, only_cited)
    physical = element.tag in _OBJECTS or element.tag in _PARTS
    relation, link = _relation(builder, element, parent, between)
    if only_cited and relation in ("source", "object", "section"):
        relation = "citation"
    if element.tag in _OBJECTS and (template := builder.scheme.templates.get("object")):
        term = template.fill(element, builder.graph, {"shelfmark": identifier.shelfmark(element)})
        # Two objects must not become one.
        if term and term not in builder.graph.nodes:
            builder.rename(element, term)
    term = builder.name(element)
    node = builder.node(term, element, builder.terms["object" if physical else "source"]["class"])
    subject = builder.subjects[element] = Subject(element, term, node, relation)
    _attach(subject, parent, link)
    if builder.scheme.describes_all and element.tag in _OBJECTS and _is_witness(between):
        put(parent.node, builder.terms["source"]["link"], term)
    if physical:
        ms_desc.describe(builder, subject)
    elif element.tag in _CITATIONS:
        citations.describe(builder, subject)
    else:
        for header in [element] if element.tag == _HEADER else element.iterchildren(_HEADER):
            tei_header.describe(builder, subject, header)
    return subject


def _is_witness(between: list[str]) -> bool:
    return between[:1] == [TEI + "witness"] and TEI + "sourceDesc" in between


def _relation(
    builder: Builder, element: Element, parent: Subject, between: list[str]
) -> tuple[Relation, tuple[Term, ...]]:
    """What the thing is to its parent, and the terms that lead from the parent to it."""
    links = builder.terms["source"]
    if element.tag in _PARTS:
        return "part", builder.terms["object"]["part"]
    if element.tag == TEI + "annotation":
        return "annotation", builder.terms["object"]["part"]
    if TEI + "surrogates" in between:
        return "surrogate", links["surrogate"]
    if element.tag in _DOCUMENTS and _is_text(parent) and _HEADER not in between:
        # A whole document inside the text is published with it.
        return "section", (*links["citation"], *builder.terms["document"]["member"])
    origin: Relation = "object" if element.tag in _OBJECTS else "source"
    outside = next((tag for tag in between if tag not in _LISTS), None)
    if parent.is_document and outside == TEI + "sourceDesc":
        return origin, links["link"]
    # A witness, or the source of a source, is only cited, but its terms still call for caution.
    behind = TEI + "sourceDesc" in between or parent.relation == "source"
    return origin if behind else "citation", links["citation"]


def _attach(subject: Subject, parent: Subject, link: tuple[Term, ...]) -> None:
    subject.parent = parent
    put(parent.node, link, subject.term)
    add(subject.node, "t2r:of", parent.term)
    add(subject.node, "t2r:relation", literal(subject.relation))
