"""The server that `serve` listens with: our page at `/`, and every other request passed on to Oxigraph as it is."""

from __future__ import annotations

import http.client
import os
import shutil
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import BinaryIO, NamedTuple, TypeAlias, cast
from urllib.parse import parse_qsl, urlsplit

from tei2rdf.model.errors import OptionError

HOST = "127.0.0.1"

_RESTART_SECONDS = 30
_BLOCK = 1 << 16
# These describe one connection, and not the message.
_NOT_PASSED_ON = frozenset({"connection", "keep-alive", "transfer-encoding", "expect"})


class Reply(NamedTuple):
    status: int
    headers: Mapping[str, str]
    body: bytes


Page: TypeAlias = Callable[[Mapping[str, str], str], Reply]
"""Answers the fields of a request for `/`, given Oxigraph's own URL."""


class Front(ThreadingHTTPServer):
    def __init__(self, port: int, page: Page) -> None:
        try:
            super().__init__((HOST, port), _Handler)
        except OSError as error:
            cause = os.strerror(error.errno or 0)
            raise OptionError(f"cannot listen on port {port}: {cause}; choose another with --port") from None
        self.page = page
        self.oxigraph_port = 0
        self.is_ready = threading.Event()
        """Clear while Oxigraph starts. Requests wait for it."""


@contextmanager
def listening(port: int, page: Page) -> Iterator[Front]:
    with Front(port, page) as front:
        threading.Thread(target=front.serve_forever, args=(0.1,), daemon=True).start()
        try:
            yield front
        finally:
            front.shutdown()


class _Handler(BaseHTTPRequestHandler):
    server: Front
    protocol_version = "HTTP/1.1"
    # Clients, ours among them, tell from this where the endpoints are.
    server_version, sys_version = "Oxigraph", "tei2rdf"

    def _handle(self) -> None:
        self.close_connection = True
        self.server.is_ready.wait(_RESTART_SECONDS)
        address = urlsplit(self.path)
        if address.path == "/" and self.command in ("GET", "HEAD"):
            fields = dict(parse_qsl(address.query))
            self._send(self.server.page(fields, f"http://{HOST}:{self.server.oxigraph_port}/"))
        else:
            self._pass_on()

    do_GET = do_HEAD = do_POST = do_PUT = do_DELETE = do_PATCH = do_OPTIONS = do_QUERY = _handle

    def handle(self) -> None:
        # A client may leave at any time.
        with suppress(OSError):
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """The terminal is for our own messages."""

    def _send(self, reply: Reply) -> None:
        self.send_response(reply.status)
        for name, value in {
            **reply.headers,
            "Content-Length": len(reply.body),
            "Connection": "close",
        }.items():
            self.send_header(name, str(value))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(reply.body)

    def _pass_on(self) -> None:
        with closing(http.client.HTTPConnection(HOST, self.server.oxigraph_port)) as oxigraph:
            try:
                headers = {
                    name: value for name, value in self.headers.items() if name.lower() not in _NOT_PASSED_ON
                }
                oxigraph.request(self.command, self.path, self._body() or None, headers)
                answer = oxigraph.getresponse()
            except (ValueError, http.client.InvalidURL):
                return self.send_error(400)
            except (OSError, http.client.HTTPException):
                return self.send_error(503, explain="The store is being opened again. Try once more")
            self.send_response_only(answer.status, answer.reason)
            for name, value in answer.getheaders():
                if name.lower() not in _NOT_PASSED_ON:
                    self.send_header(name, value)
            self.send_header("Connection", "close")
            chunked = answer.chunked and self.command != "HEAD" and self.request_version != "HTTP/1.0"
            if chunked:
                self.send_header("Transfer-Encoding", "chunked")
            self.end_headers()
            # An answer that breaks off gets no last chunk, so that the client does not take it for whole.
            with suppress(http.client.HTTPException):
                if chunked:
                    while block := answer.read(_BLOCK):
                        self.wfile.write(b"%x\r\n%b\r\n" % (len(block), block))
                    self.wfile.write(b"0\r\n\r\n")
                else:
                    shutil.copyfileobj(answer, cast(BinaryIO, self.wfile))
        return None

    def _body(self) -> bytes:
        if "chunked" not in self.headers.get("Transfer-Encoding", "").lower():
            return self.rfile.read(max(0, int(self.headers.get("Content-Length", 0))))
        chunks = []
        while (size := int(self.rfile.readline().partition(b";")[0], 16)) > 0:
            chunks.append(self.rfile.read(size))
            self.rfile.readline()
        self.rfile.readline()
        return b"".join(chunks)
