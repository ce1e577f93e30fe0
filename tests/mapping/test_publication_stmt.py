import pytest
from support import Converted, tei


def test_each_agency_keeps_its_own_details():
    found = Converted(
        tei(
            '<publisher>Heron Press</publisher><pubPlace>Ely</pubPlace><date when="1999"/>'
            "<distributor>Fen Archive</distributor><address><street>Quay</street></address><idno>7</idno>"
        )
    )
    assert found["", "schema:publication"] == ["#1-publication", "#2-publication"]
    assert found["", "dcterms:publisher"] == ["#1-distributor", "#1-publisher"]
    assert found["", "schema:publisher"] == ["#1-publisher"]
    assert found["#1-publication", "schema:location"] == ["#1-pubPlace"]
    assert found["#1-publication", "t2r:latest"] == ["1999-12-31^^date"]
    assert found["#2-publication", "t2r:role"] == ["distributor"]
    assert found["#2-publication", "t2r:detail"] == ["#1-address", "#1-idno"]
    assert found["#2-publication", "t2r:latest"] == []
    assert found["#1-distributor", "schema:address"] == ["#1-address"]
    assert found["#1-publisher", "schema:address"] == []


def test_the_prose_form_keeps_its_paragraphs_and_names_no_agency():
    found = Converted(tei("<p>Not published.</p><p>Ask the  editor.</p>"))
    assert found["#1-publicationStmt", "rdf:value"] == ["Not published.\nAsk the editor."]
    assert found["", "schema:publication"] == []


@pytest.mark.parametrize(
    ("agency", "name", "classes"),
    [
        ("<publisher>Heron</publisher>", "Heron", ["schema:Organization"]),
        ("<authority>Heron</authority>", "Heron", []),
        ("<authority><orgName>Heron</orgName></authority>", "Heron", ["schema:Organization"]),
        (
            "<publisher><persName><forename>Aphra</forename><surname>Behn</surname></persName></publisher>",
            "Aphra Behn",
            ["schema:Person"],
        ),
        ("<publisher>Heron, <email>a@heron.example</email></publisher>", "Heron", ["schema:Organization"]),
        ("<distributor>Heron <address><street>Quay</street></address></distributor>", "Heron", []),
    ],
)
def test_an_agency_has_its_name_and_only_the_class_that_tei_supports(agency, name, classes):
    found = Converted(tei(agency))
    [agent] = found["", "dcterms:publisher"]
    assert found[agent, "schema:name"] == [name]
    assert found[agent, "rdf:type"] == ["dcterms:Agent", *classes]


def test_an_empty_agency_is_a_node_only_if_its_attributes_say_something():
    found = Converted(tei('<publisher/><distributor ref="https://id.example/7 #local private:7" key="k7"/>'))
    assert found["", "dcterms:publisher"] == ["#1-distributor"]
    assert found["#1-distributor", "schema:sameAs"] == ["https://id.example/7"]
    assert found["#1-distributor", "t2r:key"] == ["k7"]


