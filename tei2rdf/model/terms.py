"""RDF terms as strings, spelled as in Turtle.

A term is ``<https://example.org/a>``, ``dcterms:title``, ``"text"``, ``"text"@en`` or
``"2021"^^xsd:gYear``. Plain strings cost a fraction of a library's term objects to make, compare,
send between processes and write. Every term has one spelling, so equal strings mean equal terms.
"""

from __future__ import annotations

import json
import re
from functools import lru_cache
from json.encoder import encode_basestring
from typing import TypeAlias

import pyoxigraph

from tei2rdf.model.data import MAPPINGS

Term: TypeAlias = str

PREFIXES: dict[str, str] = json.loads((MAPPINGS / "context.jsonld").read_bytes())
TYPE: Term = "rdf:type"
TRUE: Term = '"true"^^xsd:boolean'
FALSE: Term = '"false"^^xsd:boolean'
LICENCES_GRAPH: Term = "t2r:Licences"

_DECODER = json.JSONDecoder()
_NAMESPACES = tuple(PREFIXES.values())
_LOCAL_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]*")


def iri(value: str) -> Term:
    """The term for an IRI that is known to be valid.

    >>> iri("https://schema.org/name"), iri("https://example.org/")
    ('schema:name', '<https://example.org/>')
    """
    if value.startswith(_NAMESPACES):
        for prefix, namespace in PREFIXES.items():
            if value.startswith(namespace) and _LOCAL_NAME.fullmatch(value, len(namespace)):
                return f"{prefix}:{value[len(namespace) :]}"
    return f"<{value}>"


def is_valid_iri(value: str) -> bool:
    """Whether strict parsers accept this as an absolute IRI."""
    try:
        pyoxigraph.NamedNode(value)
    except ValueError:
        return False
    # JSON-LD would read the scheme of cc:by as our prefix.
    return value.partition(":")[0] not in PREFIXES


def literal(text: str, language: str = "") -> Term:
    """A string, with a tag that `language_tag` has passed. JSON's escapes are all Turtle's too."""
    return f"{encode_basestring(text)}@{language}" if language else encode_basestring(text)


def typed(text: str, datatype: Term) -> Term:
    """A literal of a datatype."""
    quoted = encode_basestring(text)
    return quoted if datatype == "xsd:string" else f"{quoted}^^{datatype}"


@lru_cache(maxsize=512)
def language_tag(value: str) -> str | None:
    """The tag in lower case, or None if strict parsers reject it."""
    try:
        return pyoxigraph.Literal("", language=value).language
    except ValueError:
        return None


def is_literal(term: Term) -> bool:
    return term[0] == '"'


def value_of(term: Term) -> str:
    """A literal's text, or an IRI in full.

    >>> value_of('"a \\\\"b\\\\""@en'), value_of("schema:name")
    ('a "b"', 'https://schema.org/name')
    """
    if term[0] == '"':
        end = term.rindex('"')
        return str(_DECODER.raw_decode(term)[0]) if "\\" in term else term[1:end]
    if term[0] == "<":
        return term[1:-1]
    prefix, _, name = term.partition(":")
    return PREFIXES[prefix] + name


def annotations_of(term: Term) -> tuple[str, Term]:
    """A literal's language and datatype. What it lacks is the empty string."""
    suffix = term[term.rindex('"') + 1 :]
    return (suffix[1:], "") if suffix[:1] == "@" else ("", suffix[2:])


def in_full(term: Term) -> str:
    """The term as N-Triples and SPARQL spell it without prefixes."""
    if term[0] == "<":
        return term
    if term[0] != '"':
        return f"<{value_of(term)}>"
    head, _, suffix = term.rpartition('"')
    return f'{head}"^^{in_full(suffix[2:])}' if suffix[:1] == "^" else term


def from_oxigraph(term: pyoxigraph.NamedNode | pyoxigraph.Literal) -> Term:
    if isinstance(term, pyoxigraph.NamedNode):
        return iri(term.value)
    return (
        literal(term.value, term.language) if term.language else typed(term.value, iri(term.datatype.value))
    )


def to_oxigraph(term: Term) -> pyoxigraph.NamedNode | pyoxigraph.Literal:
    if not is_literal(term):
        return pyoxigraph.NamedNode(value_of(term))
    language, datatype = annotations_of(term)
    if datatype:
        return pyoxigraph.Literal(value_of(term), datatype=pyoxigraph.NamedNode(value_of(datatype)))
    return pyoxigraph.Literal(value_of(term), language=language or None)
