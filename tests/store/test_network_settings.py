"""Proxies and certificates."""

import shutil
import ssl
import subprocess

import pytest
from store.servers import free_port, relay

from tei2rdf.store import clients


def passing(request, forward):
    return forward(request)


@pytest.fixture(autouse=True)
def no_settings(monkeypatch):
    for name in ("ALL_PROXY", "HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY", "SSL_CERT_FILE", "SSL_CERT_DIR"):
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.lower(), raising=False)


@pytest.mark.parametrize("proxy", ["socks5://127.0.0.1:{}", "http://127.0.0.1:{}", "odd://127.0.0.1:{}"])
def test_a_loopback_store_works_whatever_the_proxy(cli, oxigraph, monkeypatch, proxy):
    for name in ("ALL_PROXY", "HTTP_PROXY", "https_proxy"):
        monkeypatch.setenv(name, proxy.format(free_port()))
    monkeypatch.setenv("SSL_CERT_FILE", "missing.pem")
    for url in (oxigraph, oxigraph.replace("127.0.0.1", "LocalHost")):
        assert cli("query", "ASK {}", "--store", url).out == "true\n"


def test_any_other_store_is_reached_through_the_proxy(cli, oxigraph, monkeypatch):
    monkeypatch.setattr(clients, "is_loopback", lambda host: False)
    seen = []
    with relay(oxigraph, lambda request, forward: seen.append(request) or forward(request)) as proxy:
        monkeypatch.setenv("HTTP_PROXY", proxy)
        assert cli("query", "ASK {}", "--store", oxigraph).out == "true\n"
    assert seen
    monkeypatch.setenv("HTTP_PROXY", f"odd://heron:s3cret@127.0.0.1:{free_port()}")
    done = cli("query", "ASK {}", "--store", oxigraph)
    assert done.status == 2 and "HTTP_PROXY" in done.err and "s3cret" not in done.err


def test_certificates_come_from_the_system_or_the_environment(cli, oxigraph, monkeypatch, tmp_path):
    if not shutil.which("openssl"):
        pytest.skip("the openssl program is absent")
    request = "req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(
        ["openssl", *request.split(), "-keyout", "key", "-out", "ca"], check=True, capture_output=True
    )
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain("ca", "key")
    with relay(oxigraph, passing, tls) as url:
        refused = cli("query", "ASK {}", "--store", url)
        assert refused.status == 2 and "certificate that cannot be trusted" in refused.err
        with monkeypatch.context() as system:
            # This is OpenSSL's way to the system's certificates, which a test must not alter.
            system.setattr(
                ssl.SSLContext, "set_default_verify_paths", lambda self: self.load_verify_locations("ca")
            )
            assert cli("query", "ASK {}", "--store", url).out == "true\n"
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca"))
        assert cli("query", "ASK {}", "--store", url).out == "true\n"
        monkeypatch.setenv("SSL_CERT_FILE", "key")
        assert "SSL_CERT_FILE: no certificates" in cli("query", "ASK {}", "--store", url).err
