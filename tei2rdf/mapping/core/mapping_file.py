"""Reading and checking a project's mapping file (--mapping). Every fault is reported before any TEI is read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from lxml import etree

from tei2rdf.mapping.core.templates import Template, compile_xpath, read_template
from tei2rdf.mapping.manuscript.binding_terms import Concept, read_own
from tei2rdf.model.data import check_keys, read_toml
from tei2rdf.model.errors import OptionError
from tei2rdf.model.tei import NAMESPACE
from tei2rdf.model.terms import PREFIXES, Term, iri, is_valid_iri
from tei2rdf.model.wording import did_you_mean

TARGETS = (
    "document",
    "source",
    "object",
    "part",
    "item",
    "publicationStmt",
    "availability",
    "licence",
    "address",
    "binding",
)
KINDS = ("text", "string", "iri", "date", "integer", "decimal", "boolean")
_TEMPLATES = {"landing-page": (), "agent": ("name", "key"), "object": ("shelfmark",), "key": ("kind", "key")}
_ENDS_IN_A_NAME = re.compile(r"[A-Za-z_][\w.-]*$")


class Rule(NamedTuple):
    """A field of the project's own."""

    name: str
    on: str
    xpath: etree.XPath
    terms: tuple[Term, ...]
    kind: str


class MappingFile(NamedTuple):
    terms: dict[tuple[str, str], tuple[bool, tuple[Term, ...]]]
    """For a table and field: whether its present terms stay, and the terms that it gains."""
    templates: dict[str, Template]
    rules: list[Rule]
    switches: dict[str, bool]
    binding_terms: list[Concept]


def read_mapping_file(path: Path, fields: Mapping[str, Mapping[str, object]], base: str) -> MappingFile:
    content = read_toml(path)
    check_keys(content, ["prefixes", "terms", "iris", "rule", "binding-terms"], path)
    with _blaming(path, "[prefixes]"):
        own = {
            name: _expect(value, str) for name, value in _expect(content.get("prefixes", {}), dict).items()
        }
    namespaces = {**PREFIXES, "tei": NAMESPACE, **own}
    result = MappingFile({}, {}, [], {}, [])
    with _blaming(path, "[terms]"):
        tables = {name: _expect(row, dict) for name, row in _expect(content.get("terms", {}), dict).items()}
    check_keys(tables, fields, f"{path}: [terms]", "table")
    for table, row in tables.items():
        check_keys(row, fields[table], f"{path}: [terms.{table}]", "field")
        for field, value in row.items():
            with _blaming(path, f"[terms.{table}] {field}"):
                result.terms[table, field] = _change(value, namespaces, f"{path}: [terms.{table}] {field}")
    with _blaming(path, "[iris]"):
        templates = _expect(content.get("iris", {}), dict)
    check_keys(templates, [*_TEMPLATES, "shared-ids"], f"{path}: [iris]")
    for name, text in templates.items():
        with _blaming(path, f"[iris] {name}"):
            if name == "shared-ids":
                result.switches[name] = _expect(text, bool)
                continue
            result.templates[name] = read_template(_expect(text, str), base, _TEMPLATES[name], namespaces)
            if name == "key" and "{key}" not in text:
                raise ValueError(f'"{text}" needs {{key}}, or different keys would get the same IRI')
    with _blaming(path, "[binding-terms]"):
        result.binding_terms.extend(read_own(content.get("binding-terms", {}), namespaces))
    with _blaming(path, "[[rule]]"):
        rules = [_expect(rule, dict) for rule in _expect(content.get("rule", []), list)]
    for number, rule in enumerate(rules, 1):
        label = f'rule "{rule["name"]}"' if "name" in rule else f"rule {number}"
        with _blaming(path, label):
            result.rules.append(_rule(rule, label, namespaces, f"{path}: {label}"))
    return result


@contextmanager
def _blaming(path: Path, part: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise OptionError(f"{path}: {part}: {error}") from None


def _expect(value: Any, kind: type) -> Any:
    if not isinstance(value, kind):
        wanted = {"str": "text in quotes", "dict": "a table", "list": "a list", "bool": "true or false"}[
            kind.__name__
        ]
        raise ValueError(f"expected {wanted}, but found {value!r}")
    return value


def _change(value: Any, namespaces: Mapping[str, str], where: str) -> tuple[bool, tuple[Term, ...]]:
    if isinstance(value, dict):
        check_keys(value, ["add"], where)
        return True, _terms(value.get("add", []), namespaces)
    return False, _terms(value, namespaces)


def _rule(rule: dict[str, Any], label: str, namespaces: Mapping[str, str], where: str) -> Rule:
    check_keys(rule, ["name", "on", "xpath", "term", "as"], where)
    for key in ("xpath", "term"):
        if key not in rule:
            raise ValueError(f'it needs "{key}"')
    on, kind = _expect(rule.get("on", "document"), str), _expect(rule.get("as", "text"), str)
    check_keys([on], TARGETS, where, 'value of "on"')
    check_keys([kind], KINDS, where, 'value of "as"')
    xpath = compile_xpath(_expect(rule["xpath"], str), namespaces)
    return Rule(label, on, xpath, _terms(rule["term"], namespaces), kind)


def _terms(value: Any, namespaces: Mapping[str, str]) -> tuple[Term, ...]:
    names = [value] if isinstance(value, str) else _expect(value, list)
    return tuple(_term(_expect(name, str), namespaces) for name in names)


def _term(name: str, namespaces: Mapping[str, str]) -> Term:
    prefix, colon, local = name.strip("<>").partition(":")
    if colon and prefix in namespaces:
        full = namespaces[prefix] + local
    elif local.startswith("//") or prefix == "urn":
        full = name.strip("<>")
    else:
        hint = did_you_mean(prefix, namespaces) or "; declare it under [prefixes], or give a whole IRI"
        raise ValueError(f'"{name}" has no known prefix{hint}')
    # RDF/XML can write no other property.
    if not is_valid_iri(full) or not _ENDS_IN_A_NAME.search(full):
        raise ValueError(f'"{name}" must be a valid IRI that ends in a name')
    if full.startswith((PREFIXES["t2r"], PREFIXES["att"])):
        raise ValueError(f'"{name}" is one of our own terms, on which validation and licence answers rely')
    return iri(full)
