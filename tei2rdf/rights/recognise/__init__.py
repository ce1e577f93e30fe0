"""Private. What a rights statement grants, forbids and leaves in doubt. `recognition` is the way in."""

from tei2rdf.rights.recognise.recognition import recognise
from tei2rdf.rights.recognise.records import Grant, Link, Marked, Passage, Reading

__all__ = ["Grant", "Link", "Marked", "Passage", "Reading", "recognise"]
