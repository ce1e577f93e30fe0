"""Finding the materials, techniques and structures that a binding's description names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple
from unicodedata import normalize

from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.model.terms import Term, iri, is_valid_iri
from tei2rdf.model.wording import did_you_mean, listed

GROUPS = ("material", "technique", "structure")
_LISTS = ("ignore", "english-only")
_THESAURI = {"lob": "http://w3id.org/lob/concept/", "aat": "http://vocab.getty.edu/aat/"}
# Punctuation is a token too, so that no phrase is found across a comma or the end of a paragraph.
_TOKEN = re.compile(r"[^\W_]+|[.,;:()\n]")


class Concept(NamedTuple):
    """A row of the table. The lists `ignore` and `english-only` are rows whose group is their name."""

    group: str
    label: str
    iris: tuple[Term, ...]
    wordings: tuple[str, ...]


class BindingTerms:
    """The shipped table with a project's own rows. It is read when the first binding needs it."""

    def __init__(self, own: Sequence[Concept] = ()) -> None:
        self._own = own

    def named_in(self, text: str, language: str = "") -> list[Concept]:
        """The concepts whose wordings stand in the text as whole words.

        >>> [each.label for each in BindingTerms().named_in("Blind-tooled calf, second half of the century")]
        ['blind tooling', 'tooling', 'calfskin']
        """
        tokens = _tokens(text)
        is_english = language.partition("-")[0] in ("", "en")
        index = self._index
        found: list[Concept] = []
        ignored_until = 0
        for start, token in enumerate(tokens):
            for wording, concept in index.get(token, ()):
                end = start + len(wording)
                if end <= ignored_until or tokens[start:end] != wording:
                    continue
                if concept.group == "ignore" or (concept.group == "english-only" and not is_english):
                    ignored_until = end
                elif concept.group in GROUPS and concept not in found:
                    found.append(concept)
        return found

    @cached_property
    def _index(self) -> dict[str, list[tuple[list[str], Concept]]]:
        """Each wording under its first word, with those that are to be ignored first."""
        rows: dict[tuple[str, str], Concept] = {}
        for row in (*read_own(read_toml(MAPPINGS / "words" / "binding-terms.toml"), {}), *self._own):
            key = row.group, row.label.lower()
            known = rows.get(key)
            rows[key] = (
                known._replace(iris=known.iris + row.iris, wordings=known.wordings + row.wordings)
                if known
                else row
            )
        index: dict[str, list[tuple[list[str], Concept]]] = {}
        for row in sorted(rows.values(), key=lambda row: row.group in GROUPS):
            for wording in _spellings(row.wordings):
                index.setdefault(wording[0], []).append((wording, row))
        return index


def _tokens(text: str) -> list[str]:
    return _TOKEN.findall(text.lower())


def _spellings(wordings: Sequence[str]) -> Iterator[list[str]]:
    for wording in wordings:
        tokens = _tokens(normalize("NFC", wording))
        yield tokens
        if len(tokens) > 1:
            yield [tokens[0] + tokens[1], *tokens[2:]]


def read_own(table: object, namespaces: Mapping[str, str]) -> list[Concept]:
    """The rows of a table of binding terms. Raises ValueError, with what would be right."""
    rows = []
    for group, content in _table(table, "it", (*GROUPS, *_LISTS)).items():
        if group in _LISTS:
            rows.append(Concept(group, "", (), _wordings(content, group)))
            continue
        for label, written in _table(content, group).items():
            where = f'{group}."{label}"'
            row = _table(written, where, ("iris", "words"))
            iris = [_iri(name, namespaces, where) for name in _texts(row.get("iris", []), f"{where}.iris")]
            wordings = _wordings(label, group) + _wordings(row.get("words", []), f"{where}.words")
            rows.append(Concept(group, label, tuple(iris), wordings))
    return rows


def _table(value: object, where: str, keys: Sequence[str] = ()) -> dict[str, object]:
    if not isinstance(value, dict):
        holding = f" with the keys {listed(keys)}" if keys else " of terms"
        raise ValueError(f"{where} must be a table{holding}, but is {value!r}")
    for key in value:
        if keys and key not in keys:
            hint = did_you_mean(key, keys) or f"; choose from {listed(keys)}"
            raise ValueError(f'{where} has the unknown key "{key}"{hint}')
    return value


def _texts(value: object, where: str) -> list[str]:
    texts = [value] if isinstance(value, str) else value
    if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
        raise ValueError(f"{where} must be a list of texts in quotes, but is {value!r}")
    return texts


def _wordings(value: object, where: str) -> tuple[str, ...]:
    texts = _texts(value, where)
    for text in texts:
        if not any(map(str.isalnum, text)):
            raise ValueError(f'{where} has "{text}", in which there is no word to look for')
    return tuple(texts)


def _iri(name: str, namespaces: Mapping[str, str], where: str) -> Term:
    prefix, _, local = name.partition(":")
    namespace = namespaces.get(prefix) or _THESAURI.get(prefix)
    full = namespace + local if namespace else name
    if not (local and (namespace or local.startswith("//") or prefix == "urn") and is_valid_iri(full)):
        raise ValueError(
            f'{where} has "{name}" in iris; give a whole IRI, or one that starts with lob:, aat: or a prefix '
            "from [prefixes]"
        )
    return iri(full)
