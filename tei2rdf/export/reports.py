"""Findings as text, JSON, SARIF 2.1.0 and a SHACL validation report. All of them stream."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TypeAlias
from urllib.parse import quote

from tei2rdf.export.turtle import PROLOGUE, turtle
from tei2rdf.model.findings import Finding, as_line, conforms
from tei2rdf.model.graph import Node
from tei2rdf.model.terms import TYPE, literal
from tei2rdf.validation.shapes import RULE, SHACL

Files: TypeAlias = Iterable[tuple[str, list[Finding]]]

_LEVELS = {"violation": "error", "warning": "warning", "info": "note"}
_SARIF_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"


def as_text(files: Files) -> Iterator[str]:
    return (as_line(finding) + "\n" for _, findings in files for finding in findings)


def as_json(files: Files) -> Iterator[str]:
    entries = (
        {"file": file, "conforms": conforms(findings), "findings": [_fields(file, each) for each in findings]}
        for file, findings in files
    )
    yield '{"files": '
    yield from _array(entries)
    yield "}\n"


def _fields(file: str, finding: Finding) -> dict[str, Any]:
    fields = {name: getattr(finding, name) for name in ("severity", "rule", "line", "element", "message")}
    return fields if finding.file == file else {**fields, "included": finding.file}


def as_sarif(files: Files, root: Path, version: str, descriptions: dict[str, str]) -> Iterator[str]:
    rules: dict[str, None] = {}

    def results() -> Iterator[dict[str, Any]]:
        for _, findings in files:
            for finding in findings:
                rules[finding.rule] = None
                place: dict[str, Any] = {"artifactLocation": {"uri": _uri(root / finding.file)}}
                place["region"] = {"startLine": finding.line or 1}
                yield {
                    "ruleId": finding.rule,
                    "level": _LEVELS[finding.severity],
                    "message": {"text": finding.message},
                    "locations": [{"physicalLocation": place}],
                }

    yield f'{{"$schema": "{_SARIF_SCHEMA}", "version": "2.1.0", "runs": [{{"results": '
    yield from _array(results())
    described = [
        {"id": rule, "shortDescription": {"text": descriptions.get(rule, rule)}} for rule in sorted(rules)
    ]
    driver = {"name": "tei2rdf", "version": version, "rules": described}
    yield f', "tool": {json.dumps({"driver": driver}, ensure_ascii=False)}}}]}}\n'


def _uri(path: Path) -> str:
    """Code hosts look for a path from the checkout, which is where their jobs run."""
    path, here = Path(os.path.abspath(path)), Path.cwd()
    return quote(path.relative_to(here).as_posix()) if path.is_relative_to(here) else path.as_uri()


def _array(items: Iterable[object]) -> Iterator[str]:
    separator = "\n"
    yield "["
    for item in items:
        yield separator + json.dumps(item, ensure_ascii=False)
        separator = ",\n"
    yield "\n]"


def as_shacl(files: Files) -> Iterator[str]:
    """As in SHACL itself, `sh:conforms` is true only if there is no result of any severity."""
    yield f"{PROLOGUE}@prefix rule:    <{RULE}> .\n@prefix sh:      <{SHACL}> .\n"
    count = 0
    for _, findings in files:
        for finding in findings:
            count += 1
            yield turtle({f"_:result{count}": _result(finding)}) + f"_:report sh:result _:result{count} .\n"
    yield f"\n_:report a sh:ValidationReport ;\n    sh:conforms {'false' if count else 'true'} .\n"


def _result(finding: Finding) -> Node:
    # A finding that no shape gave is about the file, and names its rule as shape and component.
    rule = f"<{RULE}{quote(finding.rule)}>"
    fields = {"focusNode": literal(finding.file), "sourceShape": rule, "sourceConstraintComponent": rule}
    fields.update(
        finding._shacl, resultSeverity="sh:" + finding.severity.title(), resultMessage=literal(str(finding))
    )
    return {TYPE: {"sh:ValidationResult": None}} | {
        f"sh:{name}": {term: None} for name, term in fields.items()
    }
