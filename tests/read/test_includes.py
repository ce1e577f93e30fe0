"""XInclude."""

import re
import socket
import sys

import pytest
from lxml import etree
from support import manuscript, tei, with_rights, write

from tei2rdf.model.errors import ReadError
from tei2rdf.read import included_files

NS = 'xmlns="http://www.tei-c.org/ns/1.0"'
LICENCE = f"<licence {NS}>Free</licence>"
COMMON = f"""<TEI {NS}><teiHeader/><text xml:lang="de">
<licence xml:id="a">Other</licence>
<licence xml:id="b" n="x/y">Frei</licence>tail</text></TEI>"""


def include(href, more="", fallback=None):
    inside = "" if fallback is None else f"<xi:fallback>{fallback}</xi:fallback>"
    return (
        f'<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{href}" {more}>{inside}</xi:include>'
    )


def corpus(*members):
    header = "<teiHeader><fileDesc><publicationStmt/></fileDesc></teiHeader>"
    return f"<teiCorpus {NS}>{header}{''.join(members)}</teiCorpus>"


def rights(tree):
    """What the availability holds, as compact XML."""
    text = etree.tostring(tree.root.find(".//{*}availability"), encoding=str, with_tail=False)
    return re.sub(r' xmlns(:xi)?="[^"]*"', "", text.partition(">")[2].removesuffix("</availability>"))


@pytest.mark.parametrize(
    ("href", "name", "content"),
    [
        ("l.xml", "tei/l.xml", LICENCE),
        ("../my%20rights/é.xml", "my rights/é.xml", LICENCE),
        ("..\\common\\l.xml", "common/l.xml", LICENCE),
        ("l.xml", "tei/l.xml", "<licence>Free</licence>"),
        ("l.xml", "tei/l.xml", LICENCE.encode("utf-16")),
    ],
)
def test_a_whole_file(read_from, href, name, content):
    files = {"tei/a.xml": with_rights(f"a {include(href, fallback='<p/>')} b"), name: content}
    tree = read_from(files)
    assert (rights(tree), tree.findings, tree.gaps) == ("a <licence>Free</licence> b", [], [])
    assert tree.locate(tree.root.find(".//{http://www.tei-c.org/ns/1.0}licence")) == (name, 1)
    assert read_from(files, using=included_files) == [name]


@pytest.mark.parametrize(
    "pointer",
    [
        "b",
        "element(b)",
        "element(/1/2/2)",
        "element(gone) xpointer(id('b'))",
        "xmlns(t=http://www.tei-c.org/ns/1.0)xpointer(//t:licence[@n='x/y'])",
        "xpointer(/TEI/text/licence[2])",
        "xpointer(TEI//*[@xml:id='b'])",
        "xpath(//*[local-name()='licence'][last()])",
    ],
)
@pytest.mark.parametrize("header_only", [False, True])
def test_a_pointer_borrows_a_part_with_its_language(read_from, pointer, header_only):
    files = {"a.xml": with_rights(include("c.xml", f'xpointer="{pointer}"')), "c.xml": COMMON}
    tree = read_from(files, header_only=header_only)
    assert rights(tree) == '<licence xml:id="b" n="x/y" xml:lang="de">Frei</licence>'
    assert tree.locate(tree.root.find(".//{*}licence")) == ("c.xml", 3)
    assert read_from(files, using=included_files) == []


def test_a_pointer_into_the_same_document(read_from):
    document = with_rights(include("", 'xpointer="terms"'), body='<p xml:id="terms">Free</p>')
    for content in (document, {"a.xml": document}):
        tree = read_from(content)
        assert rights(tree) == '<p xml:id="terms">Free</p>'
        assert not tree.is_unique_id("terms")


def test_text_stays_text(read_from):
    statement = "<p>(" + include("t.txt", 'parse="text" encoding="latin-1"') + ")</p>"
    tree = read_from({"a.xml": with_rights(statement), "t.txt": "<é>".encode("latin-1")})
    assert rights(tree) == "<p>(&lt;é&gt;)</p>"


