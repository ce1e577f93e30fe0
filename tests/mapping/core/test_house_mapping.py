import pytest
from support import REPOSITORY, Converted, manuscript, tei

import tei2rdf

DOCUMENT = tei(
    '<publisher>Heron &amp; Co.</publisher><idno type="msID">A 1</idno>',
    manuscript('<binding n="3"><p><material>calf</material></p></binding>') * 2,
    root='xml:lang="en"',
)


@pytest.fixture
def mapped(tmp_path):
    def convert(text, **options):
        (tmp_path / "map.toml").write_text(text)
        return Converted(DOCUMENT, mapping=tmp_path / "map.toml", **options)

    return convert


def test_terms_are_replaced_added_and_removed(mapped):
    found = mapped(
        '[prefixes]\nex = "https://ex.example/"\n[terms.binding]\nmaterial = "ex:madeOf"\n'
        'description = { add = ["rdfs:comment"] }\n[terms.agent]\nname = []'
    )
    assert found["#1-binding", "https://ex.example/madeOf"] == ["calf@en"]
    assert found["#1-binding", "rdfs:comment"] == found["#1-binding", "dcterms:description"] == ["calf@en"]
    assert found["#1-binding", "schema:material"] == found["#1-publisher", "schema:name"] == []


def test_templates_name_agents_and_pages_but_never_merge_two_objects(mapped):
    found = mapped(
        '[iris]\nagent = "{base}agent/{name}"\nobject = "https://ex.example/{shelfmark}"\n'
        'landing-page = "https://ex.example/read/{.//tei:idno}"'
    )
    assert found["", "dcterms:publisher"] == ["https://example.org/tei/agent/heron-co"]
    assert found["", "dcterms:source"] == ["#2-msDesc", "https://ex.example/MS_3"]
    assert found["", "schema:url"] == ["https://ex.example/read/A%201"]


def test_a_template_without_a_value_is_not_applied(mapped):
    assert mapped('[iris]\nagent = "https://ex.example/{key}"')["", "dcterms:publisher"] == ["#1-publisher"]


def test_rules_add_fields_and_report_values_of_the_wrong_kind(mapped):
    rule = '[[rule]]\nname = "{}"\non = "binding"\nxpath = "{}"\nterm = "schema:position"\nas = "integer"\n'
    found = mapped(rule.format("number", "@n") + rule.format("words", "tei:p"))
    assert found["#1-binding", "schema:position"] == ["3^^integer"]
    assert {(f.rule, f.line) for f in found.findings} == {("mapping-value", 5)}
    assert 'rule "words" found "calf"' in found.findings[0].message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[terms.bindng]\nx = []", 'unknown table "bindng" (did you mean "binding"?)'),
        ("[terms.binding]\nmateriel = []", 'did you mean "material"'),
        ('[terms.binding]\nmaterial = "ex:madeOf"', 'material: "ex:madeOf" has no known prefix'),
        ('[terms.binding]\nmaterial = "t2r:grant"', "one of our own terms"),
        ("[terms.binding]\nmaterial = 3", "expected a list"),
        ('[iris]\nagent = "https://ex.example/{nam}"', "did you mean {name}?"),
        ('[iris]\nagent = "agents/{name}"', "does not give an absolute IRI"),
        ('[iris]\nagent = "https://ex.example/one"', "no placeholder"),
        (
            '[[rule]]\nname = "k"\nxpath = "tei:a["\nterm = "schema:about"',
            'rule "k": "tei:a[" is not valid XPath',
        ),
        ('[[rule]]\nname = "k"\nxpath = "tei:a/x:b"\nterm = "schema:about"', 'rule "k"'),
        ('[[rule]]\nname = "k"\nxpath = "tei:a[lower-case(.)]"\nterm = "schema:about"', "lower-case"),
        ('[[rule]]\nname = "k"\nxpath = ".//term"\nterm = "schema:about"', "write tei:term"),
        ('[[rule]]\nxpath = "."', 'rule 1: it needs "term"'),
        ("[[rule]\n", "not valid TOML"),
    ],
)
def test_a_bad_mapping_is_refused_by_name(mapped, text, message):
    with pytest.raises(tei2rdf.OptionError) as raised:
        mapped(text)
    assert "map.toml" in str(raised.value)
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("vocab", "dropped"), [("dc", "https://schema.org/"), ("schema", "http://purl.org/dc/")]
)
def test_vocab_drops_a_vocabulary_but_no_node_or_finding(vocab, dropped):
    for path in (REPOSITORY / "examples" / "tei").glob("*.xml"):
        both, one = tei2rdf.convert(path), tei2rdf.convert(path, vocab=vocab)
        assert dropped not in one.serialize("ntriples")
        assert set(one.graph.subjects()) == set(both.graph.subjects())
        assert set(one.graph.subjects()) - set(one.graph.objects()) <= {one.graph.identifier}
        assert one.findings == both.findings


def test_shelfmarks_that_differ_at_all_give_different_iris(tmp_path):
    (tmp_path / "map.toml").write_text('[iris]\nobject = "https://ex.example/{shelfmark}"')
    marks = ["MS d 3", "MS D 3", "MS d 3*", "MS d. 3", "MS d-3", "MS d_3", "MS d/3"]
    documents = (tei(source=manuscript().replace("MS 3", mark)) for mark in marks)
    iris = {Converted(each, mapping=tmp_path / "map.toml")["", "dcterms:source"][0] for each in documents}
    assert len(iris) == len(marks)
