from pathlib import Path

import pyshacl
import pytest
from support import Converted, manuscript, tei, with_rights

import tei2rdf
from tei2rdf.validation.shapes import parse_shapes
from tei2rdf.validation.spelling import slips

PREFIXES = """
@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix schema: <https://schema.org/> .
@prefix t2r: <https://w3id.org/tei2rdf/ns#> . @prefix ex: <https://ex.example/> .
"""


@pytest.fixture
def checked(tmp_path):
    def check(document, *shapes, **options):
        paths = [tmp_path / f"house{number}.ttl" for number in range(len(shapes))]
        for path, text in zip(paths, shapes, strict=True):
            path.write_text(PREFIXES + text)
        return Converted(document, shapes=paths, **options).findings

    return check


def test_shapes_see_the_whole_graph_and_findings_have_lines(checked):
    named = """ex:named a sh:NodeShape ; sh:targetClass schema:DigitalDocument ;
        sh:property [ sh:path ( schema:publisher schema:name ) ; sh:in ( "Fen Library" ) ; sh:message "be us" ] ."""
    dated = """ex:dated a sh:NodeShape ; sh:targetClass t2r:Binding ;
        sh:property [ sh:path t2r:earliest ; sh:minCount 1 ; sh:severity sh:Warning ] ."""
    findings = checked(tei(source=manuscript("<binding><p/></binding>")), named, dated)
    assert [(f.severity, f.rule, f.line, f.element) for f in findings] == [
        ("violation", "named", 1, "TEI"),
        ("warning", "dated", 5, "binding"),
    ]
    assert findings[0].message == 'TEI has "Heron Press": be us'
    assert findings[1].message.startswith("binding lacks t2r:earliest: ")
    assert checked(tei(), named, severity={"named": "off"}) == []


def test_a_finding_on_a_licence_is_traced_to_the_element_that_names_it(checked):
    shape = """ex:open sh:targetSubjectsOf t2r:id ; sh:sparql [ sh:message "closed" ;
        sh:select "SELECT $this WHERE { $this <https://w3id.org/tei2rdf/ns#commercial> 'no' }" ] ."""
    [finding] = checked(with_rights("<licence>CC BY-NC 4.0</licence>"), shape)
    assert (finding.rule, finding.line, finding.element) == ("open", 4, "licence")


@pytest.mark.parametrize(
    ("shape", "message"),
    [
        ("ex:a sh:targetClass", "house0.ttl:4: not valid RDF"),
        ("ex:a a sh:NodeShape .", "no shape here has a target"),
        ('ex:a sh:targetClass t2r:Binding ; sh:path ex:p ; sh:minCount "many" .', "pyshacl cannot run"),
        ("ex:a sh:targetClass t2r:Bindng .", r"no term t2r:Bindng \(did you mean t2r:Binding"),
        ("ex:a sh:targetClass <http://purl.org/dc/terms/Agnet> .", "did you mean dcterms:Agent"),
        ("ex:a sh:targetClass t2r:Binding ; sh:path ex:p ; sh:mincount 1 .", "did you mean sh:minCount"),
        ("ex:a sh:targetClass t2r:Binding ; sh:severity sh:warning .", "did you mean sh:Warning"),
        ("ex:a sh:targetClass <http://schema.org/Person> .", "would match nothing"),
    ],
)
def test_bad_shapes_are_refused_at_the_start(checked, shape, message):
    with pytest.raises(tei2rdf.OptionError, match=message):
        checked(tei(), shape)


def test_no_term_of_shacl_itself_is_taken_for_a_slip():
    standard = (Path(pyshacl.__file__).parent / "assets" / "shacl.ttl").read_text("utf-8")
    # The standard's own declarations of parameters, such as sh:AndConstraintComponent-and, are no terms to use.
    assert [slip for slip in slips(parse_shapes(standard), has_mapping=False) if "-" not in slip] == []
