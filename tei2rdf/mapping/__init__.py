"""Private. From a TEI tree to triples: one module for each of the five elements, and what they share."""

from tei2rdf.mapping.core.builder import Builder
from tei2rdf.mapping.core.scheme import Scheme, load_scheme
from tei2rdf.mapping.walk import map_tree, mapping_steps

__all__ = ["Builder", "Scheme", "load_scheme", "map_tree", "mapping_steps"]
