"""What to say of well-formed XML that holds no TEI document."""

from __future__ import annotations

import re

from lxml import etree

from tei2rdf.find import printable
from tei2rdf.model.errors import NotTeiError
from tei2rdf.model.tei import EXAMPLES, NAMESPACE, Element
from tei2rdf.read.dialects import NOT_DATA
from tei2rdf.read.source import Source

_NAMES = {
    "tei": "TEI",
    "tei2": "TEI.2",
    "teicorpus": "teiCorpus",
    "teicorpus2": "teiCorpus.2",
    "teiheader": "teiHeader",
    "teiteiheader": "teiHeader",  # As CETEIcean writes it in HTML.
}


class NearlyTeiError(NotTeiError):
    """The file was most likely meant to be TEI, so its owner should hear of it without asking."""

    near_miss = True


def not_tei(source: Source) -> NotTeiError:
    file, root = source.input.name, etree.QName(source.root)
    for element in _candidates(source.root):
        name = etree.QName(element)
        if right := _NAMES.get(re.sub(r"[\W_]", "", name.localname).lower()):
            if name.localname == right:
                fault = (
                    f'its {right} is in the namespace "{name.namespace or ""}", and TEI\'s is "{NAMESPACE}"'
                )
            else:
                fault = f"it has <{name.localname}> where TEI has <{right}>; names must match exactly, in case too"
            return NearlyTeiError(file, printable(f"nearly TEI, but not read: {fault}"), source.line(element))
    kind = "a fragment of TEI" if root.namespace == NAMESPACE else "not TEI"
    holds = "and it holds no TEI, teiCorpus or teiHeader"
    return NotTeiError(file, f"{kind}: its root element is {root.localname}, {holds}")


def _candidates(root: Element) -> list[Element]:
    """The root, and anything that may be a header. Stylesheets and examples only show TEI."""
    if str(root.tag).startswith(NOT_DATA):
        return [root]
    headers = (each for each in root.iter(etree.Element) if str(each.tag).lower().endswith("header"))
    return [root, *(each for each in headers if next(each.iterancestors(*EXAMPLES), None) is None)]
