"""Private. Triple stores, embedded or on a server: keeping them in step, and reading them."""

from tei2rdf.store.location import DEFAULT_STORE, Location, open_store
from tei2rdf.store.reading import documents

__all__ = ["DEFAULT_STORE", "Location", "documents", "open_store"]
