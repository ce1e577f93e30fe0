"""Private. Who may do what with each document: rows from graphs, and reports from rows.

rows         the plain objects
extract      one file's graph to its rows, with
family         the documents, sources, objects and parts in a graph
caution        what is stricter than a document
credit         the credit line
selection    --allows
summary      counts over many rows
as_table, as_csv, as_json, as_html (with page/)   one formatter each
"""

from tei2rdf.ask.licences.extract import PREDICATES, rows_of
from tei2rdf.ask.licences.rows import Row, Terms, unreadable

__all__ = ["PREDICATES", "Row", "Terms", "rows_of", "unreadable"]
