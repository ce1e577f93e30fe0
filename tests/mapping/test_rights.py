import pytest
from support import Converted, manuscript, tei, with_rights

BY = "http://creativecommons.org/licenses/by/4.0/"
CC0 = "http://creativecommons.org/publicdomain/zero/1.0/"


def test_status_gives_access_rights_and_no_licence():
    found = Converted(with_rights("<p>Freely available.</p>", 'status="free"'))
    assert found["", "dcterms:accessRights"] == ["t2r:Free"]
    assert found["", "dcterms:license"] == found["", "schema:conditionsOfAccess"] == []
    assert Converted(with_rights("<p/>", 'status="Free"'))["", "dcterms:accessRights"] == []


def test_prose_in_admin_info_is_the_objects_condition_of_access():
    access = '<availability status="restricted"><p>Ask.</p></availability>'
    admin = f"<additional><adminInfo>{access}</adminInfo></additional>"
    found = Converted(tei(source=manuscript(rest=admin)))
    assert found["#1-msDesc", "schema:conditionsOfAccess"] == ["Ask."]
    assert found["", "dcterms:accessRights"] == []


@pytest.mark.parametrize(
    ("dating", "day", "in_force"),
    [
        ('from="2030-03"', "2030-02-28", False),
        ('from="2030-03"', "2030-03-01", True),
        ('when="2030"', "2045-01-01", True),
        ('notAfter="2030"', "2030-12-31", True),
        ('to="2030"', "2031-01-01", False),
        ('from="2020" notBefore="2031"', "2030-01-01", False),
        ('from-iso="2031"', "2030-01-01", False),
        ('from="2030-01-01+14:00"', "2030-01-01", True),
        ('from="-0044" to="12000"', "2030-01-01", True),
        ('notBefore="12000"', "2030-01-01", False),
        ('to="-0044"', "2030-01-01", False),
        ('from="soon"', "2030-01-01", False),
        ('from-custom="Reiwa 20"', "2030-01-01", False),
        ('cert="low"', "2030-01-01", False),
    ],
)
def test_only_a_licence_known_to_be_in_force_is_the_documents(dating, day, in_force):
    found = Converted(with_rights(f'<licence target="{BY}" {dating}/>'), on=day)
    assert found["#1-grant", "t2r:licence"] == [BY]
    assert found["", "dcterms:license"] == found["", "schema:license"] == [BY] * in_force


def test_link_and_words_that_disagree_conflict_and_warn():
    found = Converted(with_rights(f'<licence target="{BY}">CC BY-NC 4.0</licence>'))
    assert found["#1-grant", "t2r:conflictsWith"] == ["#2-grant"]
    assert found["", "dcterms:license"] == [BY]
    [warning] = found.findings
    assert (warning.severity, warning.rule, warning.element) == ("warning", "licence-conflict", "licence")
    assert "links to CC-BY-4.0, but its words name CC-BY-NC-4.0" in warning.message


def test_an_unknown_target_is_kept_and_not_described():
    found = Converted(with_rights('<licence target="https://heron.example/terms"/>'))
    assert found["", "dcterms:license"] == ["https://heron.example/terms"]
    assert found.of_type("dcterms:LicenseDocument") == []


def test_struck_out_words_are_kept_but_grant_nothing():
    found = Converted(with_rights(f'<p><del><ref target="{BY}">CC BY 4.0</ref></del> Ask us.</p>'))
    assert found["#1-availability", "rdf:value"] == ["CC BY 4.0 Ask us."]
    assert found["", "t2r:grant"] == []


@pytest.mark.parametrize(
    ("document", "licences"),
    [
        (tei(), [CC0]),
        (tei("<p>Unpublished draft.</p>"), [CC0]),
        (with_rights("<licence/>", 'status="unknown"'), [CC0]),
        (with_rights("<p/>", 'status="restricted"'), []),
        (with_rights("<p>Copyright Heron Press.</p>"), []),
        (tei("<p>All rights reserved.</p>"), []),
        (with_rights(f'<licence target="{BY}"/>'), [BY]),
    ],
)
def test_a_default_licence_applies_only_where_the_document_says_nothing(document, licences):
    found = Converted(document, default_licence="CC0-1.0")
    assert found["", "dcterms:license"] == licences
    assert (found["#1-grant", "t2r:evidence"] == ["configured"]) == (licences == [CC0])


def test_a_rights_statement_is_no_licence():
    evaluated = "http://rightsstatements.org/vocab/CNE/1.0/"
    found = Converted(with_rights(f'<licence target="{evaluated}"/>'))
    assert found["", "dcterms:rights"] == ["#1-availability", evaluated]
    assert found["", "dcterms:license"] == found["", "schema:license"] == []
    assert found[evaluated, "rdf:type"] == ["dcterms:RightsStatement"]


@pytest.mark.parametrize(
    ("licence", "written"),
    [
        (f'<licence target="{BY}">This licence does not apply to this text.</licence>', []),
        (f'<licence target="{BY}">We plan to release this under CC BY 4.0.</licence>', []),
        (f'<licence target="{BY}">The herons decide on Tuesdays.</licence>', [BY]),
        ('<licence target="javascript:void(0)"/>', []),
    ],
)
def test_the_licence_triple_stands_beside_unread_words_and_not_beside_a_denial(licence, written):
    found = Converted(with_rights(licence))
    assert found["", "dcterms:license"] == found["", "schema:license"] == written
    assert found["#1-verdict", "t2r:commercial"] == ["unknown"]
