"""Holders, titles, contents, supports, hands and history, and whose fact each is."""

import pytest
import rdflib
from mapping.manuscript.records import MS, record, values, with_origin
from support import REPOSITORY, Converted, manuscript, tei

import tei2rdf

EXAMPLES = REPOSITORY / "examples" / "manuscripts"


def identified(identifier, rest="", **options):
    source = f"<msDesc><msIdentifier>{identifier}<idno>MS 1</idno></msIdentifier>{rest}</msDesc>"
    return Converted(tei(source=source), **options)


def test_the_design_example_has_its_triples(shared, monkeypatch):
    monkeypatch.chdir(shared / "example")
    found = rdflib.Graph().parse(data=tei2rdf.convert("psalter.xml").serialize("turtle"))
    expected = rdflib.Graph().parse("psalter.ttl")
    assert len(expected) > 90
    assert set(expected) - set(found) == set()


@pytest.mark.parametrize(
    ("identifier", "name"),
    [
        ("<institution>Fen Society</institution><repository>Library</repository>", "Fen Society, Library"),
        (
            "<institution>Fen Society</institution><repository>Fen Society Library</repository>",
            "Fen Society Library",
        ),
        ("<institution>Fen Society</institution><repository/>", "Fen Society"),
        ("<repository>Fen Library<note>closed</note></repository>", "Fen Library"),
    ],
)
def test_the_holder_and_the_citation_name_the_institution(identifier, name):
    found = identified(f"<country>England</country><settlement>Ely</settlement>{identifier}")
    assert values(found, MS, "schema:holdingArchive", "schema:name") == [name]
    assert values(found, MS, "schema:holdingArchive", "schema:location", "schema:name") == ["Ely", "England"]
    assert found.of_type("schema:ArchiveComponent") == [MS]
    assert identified(identifier, describe="statements")[MS, "t2r:citation"] == [f"{name}, MS 1."]


def test_a_repository_is_not_the_same_as_its_institution():
    found = identified(
        '<institution ref="viaf:1">Fen Society</institution><repository ref="viaf:2">Library</repository>'
    )
    holder = found[MS, "schema:holdingArchive"][0]
    assert found[holder, "schema:sameAs"] == ["http://viaf.org/viaf/2"]
    assert values(found, holder, "schema:parentOrganization", "schema:sameAs") == ["http://viaf.org/viaf/1"]


def test_a_place_alone_is_no_holder():
    found = identified("<settlement>Ely</settlement><repository/>")
    assert found[MS, "schema:holdingArchive"] == []
    assert values(found, MS, "t2r:keptAt", "schema:name") == ["Ely"]


@pytest.mark.parametrize(
    ("head", "title"),
    [
        (
            '<note type="caption">Psalter</note> <origPlace>Trier</origPlace> <origDate>s. XII</origDate>',
            ["Psalter"],
        ),
        (
            "<title>Ballads, etc.</title>; <origPlace>Iceland</origPlace>, <origDate>1700</origDate>.",
            ["Ballads, etc."],
        ),
        ("<origPlace>Trier</origPlace> <origDate>s. XII</origDate>", []),
        ("Psalter from <origPlace>Trier</origPlace>", ["Psalter from Trier"]),
        ("<name>Bede</name>, <title>De temporibus</title>.<note>Lost.</note>", ["Bede, De temporibus."]),
    ],
)
def test_a_title_is_no_place_and_date(head, title):
    assert identified("", f"<head>{head}</head>", describe="statements")[MS, "dcterms:title"] == title


def test_items_nest_and_keep_their_order():
    found = record(
        '<msContents><summary>Sermons.</summary><textLang mainLang="en"/>'
        '<msItem class="#sermon"><locus from="1r" to="9v"/><author key="bede">Bede</author>'
        '<title key="hom">Homiliae</title><textLang mainLang="la" otherLangs="grc"/>'
        '<bibl><author>An editor</author><title>An edition</title><textLang mainLang="de"/></bibl>'
        "<msItem><locusGrp><locus>1r</locus><locus>3v</locus></locusGrp><rubric>In natale</rubric></msItem>"
        "</msItem><msItemStruct><title>Notes</title></msItemStruct></msContents>"
    )
    assert found[MS, "dcterms:abstract"] == ["Sermons."]
    assert found[MS, "dcterms:hasPart"] == ["#1-msItem", "#1-msItemStruct"]
    assert found[MS, "dcterms:language"] == ["en", "grc", "la"]
    assert found["#1-msItem", "dcterms:hasPart"] == ["#2-msItem"]
    assert found["#1-msItem", "dcterms:title"] == ["Homiliae"]
    assert found["#1-msItem", "t2r:entity"] == ["https://example.org/tei/work/hom"]
    assert found["#1-msItem", "t2r:kind"] + found["#1-msItem", "t2r:relation"] == ["sermon", "item"]
    assert values(found, "#1-msItem", "dcterms:creator", "schema:name") == ["Bede"]
    assert found["#1-msItem", "t2r:locus"] + found["#2-msItem", "t2r:locus"] == ["1r–9v", "1r, 3v"]
    assert found["#2-msItem", "dcterms:description"] + found["#2-msItem", "t2r:carrier"] == ["In natale", MS]
    items = ("#1-msItem", "#2-msItem", "#1-msItemStruct")
    assert [values(found, item, "schema:position") for item in items] == [["1"], ["1"], ["2"]]