def test_includes_nest_repeat_and_follow_xml_base(read_from):
    files = {
        "a.xml": with_rights(include("one.xml") * 2, root='xml:base="parts/"'),
        "parts/one.xml": f"<licence {NS}>\n{include('sub/two.xml')}</licence>",
        "parts/sub/two.xml": "\n\n<p>Free</p>",
    }
    tree = read_from(files)
    assert rights(tree) == "<licence>\n<p>Free</p></licence>" * 2
    assert [tree.locate(p) for p in tree.root.iterfind(".//{*}licence/{*}p")] == [
        ("parts/sub/two.xml", 3)
    ] * 2
    assert read_from(files, using=included_files) == ["parts/one.xml", "parts/sub/two.xml"]


def test_lines_in_long_including_and_included_files(read_from):
    far = "\n" * 70_000
    body = include("b.xml") + include("b.xml", 'xpointer="x"') + far + "<address/>"
    tree = read_from({"a.xml": tei(body=body), "b.xml": f'<div>{far}<address xml:id="x"/></div>'})
    places = [tree.locate(each) for each in tree.root.iter("{*}address")]
    assert places == [("b.xml", 70_001), ("b.xml", 70_001), ("a.xml", 70_007)]


@pytest.mark.parametrize(
    ("href", "more", "cause"),
    [
        ("https://example.org/l.xml", "", "remote"),
        ("//example.org/l.xml", "", "remote"),
        ("gone.xml", "", "no such file"),
        (".", "", "not a file"),
        ("", "", "neither href nor xpointer"),
        ("../secret.xml", "", "outside the root"),
        ("../secret.xml", 'parse="text"', "outside the root"),
        ("secret.xml", 'xml:base="../"', "outside the root"),
        (".git/config", 'parse="text"', "hidden"),
        ("broken.xml", "", "on its line 2, not well-formed"),
        ("c.xml", 'parse="text" encoding="zlib"', "not text in the encoding"),
        ("c.xml", 'xpointer="gone"', "selects nothing"),
        ("c.xml", 'xpointer="xpointer(//x:y)"', "not XPath 1.0"),
        ("c.xml", 'xpointer="xpointer(//*[count(//*[//*])])"', "plain downward XPath"),
    ],
)
def test_an_unread_include_is_a_warning_and_a_gap(read_from, tmp_path, href, more, cause):
    write(tmp_path, {"secret.xml": LICENCE, "root/.git/config": "token"})
    files = {"a.xml": with_rights(include(href, more)), "broken.xml": "<a>\n</b>", "c.xml": COMMON}
    tree = read_from(files)
    ((element, description),), (finding,) = tree.gaps, tree.findings
    assert (finding.rule, finding.line, len(element)) == ("include-not-read", 4, 0)
    assert cause in description
    assert read_from(files, using=included_files) == []


@pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links")
def test_a_link_does_not_lead_an_include_out_of_the_root(read_from, tmp_path):
    write(tmp_path, {"secret.xml": LICENCE, "root/a.xml": ""})
    (tmp_path / "root/l.xml").symlink_to(tmp_path / "secret.xml")
    assert "outside the root" in read_from({"a.xml": with_rights(include("l.xml"))}).gaps[0][1]


def test_the_network_is_never_touched(read_from):
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/x"
        doctype = f'<!DOCTYPE TEI SYSTEM "{url}" [<!ENTITY e SYSTEM "{url}"><!ENTITY % p SYSTEM "{url}">%p;]>'
        assert len(read_from({"a.xml": doctype + with_rights(include(url), body="&e;")}).findings) == 2
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_a_fallback_stands_in_and_may_itself_include(read_from):
    statement = include("gone.xml", fallback=f"x<p>See</p>{include('l.xml')}y")
    tree = read_from({"a.xml": with_rights(statement), "l.xml": LICENCE})
    assert rights(tree) == "x<p>See</p><licence>Free</licence>y"
    assert "its fallback stands in" in tree.gaps[0][1]


