"""Where an IRI's files go in a site, and the keys that cannot have any."""

from __future__ import annotations

import os
import re
from hashlib import sha256
from unicodedata import normalize
from urllib.parse import quote, unquote, urlsplit

from tei2rdf.model.errors import OptionError

SUFFIXES = (".html", ".ttl", ".jsonld")

_OWN_FILES = ("index.html", "licences.html", "sitemap.xml", "dataset.ttl", "dump.nt.gz")
OWN_FOLDER = "site-files"
"""Holds the style sheet, scripts, further index pages and all else that has no fixed address."""
_SITEMAP_PART = re.compile(r"sitemap-[0-9]+\.xml")
_FORBIDDEN = re.compile(r'[\x00-\x1f\x7f\\:*?"<>|]' if os.name == "nt" else r"[\x00-\x1f\x7f\\]")
_LONGEST_NAME = 255 - max(map(len, SUFFIXES))
_LONGEST_KEY = 800
_COLLECTION = "the collection"


class UnusableKeyError(ValueError):
    """Its text completes the sentence "The key ..."."""


def check_base(base: str) -> None:
    """Refuse a base at which no folder can be served."""
    parts = urlsplit(base)
    if parts.scheme not in ("http", "https") or not parts.netloc or "?" in base or not base.endswith("/"):
        raise OptionError(
            f"a site is served at its base, and {base} is no web folder; "
            'set one that starts with http:// or https:// and ends in /, such as base = "https://library.example/tei/"'
        )


def key_of(iri: str, base: str) -> str:
    """What follows the base, as the path at which a web server will look for it.

    >>> key_of("https://a.example/tei/Greek/MS%2012", "https://a.example/tei/")
    'Greek/MS 12'
    """
    written = iri.removeprefix(base)
    try:
        key = unquote(written, errors="strict")
    except UnicodeDecodeError:
        raise UnusableKeyError("is not UTF-8") from None
    steps = key.split("/")
    if ".." in steps or key.startswith("/"):
        raise UnusableKeyError("would lead out of the site's folder")
    if "" in steps or "?" in written or len(steps) != written.count("/") + 1:
        raise UnusableKeyError("has a / or ? where a file's address cannot")
    if any(step.startswith(".") for step in steps):
        raise UnusableKeyError("would make a hidden file, which web servers do not serve")
    if forbidden := _FORBIDDEN.search(key):
        raise UnusableKeyError(f"has the character {forbidden[0]!r}, which a file name cannot")
    if len(key.encode()) > _LONGEST_KEY or any(len(step.encode()) > _LONGEST_NAME for step in steps):
        raise UnusableKeyError("is too long for a file name")
    return key


def spare_key(iri: str) -> str:
    """Where a page goes that cannot be at its own IRI."""
    return f"{OWN_FOLDER}/entries/{sha256(iri.encode()).hexdigest()[:20]}"


def href(path: str) -> str:
    """A path from the top of the site, as it is written in a link."""
    return quote(path)


def way_up(path: str) -> str:
    """What leads from a page to the top of the site.

    >>> way_up("index.html"), way_up("Greek/MS_12.html")
    ('', '../')
    """
    return "../" * path.count("/")


def folded(path: str) -> str:
    """Names that Windows or macOS take for one are equal in this form."""
    return normalize("NFD", normalize("NFD", path).casefold())


class Claims:
    """The paths taken so far. Letter case does not tell two apart, so that a site can be copied anywhere."""

    def __init__(self) -> None:
        self._files = dict.fromkeys(_OWN_FILES, _COLLECTION)
        self._keys: dict[str, str] = {}
        self._folders: dict[str, str] = {}

    def take(self, key: str, owner: str) -> None:
        """Reserve a key's files and its own address, or raise UnusableKeyError."""
        name = folded(key)
        steps = name.split("/")
        folders = ["/".join(steps[:length]) for length in range(1, len(steps))]
        if steps[0] == OWN_FOLDER or _SITEMAP_PART.fullmatch(steps[0]):
            raise UnusableKeyError(f"collides with {steps[0]}, which belongs to {_COLLECTION}")
        if name in self._keys:
            raise UnusableKeyError(
                f"is that of {self._keys[name]} but for case or spelling, which not every system tells apart"
            )
        for suffix in SUFFIXES:
            path = name + suffix
            # A key that ends in a suffix would resolve to the other's file.
            if other := self._files.get(path) or self._keys.get(path) or self._folders.get(path):
                raise UnusableKeyError(f"collides with {key}{suffix}, which belongs to {other}")
        for path in (name, *folders):
            if other := self._owner_of_file(path):
                raise UnusableKeyError(f"collides with {path}, which belongs to {other}")
        self._keys[name] = owner
        for folder in folders:
            self._folders.setdefault(folder, owner)

    def _owner_of_file(self, path: str) -> str | None:
        stem, dot, suffix = path.rpartition(".")
        return self._files.get(path) or (self._keys.get(stem) if dot + suffix in SUFFIXES else None)
