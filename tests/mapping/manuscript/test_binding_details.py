import csv

import pytest
from mapping.manuscript.records import MS, record, values

import tei2rdf
from tei2rdf.mapping.manuscript.binding_terms import BindingTerms, read_own
from tei2rdf.model.data import MAPPINGS, read_toml

BINDING = "#1-binding"
LOB, AAT = "http://w3id.org/lob/concept/", "http://vocab.getty.edu/aat/"


def bound(content, **options):
    return record(bindings=f"<binding>{content}</binding>", **options)


@pytest.mark.parametrize(
    ("text", "language", "labels"),
    [
        ("Brown CALF.", "", "calfskin"),
        ("calf-skin, Calfskin, calf skin", "en-gb", "calfskin"),
        ("second half of the century; an environment for a cupboard", "", ""),
        ("half calf", "", "calfskin, half covers"),
        ("in the first half, calf", "", "calfskin"),
        ("traces of clasps", "", "clasps"),
        ("blindtooled", "", "blind tooling"),
        ("tooled in blind", "", "blind tooling, tooling"),
        ("oak boards", "", "boards, oak, wood, wooden boards"),
        ("iron-gall ink, water-stained", "", ""),
        ("Schweinsleder; das gilt", "de", "pigskin"),
    ],
)
def test_whole_terms_are_found_in_their_usual_spellings(text, language, labels):
    assert ", ".join(sorted(each.label for each in BindingTerms().named_in(text, language))) == labels


def test_the_table_has_the_attested_identifiers_and_no_others(shared):
    with (shared / "vocabularies" / "binding-terms.tsv").open(encoding="utf-8") as file:
        attested = {f"<{row['IRI']}>" for row in csv.DictReader(file, delimiter="\t")}
    rows = read_own(read_toml(MAPPINGS / "words" / "binding-terms.toml"), {})
    assert {term for row in rows for term in row.iris} == attested


def test_only_a_marked_material_is_asserted():
    found = bound("<p><material>Calf</material>, formerly velvet.</p>")
    calf = [AAT + "300227525", LOB + "1238"]
    assert found[BINDING, "dcterms:medium"] == calf
    assert found[BINDING, "t2r:term"] == [AAT + "300133711", *calf]
    assert found[BINDING, "t2r:namedMaterial"] == ["calfskin", "velvet"]


def test_each_typed_note_is_a_feature():
    found = bound(
        '<decoNote type="SewingStations">4</decoNote><decoNote type="Endbands">None.</decoNote>'
        "<decoNote>Plain.</decoNote>"
    )
    features = [found[each, "t2r:kind"] + found[each, "rdf:value"] for each in found[BINDING, "t2r:feature"]]
    assert features == [["SewingStations", "4"], ["Endbands", "None."]]


def test_measurements_are_numbers_and_words():
    found = bound(
        '<p><dimensions unit="mm"><height>210</height><width>140</width><depth>30</depth></dimensions></p>'
    )
    assert found[BINDING, "dcterms:description"] == ["210 × 140 × 30 mm"]
    sides = [values(found, BINDING, "t2r:dimensions", f"t2r:{side}") for side in ("height", "width", "depth")]
    assert sides == [["210"], ["140"], ["30"]]
    assert found[MS, "t2r:dimensions"] == []


def test_a_binder_is_the_creator_and_an_owner_is_not():
    found = bound(
        '<p>By <persName role="binder">Roger Payne</persName> for <orgName role="fmo">Eton</orgName></p>'
    )
    assert values(found, BINDING, "schema:creator", "schema:name") == ["Roger Payne"]
    assert values(found, BINDING, "schema:mentions", "t2r:role") == ["binder", "fmo"]


def test_prose_outside_a_binding_names_terms_too():
    found = record(bindings="<p>Velvet.</p><binding><p>Silk.</p></binding>")
    assert found[MS, "t2r:namedMaterial"] + found[BINDING, "t2r:namedMaterial"] == ["velvet", "silk"]


def test_a_project_extends_the_table(tmp_path):
    mapping = tmp_path / "mapping.toml"
    mapping.write_text(
        '[binding-terms]\nignore = ["paper label"]\n[binding-terms.material]\nGoatskin = { words = ["morocco"] }\n'
        '[binding-terms.structure]\nchemise = { iris = "https://example.org/chemise" }\n'
    )
    found = bound("<p>Morocco in a chemise, with a paper label.</p>", mapping=[mapping])
    assert found[BINDING, "t2r:term"] == [AAT + "300255984", LOB + "1369", "https://example.org/chemise"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("binding-terms = 3", "must be a table"),
        ("[binding-terms.materials]", 'unknown key "materials".*material'),
        ('[binding-terms.material]\nroan = "sheep"', "must be a table with the keys"),
        ('[binding-terms.material]\nroan = { iris = ["1593"] }', "give a whole IRI"),
        ('[binding-terms.material]\nroan = { words = [" - "] }', "no word to look for"),
        ("[binding-terms]\nignore = [1]", "must be a list of texts"),
    ],
)
def test_a_faulty_table_is_refused(tmp_path, table, message):
    (tmp_path / "mapping.toml").write_text(table)
    with pytest.raises(tei2rdf.OptionError, match=rf"mapping.toml.*\[binding-terms\].*{message}"):
        bound("<p/>", mapping=[tmp_path / "mapping.toml"])
