"""Private. The second stage: from an input's bytes to a tree of plain TEI P5.

    files → header → encoding → doctype, entities → source → dialects → include → unknown → tree

A UTF-8 P5 file with no DOCTYPE and no includes goes from `files` straight to the parser in `source`.
"""

from tei2rdf.read.identity import check_id
from tei2rdf.read.other_files import Dependencies, dependencies, included_files
from tei2rdf.read.reading import read
from tei2rdf.read.rules import RULES
from tei2rdf.read.tree import Tree

__all__ = ["RULES", "Dependencies", "Tree", "check_id", "dependencies", "included_files", "read"]
