"""The shipped shapes, with a project's changes of severity and its accepted values."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import pyoxigraph

from tei2rdf.model.data import SHAPES, check_keys, read_text
from tei2rdf.model.errors import OptionError
from tei2rdf.model.graph import Nodes, add
from tei2rdf.model.options import Options
from tei2rdf.model.terms import TRUE, Term, from_oxigraph, literal, value_of

SHACL = "http://www.w3.org/ns/shacl#"
RULE = "https://w3id.org/tei2rdf/rule#"
# Constraints that judge each value by itself, so that single values can be excused from them.
_ON_EACH_VALUE = ("in", "pattern", "not", "or")


def sh(name: str) -> Term:
    return f"<{SHACL}{name}>"


def shape_files() -> list[Path]:
    """TEI's rules first, then our advice."""
    return sorted(
        SHAPES.glob("*.ttl"), key=lambda path: (path.stem == "advice", path.stem != "global", path.stem)
    )


def shipped_turtle() -> str:
    return "\n".join(read_text(path) for path in shape_files())


def parse_shapes(text: str, syntax: pyoxigraph.RdfFormat | None = None) -> Nodes:
    """Blank nodes are numbered in the order in which they are met, so that each run has the same."""
    nodes: Nodes = {}
    known: dict[object, Term] = {}

    def term(found: object) -> Term:
        name = known.get(found)
        if name is None:
            plain = isinstance(found, pyoxigraph.NamedNode | pyoxigraph.Literal)
            name = known[found] = from_oxigraph(found) if plain else f"_:b{len(known)}"  # type: ignore[arg-type]
        return name

    for quad in pyoxigraph.parse(
        text, syntax or pyoxigraph.RdfFormat.TURTLE, base_iri="https://example.org/shapes"
    ):
        add(nodes.setdefault(term(quad.subject), {}), term(quad.predicate), term(quad.object))
    return nodes


def rule_names(shapes: Nodes) -> dict[str, Term]:
    return {value_of(term).removeprefix(RULE): term for term in shapes if term.startswith("<" + RULE)}


def members(shapes: Nodes, head: Term) -> Iterator[Term]:
    """The members of an RDF list."""
    while head != "rdf:nil":
        yield next(iter(shapes[head]["rdf:first"]))
        head = next(iter(shapes[head]["rdf:rest"]))


def adjusted_shapes(options: Options) -> Nodes:
    """Settings change the shapes themselves, so that stock pyshacl agrees with us under them too."""
    shapes = parse_shapes(shipped_turtle())
    severity, accept = options.severity, options.accept
    check_keys(accept, rule_names(shapes), "accept", "shipped rule")
    for name, term in rule_names(shapes).items():
        if severity.get(name) == "off":
            shapes[term][sh("deactivated")] = (TRUE,)
        elif name in severity:
            shapes[term][sh("severity")] = (sh(severity[name].title()),)
        if accept.get(name):
            _accept(shapes, name, term, [literal(value) for value in accept[name]])
    return shapes


def _accept(shapes: Nodes, name: str, term: Term, values: list[Term]) -> None:
    shape = shapes[term]
    constraints = [sh(each) for each in _ON_EACH_VALUE if sh(each) in shape]
    if sh("path") not in shape or not constraints:
        raise OptionError(
            f'accept: the rule "{name}" does not judge single values; change its severity instead'
        )
    label = f"_:b{len(shapes)}"
    if constraints == [sh("in")]:
        allowed = [*members(shapes, next(iter(shape[sh("in")]))), *values]
        shape[sh("in")] = (_list(shapes, label + "values", allowed),)
        return
    shapes[label + "tei"] = {constraint: shape.pop(constraint) for constraint in constraints}
    shapes[label + "local"] = {sh("in"): (_list(shapes, label + "values", values),)}
    shape[sh("or")] = (_list(shapes, label + "either", [label + "tei", label + "local"]),)


def _list(shapes: Nodes, label: Term, values: list[Term]) -> Term:
    rest = "rdf:nil"
    for number, value in reversed(list(enumerate(values))):
        shapes[f"{label}{number}"] = {"rdf:first": (value,), "rdf:rest": (rest,)}
        rest = f"{label}{number}"
    return rest


def closure(shapes: Nodes, shape: Term) -> Nodes:
    """A shape with all the shapes and lists that it refers to."""
    found: Nodes = {}
    waiting = [shape]
    while waiting:
        term = waiting.pop()
        if term in shapes and term not in found:
            found[term] = shapes[term]
            waiting += (value for values in shapes[term].values() for value in values)
    return found
