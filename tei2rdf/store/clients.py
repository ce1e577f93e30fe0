"""HTTP clients with the right proxy and certificates for each address."""

from __future__ import annotations

import ipaddress
import os
import ssl
from typing import NamedTuple

import httpx

from tei2rdf.model.errors import StoreError


class _Route(NamedTuple):
    is_loopback: bool
    is_encrypted: bool


class Clients:
    """A client is made when first needed, so that a setting that a store does not use cannot stop it."""

    def __init__(self, timeout: float, headers: dict[str, str]) -> None:
        self._timeout = timeout
        self._headers = headers
        self._clients: dict[_Route, httpx.Client] = {}

    def for_url(self, url: httpx.URL) -> httpx.Client:
        route = _Route(is_loopback(url.host), url.scheme == "https")
        if route not in self._clients:
            self._clients[route] = self._client(route)
        return self._clients[route]

    def close(self) -> None:
        for client in self._clients.values():
            client.close()

    def _client(self, route: _Route) -> httpx.Client:
        # Plain HTTP needs no certificates, and loading them is slow. This context trusts none.
        trusted = _trusted_certificates() if route.is_encrypted else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        try:
            return httpx.Client(
                timeout=self._timeout, headers=self._headers, verify=trusted, trust_env=not route.is_loopback
            )
        except ImportError:
            raise StoreError(
                'the environment names a SOCKS proxy; unset it, or run: pip install "httpx[socks]"'
            ) from None
        except (ValueError, httpx.InvalidURL):
            # The error is not repeated, as a proxy's URL may hold a password.
            raise StoreError("HTTP_PROXY, HTTPS_PROXY, ALL_PROXY or NO_PROXY cannot be understood") from None


def is_loopback(host: str) -> bool:
    """Whether the host is this machine, which no proxy could reach for us.

    >>> [is_loopback(host) for host in ("localhost", "127.0.0.2", "::1", "localhost.example.org")]
    [True, True, True, False]
    """
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host.rstrip(".").rpartition(".")[2] == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback or address.is_unspecified


def _trusted_certificates() -> ssl.SSLContext:
    """Those that the environment names. Else the system's, with the public ones that httpx brings."""
    import certifi
    import truststore

    file, folder = (os.environ.get(name) or None for name in ("SSL_CERT_FILE", "SSL_CERT_DIR"))
    if file or folder:
        try:
            return ssl.create_default_context(cafile=file, capath=folder)
        except OSError as error:
            name = "SSL_CERT_FILE" if file else "SSL_CERT_DIR"
            raise StoreError(f"{name}: no certificates can be read from {file or folder} ({error})") from None
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    # A bare container may have no certificates of its own.
    context.load_verify_locations(certifi.where())
    return context
