"""The dump, the sitemap, and the dataset description as its receivers' own shapes judge it."""

import gzip
import json

import pyshacl
import pytest
import rdflib
from lxml import etree
from publishing.sites import BASE, COLLECTION, DAY, SHELF, broken_links, page, publish
from support import tei, write

import tei2rdf
from tei2rdf.publishing.sitemap import sitemaps

DATASET = rdflib.URIRef(BASE + "#dataset")
SHAPES = {
    "dcat-ap": ["dcat-ap/html/shacl/shapes.ttl", "dcat-ap/html/shacl/range.ttl"],
    "dataset-search": ["dataset-search/googleRequired.ttl"],
}


@pytest.fixture(scope="module")
def faults(shared):
    """A function from Turtle to the properties that a receiver's shapes object to."""
    shapes = {name: rdflib.Graph() for name in SHAPES}
    for name, files in SHAPES.items():
        for file in files:
            shapes[name].parse(shared / "profiles" / file)

    def check(receiver, turtle):
        # The shapes spell schema.org with http, and would pass anything that spells it otherwise.
        data = rdflib.Graph().parse(data=turtle.replace("https://schema.org/", "http://schema.org/"))
        _, report, _ = pyshacl.validate(data, shacl_graph=shapes[receiver])
        return sorted(path.rpartition("/")[2] for path in report.objects(None, rdflib.SH.resultPath))

    return check


def addresses(xml):
    return [
        each.text for each in etree.fromstring(xml).iter("{http://www.sitemaps.org/schemas/sitemap/0.9}loc")
    ]


@pytest.mark.parametrize(
    ("receiver", "good", "bad", "fault"),
    [
        ("dcat-ap", "dcat:accessURL", "dcat:other", "dcat#accessURL"),
        ("dcat-ap", "a dcterms:LicenseDocument", "a dcterms:Other", "license"),
        ("dataset-search", "schema:url", "schema:other", "url"),
    ],
)
def test_the_description_passes_shapes_that_reject_a_damaged_one(
    site, shared, faults, receiver, good, bad, fault
):
    turtle = (site / "dataset.ttl").read_text("utf-8")
    assert faults(receiver, turtle) == []
    assert set(faults(receiver, turtle.replace(good, bad))) == {fault}
    assert faults(receiver, (shared / "profiles" / receiver / "samples/bad.ttl").read_text("utf-8"))


@pytest.mark.parametrize("description", ["Plays.", 'A "long" one.\n' * 400], ids=["short", "long"])
def test_a_description_of_any_length_and_no_licence_pass_too(tmp_path, faults, description):
    site = publish(tmp_path, {"a.xml": tei()}, collection={**COLLECTION, "description": description}).output
    turtle = (site / "dataset.ttl").read_text("utf-8")
    assert [faults(receiver, turtle) for receiver in SHAPES] == [[], []]
    assert "license" not in turtle
    assert (
        rdflib.Graph().parse(data=turtle).value(DATASET, rdflib.DCTERMS.description).split()
        == description.split()
    )


def test_the_index_embeds_the_same_dataset_and_has_a_place_for_its_iris(site):
    graph, tree = rdflib.Graph().parse(site / "dataset.ttl"), page(site / "index.html")
    data = json.loads(tree.xpath("//script[@type='application/ld+json']")[0].text)
    for name in ("name", "description", "url", "license"):
        assert data[name] == str(graph.value(DATASET, rdflib.URIRef("https://schema.org/" + name)))
    assert {each.partition("#")[2] for each in graph.subjects() if "#" in each} <= set(tree.xpath("//@id"))


def test_the_dump_holds_each_triple_of_the_export_once(tmp_path):
    mapping = write(tmp_path, {"mapping.toml": 'iris.agent = "{base}agent/{name}"'}) / "mapping.toml"
    site = publish(tmp_path, SHELF, mapping=mapping).output
    described = rdflib.Graph().parse(site / "dataset.ttl")
    dump = (site / described.value(DATASET, rdflib.VOID.dataDump).removeprefix(BASE)).read_bytes()
    lines = gzip.decompress(dump).splitlines()
    results = tei2rdf.convert_all(tmp_path / "tei", base=BASE, mapping=mapping, on=DAY)
    assert sorted(lines) == sorted(
        {line for each in results for line in each.serialize("nt").encode().splitlines()}
    )
    assert int(described.value(DATASET, rdflib.VOID.triples)) == len(lines)
    assert [int(size) for size in described.objects(None, rdflib.DCAT.byteSize)] == [len(dump)]


def test_the_sitemap_lists_every_page(site):
    pages = (BASE + path.relative_to(site).as_posix().replace(" ", "%20") for path in site.rglob("*.html"))
    assert sorted(addresses((site / "sitemap.xml").read_bytes())) == sorted(pages)


@pytest.mark.parametrize(("count", "length", "parts"), [(50_000, 1, 0), (50_001, 1, 2), (27_000, 1950, 2)])
def test_the_sitemap_is_split_at_the_protocols_limits(count, length, parts):
    base = "https://bücher.example/a&b/"
    escaped = "https://b%C3%BCcher.example/a&b/"
    pages = [f"{number:0{length}}.html" for number in range(count)]
    files = dict(sitemaps(base, pages))
    names = (
        [each.removeprefix(escaped) for each in addresses(files.pop("sitemap.xml"))] if parts else list(files)
    )
    assert (names, len(files)) == (list(files), parts or 1)
    listed = [addresses(content) for content in files.values()]
    assert max(map(len, listed)) <= 50_000
    assert max(map(len, files.values())) <= 50 * 1024 * 1024
    assert [each for part in listed for each in part] == [escaped + name for name in pages]


@pytest.mark.parametrize(
    ("name", "folder", "count"),
    [("gerdracor", "", 102), ("assorted", "novels", 40), ("bodleian", "Hatton", 89)],
)
def test_real_collections_publish_with_no_broken_link(corpus, tmp_path, name, folder, count):
    options = {"base": BASE, "collection": COLLECTION, "on_invalid": "keep", "no_config": True}
    report = tei2rdf.publish(corpus(name) / folder, output=tmp_path, **options)
    assert (len(report.published), report.notices, broken_links(tmp_path)) == (count, [], [])
