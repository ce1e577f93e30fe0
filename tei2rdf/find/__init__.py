"""Private. The first stage: which files to read, and what each is called."""

from tei2rdf.find.inputs import Input, from_bytes, printable
from tei2rdf.find.root import neighbour
from tei2rdf.find.search import Found, find

__all__ = ["Found", "Input", "find", "from_bytes", "neighbour", "printable"]
