"""Findings as SARIF 2.1.0, within what GitHub's code scanning takes."""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache, partial
from itertools import chain, islice
from pathlib import Path
from typing import Any
from urllib.parse import quote

from tei2rdf.export.controls import escaped
from tei2rdf.model.findings import SEVERITIES, Finding
from tei2rdf.model.wording import counted, listed

MOST_RESULTS = 5000
"""GitHub shows no more than this of a run, and rejects the file at five times as many."""

_LONGEST_DESCRIPTION = 1024
_LEVELS = {"violation": "error", "warning": "warning", "info": "note"}
_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_FATAL_RULES = {
    "unreadable": "The file cannot be read as TEI.",
    "missing-id": "The document lacks the identifier that --id asks for.",
    "duplicate-iri": "An earlier file has the same IRI.",
    "worker-died": "The process that was converting the file died.",
    "internal-error": "A fault in tei2rdf stopped the conversion of the file.",
}


def as_sarif(
    files: Iterable[tuple[str, list[Finding]]],
    root: Path,
    version: str,
    descriptions: Mapping[str, str],
    notify: Callable[[str], object] | None = None,
) -> Iterator[str]:
    """The gravest findings first. If some are left out, the report says so, and `notify` is told."""
    shown, left_out = _gravest(finding for _, findings in files for finding in findings)
    levels = {finding.rule: _LEVELS[finding.severity] for finding in reversed(shown)}
    rules = [_rule(rule, levels[rule], descriptions.get(rule)) for rule in sorted(levels)]
    run: dict[str, Any] = {"tool": {"driver": {"name": "tei2rdf", "version": version, "rules": rules}}}
    if left_out:
        notice = _notice(left_out)
        notification = {"level": "warning", "message": {"text": notice}}
        run["invocations"] = [{"executionSuccessful": True, "toolExecutionNotifications": [notification]}]
        if notify:
            notify(notice)
    uri = lru_cache(maxsize=None)(partial(_uri, root))
    results = ",".join("\n" + _json(_result(finding, uri(finding.file))) for finding in shown)
    yield f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{"results": [{results}\n], {_json(run)[1:]}]}}\n'


def _gravest(findings: Iterable[Finding]) -> tuple[list[Finding], Counter[tuple[str, str]]]:
    """The findings to show, and a count of the others by severity and rule.

    Within a severity the rules take turns, so that one house habit cannot crowd out a malformed file.
    """
    kept: dict[tuple[str, str], list[tuple[int, Finding]]] = {}
    counts: Counter[tuple[str, str]] = Counter()
    for number, finding in enumerate(findings):
        key = finding.severity, finding.rule
        counts[key] += 1
        if counts[key] <= MOST_RESULTS:
            kept.setdefault(key, []).append((number, finding))
    ranked = sorted(
        (SEVERITIES.index(finding.severity), turn, number, finding)
        for turn, (number, finding) in chain.from_iterable(map(enumerate, kept.values()))
    )
    shown = [each[3] for each in sorted(islice(ranked, MOST_RESULTS), key=lambda each: (each[0], each[2]))]
    return shown, counts - Counter((finding.severity, finding.rule) for finding in shown)


def _notice(left_out: Counter[tuple[str, str]]) -> str:
    ordered = sorted(left_out, key=lambda key: (SEVERITIES.index(key[0]), -left_out[key]))
    parts = [f"{counted(left_out[severity, rule], severity)} of {rule}" for severity, rule in ordered]
    return (
        f"The SARIF report has the {MOST_RESULTS:,} gravest findings, which is all that GitHub shows. "
        f"It leaves out {left_out.total():,}: {listed(parts, 'and')}. --format json has every finding."
    )


def _rule(rule: str, level: str, description: str | None) -> dict[str, Any]:
    """GitHub requires an id, both descriptions and help, and none may be empty."""
    if rule in _FATAL_RULES:
        description, advice = _FATAL_RULES[rule], "The file gives no graph until that is mended."
    else:
        description = (description or f'The project\'s own rule "{rule}"').rstrip(".") + "."
        advice = (
            f'Correct the file, or give the rule "{rule}" another level under [severity] in tei2rdf.toml.'
        )
    description = description[0].upper() + description[1:]
    text = {"text": description[:_LONGEST_DESCRIPTION]}
    return {
        "id": rule,
        "shortDescription": text,
        "fullDescription": text,
        "help": {"text": f"{description} {advice}"},
        "defaultConfiguration": {"level": level},
    }


def _result(finding: Finding, uri: str) -> dict[str, Any]:
    place = {"artifactLocation": {"uri": uri}, "region": {"startLine": finding.line or 1}}
    return {
        "ruleId": finding.rule,
        "level": _LEVELS[finding.severity],
        "message": {"text": finding.message},
        "locations": [{"physicalLocation": place}],
    }


def _uri(root: Path, file: str) -> str:
    """Code hosts look for a path from the checkout, which is where their jobs run, and follow no links."""
    given, here = Path(os.path.abspath(root / file)), Path.cwd()
    for path in (Path(os.path.realpath(given)), given):
        if path.is_relative_to(here):
            return quote(path.relative_to(here).as_posix())
    return given.as_uri()


def _json(value: object) -> str:
    return escaped(json.dumps(value, ensure_ascii=False))
