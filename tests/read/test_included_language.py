"""An included element keeps the language that it has in its own file."""

import pytest
from support import tei, with_rights, write

import tei2rdf

NS = 'xmlns="http://www.tei-c.org/ns/1.0"'
XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'


def including(more="", inside="", root='xml:lang="de"'):
    return with_rights(
        f'<xi:include href="parts/terms.xml" {more}>{inside}</xi:include>', root=f"{XI} {root}"
    )


def licence_in(tree):
    return tree.root.find(".//{*}licence")


@pytest.mark.parametrize(
    ("more", "part", "language"),
    [
        ("", f"<licence {NS}/>", ""),
        ('xml:lang="fr"', f"<licence {NS}/>", ""),
        ("", f'<licence {NS} xml:lang="la"/>', "la"),
        ('xpointer="x"', f'<p {NS}><licence xml:id="x"/></p>', ""),
        ('xpointer="x"', f'<p {NS} xml:lang="la"><licence xml:id="x"/></p>', "la"),
        ('xpointer="x"', f'<p {NS} xml:lang="DE"><licence xml:id="x"/></p>', "de"),
        ("", f'<xi:include {XI} href="inner.xml"/>', ""),
        ('xpointer="absent"', "<p/>", "de"),
        ('xpointer="absent" xml:lang="fr"', "<p/>", "fr"),
    ],
)
def test_language(read_from, more, part, language):
    files = {"a.xml": including(more, "<xi:fallback><licence/></xi:fallback>"), "parts/terms.xml": part}
    tree = read_from({**files, "parts/inner.xml": f"<licence {NS}/>"})
    assert licence_in(tree).xpath("string(ancestor-or-self::*[@xml:lang][1]/@xml:lang)") == language


def test_nothing_is_added_where_no_language_is_stated(read_from):
    tree = read_from({"a.xml": including(root=""), "parts/terms.xml": f"<licence {NS}/>"})
    assert dict(licence_in(tree).attrib) == {}


def test_an_included_member_of_a_german_corpus_is_not_german(tmp_path):
    header = "<teiHeader><fileDesc><publicationStmt><p>Verlag</p></publicationStmt></fileDesc></teiHeader>"
    corpus = f'<teiCorpus {NS} {XI} xml:lang="de">{header}<xi:include href="b.xml"/></teiCorpus>'
    result = tei2rdf.convert(write(tmp_path, {"a.xml": corpus, "b.xml": tei()}) / "a.xml")
    tags = {str(value): value.language for value in result.graph.objects() if hasattr(value, "language")}
    assert (tags["Marsh papers"], "" in tags, result.findings) == (None, False, [])
