"""P4, namespaces, wrappers, --header-only, --id and pointers."""

import gzip
import os

import pytest
from lxml import etree
from support import tei, with_rights

from tei2rdf.model.errors import NotTeiError, OptionError, ReadError
from tei2rdf.model.tei import NAMESPACE, TEI, XML_ID, XML_LANG, name_of
from tei2rdf.read import RULES, check_id

NS = f'xmlns="{NAMESPACE}"'
BARE = tei().replace(NS, "")
HEADER = f"<teiHeader {NS}><fileDesc/></teiHeader>"
OAI = '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><record><text>{}</text></record></OAI-PMH>'


def test_p4_becomes_p5(read_from):
    publication = """<publisher TEIform="publisher"><xref url="https://example.org/">H</xref><ptr target="a b"/>
    </publisher><date value="1999-03" certainty="high"/><date value="Lent 1999"/><dateRange from="1998"/>"""
    p4 = tei(publication, root='id="m1" lang="en"').replace(NS, "").replace("TEI ", "TEI.2 ")
    tree = read_from(f"<teiCorpus.2>{p4.replace('TEI>', 'TEI.2>')}</teiCorpus.2>")
    assert tree.is_p4
    assert [(name_of(e), dict(e.attrib)) for e in tree.root.find(".//{*}publicationStmt").iter()][1:] == [
        ("publisher", {}),
        ("ref", {"target": "https://example.org/"}),
        ("ptr", {"target": "#a #b"}),
        ("date", {"when": "1999-03", "cert": "high"}),
        ("date", {"when-custom": "Lent 1999"}),
        ("date", {"from": "1998"}),
    ]
    assert dict(tree.documents[0].find(TEI + "TEI").attrib) == {XML_ID: "m1", XML_LANG: "en"}


def test_p5_without_a_namespace_keeps_its_faults(read_from):
    tree = read_from(tei('<publisher lang="en"/>').replace(NS, ""))
    assert dict(tree.root.find(f".//{TEI}publisher").attrib) == {"lang": "en"}


def test_a_stray_child_without_a_namespace_stays_so(read_from):
    assert read_from(with_rights('<licence xmlns=""/>')).root.find(".//licence") is not None


@pytest.mark.parametrize(
    ("content", "documents", "rules"),
    [
        (HEADER, ["teiHeader"], []),
        (f"<article>{HEADER}</article>", ["teiHeader"], []),
        ("<bncDoc><teiHeader><fileDesc/></teiHeader></bncDoc>", ["teiHeader"], []),
        (f"<teiCorpus {NS}>{HEADER}{tei()}</teiCorpus>", ["teiCorpus"], []),
        (OAI.format(tei() * 2), ["TEI", "TEI"], []),
        (OAI.format(BARE), ["TEI"], ["wrong-namespace"]),
        (tei().replace("http://www.tei", "https://www.tei"), ["TEI"], ["wrong-namespace"]),
    ],
)
def test_the_outermost_documents(read_from, content, documents, rules):
    tree = read_from(content)
    assert [name_of(each) for each in tree.documents] == documents
    assert all(each.find(f".//{TEI}fileDesc") is not None for each in tree.documents)
    assert [finding.rule for finding in tree.findings] == rules
    assert set(rules) <= set(RULES)


@pytest.mark.parametrize(
    "content",
    [
        "<project><TEI>yes</TEI></project>",
        f"<listPerson {NS}/>",
        f'<elementSpec {NS}><egXML xmlns="http://www.tei-c.org/ns/Examples">{BARE}</egXML></elementSpec>',
        f'<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform">{tei()}</stylesheet>',
    ],
)
def test_other_xml(read_from, content):
    with pytest.raises(NotTeiError, match="its root element is"):
        read_from(content)


@pytest.mark.parametrize(("second", "unique"), [("b", True), ("a", False), (" a ", False), ("a&#32;", False)])
def test_unique_ids(read_from, second, unique):
    assert read_from(tei(root='xml:id="a"', body=f'<p xml:id="{second}"/>')).is_unique_id("a") is unique


BROKEN = "<p>never & closed" + "\n" * 50_000


@pytest.mark.parametrize(
    "save", [str.encode, lambda t: t.encode("utf-16"), lambda t: gzip.compress(t.encode())]
)
@pytest.mark.parametrize(
    ("template", "lines"),
    [
        ("{}", [4]),
        (f"<teiCorpus {NS}>{HEADER}{{0}}{{0}}</teiCorpus>", [4, 50_012]),
        (f"<TEI {NS}>{HEADER}<text><text/></text>{{0}}<!-- <text> -->{{0}}</TEI>", [4, 50_012]),
        (OAI.format("{0}{0}"), [4, 50_012]),
    ],
)
def test_header_only_gives_every_header_and_parses_no_text(read_from, save, template, lines):
    member = tei(title="<!-- </teiHeader><text> -->", body=BROKEN)
    tree = read_from({"a.xml": save(template.format(member))}, header_only=True)
    assert [tree.locate(each)[1] for each in tree.root.iter(TEI + "publisher")] == lines
    assert tree.root.find(f".//{TEI}body") is None


