"""Which thing a name means, as far as its key, pointers and identifiers say. No other file is opened."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from urllib.parse import unquote

from tei2rdf.find.inputs import names as file_names
from tei2rdf.mapping.core.builder import Builder
from tei2rdf.mapping.core.pointers import public_iri
from tei2rdf.mapping.core.text import LINKS, as_keyword, attribute, keyword, one_line
from tei2rdf.mapping.header import authorities, names
from tei2rdf.model.tei import TEI, XML_ID, Element
from tei2rdf.model.terms import Term, is_valid_iri

_OTHER_AUTHORITY = 100
BARE_ID = re.compile(r"[^\W\d][\w.-]*")
PART_OF_RECORD = re.compile(r"[^\W\d][\w-]*#[\w.-]+")
"""Such as LIT1224#ch1. With no folder or suffix, what stands before the "#" is an id and no path."""
_IN_ANOTHER_FILE = re.compile(r"([^#:?]+)#(.+)")
_PRIVATE_PREFIX = re.compile(r"([A-Za-z][\w.+-]*):([\w.-]+)")
_LONGEST_CHAIN = 4


@dataclass(slots=True)
class Identity:
    """All that an element, and the entries that it points to, say of which thing is meant."""

    keys: list[str] = field(default_factory=list)
    elsewhere: list[Term] = field(default_factory=list)
    """Entries of registers in other files."""
    records: dict[Term, int] = field(default_factory=dict)
    """Authority records, with their rank."""
    entries: list[Element] = field(default_factory=list)
    """Entries in this file."""
    is_several: bool = False


def iri_by_path(builder: Builder, file: str, identifier: str) -> Term | None:
    """The IRI by which a pointer from another file knows an entry. No file is opened to find it."""
    value = f"{builder.scheme.base}{file_names(file)[1]}#{identifier}"
    return f"<{value}>" if is_valid_iri(value) else None


def gather(builder: Builder, element: Element, identity: Identity, depth: int) -> None:
    """Take in the element's key, pointers and identifiers. `depth` counts the pointers that led to it."""
    if key := attribute(element, "key"):
        is_url = key.startswith(("http://", "https://"))
        if not (":" in key and (_add_record(identity, key) if is_url else _add_known(identity, key))):
            identity.keys.append(key)
    before = len(identity.elsewhere)
    pointers = attribute(element, "ref").split()
    local = {name for pointer in pointers if (name := follow(builder, element, pointer, identity, depth))}
    identity.is_several |= len(local) + len(identity.elsewhere) - before > 1
    for name in ("sameAs", "corresp"):
        for pointer in element.get(name, "").split():
            _add_known(identity, builder.tree.resolve(pointer, element))
    for child in element:
        if child.tag == TEI + "idno":
            _add_record(identity, one_line(child), _authority_of(child))
        elif child.tag in LINKS:
            _add_targets(identity, [child])
        elif child.tag == TEI + "note" and keyword(child, "type") == "links":
            _add_targets(identity, list(child.iter(*LINKS)))
        elif element.tag in names.RECORDS and child.tag in names.NAMES and names.is_own_name(element, child):
            gather(builder, child, identity, depth + 1)
    # A name with an xml:id is an entry too, as others can point to it.
    if own := attribute(element, XML_ID):
        identity.entries.append(element)
        if builder.scheme.shares_ids and (depth or element.tag in names.RECORDS):
            identity.keys.append(own)


def follow(builder: Builder, element: Element, written: str, identity: Identity, depth: int) -> str:
    """Take in what one pointer says. If it names an `xml:id` of this file or a shared one, return that."""
    # Projects leave out the "#".
    is_bare = BARE_ID.fullmatch(written) and not written.endswith(".xml")
    if is_bare and (builder.scheme.shares_ids or builder.identified(written) is not None):
        written = "#" + written
    pointer = builder.tree.resolve(written, element)
    if PART_OF_RECORD.fullmatch(written) and (builder.scheme.shares_ids or pointer == written):
        record, _, part = written.partition("#")
        if builder.scheme.shares_ids:
            # Every record may have its own "ch1".
            identity.keys.append(written)
            return written
        if record != posixpath.splitext(posixpath.basename(builder.tree.file_of(element)))[0]:
            return ""
        pointer = "#" + part
    name = unquote(pointer[1:]) if pointer.startswith("#") else ""
    if other := _in_another_file(builder, element, pointer):
        if other[0] == builder.tree.name or other[0] in builder.tree.included or builder.scheme.shares_ids:
            name = other[1]
        elif term := iri_by_path(builder, *other):
            identity.elsewhere.append(term)
    elif not (name or _add_record(identity, pointer) or _add_known(identity, written)):
        private = _PRIVATE_PREFIX.fullmatch(pointer)
        if private and builder.scheme.shares_ids and not authorities.is_name(as_keyword(private[1])):
            name = private[2]
    if name:
        entry = builder.identified(name)
        if entry is not None and entry is not element and depth < _LONGEST_CHAIN:
            gather(builder, entry, identity, depth + 1)
        if builder.scheme.shares_ids:
            identity.keys.append(name)
    return name


def _in_another_file(builder: Builder, element: Element, pointer: str) -> tuple[str, str] | None:
    """The path from the root and the `xml:id`, of a pointer such as ../persons.xml#p1."""
    found = _IN_ANOTHER_FILE.fullmatch(pointer.removeprefix(builder.scheme.base))
    if not found:
        return None
    folder = (
        "" if pointer.startswith(builder.scheme.base) else posixpath.dirname(builder.tree.file_of(element))
    )
    path = posixpath.normpath(posixpath.join(folder, unquote(found[1]))).lstrip("/")
    # A register above the root has no IRI of its own, but its entries still group their mentions.
    return path.replace("../", "_up/"), unquote(found[2])


def _authority_of(idno: Element) -> str:
    subtype = keyword(idno, "subtype")
    return subtype if subtype and authorities.is_name(subtype) else keyword(idno, "type")


def _add_targets(identity: Identity, links: Sequence[Element]) -> None:
    for each in links:
        _add_known(identity, attribute(each, "target"), keyword(each, "type"))


def _add_known(identity: Identity, value: str, authority: str = "") -> bool:
    record = authorities.recognise(value, authority)
    if record:
        identity.records[record.term] = record.rank
    return record is not None


def _add_record(identity: Identity, value: str, authority: str = "") -> bool:
    """A record of a known authority, or any other web address."""
    if _add_known(identity, value, authority):
        return True
    term = None if " " in value or authorities.is_placeholder(value) else public_iri(value)
    if term and not term.startswith(("<mailto:", "<tel:")):
        identity.records.setdefault(term, _OTHER_AUTHORITY)
    return term is not None
