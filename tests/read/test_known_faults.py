"""Ten kinds of input that have broken other converters, each in a file of our own and a reference one."""

import pyoxigraph
import pytest
import rdflib
from rdflib import DCTERMS, RDF, Literal, URIRef
from support import manuscript, run, tei, with_rights, write

import tei2rdf

T2R, ATT = "https://w3id.org/tei2rdf/ns#", "https://w3id.org/tei2rdf/att#"
XSD = "http://www.w3.org/2001/XMLSchema#"
BY = "https://creativecommons.org/licenses/by/4.0/"
PRESS = "<publisher>Heron Press</publisher>"


def bindings(*attributes):
    return manuscript("".join(f"<binding {each}><p>Vellum.</p></binding>" for each in attributes))


OURS = {
    "empty-identifier": tei(
        '<publisher ref="" key="">Heron Press</publisher><idno type="DOI"/><idno type="ORCID"> </idno>'
        '<availability><licence target=""/></availability>'
    ),
    "language-tags": tei(
        f'{PRESS}<idno type="shelfmark">HP-1</idno><availability><p>Ohne Gewähr.</p>'
        f'<licence target="{BY}" xml:lang="fr">Voir le lien.</licence></availability><date>1999</date>',
        root='xml:lang="de"',
    ),
    "space-in-url": tei(
        f'{PRESS}<idno type="URI">https://example.org/fen maps/1</idno>'
        f'<availability><licence target=" {BY} "/></availability>'
    ),
    "mixed-content": tei(
        f"{PRESS}<address><addrLine>Loft 2</addrLine><addrLine>Eel Lane</addrLine></address>"
        '<availability><licence>"Ask" <hi>us</hi> &amp; <!-- comment -->C:\\fen</licence></availability>'
    ),
    "optional-parts-missing": tei(
        f"{PRESS}<address><street>Eel Lane</street></address><address><country>Wales</country></address>",
        bindings('when="1600"', ""),
    ),
    "date-precision": tei(
        f'{PRESS}<date when="1999-04"/>', bindings('when="0850"', 'when="1850-06-21+02:00"')
    ),
    "bce-year": tei(PRESS, bindings('when="-0044"', 'notBefore="-0200" notAfter="-0001"')),
    "duplicate-id": tei(PRESS, bindings('xml:id="cover"', 'xml:id="cover"')),
    "entity-from-dtd": '<!DOCTYPE TEI SYSTEM "gone.dtd">' + with_rights("<p>&rightsHolder;</p>"),
    "reversed-range": tei(
        PRESS, bindings('from="1620" to="1580"', 'from="1750-04-01" to="1700"', 'from="1700-04-01" to="1700"')
    ),
}


@pytest.fixture(params=["ours", "reference"])
def case(request):
    def content(name):
        if request.param == "ours":
            return OURS[name].encode()
        return (request.getfixturevalue("shared") / "cases" / f"{name}.xml").read_bytes()

    content.pick = lambda ours, reference: ours if request.param == "ours" else reference
    return content


def literals(result):
    """The literals outside the source layer, exactly as written."""
    quads = pyoxigraph.parse(result.serialize("ntriples"), pyoxigraph.RdfFormat.N_TRIPLES)
    values = (quad.object for quad in quads if not quad.predicate.value.startswith(ATT))
    return [value for value in values if isinstance(value, pyoxigraph.Literal)]


def texts(result):
    return {value.value for value in literals(result)}


def nodes(result, kind):
    return set(result.graph.subjects(RDF.type, URIRef(T2R + kind)))


def licences(result):
    return [str(licence) for licence in result.graph.objects(None, DCTERMS.license)]


def test_empty_identifiers_link_to_nothing(case):
    result = tei2rdf.convert(case("empty-identifier"))
    assert not [iri for iri in result.graph.objects() if isinstance(iri, URIRef) and iri.endswith(("/", "#"))]
    assert all(text.strip() for text in texts(result))
    assert licences(result) == []
    assert case.pick("Heron Press", "Quillmere Press") in texts(result)