def test_an_item_in_prose_has_its_title_and_author():
    found = record(
        "<msContents><msItem><p><author>Bede</author>, <title>De temporibus</title></p></msItem></msContents>"
    )
    assert found["#1-msItem", "dcterms:title"] == ["De temporibus"]
    assert found["#1-msItem", "dcterms:creator"] == ["#1-author"]


def test_an_item_of_two_works_is_neither():
    found = record(
        '<msContents><msItem><title key="a">A</title><title key="b">B</title></msItem></msContents>'
    )
    assert found["#1-msItem", "dcterms:title"] == ["A", "B"]
    assert found["#1-msItem", "t2r:entity"] == []
    assert values(found, "#1-msItem", "schema:exampleOfWork", "t2r:key") == ["a", "b"]


def test_a_parts_facts_are_the_parts():
    facts = (
        '<msContents><msItem><textLang mainLang="la"/></msItem></msContents>'
        "<history><origin><origPlace>Ely</origPlace></origin><provenance>Sold.</provenance></history>"
    )
    found = record(f"<msPart><msFrag>{facts}</msFrag></msPart>")
    for predicate in ("dcterms:language", "schema:locationCreated", "dcterms:provenance"):
        assert [len(found[each, predicate]) for each in (MS, "#1-msPart", "#1-msFrag")] == [0, 0, 1]
    assert found["#1-msFrag", "t2r:whole"] == found[MS, "t2r:whole"] == [MS]


def test_a_witness_or_object_is_described_and_an_example_is_not():
    stone = "<object><objectIdentifier><idno>7</idno></objectIdentifier><p><material>slate</material></p></object>"
    source = f"<listWit><witness>{manuscript()}</witness></listWit><listObject>{stone}</listObject>"
    found = Converted(tei(source=source, body=f"<egXML>{manuscript()}</egXML>"))
    assert found.of_type("dcterms:PhysicalResource") == [MS, "#1-object"]
    assert found["#1-object", "schema:material"] == ["slate"]
    assert sorted(found["", "dcterms:source"]) == [MS, "#1-object"]


def test_the_support_is_not_the_ink_or_the_seal():
    found = record(
        '<physDesc><objectDesc form="stele"><supportDesc material="stone"><support><p>A '
        '<material ref="https://example.org/marble">marble</material> <objectType>altar</objectType></p>'
        "</support></supportDesc></objectDesc><handDesc><handNote><material>ink</material></handNote></handDesc>"
        "<sealDesc><seal><p><material>wax</material></p></seal></sealDesc></physDesc>"
    )
    assert found[MS, "schema:material"] == ["marble", "stone"]
    assert found[MS, "dcterms:medium"] == ["https://example.org/marble"]
    assert found[MS, "dcterms:type"] == ["altar", "stele"]


def test_a_support_in_words_is_the_material():
    support = "<support>Paper <watermark>A crown</watermark></support>"
    found = record(f"<physDesc><objectDesc><supportDesc>{support}</supportDesc></objectDesc></physDesc>")
    assert found[MS, "schema:material"] == ["Paper"]


def test_a_hand_has_scripts_and_names():
    found = record(
        '<physDesc><handDesc><summary>Two.</summary><handNote script="textualis cursiva" scope="major">'
        '<p>By <persName role="scr">Eadwine</persName></p></handNote><handNote script=""/></handDesc></physDesc>'
    )
    assert values(found, MS, "t2r:hand", "t2r:script") == ["cursiva", "textualis"]
    assert values(found, MS, "t2r:hand", "schema:mentions", "t2r:role") == ["scr"]
    assert (found[MS, "t2r:hand"], found[MS, "dcterms:abstract"]) == (["#1-handNote"], [])


