"""The verdict cache gives what uncached pyshacl gives, whatever the shapes."""

from collections import Counter
from xml.sax.saxutils import quoteattr

import pyshacl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stock import results
from support import manuscript, tei

import tei2rdf
from tei2rdf.model.rdflib_terms import rdflib_graph, to_rdflib
from tei2rdf.validation.cache import VerdictCache
from tei2rdf.validation.locality import predicates_read
from tei2rdf.validation.shapes import SHACL, parse_shapes, rule_names, shipped_turtle

SHIPPED = parse_shapes(shipped_turtle())
CACHE = VerdictCache(SHIPPED, size=64)
SHAPES = rdflib_graph(SHIPPED)

NAMES = (
    "when from to notBefore status type subtype xml:id xml:lang cert target targetLang calendar n x".split()
)
VALUES = ["", "1500", "1400-02-29", "-0044", "free", "a b", "en", "#a", "100%", "0.5"]
attributes = st.dictionaries(st.sampled_from(NAMES), st.sampled_from(VALUES), max_size=3).map(
    lambda chosen: "".join(f" {name}={quoteattr(value)}" for name, value in chosen.items())
)
tags = st.sampled_from(
    "publicationStmt availability licence address binding date p publisher street note".split()
)
elements = st.recursive(
    st.sampled_from(["", "words"]),
    lambda inner: st.builds(
        lambda t, a, c: f"<{t}{a}>{''.join(c)}</{t}>", tags, attributes, st.lists(inner, max_size=3)
    ),
    max_leaves=8,
)


def assert_same_as_pyshacl(cache, shapes, document):
    graph = tei2rdf.convert(document.encode())._graph
    ours = Counter(
        (
            to_rdflib(r.focus),
            to_rdflib(r.shape),
            to_rdflib(f"<{SHACL}{r.severity.title()}>"),
            r.value and to_rdflib(r.value),
        )
        for r in cache.validate(graph)
    )
    stock = results(pyshacl.validate(rdflib_graph(graph.nodes, graph.licences), shacl_graph=shapes)[1])
    assert ours == Counter(
        {(*key[:3], "" if key[3] is None else key[3]): count for key, count in stock.items()}
    )
    return ours


@settings(max_examples=80)
@given(elements, elements)
def test_cached_results_are_pyshacls(publication, bindings):
    assert_same_as_pyshacl(CACHE, SHAPES, tei(publication, manuscript(bindings)))
    assert CACHE.of_node.cache_info().currsize <= 64


def test_every_shipped_shape_is_local():
    assert [
        name for name, term in rule_names(SHIPPED).items() if predicates_read(SHIPPED, term) is None
    ] == []


@pytest.mark.parametrize(
    "edit",
    [
        'sh:path att:n ; sh:in ( "1" )',
        "sh:path att:n ; sh:disjoint att:rend",
        "sh:path [ sh:alternativePath ( att:n att:rend ) ] ; sh:minCount 2",
        'sh:and ( [ sh:path att:n ; sh:in ( "1" ) ] [ sh:path att:n ; sh:maxCount 1 ] )',
        "sh:and ( [ sh:path att:rend ; sh:minCount 1 ] [ sh:path att:n ; sh:disjoint att:rend ] )",
        'sh:or ( [ sh:path att:n ; sh:hasValue "1" ] [ sh:path att:style ; sh:minCount 1 ] )',
        'sh:path [ sh:alternativePath ( att:n att:rend ) ] ; sh:hasValue "1"',
        'sh:path [ sh:alternativePath ( att:n att:style ) ] ; sh:pattern "1"',
        'sh:pattern "#1-binding$"',
        "sh:path t2r:about ; sh:property [ sh:path t2r:bindingNote ; sh:minCount 1 ]",
        "sh:path ( t2r:about t2r:bindingNote ) ; sh:minCount 1",
        "sh:path [ sh:inversePath <https://schema.org/hasPart> ] ; "
        "sh:property [ sh:path t2r:bindingNote ; sh:minCount 1 ]",
    ],
)
def test_an_edited_shape_cannot_make_the_cache_unsound(edit):
    shapes = parse_shapes(f"{shipped_turtle()}\nrule:edit sh:targetClass t2r:Binding ; {edit} .")
    first = manuscript('<binding n="1" rend="2"><p/></binding><p>Note</p>')
    second = manuscript('<binding n="2" rend="2"><p/></binding>')
    found = assert_same_as_pyshacl(VerdictCache(shapes), rdflib_graph(shapes), tei(source=first + second))
    assert [key[0].fragment for key in found] in (["2-binding"], ["2-msDesc"])
