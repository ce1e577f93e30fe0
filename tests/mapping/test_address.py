import pytest
from support import Converted, tei

ADDRESS = "<address><addrLine>Quay</addrLine></address>"


def converted(address):
    return Converted(tei("<publisher>Heron</publisher>" + address, root='xml:lang="en"'))


def test_structured_parts_fill_their_fields_and_codes_have_no_language():
    found = converted(
        '<address type="billing" role="sender return"><country key="FR"/><settlement>Lyon</settlement>'
        "<postCode>69002</postCode><postBox>BP 5</postBox><district>Perrache</district><region>Rhône</region>"
        "<street><num>30</num>, Cours de Verdun</street></address>"
    )
    expected = {
        "schema:addressCountry": ["FR"],
        "schema:addressLocality": ["Lyon@en"],
        "schema:postalCode": ["69002"],
        "schema:postOfficeBoxNumber": ["BP 5"],
        "schema:addressRegion": ["Rhône@en"],
        "schema:streetAddress": ["30, Cours de Verdun@en"],
        "schema:contactType": ["billing"],
        "t2r:district": ["Perrache@en"],
        "t2r:role": ["return", "sender"],
    }
    assert {term: found["#1-address", term] for term in expected} == expected


def test_lines_and_untyped_names_keep_their_order_and_are_not_guessed_at():
    found = converted("<address><addrLine>Unit <num>4</num></addrLine><name>Ely</name></address>")
    assert found["#1-address", "rdf:value"] == ["Unit 4\nEly@en"]
    assert found["#1-address", "schema:streetAddress"] == found["#1-address", "schema:addressLocality"] == []


def test_parts_are_found_in_lines_and_typed_names_but_not_in_notes():
    found = converted(
        '<address><addrLine><postCode>Z1</postCode> <name type="city">Ely</name></addrLine>'
        "<note>Formerly in <settlement>Soham</settlement></note></address>"
    )
    assert found["#1-address", "schema:addressLocality"] == ["Ely@en"]
    assert found["#1-address", "schema:postalCode"] == ["Z1"]


def test_a_bad_type_stays_in_the_source_layer():
    found = converted('<address type="head office"><addrLine>Quay</addrLine></address>')
    assert found["#1-address", "att:type"] == ["head office"]
    assert found["#1-address", "schema:contactType"] == []


@pytest.mark.parametrize(
    ("parts", "owner", "link"),
    [
        ({"publication": f"<publisher>Heron{ADDRESS}</publisher>"}, "#1-publisher", "schema:address"),
        ({"publication": f"<publisher/><pubPlace>{ADDRESS}</pubPlace>"}, "#1-pubPlace", "schema:address"),
        (
            {"publication": f"<authority><orgName>O{ADDRESS}</orgName></authority>"},
            "#1-authority",
            "schema:address",
        ),
        ({"publication": f"{ADDRESS}<publisher>Heron</publisher>"}, "", "schema:mentions"),
        ({"body": f"<person><residence>{ADDRESS}</residence></person>"}, "#1-person", "schema:address"),
        ({"body": f"<place><location>{ADDRESS}</location></place>"}, "#1-place", "schema:address"),
        ({"body": f"<person><note>Wrote to {ADDRESS}</note></person>"}, "", "schema:mentions"),
        ({"body": f"<closer>{ADDRESS}</closer>"}, "", "schema:mentions"),
    ],
)
def test_an_address_hangs_on_its_owner_alone(parts, owner, link):
    found = Converted(tei(**parts))
    assert found[owner, link] == ["#1-address"]
    owners = {subject for subject, predicate, _ in found.graph if predicate.endswith("/address")}
    assert len(owners) == (link == "schema:address")
