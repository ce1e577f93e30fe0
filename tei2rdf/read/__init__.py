"""Private. The second stage: from an input's bytes to a tree of plain TEI P5."""

from tei2rdf.read.tree import RULES, Tree, check_id, included_files, read

__all__ = ["RULES", "Tree", "check_id", "included_files", "read"]
