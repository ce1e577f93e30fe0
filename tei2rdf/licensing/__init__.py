"""Private. What licences mean, and which ones a rights statement grants.

A statement's passages go through these modules, in this order:

    tokens     text to words, punctuation and links
    lexicon    words to cues, by the lists in mappings/licences/words/
    mentions   cues and links to the names of licences (with cc_names and urls)
    clauses    what each clause is about, and whether it grants, denies or restricts
    grants     names to grants: refined, merged, or in conflict
    recognition   the whole reading
"""

from tei2rdf.licensing.catalogue import Catalogue, load_catalogue
from tei2rdf.licensing.recognition import recognise
from tei2rdf.licensing.records import Grant, Licence, Link, Passage, Reading

__all__ = ["Catalogue", "Grant", "Licence", "Link", "Passage", "Reading", "load_catalogue", "recognise"]
