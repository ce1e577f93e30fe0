"""A statement that stands in the header, but not where TEI puts it."""

import pytest
from rights.markup import available, cc, corpus_of, document
from support import write

import tei2rdf

OPEN = available(cc("by"))
CLOSED = available("<p>Not for distribution.</p>")
PLACES = {
    "notesStmt": ("<sourceDesc>", "<notesStmt><note>{}</note></notesStmt><sourceDesc>"),
    "editionStmt": ("<publicationStmt>", "<editionStmt>{}</editionStmt><publicationStmt>"),
    "sourceDesc": ("</sourceDesc>", "{}</sourceDesc>"),
    "encodingDesc": ("</teiHeader>", "<encodingDesc><p>{}</p></encodingDesc></teiHeader>"),
    "teiHeader": ("</teiHeader>", "{}</teiHeader>"),
}


def with_stray(stray, own=OPEN, place="notesStmt"):
    mark, markup = PLACES[place]
    return document(own).replace(mark, markup.format(stray))


@pytest.fixture
def rows(tmp_path):
    return lambda text, **options: tei2rdf.licences(write(tmp_path, {"a.xml": text}) / "a.xml", **options)


@pytest.mark.parametrize("place", PLACES)
def test_a_limit_anywhere_in_the_header_is_a_doubt(rows, place):
    (row,) = rows(with_stray(CLOSED, place=place))
    assert (row["commercial"], row["derivatives"], row["licences"]) == ("unknown", "unknown", ["CC-BY-4.0"])
    assert "is out of place" in row["reason"]
    assert row["wording"] == "Not for distribution."


@pytest.mark.parametrize(
    ("stray", "answer"),
    [
        (cc("by-nc"), "unknown"),
        (cc("by", 'from="2999"'), "unknown"),
        (available("", 'status="restricted"'), "unknown"),
        (available(cc("by") + "<p>The herons decide on Tuesdays.</p>"), "unknown"),
        (OPEN, "yes"),
        (cc("by"), "yes"),
        (available("<p>Licensed under CC BY 4.0.</p>", 'status="free"'), "yes"),
        (available(""), "yes"),
        (f"<bibl>A cited work {CLOSED}</bibl>", "yes"),
        (f'<egXML xmlns="http://www.tei-c.org/ns/Examples">{CLOSED}</egXML>', "yes"),
    ],
)
def test_only_what_may_set_other_terms_is_a_doubt(rows, stray, answer):
    assert rows(with_stray(stray))[0]["commercial"] == answer


def test_one_in_the_text_is_not_the_documents(rows):
    assert rows(document(OPEN, body=f"<p>{CLOSED}</p>"))[0]["commercial"] == "yes"


def test_it_grants_nothing_stops_the_default_and_leaves_a_no(rows):
    (row,) = rows(with_stray(OPEN, own=""), default_licence="CC0-1.0")
    assert (row["commercial"], row["licences"]) == ("unknown", [])
    assert rows(with_stray(OPEN, own=available(cc("by-nc"))))[0]["commercial"] == "no"


def test_it_goes_with_the_header_whose_statement_applies(rows):
    found = rows(corpus_of(with_stray(CLOSED), document(), document(OPEN)))
    assert [row["commercial"] for row in found] == ["unknown", "unknown", "yes"]
    found = rows(corpus_of(document(OPEN), with_stray(CLOSED, own=""), with_stray(OPEN, own="")))
    assert [(row["commercial"], bool(row["withheld_for"])) for row in found] == [
        ("yes", True),
        ("unknown", False),
        ("yes", False),
    ]


@pytest.mark.parametrize(("ruled", "answer"), [(with_stray(CLOSED), "yes"), (document(OPEN), "unknown")])
def test_only_a_ruling_on_both_statements_settles_it(rows, tmp_path, ruled, answer):
    ruling = f'[[ruling]]\nwording = "{rows(ruled)[0]["wording_id"]}"\nlicences = ["CC-BY-4.0"]'
    write(tmp_path, {"r.toml": ruling})
    assert rows(with_stray(CLOSED), rulings=tmp_path / "r.toml")[0]["commercial"] == answer
