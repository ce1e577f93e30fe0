import pytest
from support import Converted, manuscript, tei


def converted(bindings, rest=""):
    return Converted(tei(source=manuscript(bindings, rest)))


def test_each_kind_of_child_has_its_own_term():
    found = converted(
        '<binding when="1764-09"><p>Red <material>goat</material>.</p><decoNote>Gilt.</decoNote>'
        '<ab>Lined <material key="silk"/></ab><condition>Worn.</condition></binding><p>Rebound twice.</p>'
    )
    assert found["#1-msDesc", "dcterms:hasPart"] == ["#1-binding"]
    assert found["#1-binding", "dcterms:description"] == ["Red goat.\nLined"]
    assert found["#1-binding", "rdf:value"] == ["Red goat.\nGilt.\nLined\nWorn."]
    assert found["#1-binding", "schema:material"] == ["goat", "silk"]
    assert found["#1-binding", "t2r:decoration"] + found["#1-binding", "t2r:condition"] == ["Gilt.", "Worn."]
    assert found["#1-binding", "dcterms:created"] == ["1764-09^^gYearMonth"]
    assert found["#1-msDesc", "t2r:bindingNote"] == ["Rebound twice."]


@pytest.mark.parametrize(
    ("value", "truth"),
    [("true", ["true^^boolean"]), (" 0", ["false^^boolean"]), ("unknown", []), ("yes", [])],
)
def test_contemporary_is_a_boolean_only_where_it_is_one(value, truth):
    found = converted(f'<binding contemporary="{value}"><p/></binding>')
    assert found["#1-binding", "t2r:contemporary"] == truth
    assert found["#1-binding", "att:contemporary"] == [value.strip()]


def test_a_parts_binding_is_the_parts():
    part = "<physDesc><bindingDesc><binding><p>Wrapper.</p></binding></bindingDesc></physDesc>"
    found = converted("<binding><p>Box.</p></binding>", f"<msPart/><msPart>{part}</msPart>")
    assert found["#1-msDesc", "dcterms:hasPart"] == ["#1-binding", "#1-msPart", "#2-msPart"]
    assert found["#2-msPart", "dcterms:hasPart"] == ["#2-binding"]


def test_only_a_valid_and_unique_id_names_a_node():
    ids = ["cover", "twin", "twin", "1st", " é.1 "]
    found = converted("".join(f'<binding xml:id="{name}"><p/></binding>' for name in ids))
    assert found.of_type("t2r:Binding") == ["#2-binding", "#3-binding", "#4-binding", "#cover", "#é.1"]


def test_years_bce_are_integers_and_other_calendars_stay_in_the_source_layer():
    found = converted('<binding notBefore="-0120" notAfter="0050" when-custom="3 Hen"><p/></binding>')
    assert found["#1-binding", "t2r:earliest"] == []
    assert found["#1-binding", "t2r:earliestYear"] == ["-120^^integer"]
    assert found["#1-binding", "t2r:latest"] == ["0050-12-31^^date"]
    assert found["#1-binding", "att:notBefore"] + found["#1-binding", "att:when-custom"] == ["-0120", "3 Hen"]
    assert found.findings == []
