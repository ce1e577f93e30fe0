"""From the many spellings of a licence's address to its name."""

from __future__ import annotations

import re
from functools import lru_cache
from urllib.parse import unquote

from tei2rdf.rights.catalogue import creative_commons
from tei2rdf.rights.catalogue.entries import CatalogueEntry
from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name

_FRONT = r"(?:(?:https?:?/*|//)+(?:web\.archive\.org/web/\w+/)?)*(?:www\.)?"
_CC = (
    r"(?:(?:i|mirrors)\.)?(?:creativecommons\.org|licensebuttons\.net)"
    r"/(?:licen[sc]es?|l|presskit/buttons/\w+/(?:png|svg))/([a-z-]+)(?:\.(?:png|svg))?(?:/(.*))?"
)
_CC_PAGE = r"(?:/(?:deed|legalcode|rdf|index|\d+x\d+)\b(?!-n[cd]\b)[^/]*)*"
_BY_ID = (
    r"(?:spdx\.org/licenses|opensource\.org/licen[sc]es?|choosealicense\.com/licenses"
    r"|vocabs\.acdh\.oeaw\.ac\.at/archelicenses|opendefinition\.org/licenses|w3id\.org/tei2rdf/licence)/([^/]+)"
)
_LICENCE_SITE = (
    r"creativecommons\.org/licen[sc]es/\w|rightsstatements\.org/(?:vocab|page)/|spdx\.org/licenses/\w"
)


@lru_cache(maxsize=1024)
def name_at(url: str, catalogue: Catalogue) -> Name | None:
    """The licence at an address, or None unless the whole address is understood."""
    exact = _exact_key(url)
    if catalogue.own and (name := _own_addresses(catalogue).get(exact)):
        return name
    page = re.sub("/+", "/", re.split("[?#]", exact)[0]).rstrip("/.,;)")
    match = re.fullmatch(_CC, page)
    if match and (name := _creative_commons(match[1], match[2] or "")):
        return name
    return _listed(page, catalogue)


def is_at_licence_site(url: str) -> bool:
    """Whether an address is meant to be a licence's, even if it is mistyped or unknown to us."""
    return re.search(_LICENCE_SITE, url.lower()) is not None


def _exact_key(url: str) -> str:
    address = re.sub("[‐-―−]", "-", unquote(url).lower().strip().strip('<>"'))
    return re.sub(f"^{_FRONT}", "", address).rstrip("/")


def _creative_commons(code: str, rest: str) -> Name | None:
    elements = code.removeprefix("cc-").split("-")
    # A language follows "deed." or "legalcode."; only a folder of its own is a port.
    match = re.fullmatch(
        rf"(?:/(\d(?:\.\d)?|null)(?:/(?!rdf)([a-z]{{2,3}}|scotland))?)?{_CC_PAGE}/?", f"/{rest}"
    )
    if not match or not set(elements) <= set(creative_commons.ELEMENTS):
        return None
    if match[2] and match[2] in creative_commons.ELEMENTS:
        return None
    version = f"{match[1]}.0" if match[1] and match[1].isdigit() else match[1] or ""
    if version not in ("", "null") and not creative_commons.is_version(version):
        return None
    return creative_commons.name_of(elements, version, match[2] or "")


def _page_key(page: str) -> str:
    """An address less its language and file type."""
    page = re.sub(r"/(?:deed|legalcode|rdf|index|summary|\d+x\d+)\b[^/]*$", "", page)
    return re.sub(r"(?:-standalone)?(?:\.[a-z]{2}(?:-[a-z]{2})?)?(?:\.(?:html?|txt|php|pdf|md))?$", "", page)


def _listed(page: str, catalogue: Catalogue) -> Name | None:
    if "/" not in page:
        page += "/"
    key = _page_key(page)
    addresses = _shipped_addresses(catalogue)
    if key in addresses:
        return catalogue.name(*addresses[key])
    versioned = re.fullmatch(r"(.{1,200}?)[-/_]?v?(\d(?:[.-]\d)?)", key)
    if versioned and versioned[1] in addresses:
        return catalogue.name(addresses[versioned[1]][0], versioned[2].replace("-", "."))
    if match := re.fullmatch(_BY_ID, key):
        identifier = match[1].removesuffix("-license")
        return catalogue.find(identifier) or catalogue.find(re.sub(r"(\d)-(\d)", r"\1.\2", identifier))
    return None


def _urls(entry: CatalogueEntry) -> list[tuple[str, str]]:
    """Each address of an entry, with the version that it is of, if it is of only one."""
    urls = [(url, "") for url in (entry.licence.iri, *entry.urls) if url]
    urls += [(url, each.version) for each in entry.in_version for url in each.urls]
    return [(_exact_key(url), version) for url, version in urls]


@lru_cache(maxsize=8)
def _own_addresses(catalogue: Catalogue) -> dict[str, Name | None]:
    """A user's address must match whole: on their site, another query or suffix may be another licence."""
    return {
        url: catalogue.name(family, version)
        for family, entry in catalogue.own.items()
        for url, version in _urls(entry)
    }


@lru_cache(maxsize=8)
def _shipped_addresses(catalogue: Catalogue) -> dict[str, tuple[str, str]]:
    shipped = ((family, entry) for family, entry in catalogue.entries.items() if family not in catalogue.own)
    return {
        url if "/" in url else f"{url}/": (family, version)
        for family, entry in shipped
        for url, version in _urls(entry)
    }
