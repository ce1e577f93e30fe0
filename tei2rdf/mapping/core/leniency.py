"""A fault in an element that only --describe all reads is `info`, so that describing more fails no file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from tei2rdf.mapping.core.builder import Builder
from tei2rdf.mapping.core.scheme import Scheme
from tei2rdf.model.findings import Finding
from tei2rdf.model.tei import name_of
from tei2rdf.read import Tree

RULES = {"language-left-out": "An xml:lang outside the five elements and their subjects is no language tag."}


def lower_findings(
    builder: Builder, from_reading: int, map_tree: Callable[[Tree, str, Scheme], Builder]
) -> None:
    """Find out which faults --describe statements meets too, by mapping the rare file that has any again.

    The first `from_reading` of the tree's findings were there before the mapping began.
    """
    tree = builder.tree
    met = tree.findings[from_reading:]
    if not (met or builder.bad_languages):
        return
    del tree.findings[from_reading:]
    narrow = map_tree(tree, builder.graph.file, replace(builder.scheme, describes_all=False))
    kept = set(tree.findings)
    tree.findings += [replace(each, severity="info") for each in dict.fromkeys(met) if each not in kept]
    for tag, element in builder.bad_languages.items():
        if tag not in narrow.bad_languages:
            name = name_of(element)
            message = f'{name}/@xml:lang is "{tag}", which is no BCP 47 tag such as "de-AT"; its words get no language'
            builder.findings.append(
                Finding("info", "language-left-out", *tree.locate(element), name, message)
            )
    builder.bad_languages = narrow.bad_languages
