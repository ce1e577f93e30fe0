"""Small catalogue records."""

from support import Converted, manuscript, tei

MS = "#1-msDesc"


def record(rest="", bindings="", **options):
    return Converted(tei(source=manuscript(bindings, rest)), **options)


def with_origin(origin, attributes="", **options):
    return record(f"<history><origin {attributes}>{origin}</origin></history>", **options)


def values(found, subject, *path):
    """What is at the end of a path of predicates, less datatypes."""
    nodes = [subject]
    for predicate in path:
        nodes = [value for node in nodes for value in found[node, predicate]]
    return sorted(node.partition("^^")[0] for node in nodes)


def span(found, subject=MS):
    return tuple(
        int(years[0]) if (years := values(found, subject, side)) else None
        for side in ("t2r:earliestYear", "t2r:latestYear")
    )
