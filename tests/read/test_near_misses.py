"""Files that are almost readable: in another code page, in SGML, or with misspelt element names."""

import pytest
from support import tei

from tei2rdf.model.errors import NotTeiError, ReadError


def declaring(label, title):
    return f'<?xml version="1.0" encoding="{label}"?>'.encode() + tei(title="@").encode().replace(b"@", title)


def title_and_warnings(tree):
    return tree.root.findtext(".//{*}title"), [finding.message for finding in tree.findings]


@pytest.mark.parametrize(
    ("label", "iso", "page", "title"),
    [
        ("ISO-8859-2", "iso8859-2", "1250", "Świętość źródła, książka"),
        ("latin2", "iso8859-2", "1250", "Šťastný život"),
        ("ISO-8859-5", "iso8859-5", "1251", "Повесть — временных лет"),
        ("ISO-8859-7", "iso8859-7", "1253", "Άλφα – βήτα"),
        ("ISO-8859-8", "iso8859-8", "1255", "ספר – תורה"),
        ("ISO-8859-6", "iso8859-6", "1256", "كتاب – الفهرست"),
        ("ISO-8859-9", "iso8859-9", "1254", "Şeyh’in ığdır"),
        ("ISO-8859-13", "iso8859-13", "1257", "Žemaičių – kalba"),
        ("ISO-8859-15", "iso8859-15", "1252", "L’été"),
        ("TIS-620", "tis-620", "874", "ภาษา – ไทย"),
    ],
)
def test_a_windows_code_page_under_an_iso_name(read_from, label, iso, page, title):
    read, [warning] = title_and_warnings(read_from(declaring(label, title.encode(f"cp{page}"))))
    assert read == title
    assert f"its bytes are windows-{page}" in warning
    honest = title.encode(iso, "ignore")
    assert title_and_warnings(read_from(declaring(label, honest))) == (honest.decode(iso), [])


def test_windows_quotes_pasted_into_true_latin_2_leave_its_letters_alone(read_from):
    title = b"\x84" + "Świętość, książka".encode("iso8859-2") + b"\x94"
    read, [warning] = title_and_warnings(read_from(declaring("ISO-8859-2", title)))
    assert (read, "partly windows-1250" in warning) == ("„Świętość, książka”", True)


@pytest.mark.parametrize("label", ["ISO-8859-1", "ISO-8859-3"])
def test_a_control_code_that_no_code_page_explains_is_named(read_from, label):
    _, [warning] = title_and_warnings(read_from(declaring(label, b"M\x81nchen")))
    assert "0x81 on line 3 is a control code" in warning


@pytest.mark.parametrize(
    "content",
    [
        b'<!DOCTYPE TEI.2 PUBLIC "-//TEI//DTD TEI Lite 1.0//EN"><TEI.2><p>Caf\xe9</TEI.2>',
        b"<!doctype tei.2 system 'teilite.dtd'><tei.2><teiheader></tei.2>",
        b'<!DOCTYPE TEI.2 SYSTEM "tei2.dtd" [<!ENTITY yogh SDATA "[yogh]">]><TEI.2/>',
        b'<!DOCTYPE TEI.2 SYSTEM "tei2.dtd" [<!ENTITY % l PUBLIC "ISO 8879:1986//ENTITIES Latin 1//EN">]><TEI.2/>',
        b'<!SGML "ISO 8879:1986"><TEI.2></TEI.2>',
        b"<TEI.2><teiHeader type=text></teiHeader></TEI.2>",
        b"<TEI.2><teiHeader></></TEI.2>",
    ],
)
def test_sgml_is_called_so(read_from, content):
    with pytest.raises(ReadError, match=r":1: this is SGML, not XML .* convert it"):
        read_from(content)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (tei(body="<p n=1/>"), "not well-formed XML"),
        ('<?xml version="1.0"?><TEI.2><p n=1/></TEI.2>', "not well-formed XML"),
        (b"<TEI.2><p>Caf\xe9</p></TEI.2>", "save it as UTF-8"),
        ("<!doctype html><html><br></html>", "an HTML page"),
    ],
)
def test_other_faults_are_not_called_sgml(read_from, content, cause):
    with pytest.raises(ReadError, match=cause):
        read_from(content)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (tei().lower(), "<tei> where TEI has <TEI>"),
        ("<TEICORPUS/>", "<TEICORPUS> where TEI has <teiCorpus>"),
        ("<TEI2><teiheader/></TEI2>", "<TEI2> where TEI has <TEI.2>"),
        ("<record>\n<TeiHeader/></record>", ":2: .*<TeiHeader> where TEI has <teiHeader>"),
        ("<div><tei-teiheader/></div>", "<tei-teiheader> where"),
        ('<TEI xmlns="urn:house"><text/></TEI>', 'in the namespace "urn:house"'),
    ],
)
def test_a_near_miss_of_tei_says_so(read_from, content, cause):
    with pytest.raises(NotTeiError, match=cause) as refusal:
        read_from(content)
    assert "nearly TEI" in str(refusal.value)


@pytest.mark.parametrize(
    "content",
    [
        "<ead><eadheader><filedesc><publicationstmt/></filedesc></eadheader></ead>",
        '<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform"><teiHeader xmlns=""/></stylesheet>',
    ],
)
def test_other_xml_is_no_near_miss(read_from, content):
    with pytest.raises(NotTeiError, match=": not TEI"):
        read_from(content)
