"""A file's IRI, by its path or by what --id picks from it."""

from __future__ import annotations

import re
from functools import lru_cache
from urllib.parse import quote

from lxml import etree

from tei2rdf.find import Input
from tei2rdf.model.errors import OptionError, ReadError
from tei2rdf.model.options import Options
from tei2rdf.model.tei import NAMESPACE, TEI, Element
from tei2rdf.model.wording import did_you_mean
from tei2rdf.read.xpath import with_tei_prefix


def check_id(expression: str) -> None:
    """Refuse a value of --id that no file could satisfy."""
    if expression in ("path", "xml:id"):
        return
    problem = f'--id "{expression}" is not "path", "xml:id" or an XPath 1.0 expression'
    if re.fullmatch(r"[\w:-]+", expression) and not expression.endswith("teiHeader"):
        hint = did_you_mean(expression, ["path", "xml:id"], cutoff=0.5)
        raise OptionError(f'{problem} that leads somewhere, such as "//{expression}"{hint}')
    try:
        _xpath(expression)(etree.Element(TEI + "TEI"))
    except (etree.XPathError, ValueError) as error:
        raise OptionError(f"{problem}: {error}") from None


def iri_of(input: Input, document: Element, options: Options) -> str:
    if options.id == "path":
        return options.base + input.key
    from unicodedata import normalize

    try:
        value = _first_text(_xpath("@xml:id" if options.id == "xml:id" else options.id)(document))
    except etree.XPathError as error:
        raise OptionError(f'--id "{options.id}" cannot be evaluated: {error}') from None
    if not value.strip("."):
        cause = f'the document has no identifier at "{options.id}", which --id asks for'
        raise ReadError(input.name, cause, document.sourceline, "missing-id")
    # A DOI or URN keeps its look, but a step such as ".." would lead out from under the base.
    safe = ":" if {"", ".", ".."} & {*value.split("/")} else ":/"
    return options.base + quote(normalize("NFC", value), safe=safe)


@lru_cache(maxsize=32)
def _xpath(expression: str) -> etree.XPath:
    return etree.XPath(with_tei_prefix(expression), namespaces={"tei": NAMESPACE}, smart_strings=False)


def _first_text(result: object) -> str:
    if isinstance(result, list):
        return next(filter(None, map(_first_text, result)), "")
    if isinstance(result, float):
        return str(int(result)) if result.is_integer() else ""
    text = "".join(result.itertext()) if etree.iselement(result) else result
    return " ".join(text.split()) if isinstance(text, str) else ""
