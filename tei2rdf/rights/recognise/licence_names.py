"""Finding the licences that a passage names, in words and by links. Each name becomes one token."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from tei2rdf.model.terms import is_valid_iri
from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.catalogue.urls import is_at_licence_site, name_at
from tei2rdf.rights.recognise import cc_names
from tei2rdf.rights.recognise.cc_names import DASH, version_in
from tei2rdf.rights.recognise.kinds import Kind
from tei2rdf.rights.recognise.phrases import Hits, find_phrases, longest
from tei2rdf.rights.recognise.records import Mention, Passage
from tei2rdf.rights.recognise.tokens import Token, tokenise

_SPDX_ID = re.compile(r"(?!CC)[A-Z][A-Za-z]*(?:-[A-Za-z]+)*-\d(?:[\w.-]*\w)?\+?")
_AROUND_VERSIONS = (Kind.LICENCE_WORD, Kind.VERSION, Kind.LATER, Kind.ARTICLE)


class _Found(NamedTuple):
    end: int
    name: Name | None
    is_partial: bool = False


class _CatalogueName(NamedTuple):
    words: tuple[str, ...]
    family: str
    is_code: bool


def named_tokens(passage: Passage, catalogue: Catalogue) -> list[Token]:
    """A passage's tokens. A link to a licence joins the name in its words, or else follows them."""
    tokens = list(_with_names(passage.text, catalogue))
    for link in passage.links:
        if mention := _at_address(link.url, catalogue):
            first, end = (bisect_left(tokens, at, key=lambda token: token.start) for at in link[1:])
            named = next((at for at in range(first, end) if tokens[at].licences), None)
            if named is None:
                tokens.insert(end, Token("", "", link.end, link.end, " ", False, (mention,)))
            else:
                tokens[named] = tokens[named]._replace(licences=(*tokens[named].licences, mention))
    if passage.is_licence and not passage.targets and (name := _bare_identifier(passage.text, catalogue)):
        return [Token("", passage.text, 0, len(passage.text), "", True, (Mention(name, passage.text),))]
    return tokens


def named_by_text(tokens: Sequence[Token], catalogue: Catalogue) -> Iterator[Mention]:
    """The licences whose full text a sentence quotes."""
    words = " ".join(token.key for token in tokens)
    for text, family in _texts(catalogue):
        if text in words:
            yield Mention(catalogue.name(family), family, by_text=True)


def named_by_targets(passage: Passage, catalogue: Catalogue) -> Iterator[Mention]:
    """A licence's pointers. What is no address may be an identifier or a name, spaces and all."""
    others = []
    for target in passage.targets:
        if (name := name_at(target, catalogue)) or is_valid_iri(target):
            yield Mention(name, target, "target")
        else:
            others.append(target)
    if words := " ".join(others):
        tokens = [token for token in _with_names(words, catalogue) if token.key != "license"]
        whole = [m.name for token in tokens for m in token.licences if len(tokens) == 1 and not m.is_partial]
        name = whole[0] if whole else catalogue.find(words)
        yield Mention(name, words, "target", is_partial=name is None)


def _bare_identifier(text: str, catalogue: Catalogue) -> Name | None:
    """Any SPDX identifier, where it is all that a licence element holds."""
    words = text.removeprefix("SPDX-License-Identifier:").strip()
    name = catalogue.find(words) if re.fullmatch(r"[\w.+-]{2,80}", words) else None
    return name if name and catalogue.licence(name).id == words else None


def _at_address(url: str, catalogue: Catalogue) -> Mention | None:
    name = name_at(url, catalogue)
    return Mention(name, url, "link", is_partial=name is None) if name or is_at_licence_site(url) else None


def _with_names(text: str, catalogue: Catalogue) -> Iterator[Token]:
    tokens = tokenise(text)
    hits = find_phrases(tokens)
    at = 0
    while at < len(tokens):
        token = tokens[at]
        if not token.key and (mention := _at_address(token.text, catalogue)):
            yield token._replace(licences=(mention,))
        elif found := _read_name(text, tokens, hits, at, catalogue):
            at = found.end - 1
            words = text[token.start : tokens[at].end]
            mention = Mention(found.name, words, is_partial=found.is_partial)
            yield token._replace(key="", text=words, end=tokens[at].end, licences=(mention,))
        else:
            yield token
        at += 1


