"""Findings for a person to read. On a large run, repeats are grouped."""

from __future__ import annotations

from dataclasses import dataclass, field

from tei2rdf.cli.terminal import say
from tei2rdf.model.findings import SEVERITIES, Finding, as_line, place_of
from tei2rdf.model.wording import counted

_FEW = 40
_PLACES = 3
_MESSAGES_PER_RULE = 4
_COLOURS = {"violation": "red", "warning": "yellow", "info": None}


@dataclass(slots=True)
class _Group:
    first: Finding
    alike: bool = True
    """Whether all have the first one's message, and not only its rule."""
    count: int = 0
    files: int = 0
    last_file: str = ""
    places: list[str] = field(default_factory=list)


class Digest:
    """Keeps a bounded number of findings, however long the run, beside those of unreadable files."""

    def __init__(self, *, verbose: bool, err: bool) -> None:
        self._verbose = verbose
        self._err = err
        self._first: list[Finding] = []
        self._unreadable: list[Finding] = []
        self._rules: dict[tuple[int, str], dict[str, _Group]] = {}

    def add(self, finding: Finding, *, unreadable: bool = False) -> None:
        if self._verbose:
            self._show(finding)
            return
        if len(self._first) <= _FEW:
            self._first.append(finding)
        if unreadable:
            self._unreadable.append(finding)
            return
        groups = self._rules.setdefault((SEVERITIES.index(finding.severity), finding.rule), {})
        key = finding.message if finding.message in groups or len(groups) < _MESSAGES_PER_RULE else ""
        group = groups.get(key) or groups.setdefault(key, _Group(finding, alike=bool(key)))
        if group.count and len(group.places) <= _PLACES and finding.file != group.last_file:
            group.places.append(place_of(finding))
        group.count += 1
        group.files += finding.file != group.last_file
        group.last_file = finding.file

    def print(self) -> None:
        if len(self._first) <= _FEW:
            for finding in self._first:
                self._show(finding)
            return
        for finding in self._unreadable:
            self._show(finding)
        groups = [group for _, rule in sorted(self._rules.items()) for group in rule.values()]
        for group in groups:
            self._show(group.first)
            if group.count > 1:
                places = [*group.places[:_PLACES], *["..."] * (len(group.places) > _PLACES)]
                also = f"; also {', '.join(places)}" if places else ""
                what = "the same" if group.alike else "this rule, with other values,"
                extent = f"{counted(group.count, 'time')} in {counted(group.files, 'file')}"
                say(f"    {what} {extent}{also}", err=self._err)
        if any(group.count > 1 for group in groups):
            say("Repeats are grouped; --verbose lists every one.")

    def _show(self, finding: Finding) -> None:
        say(as_line(finding), _COLOURS[finding.severity], err=self._err)