GONE = include("gone.xml")


@pytest.mark.parametrize(
    ("document", "gap"),
    [
        (tei(GONE), "publicationStmt"),
        (tei("").replace("<publicationStmt></publicationStmt>", GONE), "fileDesc"),
        (f"<TEI {NS}><teiHeader>{GONE}</teiHeader></TEI>", "teiHeader"),
        (f"<TEI {NS}>{GONE}<text/></TEI>", "TEI"),
        (tei(source=manuscript(rest=GONE)), "msDesc"),
        (tei(source=manuscript(f"<binding>{GONE}</binding>")), "binding"),
        (tei().replace("</teiHeader>", f"{GONE}<encodingDesc>{GONE}</encodingDesc></teiHeader>"), None),
        (tei(title=GONE, body=GONE), None),
        (corpus(GONE), None),
    ],
)
def test_a_gap_is_only_where_rights_may_be(read_from, document, gap):
    tree = read_from({"a.xml": document})
    assert [etree.QName(element).localname for element, _ in tree.gaps] == ([gap] if gap else [])
    assert tree.findings


def test_an_include_shown_as_an_example_is_not_followed(read_from):
    assert read_from({"a.xml": tei(body=f"<egXML>{GONE}</egXML>")}).findings == []


def test_files_in_a_circle_are_refused_and_none_vanishes(read_from):
    files = {"a.xml": corpus(include("b.xml")), "b.xml": corpus(include("a.xml"))}
    with pytest.raises(ReadError, match=r"circle: a\.xml > b\.xml > a\.xml"):
        read_from(files)
    assert read_from(files, using=included_files) == []


@pytest.mark.parametrize("header_only", [False, True])
def test_members_belong_to_a_corpus_only_if_it_can_be_read(read_from, header_only):
    files = {"all.xml": corpus(include("a.xml"), include("b.xml")), "a.xml": tei(), "b.xml": "<TEI>"}
    assert read_from(files, using=included_files, header_only=header_only) == ["a.xml"]
    files["all.xml"] = files["all.xml"][:-3]
    assert read_from(files, using=included_files, header_only=header_only) == []


def test_an_unknown_entity_in_an_included_file_is_judged_where_it_lands(read_from):
    with pytest.raises(ReadError, match=r"^a\.xml: in p\.xml:2, the entity"):
        read_from({"a.xml": with_rights(include("p.xml")), "p.xml": "<p>\n&who;</p>"})
    (finding,) = read_from({"a.xml": tei(body=include("p.xml"))}).findings
    assert (finding.file, finding.line) == ("p.xml", 2)


def test_a_large_file_arrives_unchanged(read_from):
    words = "".join(f'<w xml:id="w{n}">{n}</w>, ' for n in range(1500))
    text = f'<div xml:lang="la">a\n<p n="1">{words}</p>b<p/>c\n<p>{words}</p>d</div>'
    tree = read_from({"a.xml": with_rights(include("b.xml")), "b.xml": text})
    assert rights(tree) == text
    assert [tree.locate(p) for p in tree.root.iterfind(".//{*}div/{*}p")] == [("b.xml", n) for n in (2, 2, 3)]


def test_header_only_follows_an_included_header_and_leaves_an_included_text(read_from):
    files = {
        "a.xml": f"<TEI {NS}>{include('h.xml')}{include('t.xml')}</TEI>",
        "h.xml": f"<teiHeader {NS}>{LICENCE}</teiHeader>",
        "t.xml": f"<text {NS}><address/></text>",
    }
    tree = read_from(files, header_only=True)
    assert [etree.QName(each).localname for each in tree.root.iter()] == ["TEI", "teiHeader", "licence"]
