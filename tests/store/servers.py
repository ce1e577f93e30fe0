"""Real Oxigraph and Virtuoso servers on loopback, and a relay that can misbehave in front of one."""

import os
import shutil
import socket
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple

import httpx
import pytest

# So low that the tests' own answers must be paged.
MAX_ROWS = 70
VIRTUOSO_LOGIN = {"TEI2RDF_STORE_USER": "dba", "TEI2RDF_STORE_PASSWORD": "dba"}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited too long"
        time.sleep(0.01)


@contextmanager
def _running(command, folder, ready):
    log = folder / "output"
    with (
        log.open("wb") as output,
        subprocess.Popen(command, cwd=folder, stdout=output, stderr=output) as server,
    ):
        try:
            wait_until(lambda: ready in log.read_text() or server.poll() is not None)
            assert server.poll() is None, log.read_text()
            yield
        finally:
            server.kill()


@contextmanager
def oxigraph(folder):
    program = shutil.which("oxigraph", path=Path(sys.executable).parent) or shutil.which("oxigraph")
    if not program:
        pytest.skip("the oxigraph program is absent; install the serve extra")
    address = f"127.0.0.1:{free_port()}"
    with _running([program, "serve", "--location", "data", "--bind", address], folder, "Listening"):
        yield f"http://{address}"


@contextmanager
def virtuoso(folder):
    program = os.environ.get("TEI2RDF_VIRTUOSO") or shutil.which("virtuoso-t")
    if not program:
        pytest.skip("Virtuoso is absent; run .ci/install-virtuoso FOLDER and set TEI2RDF_VIRTUOSO=FOLDER")
    program = Path(program, "virtuoso-t") if Path(program).is_dir() else Path(program)
    address = f"127.0.0.1:{free_port()}"
    (folder / "virtuoso.ini").write_text(
        "[Database]\nDatabaseFile=v.db\n"
        f"[Parameters]\nServerPort=127.0.0.1:{free_port()}\nDisableUnixSocket=1\n"
        f"[HTTPServer]\nServerPort={address}\nServerThreads=6\n"
        f"[SPARQL]\nResultSetMaxRows={MAX_ROWS}\n"
    )
    with _running([program.absolute(), "-f", "-c", "virtuoso.ini"], folder, "Server online"):
        yield f"http://{address}"


class Request(NamedTuple):
    method: str
    path: str
    headers: dict
    body: bytes


@contextmanager
def relay(target, meddle, tls=None):
    """A URL that passes requests on to the target.

    `meddle(request, forward)` gives the response, or None to drop the connection. `tls` is a server's context.
    """
    client = httpx.Client(base_url=target, trust_env=False)

    def forward(request):
        headers = {
            name: value for name, value in request.headers.items() if name not in ("host", "content-length")
        }
        return client.request(request.method, request.path, headers=headers, content=request.body)

    class Handler(BaseHTTPRequestHandler):
        def handle_any(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            headers = {name.lower(): value for name, value in self.headers.items()}
            response = meddle(Request(self.command, self.path, headers, body), forward)
            if response is not None:
                self.send_response_only(response.status_code)
                for name, value in response.headers.items():
                    if name not in ("connection", "content-encoding", "content-length", "transfer-encoding"):
                        self.send_header(name, value)
                self.send_header("Content-Length", str(len(response.content)))
                self.end_headers()
                self.wfile.write(response.content)

        do_GET = do_POST = do_PUT = handle_any

    with client, ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