def _read_name(text: str, tokens: list[Token], hits: Hits, at: int, catalogue: Catalogue) -> _Found | None:
    """The longest name that begins here."""
    found = []
    if (match := _SPDX_ID.match(text, tokens[at].start)) and (name := catalogue.find(match[0])):
        found.append(_Found(bisect_left(tokens, match.end(), at, key=lambda token: token.start), name))
    for words, family, is_code in _catalogue_names(catalogue).get(tokens[at].key, ()):
        end = at + len(words)
        if tuple(token.key for token in tokens[at:end]) == words:
            entry = _with_version(text, tokens, hits, at, end, family, catalogue)
            if not is_code or _is_meant_as_licence(tokens, hits, at, end, entry.end):
                found.append(entry)
    if zero := longest(hits, at, Kind.CC0):
        found.append(_with_version(text, tokens, hits, at, zero.end, "CC0", catalogue))
    if status := longest(hits, at, Kind.PUBLIC_DOMAIN):
        found.append(_Found(status.end, Name("public-domain")))
    if (cc := cc_names.read_name(tokens, hits, at)) and (cc.elements or not found):
        is_partial = bool(cc.elements) and (cc.name() is None or cc_names.goes_on(cc, tokens, hits))
        found.append(_Found(cc.end, cc.name(), is_partial))
    return max(found, key=lambda each: each.end, default=None)


def _is_meant_as_licence(tokens: Sequence[Token], hits: Hits, start: int, end: int, last: int) -> bool:
    """Whether a code such as MIT or Apache stands for the licence, and not for a press or a people."""
    following = tokens[end] if end < len(tokens) and not tokens[end].opens else None
    # The German "mit Lizenz" is no MIT licence, in small letters or in a line of capitals.
    is_shouted = start and not tokens[start].opens and re.fullmatch("[A-Z]{6,}", tokens[start - 1].text)
    if tokens[start].key == "mit" and (is_shouted or tokens[start].text != "MIT"):
        return False
    if last > end or (following and longest(hits, end, Kind.LICENCE_WORD)):
        return True
    if following and following.key and not following.follows_pause and not longest(hits, end, Kind.AND):
        return False
    before = (hit for at in range(max(start - 2, 0), start) for hit in hits[at])
    leads = any(hit.kind in (Kind.LICENCE_WORD, Kind.LICENSED, Kind.AND) for hit in before)
    is_apart = tokens[start].opens or (end > start + 1 and tokens[start].follows_pause)
    return is_apart or leads or any(token.key == "under" for token in tokens[max(start - 2, 0) : start])


def _with_version(
    text: str, tokens: Sequence[Token], hits: Hits, start: int, end: int, family: str, catalogue: Catalogue
) -> _Found:
    """A catalogue entry's name with its version, as in "Apache License, Version 2.0 or later"."""
    version, or_later, at = _version_before(tokens, start), False, end
    while at < min(len(tokens), end + 12):
        token = tokens[at]
        step = longest(hits, at, Kind.UNPORTED) or longest(hits, at, *_AROUND_VERSIONS)
        if token.opens and not (";" in token.gap and step and step.kind is Kind.VERSION):
            break
        if not version and version_in(token) and (len(token.key) > 1 or "," not in token.gap):
            version, at, end = version_in(token), at + 1, at + 1
        elif step:
            or_later |= step.kind is Kind.LATER
            at, end = step.end, step.end if step.kind in (Kind.UNPORTED, Kind.LATER) else end
        else:
            break
    name = catalogue.name(family, version, or_later or text.startswith("+", tokens[end - 1].end))
    following = tokens[end] if end < len(tokens) else None
    is_joined = following is not None and following.gap != "/" and DASH.fullmatch(following.gap) is not None
    goes_on = is_joined and not longest(hits, end, Kind.LICENCE_WORD, Kind.LICENSED)
    # As in the shelfmark "MS CC0 45".
    is_numbered = following is not None and following.gap == " " and len(following.key) in (2, 3)
    is_numbered = is_numbered and tokens[end].key.isdigit()
    return _Found(end, name or Name(family), goes_on or is_numbered or name is None)


def _version_before(tokens: Sequence[Token], start: int) -> str:
    """As in "version 2 of the GNU General Public License"."""
    before = " ".join(token.key for token in tokens[max(start - 5, 0) : start])
    match = re.search(r"\bversion (\d(?:\.\d)?) of the(?: gnu)?$", before)
    return match[1] if match else ""


@lru_cache(maxsize=8)
def _catalogue_names(catalogue: Catalogue) -> dict[str, list[_CatalogueName]]:
    names = defaultdict(list)
    for family, entry in catalogue.entries.items():
        is_own = family in catalogue.own
        # No list has the words of a user's licence, so its phrases count as its names.
        phrases = (*entry.names, entry.licence.title or family, *entry.texts) if is_own else entry.names
        for is_code, spellings in ((False, phrases), (True, (*entry.codes, *[family] * is_own))):
            for spelling in spellings:
                if words := tuple(token.key for token in tokenise(spelling)):
                    names[words[0]].append(_CatalogueName(words, family, is_code))
    # "BSD-2" is a name, and not a version of the BSD licence.
    return {first: sorted(named, key=lambda each: -len(each.words)) for first, named in names.items()}


@lru_cache(maxsize=8)
def _texts(catalogue: Catalogue) -> list[tuple[str, str]]:
    entries = catalogue.entries.items()
    return [(" ".join(t.key for t in tokenise(text)), id) for id, entry in entries for text in entry.texts]
