"""Where the TEI documents of a file are, and how P4 and a missing namespace become P5."""

from __future__ import annotations

import re
from collections.abc import Iterator

from tei2rdf.model.tei import EXAMPLES, NAMESPACE, TEI, XML_ID, XML_LANG, Element, tags
from tei2rdf.read.rules import warning
from tei2rdf.read.source import Source

DOCUMENTS = tags("TEI teiCorpus teiHeader")
_CANDIDATES = [f"{{*}}{name}" for name in ("TEI", "teiCorpus", "teiHeader", "TEI.2", "teiCorpus.2")]
NOT_DATA = ("{http://www.tei-c.org/ns/Examples}", "{http://www.w3.org/1999/XSL/Transform}")
_P4_ELEMENTS = {
    "TEI.2": "TEI",
    "teiCorpus.2": "teiCorpus",
    "xref": "ref",
    "xptr": "ptr",
    "dateRange": "date",
    "dateStruct": "date",
    "msDescription": "msDesc",
}
_P4_TRUTH = {"yes": "true", "no": "false", "unk": "unknown"}
_W3C_DATE = re.compile(r"-?\d{4}(-\d\d(-\d\d(T\d\d:\d\d:\d\d\S*)?)?)?")


def documents(root: Element) -> list[Element]:
    """The outermost documents of a tree that has been through `normalise`."""
    return [root] if root.tag in DOCUMENTS else [each for each in _outermost(root) if each.tag in DOCUMENTS]


def normalise(source: Source, *, included: bool = False, in_p4: bool = False) -> bool:
    """Make P5 of the file's documents, or of all of an included fragment. Say whether any was P4."""
    root = source.root
    if root.tag in DOCUMENTS:
        return False
    found = list(_outermost(root))
    if included and not found and not _split(root)[0]:
        _adopt(root, in_p4)
    any_p4 = False
    for document in found:
        namespace, name = _split(document)
        p4 = name.endswith(".2") or (not namespace and bool({"TEIform", "id", "lang"} & {*document.attrib}))
        if namespace not in ("", NAMESPACE):
            message = f'{name} is in the namespace "{namespace}", and was read as TEI\'s, "{NAMESPACE}"'
            line = source.line(document)
            source.findings.append(warning("wrong-namespace", source.input.name, line, message, name))
        if p4 or namespace != NAMESPACE:
            _adopt(document, p4)
        any_p4 |= p4
    return any_p4


def _split(element: Element) -> tuple[str, str]:
    namespace, _, name = str(element.tag).rpartition("}")
    return namespace[1:], name


def _outermost(root: Element) -> Iterator[Element]:
    taken: set[Element] = set()
    if str(root.tag).startswith(NOT_DATA):
        return
    for element in root.iter(*_CANDIDATES):
        if any(above in taken or above.tag in EXAMPLES for above in element.iterancestors()):
            continue
        if _is_document(element):
            taken.add(element)
            yield element


def _is_document(element: Element) -> bool:
    """In TEI's namespace, or as a root with none, the name is enough. Elsewhere it takes a header."""
    namespace, name = _split(element)
    if namespace == NAMESPACE or (not namespace and element.getparent() is None):
        return True
    needed = "{*}fileDesc" if name == "teiHeader" else "{*}teiHeader"
    return not str(element.tag).startswith(NOT_DATA) and element.find(needed) is not None


def _adopt(top: Element, p4: bool) -> None:
    for element in top.iter(f"{{{_split(top)[0]}}}*"):
        name = str(element.tag).rpartition("}")[2]
        if p4:
            name = _P4_ELEMENTS.get(name, name)
            if element.attrib:
                _modernise(element, name)
        element.tag = TEI + name


def _modernise(element: Element, name: str) -> None:
    """Give a P4 element's attributes their P5 names and values."""
    element.attrib.pop("TEIform", None)
    _rename(element, "id", XML_ID)
    _rename(element, "lang", XML_LANG)
    if name in ("ref", "ptr"):
        if targets := element.get("target"):
            pointers = (f"#{each}" if re.fullmatch(r"[\w.-]+", each) else each for each in targets.split())
            element.set("target", " ".join(pointers))
        _rename(element, "url", "target")
    elif name in ("date", "binding"):
        # P4 let a project choose its own notation for dates, and its own words for certainty.
        for old, new in (("value", "when"), ("from", "from"), ("to", "to")):
            standard = _W3C_DATE.fullmatch(element.get(old, "").strip())
            _rename(element, old, new if standard else f"{new}-custom")
        graded = element.get("certainty") in ("high", "medium", "low", "unknown")
        _rename(element, "certainty", "cert" if graded else "n")
        _rename(element, "exact", "n")
        if truth := _P4_TRUTH.get(element.get("contemporary", "")):
            element.set("contemporary", truth)


def _rename(element: Element, old: str, new: str) -> None:
    if (value := element.get(old)) is not None and element.get(new) is None:
        element.set(new, value)
        del element.attrib[old]
