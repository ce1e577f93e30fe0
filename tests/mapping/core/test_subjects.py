import pytest
from support import Converted, manuscript, tei, with_rights

BY = "http://creativecommons.org/licenses/by/4.0/"
NC = "http://creativecommons.org/licenses/by-nc/4.0/"
LICENCE = f'<licence target="{BY}"/>'
RIGHTS = f"<availability>{LICENCE}</availability>"
CITED = f"<bibl><title>Print</title>{RIGHTS}</bibl>"


def licensed(found):
    return sorted(
        subject.fragment for subject, predicate, _ in found.graph if predicate.endswith("terms/license")
    )


@pytest.mark.parametrize(
    ("parts", "parent", "link", "subject"),
    [
        ({"source": CITED}, "", "dcterms:source", "1-bibl"),
        ({"source": f"<listBibl>{CITED}</listBibl>"}, "", "schema:isBasedOn", "1-bibl"),
        ({"source": f"<p>From {CITED}</p>"}, "", "dcterms:source", "1-bibl"),
        (
            {"source": f"<biblStruct><monogr>{RIGHTS}</monogr></biblStruct>"},
            "",
            "dcterms:source",
            "1-biblStruct",
        ),
        ({"source": f"<bibl>{CITED}</bibl>"}, "#1-bibl", "dcterms:references", "2-bibl"),
        (
            {"source": manuscript(rest=f"<additional><adminInfo>{RIGHTS}</adminInfo></additional>")},
            "",
            "dcterms:source",
            "1-msDesc",
        ),
        (
            {"source": manuscript(rest=f"<additional><surrogates>{CITED}</surrogates></additional>")},
            "#1-msDesc",
            "dcterms:hasFormat",
            "1-bibl",
        ),
        ({"body": f"<bibl/><p>{CITED}</p>"}, "", "schema:citation", "2-bibl"),
        ({"body": f"<annotation>{LICENCE}</annotation>"}, "", "dcterms:hasPart", "1-annotation"),
    ],
)
def test_a_statement_belongs_to_the_nearest_thing_and_no_other(parts, parent, link, subject):
    found = Converted(tei(**parts))
    assert licensed(found) == [subject]
    assert found[parent, link] == ["#" + subject]


@pytest.mark.parametrize(
    "parts",
    [
        {"body": f"<p>{RIGHTS}</p>"},
        {"source": RIGHTS},
        {"source": f"<publicationStmt><publisher>Other</publisher>{RIGHTS}</publicationStmt>"},
        {"body": f'<egXML xmlns="http://www.tei-c.org/ns/Examples">{RIGHTS}</egXML>'},
        {"body": f'<egXML xmlns="http://www.tei-c.org/ns/Examples">{with_rights(LICENCE)}</egXML>'},
    ],
)
def test_a_stray_statement_or_an_example_licenses_nothing(parts):
    found = Converted(tei(**parts))
    assert licensed(found) == []
    assert found["", "dcterms:publisher"] == ["#1-publisher"]


def test_a_citation_inside_a_statement_keeps_its_licence_to_itself():
    source = "<bibl>Print <availability><p>CC BY 4.0</p></availability></bibl>"
    assert licensed(Converted(with_rights(f"<p>See {source}</p>"))) == ["1-bibl"]


def test_only_a_silent_member_takes_its_corpuss_rights():
    members = [tei(), with_rights("<p>Ask us.</p>"), tei(f"<p>Licensed under {NC}</p>")]
    corpus = (
        with_rights(LICENCE)
        .replace("TEI", "teiCorpus")
        .replace("<text><body><p/></body></text>", "".join(members))
    )
    found = Converted(corpus)
    assert found["", "dcterms:hasPart"] == ["#1-TEI", "#2-TEI", "#3-TEI"]
    assert [found[f"#{n}-TEI", "dcterms:license"] for n in (1, 2, 3)] == [[BY], [], [NC]]
    assert found["#1-TEI", "dcterms:rights"] == ["#1-availability"]


def test_a_subject_has_enough_to_be_credited():
    titles = (
        'Sub</title><title type="main">Main</title><author>Aphra Behn<idno>Q1</idno></author>'
        '<editor>Fen Society</editor><editor role="translator">Moor Circle</editor><title type="sub">x'
    )
    found = Converted(tei('<publisher>Heron</publisher><idno type="DOI">10.5555/x</idno>', title=titles))
    assert found["", "dcterms:title"] == ["Main"]
    assert found["", "dcterms:creator"] + found["", "schema:translator"] == ["#1-author", "#2-editor"]
    assert found["", "t2r:citation"] == [
        "Main, by Aphra Behn, edited by Fen Society, translated by Moor Circle. "
        "Published by Heron. https://doi.org/10.5555/x"
    ]


def test_an_object_has_its_shelfmark_keeper_and_date():
    origin = '<history><origin><origDate notBefore="1400" notAfter="1450">s. xv</origDate></origin></history>'
    found = Converted(tei(source=manuscript(rest=origin)))
    terms = ["dcterms:identifier", "t2r:repository", "t2r:dateOfOrigin", "t2r:latest"]
    assert [found["#1-msDesc", term] for term in terms] == [
        ["MS 3"],
        ["Fen Library"],
        ["s. xv"],
        ["1450-12-31^^date"],
    ]
