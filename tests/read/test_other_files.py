"""The list of other files that a reading depends on, and its digest."""

import pytest
from support import tei

from tei2rdf.read import dependencies

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'
TERMS = f'<availability {XI}><p>Ask.</p><xi:include href="more.txt" parse="text"/></availability>'
USES = {
    "an include, and its own": {
        "a.xml": tei(f'<xi:include {XI} href="terms.xml"/>'),
        "terms.xml": TERMS,
        "more.txt": "First.",
    },
    "a part that a pointer borrows": {
        "a.xml": tei(f'<xi:include {XI} href="b.xml" xpointer="x"/>'),
        "b.xml": '<r><p xml:id="x">Ask.</p></r>',
    },
    "a DTD, and an entity that only it declares": {
        "a.xml": '<!DOCTYPE TEI SYSTEM "house.dtd">' + tei("&terms;"),
        "house.dtd": '<!ENTITY terms SYSTEM "terms.ent">',
        "terms.ent": "<p>Ask.</p>",
    },
    "an include that an entity brings": {
        "a.xml": '<!DOCTYPE TEI [<!ENTITY terms SYSTEM "terms.ent">]>' + tei("&terms;"),
        "terms.ent": f'<xi:include {XI} href="b.xml"/>',
        "b.xml": "<p>Ask.</p>",
    },
}


@pytest.mark.parametrize("case", USES)
def test_the_digest_sees_each_file_edited_removed_and_supplied(read_from, tmp_path, case):
    files = USES[case]
    whole = read_from(files, using=dependencies)
    assert [file.name for file in whole.consulted] == list(files)[1:]
    for name in list(files)[1:]:
        assert read_from({**files, name: files[name] + " "}, using=dependencies).digest != whole.digest
        (tmp_path / "root" / name).unlink()
        without = read_from({each: files[each] for each in files if each != name}, using=dependencies)
        assert without.digest != whole.digest
        assert [file.name for file in without.consulted if file.problem] == [name]
    assert read_from({**files, "unrelated.xml": "<r/>"}, using=dependencies) == whole


def test_an_entity_declared_in_a_dtd_file_is_no_document_of_its_own(read_from):
    files = USES["a DTD, and an entity that only it declares"]
    assert read_from(files, using=dependencies).included == ["terms.ent"]


def test_a_file_that_another_makes_unreadable_still_lists_it(read_from):
    files = {"a.xml": '<!DOCTYPE TEI [<!ENTITY t SYSTEM "t.ent">]>' + tei("&t;"), "t.ent": "<p>"}
    found = read_from(files, using=dependencies)
    assert (found.included, [file.name for file in found.consulted]) == ([], ["t.ent"])


def test_the_parsers_own_limits_are_told_apart(read_from):
    from tei2rdf.model.errors import ReadError

    with pytest.raises(ReadError, match="nested more than 2,048 deep"):
        read_from("<a>" * 3000 + "</a>" * 3000, {"max_depth": 5000})
    with pytest.raises(ReadError, match="default attributes"):
        read_from(f'<!DOCTYPE a [<!ATTLIST b c CDATA "{"x" * 100_000}">]><a>{"<b/>" * 10_000}</a>')
