"""Private. What licences mean, and which ones a rights statement grants.

`catalogue` knows the licences (with `creative_commons` and `entries`), and `urls` their addresses.
`recognition` is the way in for a statement, whose words then go through these modules in order:

    tokens, lexicon           text to cues, by the lists in mappings/licences/words/
    cc_names, names           cues and links to the names of licences
    clauses, scope, stance    what each clause is about, and whether it grants what it names
    timing                    dates in words, and whether attributes account for them
    mentions, addresses       each naming of a licence, in words or by an address
    matching, grants          mentions to grants: refined, merged, or in conflict
    restrictions, asides      what stands in the way of a yes, in words known and unknown
    reach                     permissions for some people, purposes or places only
    claims, markup            what copyright lines, attributes and pictures say against it
    reading                   the whole reading

`answer` turns the grants in a graph into a yes or a no.
"""

from tei2rdf.licensing.catalogue import Catalogue, load_catalogue
from tei2rdf.licensing.recognition import recognise
from tei2rdf.licensing.records import Grant, Licence, Link, Passage, Reading

__all__ = ["Catalogue", "Grant", "Licence", "Link", "Passage", "Reading", "load_catalogue", "recognise"]
