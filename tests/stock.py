"""Stock pyshacl on an export, and our findings, in one form to compare."""

from collections import Counter
from functools import cache

import pyshacl
import rdflib
from rdflib import SH
from support import run


def parsed(data, format="turtle"):
    """rdflib would otherwise rewrite typed literals, and drop a date's time zone."""
    rdflib.NORMALIZE_LITERALS = False
    try:
        return rdflib.Graph().parse(data=data, format=format)
    finally:
        rdflib.NORMALIZE_LITERALS = True


@cache
def printed_shapes(cwd=None):
    return parsed(run("shapes", cwd=cwd).stdout)


def results(report):
    fields = (SH.focusNode, SH.sourceShape, SH.resultSeverity, SH.value)
    return Counter(
        tuple(report.value(each, field) for field in fields) for each in report.objects(None, SH.result)
    )


def stock_results(export, shapes=None):
    return results(pyshacl.validate(parsed(export), shacl_graph=shapes or printed_shapes())[1])


def our_results(*arguments, cwd=None):
    """Those that a shape gave, and not the reader."""
    found = results(parsed(run("validate", "--format", "shacl", *arguments, cwd=cwd).stdout))
    return Counter({key: count for key, count in found.items() if isinstance(key[0], rdflib.URIRef)})
