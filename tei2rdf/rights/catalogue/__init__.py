"""Private. What licences mean, and the addresses at which they are found."""

from tei2rdf.rights.catalogue.licences import Catalogue, load_catalogue
from tei2rdf.rights.catalogue.records import Licence

__all__ = ["Catalogue", "Licence", "load_catalogue"]
