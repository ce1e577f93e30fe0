"""Every term that we can emit is defined: by us, by DCMI, by schema.org or by ccREL."""

import re

import pytest
from rdflib import DCTERMS, RDF, RDFS, Graph, Literal, Namespace, URIRef
from rdflib.namespace import DCAM
from support import REPOSITORY

import tei2rdf
from tei2rdf.model.terms import PREFIXES

SCHEMA = Namespace(PREFIXES["schema"])
CC_REL = (
    "permits requires prohibits Reproduction Distribution DerivativeWorks Sharing Notice Attribution ShareAlike "
    "SourceCode Copyleft LesserCopyleft CommercialUse HighIncomeNationUse"
)


def written(prefix):
    """The local names with this prefix in the code, the tables, the shapes and the queries."""
    kinds = ["tei2rdf/**/*.py", "mappings/**/*.toml", "mappings/**/*.rq", "shapes/*.ttl"]
    text = "".join(path.read_text("utf-8") for kind in kinds for path in REPOSITORY.glob(kind))
    return set(re.findall(rf"(?<![\w/#-]){prefix}:([A-Za-z]\w+)\b(?!\W*:)", text))


def test_our_terms_are_exactly_those_of_the_vocabulary():
    vocabulary = Graph().parse(REPOSITORY / "mappings" / "vocabulary.ttl")
    defined = {term.fragment for term in vocabulary.subjects(RDFS.comment)}
    used = set(
        re.findall(r"t2r:(\w+)", "".join(p.read_text("utf-8") for p in REPOSITORY.glob("tei2rdf/**/*.py")))
    )
    assert written("t2r") - defined == set()
    assert defined - written("t2r") - used == set()


def test_dublin_core_and_ccrel_terms_exist():
    assert len(written("dcterms")) > 20
    assert [name for name in written("dcterms") if URIRef(PREFIXES["dcterms"] + name) not in DCTERMS] == []
    assert written("cc") - {"by"} <= set(CC_REL.split())


@pytest.fixture(scope="module")
def graphs(shared):
    folders = REPOSITORY / "examples" / "tei", shared / "variety"
    return [each.graph for folder in folders for each in tei2rdf.convert_all([folder])]


def test_dublin_core_terms_fit_their_domains_and_ranges(shared, graphs):
    dcmi = Graph().parse(shared / "vocabularies" / "dublin_core_terms.ttl")
    only_text = set(dcmi.subjects(RDFS.range, RDFS.Literal))
    misfits, checked = set(), 0
    for graph in graphs:
        for subject, predicate, value in graph:
            if predicate.startswith(str(DCTERMS)):
                checked += 1
                if predicate in only_text and not isinstance(value, Literal):
                    misfits.add((predicate, RDFS.Literal))
                # rdfs:domain binds. The other two suggest, so only another class of DCMI's goes against them.
                for wanted in dcmi.objects(predicate, RDFS.domain):
                    if (subject, RDF.type, wanted) not in graph:
                        misfits.add((predicate, wanted))
                for node, side in (subject, DCAM.domainIncludes), (value, DCAM.rangeIncludes):
                    own = (name for name in graph.objects(node, RDF.type) if name.startswith(str(DCTERMS)))
                    has = {above for name in own for above in dcmi.transitive_objects(name, RDFS.subClassOf)}
                    if has and (wanted := set(dcmi.objects(predicate, side))) and not has & wanted:
                        misfits.add((predicate, frozenset(has)))
    assert len(only_text) > 10
    assert checked > 500
    assert misfits == set()


def test_schema_org_terms_exist_and_fit_their_domains_and_ranges(shared, graphs):
    schema = Graph().parse(shared / "vocabularies" / "schemaorg-30.0.ttl")
    assert [name for name in written("schema") if (SCHEMA[name], None, None) not in schema] == []

    def classes(graph, node):
        own = [name for name in graph.objects(node, RDF.type) if name in SCHEMA]
        return {above for name in own for above in schema.transitive_objects(name, RDFS.subClassOf)}

    misfits, checked = set(), 0
    for graph in graphs:
        for subject, predicate, value in graph:
            if predicate in SCHEMA:
                checked += 1
                for node, side in (subject, SCHEMA.domainIncludes), (value, SCHEMA.rangeIncludes):
                    if (has := classes(graph, node)) and not has & set(schema.objects(predicate, side)):
                        misfits.add((predicate, side, frozenset(graph.objects(node, RDF.type))))
    assert checked > 500
    assert misfits == set()
