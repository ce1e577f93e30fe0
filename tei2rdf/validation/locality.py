"""What a shape reads, derived from the shape.

A verdict may be reused only for a shape that is *local*: it targets classes, and looks at nothing but
the values of certain predicates on the focus node. Anything not known here to keep a shape local makes
it non-local, so an edit to a shape can cost speed but never soundness.
"""

from __future__ import annotations

from tei2rdf.model.graph import Nodes
from tei2rdf.model.terms import TYPE, Term
from tei2rdf.validation.shapes import SHACL, members, sh


def _all(names: str) -> frozenset[Term]:
    return frozenset(map(sh, names.split()))


TARGETS = _all("targetClass targetNode targetObjectsOf targetSubjectsOf target")
_DESCRIPTIVE = _all("deactivated description group message name order severity")
_ON_VALUES = _all(
    "datatype flags hasValue in languageIn maxExclusive maxInclusive maxLength minExclusive minInclusive "
    "minLength nodeKind pattern"
)
_ON_PATHS = _all("maxCount minCount path qualifiedMaxCount qualifiedMinCount uniqueLang")
_COUNTING = _all("maxCount minCount path") | _DESCRIPTIVE | TARGETS
_COMPARISONS = _all("disjoint equals lessThan lessThanOrEquals")
_ON_ALL_VALUES = (_ON_PATHS - {sh("path")}) | _COMPARISONS | {sh("hasValue")}
_NESTED = _all("node not property qualifiedValueShape")
_LISTS = _all("and or xone")


class _NotLocalError(Exception):
    pass


def predicates_read(shapes: Nodes, shape: Term) -> dict[Term, bool] | None:
    """The predicates that decide a targeted shape's results, or None if it is not local.

    Each has True if its values matter, and False if the shape only counts them.
    """
    node = shapes[shape]
    if TARGETS & node.keys() != {sh("targetClass")} or "rdfs:Class" in node.get(TYPE, ()):
        return None
    found: dict[Term, bool] = {}
    try:
        _visit(shapes, shape, found, at_focus=True, enclosing=())
    except _NotLocalError:
        return None
    return found


def judges_each_value(shapes: Nodes, shape: Term) -> bool:
    """Whether a local shape's results are just those that it gives for each value of its path alone."""
    node = shapes[shape]
    return sh("path") in node and _ON_ALL_VALUES.isdisjoint(node)


def path_predicates(shapes: Nodes, path: Term) -> list[Term] | None:
    """The predicates of a path that is one step long."""
    if not path.startswith("_:"):
        return [path]
    if list(shapes[path]) != [sh("alternativePath")]:
        return None
    choices = list(members(shapes, next(iter(shapes[path][sh("alternativePath")]))))
    return None if any(choice.startswith("_:") for choice in choices) else choices


def _visit(
    shapes: Nodes, shape: Term, found: dict[Term, bool], at_focus: bool, enclosing: tuple[Term, ...]
) -> None:
    node = shapes.get(shape, {})
    if shape in enclosing or (enclosing and TARGETS & node.keys()):
        raise _NotLocalError
    on_path = sh("path") in node
    if on_path:
        # A path from a value would lead to another node.
        predicates = path_predicates(shapes, next(iter(node[sh("path")]))) if at_focus else None
        if predicates is None:
            raise _NotLocalError
        # Alternatives count a value once however many of them have it.
        is_counted = len(predicates) == 1 and all(
            parameter in _COUNTING or _is_annotation(parameter) for parameter in node
        )
        for predicate in predicates:
            found[predicate] = found.get(predicate) or not is_counted
    stays_at_focus = at_focus and not on_path
    for parameter, values in node.items():
        if parameter in _NESTED or parameter in _LISTS:
            for value in values:
                for inner in members(shapes, value) if parameter in _LISTS else [value]:
                    _visit(shapes, inner, found, stays_at_focus, (*enclosing, shape))
        elif parameter in _COMPARISONS and on_path:
            found.update(dict.fromkeys(values, True))
        elif parameter in _ON_VALUES and not stays_at_focus:
            continue
        elif parameter not in _DESCRIPTIVE | _ON_PATHS | TARGETS and not _is_annotation(parameter):
            raise _NotLocalError


def _is_annotation(parameter: Term) -> bool:
    """A term of any other namespace might be the parameter of a constraint component."""
    return not parameter.startswith("<" + SHACL) and parameter.startswith(("rdf:", "rdfs:", "dcterms:"))