@pytest.mark.parametrize(
    ("date", "issued", "bounds"),
    [
        ('<date when="0987"/>', "0987^^gYear", "0987-01-01 0987-12-31"),
        ('<date when="2024-02">whenever</date>', "2024-02^^gYearMonth", "2024-02-01 2024-02-29"),
        ('<date when="2012-03-04+02:00"/>', "2012-03-04+02:00^^date", "2012-03-04+02:00 2012-03-04+02:00"),
        ('<date when="2011-05-04T10:00:00Z"/>', "2011-05-04T10:00:00Z^^dateTime", "2011-05-04 2011-05-04"),
        ('<date type="release" when-iso="2011"/>', "2011^^gYear", "2011-01-01 2011-12-31"),
        ('<date when-iso="1850/1860"/>', None, "1850-01-01 1860-12-31"),
        ('<date from="2019" to="2020-06"/>', None, "2019-01-01 2020-06-30"),
        ('<date notBefore="2019">2019</date>', None, "2019-01-01"),
        ("<date>2000.</date>", "2000^^gYear", "2000-01-01 2000-12-31"),
        ("<date>August 2017</date>", "2017-08^^gYearMonth", "2017-08-01 2017-08-31"),
        ("<date>2000-Oct-04</date>", "2000-10-04^^date", "2000-10-04 2000-10-04"),
        ("<date>23-10-2000</date>", "2000-10-23^^date", "2000-10-23 2000-10-23"),
        ("<date>4. júlí 2011</date>", "2011-07-04^^date", "2011-07-04 2011-07-04"),
        ("<date>2011年5月4日</date>", "2011-05-04^^date", "2011-05-04 2011-05-04"),
        ("<date>01/02/2024</date>", None, "2024-01-01 2024-12-31"),
        ("<date>2019–2025</date>", None, "2019-01-01 2025-12-31"),
        ("<date>1706 [1705]</date>", None, ""),
        ("<date>c. 1706</date>", None, ""),
        ("<date>Perseus 2.5</date>", None, ""),
        ('<date calendar="#hijri">1320</date>', None, ""),
        ('<date type="scanned" when="2011"/>', None, ""),
        ('<date when="2001-04-31">2001</date>', None, ""),
        ('<date when="-0044-03-15"/>', None, ""),
        ('<date when="20011"/>', None, ""),
        ('<date when="--06"/>', None, ""),
    ],
)
def test_a_date_says_no_more_than_its_value(date, issued, bounds):
    found = Converted(tei("<publisher>Heron</publisher>" + date))
    assert found["", "dcterms:issued"] == found["", "schema:datePublished"] == ([issued] if issued else [])
    days = found["#1-publication", "t2r:earliest"] + found["#1-publication", "t2r:latest"]
    assert days == [day + "^^date" for day in bounds.split()]


def test_only_identifying_idnos_identify():
    found = Converted(
        tei(
            '<publisher>Heron</publisher><idno type="collection">Western</idno><idno type="DOI"> </idno>'
            '<idno type="ISBN-13">978-3</idno><idno type="URL">https://heron.example/</idno>'
            '<idno type="URI">https://heron.example/item 12</idno>'
        )
    )
    assert found["", "t2r:idno"] == ["#1-idno", "#3-idno", "#4-idno", "#5-idno"]
    assert found["#1-idno", "schema:propertyID"] + found["#1-idno", "schema:value"] == [
        "collection",
        "Western",
    ]
    assert found["", "dcterms:identifier"] == ["978-3", "https://heron.example/item 12"]
    assert found["", "schema:url"] == ["https://heron.example/item%2012"]


def test_pointers_are_see_also():
    links = '<ptr target="https://a.example/1"/><listRef><ref target="https://a.example/2">2</ref></listRef>'
    found = Converted(tei("<publisher>Heron</publisher>" + links))
    assert found["", "rdfs:seeAlso"] == ["https://a.example/1", "https://a.example/2"]


def test_schema_org_gets_no_email_on_a_place_and_no_organisation_as_editor():
    document = tei("<publisher/><pubPlace>Ely <email>desk@fen.example</email></pubPlace>").replace(
        "</titleStmt>", "<editor><orgName>Fen Society</orgName></editor></titleStmt>"
    )
    found = Converted(document)
    assert (found["#1-pubPlace", "t2r:email"], found["#1-pubPlace", "schema:email"]) == (
        ["desk@fen.example"],
        [],
    )
    assert (found["", "schema:contributor"], found["", "schema:editor"]) == (["#1-editor"], [])
    assert "edited by Fen Society" in found["", "t2r:citation"][0]


def test_a_name_in_two_languages_is_one_agent_and_is_credited_once():
    names = '<orgName xml:lang="de">Moorverlag</orgName><orgName xml:lang="en">Fen Press</orgName>'
    found = Converted(tei(f"<publisher>{names}<ref>https://fen.example/</ref></publisher>"))
    assert found["#1-publisher", "schema:name"] == ["Moorverlag@de"]
    assert found["#1-publisher", "schema:alternateName"] == ["Fen Press@en"]
    assert found["", "t2r:citation"] == ["Marsh papers. Published by Moorverlag."]


def test_a_credit_line_drops_a_catalogues_separators():
    found = Converted(tei("<publisher>Heron Press,</publisher>", title="Marsh papers :"))
    assert found["", "t2r:citation"] == ["Marsh papers. Published by Heron Press."]


def test_a_document_that_has_lost_its_publication_stmt_gets_a_warning():
    for broken in (tei().replace("publicationStmt", "notesStmt"), tei().replace("teiHeader", "teiheader")):
        assert [(f.severity, f.rule) for f in Converted(broken).findings] == [
            ("warning", "no-publicationStmt")
        ]
