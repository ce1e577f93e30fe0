"""Real catalogues against two outside judges: plain XPath, and Oxford's own tables of its records.

Samples are used, unless TEI2RDF_WHOLE_CORPORA is set. With -s the figures are printed.
"""

import csv
import io
import os
import re
import tarfile
from collections import Counter, defaultdict
from functools import cache

import pyoxigraph as ox
import pytest
from lxml import etree

from tei2rdf import pipeline
from tei2rdf.export.formats import FORMATS
from tei2rdf.model.options import Options
from tei2rdf.model.terms import PREFIXES

SAMPLE = None if os.environ.get("TEI2RDF_WHOLE_CORPORA") else 150
NAMESPACES = {"t": "http://www.tei-c.org/ns/1.0"}
PARSER = etree.XMLParser(collect_ids=False, remove_comments=True, remove_pis=True)
WORDS = "[normalize-space()]"
NAMES = "*[self::t:persName or self::t:orgName or self::t:name[not(parent::t:persName)] or self::t:placeName]"
UNIT = "[../@unit or @unit][not(@unit='line')]"

# What XPath finds, and the pattern that binds ?found to each of those things in the graph.
COUNTS = {
    "objects and parts": ("//t:msDesc | //t:msPart | //t:msFrag", "?found a dcterms:PhysicalResource"),
    "holders": (
        f"//t:msIdentifier[t:repository{WORDS} or t:institution{WORDS}]",
        "?o schema:holdingArchive ?found",
    ),
    "items": ("//t:msItem | //t:msItemStruct", '?o dcterms:hasPart ?found . ?found t2r:relation "item"'),
    "titles": (f"//t:msItem[t:title{WORDS}]", "?found t2r:carrier ?o ; dcterms:title ?title"),
    "authors": (
        f"//t:msItem/t:author{WORDS}",
        "?item t2r:carrier ?o ; dcterms:creator|dcterms:contributor ?found",
    ),
    "loci": (f"//t:msItem[t:locus{WORDS}]", "?found t2r:locus ?locus"),
    "languages": ("//t:msItem[t:textLang/@mainLang != '']", "?found t2r:carrier ?o ; dcterms:language ?code"),
    "summaries": (f"//t:msContents[t:summary{WORDS}]", "?found t2r:whole ?o ; dcterms:abstract ?text"),
    "forms": ("//t:objectDesc[@form != '']", "?found t2r:whole ?o ; dcterms:type ?form"),
    "materials": (
        f"//t:supportDesc[@material != '' or t:support//t:material{WORDS}]",
        "?found t2r:whole ?o ; schema:material ?material",
    ),
    "heights": (
        f"//t:height[number(.) > 0 or @quantity > 0]{UNIT}",
        "?o t2r:dimensions ?found . ?found t2r:height ?mm",
    ),
    "scripts": ("//t:handNote[@script != '']", "?o t2r:hand ?found . ?found t2r:script ?script"),
    "dates of origin": (
        "//t:origin[(.//t:origDate | t:date)[@when != '' or @notBefore != '' or @notAfter != '' or @from != '']]",
        "?found t2r:whole ?o ; t2r:earliestYear|t2r:latestYear ?year",
    ),
    "places of origin": (
        f"//t:origin//t:origPlace[not(*)]{WORDS} | //t:origin/t:placeName{WORDS} | //t:origin//t:origPlace/"
        f"*[self::t:country or self::t:region or self::t:settlement or self::t:placeName or self::t:orgName]{WORDS}",
        "?o t2r:whole ?whole ; schema:locationCreated ?found",
    ),
    "provenances": (f"(//t:provenance | //t:acquisition){WORDS}", "?o dcterms:provenance ?found"),
    "names in them": (
        f"(//t:provenance | //t:acquisition)//{NAMES}{WORDS}",
        "?o dcterms:provenance ?event . ?event schema:mentions ?found",
    ),
    "names in bindings": (f"//t:binding//{NAMES}{WORDS}", "?binding a t2r:Binding ; schema:mentions ?found"),
}