def test_words_carry_their_language_and_codes_do_not(case):
    result = tei2rdf.convert(case("language-tags"))
    tagged = {(value.value, value.language) for value in literals(result)}
    german, french, code = case.pick(
        ("Ohne Gewähr.", "Voir le lien.", "HP-1"), ("Frei nutzbar.", "Usage libre.", "QM-77")
    )
    assert {(german, "de"), (french, "fr"), (code, None)} <= tagged
    assert (code, "de") not in tagged
    assert [date.language for date in result.graph.objects(None, DCTERMS.issued)] == [None]
    assert len(licences(result)) == 1


def test_a_blank_in_a_url(case):
    result = tei2rdf.convert(case("space-in-url"))
    assert licences(result) == [BY.replace("https", "http")]
    assert any(text.startswith("https://") and " " in text for text in texts(result))


@pytest.mark.filterwarnings("ignore:ConjunctiveGraph")
def test_mixed_content(case):
    result = tei2rdf.convert(case("mixed-content"))
    for ours, theirs in (("turtle", "turtle"), ("json-ld", "json-ld"), ("rdfxml", "xml"), ("ntriples", "nt")):
        assert set(rdflib.Graph().parse(data=result.serialize(ours), format=theirs)) == set(result.graph)
    (licence,), (address,) = nodes(result, "Licence"), nodes(result, "Address")
    words = str(result.graph.value(licence, RDF.value))
    assert {'"', "&", "\\"} <= set(words)
    assert "comment" not in words and "check wording" not in words
    assert case.pick("Loft 2 Eel Lane", "Unit 4 Reed Quay") in " ".join(
        result.graph.value(address, RDF.value).split()
    )


def test_optional_parts_may_be_missing(case):
    result = tei2rdf.convert(case("optional-parts-missing"))
    assert [len(nodes(result, kind)) for kind in ("Address", "Binding")] == [2, 2]
    assert len(set(result.graph.subjects(URIRef("https://schema.org/streetAddress")))) == 1
    assert not {"", "None"} & texts(result)


def test_a_date_keeps_its_precision(case):
    dated = {
        (value.value, value.datatype.value) for value in literals(tei2rdf.convert(case("date-precision")))
    }
    ours = {"0850": "gYear", "1999-04": "gYearMonth", "1850-06-21+02:00": "date"}
    expected = case.pick(
        ours, {"0987": "gYear", "2011": "gYear", "1764-09": "gYearMonth", "2012-03-04+02:00": "date"}
    )
    assert {(value, XSD + kind) for value, kind in expected.items()} <= dated


def test_years_before_the_era_stay_in_the_source_layer(case):
    result = tei2rdf.convert(case("bce-year"))
    assert result.conforms
    dates = [
        each.value for each in literals(result) if each.datatype.value.endswith(("Year", "Month", "date"))
    ]
    assert not [date for date in dates if date.startswith(("-", "0000"))]
    assert any(value.startswith("-0") for _, name, value in result.graph if name.startswith(ATT))


def test_a_repeated_id_is_a_violation_and_merges_nothing(case):
    result = tei2rdf.convert(case("duplicate-id"))
    assert any(each.severity == "violation" and '"cover"' in each.message for each in result.findings)
    assert len(nodes(result, "Binding")) == 2


def test_an_entity_from_an_absent_dtd_costs_one_file(case, tmp_path):
    write(tmp_path, {"bad.xml": case("entity-from-dtd"), "good.xml": tei()})
    done = run("convert", tmp_path, "-f", "ntriples")
    assert done.returncode == 1
    assert "rightsHolder" in done.stderr
    assert "/tei/good" in done.stdout and "/tei/bad" not in done.stdout


def test_a_reversed_range_is_a_warning_and_is_not_swapped(case):
    result = tei2rdf.convert(case("reversed-range"))
    assert result.conforms
    assert [each.rule for each in result.findings if each.severity == "warning"] == ["reversed-range"] * 2
    assert (None, URIRef(T2R + "earliest"), Literal("1580-01-01", datatype=XSD + "date")) not in result.graph