def test_header_only_reads_little_of_a_long_file(read_from, monkeypatch):
    sizes, os_read = [], os.read
    monkeypatch.setattr(os, "read", lambda descriptor, size: sizes.append(size) or os_read(descriptor, size))
    tree = read_from({"a.xml": tei(title="x" * 20_000, body="<p/>" * 1_000_000)}, header_only=True)
    assert tree.root.findtext(f".//{TEI}publisher") == "Heron Press"
    assert 20_000 < sum(sizes) < 40_000


@pytest.mark.parametrize(
    ("expression", "key"),
    [
        ("path", "document"),
        ("xml:id", "m%C3%A9"),
        ("//tei:idno[@type='DOI']", "10.5555/a%20b%23"),
        ("/TEI/teiHeader//idno[@type = 'DOI' and not(ref)]", "10.5555/a%20b%23"),
        ("teiHeader/*/publicationStmt/idno[2]", "..%2Fup"),
        ("concat('urn:x:', count(//idno) * 2)", "urn:x:4"),
    ],
)
def test_id(read_from, expression, key):
    check_id(expression)
    document = tei('<idno type="DOI"> 10.5555/a\n b# </idno><idno>../up</idno>', root='xml:id="mé"')
    assert read_from(document, id=expression).iri == f"https://example.org/tei/{key}"


@pytest.mark.parametrize("expression", ["xml:id", "//idno"])
def test_a_file_without_the_id(read_from, expression):
    with pytest.raises(ReadError, match="no identifier") as caught:
        read_from(tei("<idno> </idno>"), id=expression)
    assert caught.value.rule == "missing-id"


@pytest.mark.parametrize("expression", ["", "//idno[", "xmlid", "idno", "//x:idno", "upper-case(@n)"])
def test_a_bad_id_is_refused_at_the_start(expression):
    with pytest.raises(OptionError, match="--id"):
        check_id(expression)


def defining(*patterns, **parts):
    definitions = "".join(
        f'<prefixDef ident="x" matchPattern="{match}" replacementPattern="{form}"/>'
        for match, form in patterns
    )
    encoding = f"<encodingDesc><listPrefixDef>{definitions}</listPrefixDef></encodingDesc>"
    return tei(**parts).replace("</teiHeader>", f"{encoding}</teiHeader>")


@pytest.mark.parametrize(
    ("pointer", "whole"),
    [
        ("x:by/4.0", "https://example.net/by_4.0$"),
        ("x:Été", "https://example.org/a/b/people.xml#Été"),
        ("../c", "https://example.org/a/c"),
        ("#local", "#local"),
        ("mailto:a@example.org", "mailto:a@example.org"),
    ],
)
def test_pointers(read_from, pointer, whole):
    patterns = ("([a-z]+)/(.+)", r"https://example.net/$1_$2\$"), (r"(\p{L}+)", "people.xml#$1")
    parts = {"publication": '<publisher xml:base="b/"/>', "root": 'xml:base="https://example.org/a/"'}
    tree = read_from(defining(*patterns, **parts))
    assert tree.resolve(pointer, tree.root.find(f".//{TEI}publisher")) == whole


def test_a_member_uses_its_own_prefixes_then_its_corpus_and_never_its_siblings(read_from):
    members = defining(("(a)", "own:$1")) + tei()
    tree = read_from(defining(("(.)", "all:$1")).replace("</TEI>", f"{members}</TEI>"))
    resolved = [[tree.resolve(p, each) for p in ("x:a", "x:b")] for each in tree.root.iter(TEI + "publisher")]
    assert resolved == [["all:a", "all:b"], ["own:a", "all:b"], ["all:a", "all:b"]]


@pytest.mark.parametrize("pattern", ["(a+)+b", "(a|a)*b", "(", "((a{999}){999}){999}"])
def test_a_catastrophic_or_broken_pattern_is_a_warning(read_from, pattern):
    tree, pointer = read_from(defining((pattern, "$1"))), "x:" + "a" * 200
    assert tree.resolve(pointer, tree.root) == pointer
    assert [finding.rule for finding in tree.findings] == ["prefix-not-resolved"]


def test_comments_and_instructions_leave_no_nodes(read_from):
    for doctype in ("", "<!DOCTYPE TEI>"):
        tree = read_from(doctype + tei("<publisher>He<!--x-->r<?y z?>o<![CDATA[n]]></publisher>"))
        assert tree.root.findtext(f".//{TEI}publisher") == "Heron"
        assert list(tree.root.iter(etree.Comment, etree.PI)) == []