@cache
def converted(folder):
    """A store with a graph for each file, and each graph's file."""
    paths = sorted(folder.rglob("*.xml"))
    paths = paths[:: max(1, len(paths) // (SAMPLE or len(paths)))]
    store, files = ox.Store(), {}
    quads = FORMATS["nquads"].part
    with pipeline.run(list(map(str, paths)), Options(jobs=1, root=folder), quads) as run:
        for outcome in run.outcomes:
            if outcome.payload:
                store.load(outcome.payload, ox.RdfFormat.N_QUADS)
                files[outcome.iri] = folder / outcome.file
    return store, files


def select(store, variables, pattern):
    rows = store.query(f"SELECT DISTINCT ?g {variables} {{ GRAPH ?g {{ {pattern} }} }}", prefixes=PREFIXES)
    return [[term.value for term in row] for row in rows]


@pytest.mark.parametrize(
    "name", ["bodleian", "wellcome", "handrit", "assorted/hebrew", "assorted/inscriptions"]
)
def test_what_xpath_finds_is_in_the_graph(corpus, name):
    archive, _, inner = name.partition("/")
    store, files = converted(corpus(archive) / inner)
    paths = {kind: etree.XPath(f"count({path})", namespaces=NAMESPACES) for kind, (path, _) in COUNTS.items()}
    mapped = {kind: Counter(row[0] for row in select(store, "?found", COUNTS[kind][1])) for kind in COUNTS}
    expected, found = Counter(), Counter()
    for graph, file in files.items():
        tree = etree.parse(file, PARSER)
        for kind, count in paths.items():
            expected[kind] += (number := int(count(tree)))
            found[kind] += min(number, mapped[kind][graph])
    print(name, {kind: f"{found[kind]}/{total}" for kind, total in expected.items() if total})
    assert len(+expected) >= 7
    short = [kind for kind, total in expected.items() if found[kind] < 0.97 * total]
    # Wellcome's attributes often repeat Hijri or Vikram years, which must not be taken.
    assert [kind for kind in short if (name, kind) != ("wellcome", "dates of origin")] == []


def year(text):
    match = re.match(r"-?\d+", text)
    return match and int(match[0])


def years(row):
    return [
        (side, pick(found))
        for side, pick, column in (("earliest", min, "not before"), ("latest", max, "not after"))
        if (
            found := list(
                filter(
                    None, map(year, f"{row[f'date: {column}']} {row['date: when']}".replace(";", " ").split())
                )
            )
        )
    ]


def countries(row):
    return [(key,) for key in re.findall(r"place_\w+", row["place: country ID"])]


def leaf_sizes(row):
    factor = {"mm": 1, "cm": 10, "in": 25.4}.get(row["leaves: unit"].partition(" ")[0])
    return [
        (f"{end}{side}", round(float(number) * factor, 1))
        for side in ("height", "width")
        for end in ("min", "max")
        for number in re.findall(r"\d+(?:\.\d+)?", row[f"leaves: {side} {end}"])
        if factor
    ]


YEARS = " UNION ".join(
    f'{{ ?it t2r:{side}Year ?value BIND ("{side}" AS ?side) }}' for side in ("earliest", "latest")
)
SIDES = " UNION ".join(
    f'{{ ?size t2r:{side}|t2r:{end}{side.title()} ?value BIND ("{end}{side}" AS ?side) }}'
    for side in ("height", "width")
    for end in ("min", "max")
)
TABLES = {
    "countries": (
        "origins",
        countries,
        "?value",
        '?it schema:locationCreated [ t2r:kind "country" ; t2r:key ?value ]',
    ),
    "date bounds": ("origins", years, "?side ?value", f"?it t2r:whole ?whole . {YEARS}"),
    "binding dates": ("binding", years, "?side ?value", f"?it a t2r:Binding . {YEARS}"),
    "leaf sizes": (
        "measurements",
        leaf_sizes,
        "?side ?value",
        f'?it t2r:dimensions ?size . ?size t2r:kind "leaf" . {SIDES}',
    ),
}


@pytest.mark.parametrize(("kind", "share"), list(zip(TABLES, (0.98, 0.98, 0.98, 0.95), strict=True)))
def test_oxfords_tables_are_reproduced(shared, corpus, kind, share):
    """Each value of a row is looked for in the graph of the record with that row's id."""
    table, values_of, variables, pattern = TABLES[kind]
    store, files = converted(corpus("bodleian"))
    graphs = {
        re.search(rb'xml:id="([^"]+)"', file.read_bytes())[1].decode(): graph for graph, file in files.items()
    }
    ours = defaultdict(set)
    for graph, *values in select(store, variables, pattern):
        ours[graph].add((values[0], round(float(values[1]), 1)) if values[1:] else tuple(values))
    with tarfile.open(shared / "tables" / "oxford.tar.xz") as archive:
        member = next(each for each in archive if each.name.endswith(f"{table}.csv"))
        rows = list(csv.DictReader(io.StringIO(archive.extractfile(member).read().decode("utf-8-sig"))))
    theirs = [
        (graph, value)
        for row in rows
        if (graph := graphs.get(row["metadata: file URL"]))
        for value in values_of(row)
    ]
    missing = [(graph, value) for graph, value in theirs if value not in ours[graph]]
    print(f"{kind}: {len(theirs) - len(missing)}/{len(theirs)}; missing: {missing}")
    assert len(theirs) > 30
    assert len(missing) <= (1 - share) * len(theirs)
