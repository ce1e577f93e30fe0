"""Private. Who may do what with each document: rows from graphs, and reports from rows.

rows         the plain objects
extract      one file's graph to its rows, by the verdicts that rights.decide wrote, with
credit         the credit line
selection    --allows
wordings     rows taken together by wording
summary      counts over many rows

One formatter each:
as_table, wording_table   the terminal, by document and by wording
as_csv, as_json           either view
as_html                   the page, from page_data and page/
as_starter                a rulings file to fill in
"""

from tei2rdf.ask.licences.extract import PREDICATES, rows_of
from tei2rdf.ask.licences.rows import Row, Terms, unreadable

__all__ = ["PREDICATES", "Row", "Terms", "rows_of", "unreadable"]
