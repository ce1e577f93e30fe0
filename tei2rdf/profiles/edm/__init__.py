"""Private. Europeana records: one for each document, or else what it lacks.

record    what a record describes, and what it must have
rights    edm:rights, from the verdict
table     the properties and rights values in mappings/profiles/edm.toml
values    each property's values, from the graph
writing   the RDF/XML, in the order that Europeana's schema demands
"""

from tei2rdf.profiles.edm.record import Record, records

__all__ = ["Record", "records"]
