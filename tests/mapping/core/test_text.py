import pytest
from support import Converted, tei, with_rights


@pytest.mark.parametrize(
    ("markup", "reading"),
    [
        ("  two \n\t words ", "two words"),
        ("Cafe\u0301", "Café"),
        ("no\u00a0break", "no\u00a0break"),
        ("<hi>L</hi>ibr<ex>ar</ex><supplied>y</supplied>", "Library"),
        ("<placeName>Oxford</placeName>shire", "Oxfordshire"),
        ("<forename>Aphra</forename><surname>Behn</surname>", "Aphra Behn"),
        ("one<lb/>two", "one two"),
        ('bind\n  <lb break="no"/>ing', "binding"),
        ("<choice>\n<sic>teh</sic>\n<corr>the</corr>\n</choice>me", "theme"),
        ("<choice><abbr>Dr</abbr><expan>Doctor</expan></choice>", "Doctor"),
        ("<app><rdg>red</rdg><lem>green</lem></app>", "green"),
        ("<subst><del>red</del><add>green</add></subst>", "green"),
        ("<ruby><rb>表示</rb><rt>ひょうじ</rt></ruby>", "表示"),
        ("write to<email>a@b.example</email>now", "write to a@b.example now"),
        ("(<email>a@b.example</email>).", "(a@b.example)."),
        ("Terms:<list><item>one</item><item>two</item></list>End", "Terms:\none\ntwo\nEnd"),
        ("in<!-- a comment -->side", "inside"),
    ],
)
def test_one_reading(markup, reading):
    assert Converted(with_rights(f"<p>{markup}</p>"))["#1-availability", "rdf:value"] == [reading]


def test_language_is_inherited_and_can_be_switched_off():
    statement = (
        '<licence>Frei.</licence><licence xml:lang="FR">Libre.</licence><licence xml:lang="">Q</licence>'
    )
    found = Converted(with_rights(statement, root='xml:lang="de"'))
    assert [found[f"#{n}-licence", "rdf:value"] for n in (1, 2, 3)] == [["Frei.@de"], ["Libre.@fr"], ["Q"]]
    assert found["#1-availability", "rdf:value"] == ["Frei.\nLibre.\nQ"]
    assert found["#1-availability", "t2r:text"] == ["Frei.@de", "Libre.@fr", "Q"]


def test_a_malformed_tag_is_dropped_and_reported_where_it_stands():
    found = Converted(tei(root='xml:lang="en_GB"'))
    assert found["", "dcterms:title"] == ["Marsh papers"]
    assert [(f.severity, f.rule, f.line, f.element) for f in found.findings] == [
        ("warning", "language-dropped", 1, "TEI")
    ]
