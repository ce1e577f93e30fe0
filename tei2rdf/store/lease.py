"""One writer at a time on a server, which has no locks of its own to offer.

A writer leaves a line in the ledger's graph, with a time at which it lapses unless renewed. It also holds a
lock on its own machine, so that a run that was killed there never keeps the next one waiting.
"""

from __future__ import annotations

import platform
import tempfile
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from hashlib import sha256
from os.path import expanduser
from pathlib import Path
from typing import Protocol

from tei2rdf.model.errors import StoreError
from tei2rdf.store import lock

_KEY = "writer"
_TERM = 300
_RENEWAL = 30


class Records(Protocol):
    name: str

    def recorded(self, key: str) -> list[str]: ...

    def record(self, key: str, add: Collection[str], drop: Collection[str]) -> None: ...


class Lease:
    def __init__(self, server: Records, holder: str) -> None:
        self._server = server
        self._holder = holder
        self._line = ""
        self._taken = 0.0

    def check(self) -> list[str]:
        """Refuse if another writer is at work. Gives the lines that are there, all ours or lapsed."""
        lines = self._server.recorded(_KEY)
        for line in lines:
            holder, _, until = line.partition(" ")
            if holder != self._holder and until.isdecimal() and (left := int(until) - time.time()) > 0:
                raise StoreError(
                    f"{self._server.name} is being loaded by another tei2rdf; a store takes one writer at "
                    f"a time, so run again later (if that load has died, its claim lapses in {left:.0f} s)"
                )
        return lines

    @contextmanager
    def held(self) -> Iterator[None]:
        try:
            self._take()
            yield
        except BaseException:
            # The first failure is the one to report, and the claim lapses by itself.
            with suppress(StoreError):
                self._server.record(_KEY, [], [self._line])
            raise
        self._server.record(_KEY, [], [self._line])

    def renew(self) -> None:
        if time.time() - self._taken > _RENEWAL:
            self._take()

    def _take(self) -> None:
        """Write our claim before reading the others, so that of two writers that start together one gives way."""
        self._taken = time.time()
        self._line = f"{self._holder} {int(self._taken) + _TERM}"
        self._server.record(_KEY, [self._line], [])
        lines = self.check()
        if self._line not in lines:
            raise StoreError(f"{self._server.name} did not keep what was written; check --update-endpoint")
        self._server.record(_KEY, [], [line for line in lines if line != self._line])


@contextmanager
def lease_for(server: Records) -> Iterator[Lease]:
    path = Path(tempfile.gettempdir(), f"tei2rdf-{_digest(expanduser('~'), server.name)}.lock")
    with lock.writing(path, server.name, patience=0):
        lease = Lease(server, _digest(platform.node(), str(path)))
        lease.check()
        yield lease


def _digest(*parts: str) -> str:
    return sha256(repr(parts).encode()).hexdigest()[:16]
