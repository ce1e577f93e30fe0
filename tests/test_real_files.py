"""On the reference data: nothing is lost, and nothing stops the run."""

import re
from collections import Counter
from unicodedata import normalize

import pytest
from lxml import etree
from stock import parsed
from support import manuscript, run, tei

import tei2rdf
from tei2rdf.model.terms import is_literal, value_of

TEI = "{http://www.tei-c.org/ns/1.0}"
FIVE = ["publicationStmt", "availability", "licence", "address", "binding"]
OTHER_READINGS = {TEI + name for name in ("choice", "app", "subst", "ruby")}


def assert_nothing_lost(root, graph):
    """Each of the five elements is one node, which has its attributes and all its words."""
    for name in FIVE:
        nodes = [
            n for n in graph.nodes.values() if f"t2r:{name[0].upper()}{name[1:]}" in n.get("rdf:type", ())
        ]
        elements = list(root.iter(TEI + name))
        assert len(nodes) == len(elements), (graph.file, name)
        for element, node in zip(elements, nodes, strict=True):
            said = [value_of(value) for values in node.values() for value in values if is_literal(value)]
            squeezed = "".join("".join(said).split())
            for value in element.attrib.values():
                assert " ".join(value.split()) in said, graph.file
            for text in element.xpath(".//text()"):
                holder = text.getparent()
                if OTHER_READINGS.isdisjoint(each.tag for each in (holder, *holder.iterancestors())):
                    assert "".join(normalize("NFC", text).split()) in squeezed, graph.file


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("bodleian", {"read": 11122}),
        ("wellcome", {"read": 1622, "unreadable": 14}),
        ("handrit", {"read": 2671, "unreadable": 12}),
        ("gerdracor", {"read": 102}),
        ("perseus", {"read": 136}),
        ("aozora", {"read": 62}),
    ],
)
def test_a_corpus_converts_with_nothing_lost(corpus, name, counts):
    folder, found = corpus(name), Counter()
    parser = etree.XMLParser(collect_ids=False, resolve_entities=False)
    for result in tei2rdf.convert_all(folder, root=folder):
        found["read" if result.iri else "unreadable"] += 1
        assert "internal-error" not in {finding.rule for finding in result.findings}
        data = (folder / result.file).read_bytes()
        # Older TEI has no namespace to find the elements by; the tests of reading cover it.
        if result.iri and b"<!DOCTYPE" not in data and b"<TEI.2" not in data:
            assert_nothing_lost(etree.fromstring(data, parser), result._graph)
    assert found == counts


def test_the_worked_example_has_its_triples(shared):
    output = parsed(run("convert", "psalter.xml", cwd=shared / "example").stdout)
    assert set(parsed((shared / "example" / "psalter.ttl").read_text("utf-8"))) - set(output) == set()


@pytest.mark.parametrize("name", FIVE)
def test_the_examples_of_the_reference_pages_convert_with_nothing_lost(shared, name):
    page = (shared / "reference" / f"{name}.txt").read_text("utf-8").replace("\xa0", " ")
    # The page's prose names the element too, but only an example has it at the start of a line with no words after.
    examples = re.findall(rf"^ *<{name}(?: [^>]*>|>\n)(?:(?!<{name}\b).)*?</{name}>", page, re.S | re.M)
    assert len(examples) == page.count(f"</{name}>") > 1
    for example in examples:
        document = {
            "publicationStmt": re.sub("<publicationStmt>.*</publicationStmt>", example, tei()),
            "licence": tei(f"<publisher/><availability>{example}</availability>"),
            "binding": tei(source=manuscript(example)),
        }.get(name, tei("<publisher/>" + example))
        result = tei2rdf.convert(document.encode())
        root = etree.fromstring(document)
        assert result.conforms, result.findings
        assert_nothing_lost(root, result._graph)
        for value in root.xpath("//@target | //@key | //@when"):
            assert value in result.serialize()
