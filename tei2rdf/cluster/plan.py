"""Cutting a run into shards, each named by all that decides its content."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256
from typing import NamedTuple, TypeAlias

from tei2rdf.cluster.survey import DIGEST_SIZE, Facts
from tei2rdf.find import Input
from tei2rdf.pipeline import Outcome
from tei2rdf.pipeline.run import one_file_per_iri

Member: TypeAlias = Input | Outcome[bytes]
"""A file to convert, or the outcome of one that is refused already."""

_SHARD_BYTES = 256 << 20
_LONGEST = 4
"""How many times the average number of files a shard may hold."""


class Shard(NamedTuple):
    name: str
    entries: list[Member]

    def files(self) -> list[str]:
        return [entry.name if isinstance(entry, Input) else entry.file for entry in self.entries]


class ShardPlan(NamedTuple):
    inputs: list[Input]
    """The files found, less those that another one includes."""
    shards: list[Shard]


def shared_keys(inputs: Iterable[Input]) -> set[str]:
    """The keys that would give one IRI to several files, as a.xml and a.xml.gz have."""
    return {key for key, count in Counter(source.key for source in inputs).items() if count > 1}


def plan(inputs: Sequence[Input], surveyed: Iterable[Facts], job: bytes, suffix: str, size: int) -> ShardPlan:
    """`surveyed` has the facts of each input, `job` is the job's fingerprint, `size` a shard's average files."""
    digests, included, iris = bytearray(), set[str](), {}
    for number, facts in enumerate(surveyed):
        digests += facts.digest
        included.update(facts.included)
        if facts.iri:
            iris[number] = facts.iri
    refusals = _duplicates(inputs, {n: iri for n, iri in iris.items() if inputs[n].name not in included})
    shards = []
    for numbers in _cut(inputs, included, size):
        fingerprint = sha256(job)
        for n in numbers:
            source = inputs[n]
            fingerprint.update(ascii((source.name, source.key, source.named, refusals.get(n))).encode())
            fingerprint.update(digests[n * DIGEST_SIZE : (n + 1) * DIGEST_SIZE])
        entries = [refusals.get(n) or inputs[n] for n in numbers]
        shards.append(Shard(f"part-{fingerprint.hexdigest()[:24]}{suffix}", entries))
    return ShardPlan([source for source in inputs if source.name not in included], shards)


def _duplicates(inputs: Sequence[Input], iris: dict[int, str]) -> dict[int, Outcome[bytes]]:
    claims = (Outcome[bytes](inputs[number].name, "converted", iri=iri) for number, iri in iris.items())
    verdicts = zip(iris, one_file_per_iri(claims), strict=True)
    return {number: outcome for number, outcome in verdicts if outcome.status == "unreadable"}


def _cut(inputs: Sequence[Input], included: set[str], size: int) -> Iterator[list[int]]:
    """Whether a shard ends at a file depends on that file, not on a count. So a new file moves no later end."""
    numbers = []
    for number, source in enumerate(inputs):
        if source.name in included:
            continue
        numbers.append(number)
        lot = int.from_bytes(sha256(source.name.encode()).digest()[:6]) / (1 << 48)
        if lot < max(1 / size, source.size / _SHARD_BYTES) or len(numbers) >= size * _LONGEST:
            yield numbers
            numbers = []
    if numbers:
        yield numbers
