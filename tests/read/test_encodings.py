"""Encodings, and files that are not XML."""

import pytest
from support import tei

from tei2rdf.model.errors import NotTeiError, ReadError


def saved(name, declared, actual, before=""):
    declaration = f'<?xml version="1.0" encoding="{declared}"?>' if declared else ""
    return (before + declaration + tei(f"<publisher>{name}</publisher>")).encode(actual)


@pytest.mark.parametrize(
    ("name", "declared", "actual"),
    [
        ("青鷺書房", "Shift_JIS", "shift_jis"),
        ("髙①書房", "Shift_JIS", "cp932"),
        ("青鷺書房", "Windows-31J", "cp932"),
        ("青鷺書房", "EUC-JP", "euc_jp"),
        ("青鷺書房", "ISO-2022-JP", "iso2022_jp"),
        ("通", "GB2312", "gb2312"),
        ("Цапля", "KOI8-R", "koi8_r"),
        ("Цапля", "windows-1251", "cp1251"),
        ("Héron", "iso-8859-1", "latin-1"),
        ("Héron", "x-mac-roman", "mac_roman"),
        ("Héron", "IBM037", "cp037"),
        ("Héron", "utf8", "utf-8"),
        ("Héron", "UTF-8", "utf-8-sig"),
        ("Héron 𝔅", "UTF-16", "utf-16"),
        ("Héron", "UTF-16", "utf-16-be"),
        ("Héron", None, "utf-16"),
        ("Héron", None, "utf-16-le"),
        ("Héron", "UTF-32", "utf-32"),
    ],
)
def test_any_declared_encoding(read_from, name, declared, actual):
    tree = read_from(saved(name, declared, actual))
    assert (tree.root.findtext(".//{*}publisher"), tree.findings) == (name, [])


@pytest.mark.parametrize(
    ("name", "declared", "actual", "said"),
    [
        ("Héron", "ISO-8859-1", "utf-8", "UTF-8"),
        ("Héron", "US-ASCII", "utf-8", "UTF-8"),
        ("Héron", "ISO-8859-1", "utf-8-sig", "UTF-8"),
        ("Héron", "UTF-16", "utf-8", "UTF-8"),
        ("青鷺書房", "Shift_JIS", "utf-8", "UTF-8"),
        ("Héron", "UTF-8", "utf-16", "UTF-16"),
        ("“Héron”", "ISO-8859-1", "cp1252", "windows-1252"),
    ],
)
def test_bytes_that_are_plainly_another_encoding_are_read_so_with_a_warning(
    read_from, name, declared, actual, said
):
    tree = read_from(saved(name, declared, actual))
    (finding,) = tree.findings
    assert tree.root.findtext(".//{*}publisher") == name
    assert f'declares the encoding "{declared}", but its bytes are {said}' in finding.message


@pytest.mark.parametrize("declared", ["UTF-8", "US-ASCII", None])
def test_bytes_whose_encoding_cannot_be_told_are_refused_at_their_line(read_from, declared):
    with pytest.raises(ReadError, match=r"^document.xml:4: .*encoding.* the byte 0xE9 is not valid"):
        read_from(saved("Héron", declared, "latin-1"))


@pytest.mark.parametrize("declared", ["ANSI", "zlib", "rot13", "unicode_escape", "idna"])
def test_an_unknown_encoding(read_from, declared):
    with pytest.raises(ReadError, match=f'encoding "{declared}" is unknown'):
        read_from(saved("Heron", declared, "ascii"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("blank_lines", [0, 3])
def test_lines_are_counted_as_an_editor_counts_them(read_from, encoding, newline, blank_lines):
    text = "\n" * blank_lines + '<?xml version="1.0"\n?>' + tei()
    tree = read_from(text.replace("\n", newline).encode(encoding))
    assert tree.locate(tree.root.find(".//{*}publisher")) == ("document.xml", 5 + blank_lines)


@pytest.mark.parametrize("doctype", ["", '<!DOCTYPE TEI [<!ENTITY e "<a/>"><!ATTLIST p n CDATA "1">]>'])
def test_lines_are_exact_in_a_long_file(read_from, doctype):
    filler = "<!-- <p> --><![CDATA[<p>]]><lb n='>'/>" + "\n" * 70_000
    tree = read_from(doctype + tei(body=f"{filler}<address/>\n\n<binding>\n\n</binding>"))
    found = tree.root.iter("{*}publisher", "{*}address", "{*}binding")
    assert [tree.locate(each)[1] for each in found] == [4, 70_007, 70_009]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "the file is empty"),
        ("%PDF-1.7", "not XML but a PDF"),
        ("version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
        ("Dear colleague", "does not start with an element"),
        (tei("<publisher>Marsh & Fen</publisher>"), ':4: .*write "&" as "&amp;"'),
        (tei("<publisher>Marsh\x0b</publisher>"), ":4: .*control character"),
        (tei("<publisher>Marsh</publsher>"), ":4: .*mismatch: publisher line 4 and publsher"),
        (tei("<x:publisher/>"), ":4: .*declare the prefix"),
        (tei("\n<<<<<<< HEAD\n"), ":5: .*unfinished merge"),
        (tei()[:-7], "cut short"),
        (tei() + tei(), ":9: .*may follow the root"),
    ],
)
def test_a_refusal_gives_the_true_cause(read_from, content, cause):
    with pytest.raises(ReadError, match=cause) as caught:
        read_from(content)
    assert not isinstance(caught.value, NotTeiError)


@pytest.mark.parametrize(
    "content",
    [tei() + "\x1a", '<?xml version="1.1"?>' + tei(), tei(root='xmlns:x="no uri"'), tei(root='xml:id="1 a"')],
)
def test_harmless_oddities_are_read(read_from, content):
    assert read_from(content).root.findtext(".//{*}publisher") == "Heron Press"
