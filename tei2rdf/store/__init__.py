"""Private. Triple stores, embedded or on a server: keeping them in step with files, and reading them.

opening, location       which store, and opening it
interface               what every store offers; `embedded` and `server` implement it
sync, changes, writer   a load: its steps, what it will do, and the order of its writes
ledger                  which graphs are ours
out_of_date             the mark on a graph that no longer matches its file
reading, notices        graphs read back, and what a reader must be told about them
"""

from tei2rdf.store.location import DEFAULT_STORE, Location
from tei2rdf.store.notices import has_old_graphs, notices_about
from tei2rdf.store.opening import open_store
from tei2rdf.store.reading import documents

__all__ = ["DEFAULT_STORE", "Location", "documents", "has_old_graphs", "notices_about", "open_store"]