@pytest.mark.parametrize(
    ("origin", "places"),
    [
        ("<origPlace>[Provence?]</origPlace>", ["[Provence?]"]),
        (
            "<origPlace><country>Italy</country>, <settlement>Rome</settlement><region/></origPlace>",
            ["Italy", "Rome"],
        ),
        (
            "<origPlace><placeName><settlement>Ely</settlement> <country>UK</country></placeName></origPlace>",
            ["Ely", "UK"],
        ),
        (
            "<origPlace><orgName>Ely Priory</orgName><note>not <placeName>York</placeName></note></origPlace>",
            ["Ely Priory"],
        ),
        ("<origPlace><origPlace>Ely</origPlace></origPlace>", ["Ely"]),
        ("<origPlace>Ely</origPlace><p>Still <origPlace>Ely</origPlace></p>", ["Ely"]),
        ("<placeName>Rome</placeName><p>Like one from <placeName>Ostia</placeName></p>", ["Rome"]),
        ("<origPlace><country/>, <settlement/></origPlace>", []),
    ],
)
def test_each_name_in_the_origin_is_a_place(origin, places):
    found = with_origin(origin)
    assert values(found, MS, "schema:locationCreated", "schema:name") == places
    assert len(found[MS, "schema:locationCreated"]) == len(places)
    assert set(found[MS, "schema:locationCreated"]) <= set(found.of_type("schema:Place"))


def test_a_doubtful_place_stays_doubtful():
    found = with_origin('<origPlace cert="low"><country key="IT">Italy</country> (?)</origPlace>')
    assert found[MS, "t2r:placeOfOrigin"] == ["Italy (?)"]
    assert found["#1-country", "t2r:certainty"] + found["#1-country", "t2r:kind"] == ["low", "country"]


def test_provenance_has_words_dates_and_names_with_roles():
    found = record(
        '<history><provenance notAfter="1654"><p><persName role="fmo">John Selden</persName> of '
        '<name type="place">London</name></p></provenance><provenance><p/></provenance>'
        '<acquisition>Before <date when="1659">then</date>.</acquisition></history>'
    )
    assert values(found, MS, "dcterms:provenance", "rdf:value") == ["Before then.", "John Selden of London"]
    assert values(found, "#1-provenance", "t2r:latestYear") == ["1654"]
    assert values(found, "#1-provenance", "schema:mentions", "schema:name") == ["John Selden", "London"]
    assert found["#1-persName", "t2r:role"] == ["fmo"]
    assert found["#1-acquisition", "dcterms:date"] == ["1659^^gYear"]
    assert found["#1-acquisition", "t2r:earliestYear"] == []


def test_a_records_licence_is_only_the_records():
    graph = tei2rdf.graph(EXAMPLES)
    licensed = set(graph.subjects(rdflib.DCTERMS.license))
    assert {each.rpartition("/")[2] for each in licensed} == {"ms-31", "ms-32", "stone-4"}


def test_parts_and_items_leave_the_licence_report_as_it_is():
    whole, narrow = (list(tei2rdf.licences(EXAMPLES, describe=extent)) for extent in ("all", "statements"))
    assert whole == narrow != []


def test_statements_gives_no_depth():
    found = Converted((EXAMPLES / "ms-32.xml").read_text("utf-8"), describe="statements")
    assert found.of_type("schema:CreativeWork") == ["#1-binding", "#ms32"]
    assert found["#ms32", "schema:holdingArchive"] == found["#1-binding", "t2r:term"] == []


def test_a_key_inside_a_name_is_that_names():
    found = record(
        '<history><provenance><persName> <name key="c">Cesnola</name> </persName></provenance></history>'
    )
    assert values(found, MS, "dcterms:provenance", "schema:mentions", "t2r:key") == ["c"]


def test_a_group_of_idnos_is_no_shelfmark():
    group = '<idno><idno type="shelfmark">DB 2</idno><idno type="URL">https://example.org/2</idno></idno>'
    assert identified(group)[MS, "t2r:shelfmark"] == ["DB 2"]


def test_a_citation_that_is_the_contents_is_an_item():
    cited = "<biblStruct><monogr><author>Bede</author><title>Opera</title></monogr></biblStruct>"
    found = record(f"<msContents><p>{cited}</p></msContents>")
    assert values(found, MS, "dcterms:hasPart", "dcterms:title") == ["Opera"]
    assert values(found, MS, "dcterms:hasPart", "dcterms:creator", "schema:name") == ["Bede"]


def test_coordinates_are_no_part_of_a_name():
    found = with_origin("<origPlace><placeName>Catina</placeName> <geo>37.49, 15.07</geo></origPlace>")
    assert found[MS, "t2r:placeOfOrigin"] + found[MS, "t2r:geoOfOrigin"] == ["Catina", "37.49, 15.07"]
