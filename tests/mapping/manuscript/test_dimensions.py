from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from mapping.manuscript.records import MS, record, values

from tei2rdf.mapping.manuscript import lengths
from tei2rdf.model.terms import value_of


def measured(markup):
    return record(
        f"<physDesc><objectDesc><supportDesc><extent>{markup}</extent></supportDesc></objectDesc></physDesc>"
    )


@pytest.mark.parametrize(
    ("unit", "height", "expected"),
    [
        ("mm", ">210", "210//"),
        ("cm", ">97,8", "978//"),
        ("in", ">9.5", "241.3//"),
        ("in", ">6⅛", "155.575//"),
        ("metre", ">0.28", "280//"),
        ("mm", ">20 1/2 cm", "205//"),
        ("", ">203mm", "203//"),
        ("cm", 'unit="mm">210', "210//"),
        ("mm", 'quantity="134">c. 130', "134//"),
        ("mm", ">ca. 250", "250//"),
        ("mm", ">164 +/- 1", "164//"),
        ("mm", ">182 (172)", "182//"),
        ("mm", ">266–72", "/266/272"),
        ("cm", ">18.5 - 20", "/185/200"),
        ("mm", 'min="101" max="111">101-111', "/101/111"),
        ("in", 'atMost="6">Up to 6 inches', "//152.4"),
        ("mm", ">at least 305", "/305/"),
        ("cm", ">15.5+", "/155/"),
        ("", ">210", "//"),
        ("line", ">3", "//"),
        ("mm", ">3 lines", "//"),
        ("mm", ">1,250", "//"),
        ("mm", ">343 / 338", "//"),
        ("mm", ">157 and 160", "//"),
        ("mm", 'quantity="000">', "//"),
        ("mm", 'quantity="NaN">', "//"),
    ],
)
def test_a_side_is_in_millimetres_or_has_no_number(unit, height, expected):
    found = measured(f'<dimensions unit="{unit}"><height {height}</height></dimensions>')
    sides = ("t2r:height", "t2r:minHeight", "t2r:maxHeight")
    assert "/".join("".join(values(found, MS, "t2r:dimensions", side)) for side in sides) == expected


@given(
    st.text('0123456789٣²½ ./,-–+()[]?cmin"', max_size=12), st.sampled_from(["mm", "in", ""]), st.booleans()
)
def test_any_words_give_positive_decimals_or_nothing(text, unit, as_attribute):
    length = lengths.read("", unit, text) if as_attribute else lengths.read(text, unit)
    numbers = [Decimal(value_of(term)) for term in length if term]
    assert all(number > 0 for number in numbers)
    assert numbers == sorted(numbers)


def test_dim_and_measure_are_sides_by_their_type():
    found = measured(
        '<dimensions type="rim" unit="cm"><dim type="diameter">18</dim><dim type="thickness">2</dim></dimensions>'
        '<measure type="leaf" quantity="90"/>'
        '<measure type="height" unit="cm">30</measure><measure type="width" unit="cm">20</measure>'
    )
    assert found[MS, "t2r:dimensions"] == ["#1-dimensions", "#2-measure"]
    assert values(found, "#1-dimensions", "t2r:diameter") + values(found, "#1-dimensions", "t2r:depth") == [
        "180",
        "20",
    ]
    assert found["#1-dimensions", "t2r:kind"] == ["rim"]
    assert found["#2-measure", "t2r:height"] + found["#2-measure", "t2r:width"] == [
        "300^^decimal",
        "200^^decimal",
    ]


def test_a_repeated_side_is_a_further_measurement():
    found = measured('<dimensions type="leaf" unit="mm"><height>10</height><height>20</height></dimensions>')
    assert [values(found, node, "t2r:height") for node in found[MS, "t2r:dimensions"]] == [["10"], ["20"]]
    assert values(found, MS, "t2r:dimensions", "t2r:kind") == ["leaf", "leaf"]


def test_a_measurement_says_what_it_is_of():
    size = '<dimensions unit="mm"><height>5</height></dimensions>'
    found = record(
        f"<physDesc><handDesc><handNote><list><item>{size}</item></list></handNote></handDesc></physDesc>"
        f"<additional><surrogates>{size}</surrogates></additional><msPart><p>{size}</p></msPart>"
    )
    assert values(found, MS, "t2r:dimensions", "t2r:section") == ["handNote"]
    assert values(found, "#1-msPart", "t2r:dimensions", "t2r:section") == ["msPart"]


def test_an_empty_template_gives_nothing():
    assert (
        measured('<dimensions type="leaf" unit="mm"><height/><width/></dimensions>').of_type("t2r:Dimensions")
        == []
    )
