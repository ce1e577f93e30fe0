"""Private. What a person has decided about a wording (--rulings). docs/rulings.md describes the file."""

from tei2rdf.rights.rulings.reading import Ruling, read_rulings
from tei2rdf.rights.rulings.unused import unused, wordings_in

__all__ = ["Ruling", "read_rulings", "unused", "wordings_in"]
