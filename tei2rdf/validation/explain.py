"""A shipped shape's result in words: the element, what is wrong, and what would be right."""

from __future__ import annotations

from functools import lru_cache

from tei2rdf.model.graph import Node, Nodes, texts
from tei2rdf.model.terms import Term, is_literal, value_of
from tei2rdf.model.wording import did_you_mean, listed
from tei2rdf.validation.engine import ShaclResult
from tei2rdf.validation.locality import path_predicates, predicates_read
from tei2rdf.validation.shapes import members, sh

_PHRASES = {
    "t2r:attribute": "{element} has the attribute {value}",
    "t2r:child": "{element} holds <{value}>",
    "t2r:contradiction": "{element} {value}",
    "t2r:duplicateId": '{element}/@xml:id is "{value}", and so is another element\'s',
    "t2r:firstChild": "{element} starts with <{value}>",
    "t2r:languageTag": '{element}/@xml:lang is "{value}"',
    "t2r:outOfOrder": "{element} has {value}",
    "t2r:parent": "{element} stands in <{value}>",
    "t2r:strayText": '{element} has the bare text "{value}"',
}
_FORMS = {"t2r:attribute": "{}", "t2r:child": "<{}>"}
_RANGE = ("att:notBefore", "att:from", "att:notAfter", "att:to")
_LONGEST = 70

_hint = lru_cache(maxsize=1024)(did_you_mean)


def explain(shapes: Nodes, result: ShaclResult, node: Node, element: str) -> str:
    path = (path_predicates(shapes, result.path) or []) if result.path else []
    present = [predicate for predicate in path if predicate in node]
    if present == ["t2r:startDay"]:
        dating = [predicate for name in _RANGE for predicate in (name, name + "-iso")]
        return f"{_having(element, node, dating, fallback='rdf:value')}; {result.message}"
    if not present:
        return (
            f"{_having(element, node, list(predicates_read(shapes, result.shape) or ()))}; {result.message}"
        )
    carriers = [predicate for predicate in present if result.value in node[predicate]] or present
    value = value_of(result.value) if result.value else ", ".join(texts(node, carriers[0]))
    hint = _near_miss(shapes, result, carriers[0], value) if is_literal(result.value or "_") else ""
    if carriers[0] in _PHRASES:
        shown = _shortened(value) if carriers[0] == "t2r:strayText" else value
        fault = _PHRASES[carriers[0]].format(element=element, value=shown)
        if value.startswith("{}"):
            fault = fault.replace("{}", "") + " in no namespace"
            hint = ""
    else:
        names = listed(map(_attribute_name, carriers), "and")
        fault = f'{element}/{names} {"is" if len(carriers) == 1 else "are"} "{_shortened(value)}"'
    return f"{fault}; {result.message}{hint}"


def _having(element: str, node: Node, predicates: list[Term], fallback: Term = "") -> str:
    """What the node has of the things that a rule reads."""
    facts = [
        f'{_attribute_name(p)}="{_shortened(texts(node, p)[0])}"'
        for p in predicates
        if p in node and p[:4] == "att:"
    ]
    if facts:
        return f"{element} has {listed(facts, 'and')}"
    if fallback in node:
        return f'{element} reads "{_shortened(texts(node, fallback)[0])}"'
    if "t2r:child" in predicates and "t2r:child" in node:
        return f"{element} holds {listed((f'<{child}>' for child in texts(node, 't2r:child')), 'and')}"
    return f"{element} holds no element" if "t2r:child" in predicates else element


def _near_miss(shapes: Nodes, result: ShaclResult, predicate: Term, value: str) -> str:
    allowed = shapes[result.shape].get(sh("in"))
    if not allowed or predicate == "t2r:parent":
        return ""
    choices = tuple(value_of(member) for member in members(shapes, next(iter(allowed))))
    return _hint(value, choices, _FORMS.get(predicate, '"{}"'), 0.8)


def _attribute_name(predicate: Term) -> str:
    return "@" + predicate.removeprefix("att:").replace("xml-", "xml:")


def _shortened(value: str) -> str:
    """The start of a value, with invisible characters spelled out, as they may be the fault."""
    start = value if len(value) <= _LONGEST else value[:_LONGEST] + "..."
    return (
        start if start.isprintable() else "".join(c if c.isprintable() else f"&#x{ord(c):X};" for c in start)
    )
