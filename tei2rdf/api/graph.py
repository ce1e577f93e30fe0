"""`graph`: many files as one rdflib dataset."""

from __future__ import annotations

from typing import Unpack

import rdflib

from tei2rdf.api.intake import Intake, OnInvalid, Progress
from tei2rdf.api.keywords import Keywords, Paths, completed, require_paths
from tei2rdf.model.findings import Finding
from tei2rdf.model.graph import Graph, Nodes
from tei2rdf.model.rdflib_terms import add_nodes, rdflib_graph, to_rdflib
from tei2rdf.model.terms import LICENCES_GRAPH


class Dataset(rdflib.Dataset):
    findings: list[Finding]
    """Those of the files that were read. A file that was left out has a violation here."""


class _Keywords(Keywords, total=False):
    on_invalid: OnInvalid


def graph(*paths: Paths, progress: Progress | None = None, **options: Unpack[_Keywords]) -> Dataset:
    """What `tei2rdf convert` exports, as an `rdflib.Dataset` with a named graph for each file.

    Its default graph is the union, and our prefixes are bound, so the shipped queries run on it.
    """
    call = completed("", paths, options, on_invalid="skip")
    require_paths(call)
    intake = Intake(call.options, call.values["on_invalid"], progress)
    dataset = Dataset(default_union=True)
    rdflib_graph(into=dataset)
    licences: Nodes = {}
    with intake.run(call.paths, _unchanged, must_exist=True) as run:
        for _, each in intake.kept(run):
            add_nodes(dataset.graph(rdflib.URIRef(each.iri)), each.nodes)
            licences.update(each.licences)
    if licences:
        add_nodes(dataset.graph(str(to_rdflib(LICENCES_GRAPH))), licences)
    dataset.findings = intake.findings
    return dataset


def _unchanged(converted: Graph) -> Graph:
    return converted
