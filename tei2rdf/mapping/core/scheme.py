"""Which terms each field gets: the shipped term tables, changed by a project's mapping files and --vocab."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeAlias

from tei2rdf.mapping.core.mapping_file import Rule, read_mapping_file
from tei2rdf.mapping.core.templates import Template
from tei2rdf.mapping.manuscript.binding_terms import BindingTerms, Concept
from tei2rdf.model.data import MAPPINGS, read_toml
from tei2rdf.model.graph import Node
from tei2rdf.model.options import Options
from tei2rdf.model.terms import Term
from tei2rdf.rights.catalogue import Catalogue, Licence, load_catalogue
from tei2rdf.rights.rulings import Ruling, read_rulings

_FIVE_ELEMENTS = ("publicationStmt", "availability", "licence", "address", "binding")
_PREFIXES = {"dc": "dcterms:", "schema": "schema:"}

Terms: TypeAlias = dict[str, dict[str, tuple[Term, ...]]]


@dataclass(frozen=True, slots=True)
class Scheme:
    """All that the mapping needs beside the file, worked out once for a run."""

    terms: Terms
    """By table and field."""
    values: dict[str, dict[str, frozenset[str]]]
    """The attribute values that the mapping tells apart, by table file and meaning."""
    templates: dict[str, Template]
    rules: tuple[Rule, ...]
    catalogue: Catalogue
    default_licence: Licence | None
    base: str
    on: str
    describes_all: bool
    """Whether the whole record is mapped, and not only what --describe statements gives."""
    shares_ids: bool
    """Whether an `xml:id` means the same person, organisation or place in every file."""
    header_only: bool
    binding_terms: BindingTerms
    rulings: dict[str, Ruling]
    """By wording id."""
    remembered: dict[Hashable, tuple[Node, tuple[Any, ...]]] = field(
        default_factory=dict, init=False, compare=False
    )
    """The nodes of names that earlier files had."""


@cache
def shipped_tables() -> tuple[dict[str, dict[str, dict[str, Any]]], dict[str, dict[str, frozenset[str]]]]:
    """The fields of the term tables as they are written, and the lists of values beside them."""
    fields, values = {}, {}
    files = [MAPPINGS / f"{name}.toml" for name in _FIVE_ELEMENTS]
    for folder in ("core", "header", "manuscript"):
        files += sorted((MAPPINGS / folder).glob("*.toml"))
    for path in files:
        tables = read_toml(path)
        values[path.stem] = {meaning: frozenset(words) for meaning, words in tables.pop("values", {}).items()}
        fields.update(tables)
    return fields, values


def load_scheme(options: Options) -> Scheme:
    fields, values = shipped_tables()
    dropped = tuple(prefix for name, prefix in _PREFIXES.items() if name not in options.vocab)

    def chosen(terms: list[Term] | tuple[Term, ...]) -> tuple[Term, ...]:
        return tuple(term for term in terms if not term.startswith(dropped))

    terms: Terms = {
        table: {name: chosen(each["terms"]) or chosen(each.get("else", ())) for name, each in row.items()}
        for table, row in fields.items()
    }
    templates: dict[str, Template] = {}
    rules: list[Rule] = []
    switches: dict[str, bool] = {}
    binding_terms: list[Concept] = []
    for path in options.mapping:
        house = read_mapping_file(path, terms, options.base)
        for (table, name), (keep, added) in house.terms.items():
            terms[table][name] = (terms[table][name] if keep else ()) + chosen(added)
        templates.update(house.templates)
        switches.update(house.switches)
        binding_terms.extend(house.binding_terms)
        rules += (rule._replace(terms=chosen(rule.terms)) for rule in house.rules)
    catalogue = load_catalogue(options.catalogue)
    default = catalogue.get(options.default_licence) if options.default_licence else None
    return Scheme(
        terms,
        values,
        templates,
        tuple(rules),
        catalogue,
        default,
        options.base,
        options.on.isoformat(),
        options.describe == "all",
        switches.get("shared-ids", False),
        options.header_only,
        BindingTerms(binding_terms),
        read_rulings(options.rulings, catalogue),
    )
