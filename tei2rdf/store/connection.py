"""HTTP to a SPARQL server: credentials, time-outs, retries, and messages that give away no secret."""

from __future__ import annotations

import os
import re
import ssl
import time
from base64 import b64encode
from typing import Any

import httpx

from tei2rdf.model.errors import OptionError, StoreError
from tei2rdf.store.clients import Clients

USER, PASSWORD, TOKEN = "TEI2RDF_STORE_USER", "TEI2RDF_STORE_PASSWORD", "TEI2RDF_STORE_TOKEN"

_PAUSES = (0.25, 1.0, 3.0)
_BUSY = (429, 502, 503, 504)
_CONTENT = (400, 413, 414, 422, 500)
_NO_ENDPOINT = (404, 405)


class ContentError(StoreError):
    """The server refused what this request holds, and may well accept the next request."""


class NoEndpointError(StoreError):
    """The server has no such endpoint."""


def checked_url(text: str, option: str) -> httpx.URL:
    """The URL. A bad one is not repeated, as it may hold a password."""
    if "@" in text:
        raise OptionError(f"{option}: leave credentials out of the URL; set {USER} and {PASSWORD} instead")
    try:
        url = httpx.URL(text)
        if url.scheme in ("http", "https") and url.host and (url.port or 0) < 65536:
            return url
    except (httpx.InvalidURL, ValueError):
        pass
    raise OptionError(
        f"{option}: a server's URL looks like http://localhost:7878 or https://example.org/sparql"
    )


def shown(url: httpx.URL) -> str:
    """The URL without its query string, where some services put a secret key."""
    return str(url.copy_with(query=None, fragment=None))


class Connection:
    def __init__(self, timeout: float) -> None:
        self._user, self._password, self._token = (
            os.environ.get(name, "") for name in (USER, PASSWORD, TOKEN)
        )
        self._token = self._token.strip()
        if not re.fullmatch("[!-~]*", self._token):
            raise OptionError(f"{TOKEN} holds a space or another character that a token cannot have")
        self.has_credentials = bool(self._user or self._token)
        self._timeout = timeout
        self._clients = Clients(timeout, {"Authorization": f"Bearer {self._token}"} if self._token else {})
        self._login: httpx.Auth | None = None

    def close(self) -> None:
        self._clients.close()

    def send(self, method: str, url: httpx.URL, **request: Any) -> httpx.Response:
        """The server's answer, if that is a success."""
        response = self._attempt(method, url, request)
        if not response.is_success:
            status = response.status_code
            kind = (
                ContentError
                if status in _CONTENT
                else NoEndpointError
                if status in _NO_ENDPOINT
                else StoreError
            )
            raise kind(f"{shown(url)} {self._refusal(response)}")
        return response

    def headers_of(self, url: httpx.URL) -> httpx.Headers:
        """The headers of the answer to a GET, whatever its status. A success's body is not downloaded."""
        return self._attempt("GET", url, {}, wants_body=False).headers

    def _attempt(
        self, method: str, url: httpx.URL, request: dict[str, Any], wants_body: bool = True
    ) -> httpx.Response:
        """The server's answer, whatever its status. Every request of ours is safe to repeat."""
        pauses = iter(_PAUSES)
        while True:
            pause = next(pauses, None)
            try:
                response = self._authenticated(method, url, request, wants_body)
                if pause is None or not _is_temporary(response):
                    return response
            except (httpx.ReadTimeout, httpx.WriteTimeout, httpx.ConnectTimeout):
                waited = f"did not answer within {self._timeout:g} s"
                raise StoreError(f"{shown(url)} {waited}; check the server, or raise --timeout") from None
            except (httpx.HTTPError, UnicodeError) as error:
                if refusal := _certificate_error(error):
                    raise StoreError(
                        f"{shown(url)} has a certificate that cannot be trusted ({refusal}); add its "
                        "authority to the system's certificates, or name a file that holds it in SSL_CERT_FILE"
                    ) from None
                if pause is None:
                    failed = "cannot be reached" if isinstance(error, httpx.ConnectError) else "broke off"
                    cause = self._redacted(str(error)).rstrip(".")
                    raise StoreError(f"{shown(url)} {failed} ({cause}); is the server running?") from None
            time.sleep(pause)

    def _authenticated(
        self, method: str, url: httpx.URL, request: dict[str, Any], wants_body: bool
    ) -> httpx.Response:
        """The password is sent only once the server asks, and in the way that it asks."""
        with self._clients.for_url(url).stream(method, url, auth=self._login, **request) as response:
            if wants_body or not response.is_success:
                response.read()
        if response.status_code == 401 and self._user and not self._token and self._login is None:
            challenges = response.headers.get_list("WWW-Authenticate")
            digest = any(challenge.lower().startswith("digest ") for challenge in challenges)
            self._login = (httpx.DigestAuth if digest else httpx.BasicAuth)(self._user, self._password)
            return self._authenticated(method, url, request, wants_body)
        return response

    def _refusal(self, response: httpx.Response) -> str:
        status = f"HTTP {response.status_code}"
        if response.status_code in (401, 403):
            if self.has_credentials:
                used = TOKEN if self._token else f"{USER} and {PASSWORD}"
                return f"refused the credentials in {used} ({status})"
            return (
                f"refused the request ({status}); if it needs a login, set {USER} and {PASSWORD}, or {TOKEN}"
            )
        if response.has_redirect_location:
            target = self._redacted(response.headers["Location"].partition("?")[0])
            return f"redirects to {target} ({status}); if that is the store, name that URL"
        if response.status_code in _NO_ENDPOINT:
            return f"is not such an endpoint ({status}); check the URL, or give the endpoint options"
        is_page = "html" in response.headers.get("Content-Type", "")
        reason = response.reason_phrase if is_page else response.text.strip().partition("\n")[0]
        return f"answered {status}: {self._redacted(reason)[:300]}"

    def _redacted(self, text: str) -> str:
        basic = b64encode(f"{self._user}:{self._password}".encode(errors="replace")).decode()
        for secret in filter(None, (self._user and basic, self._token, self._password)):
            text = text.replace(secret, "***")
        return "".join(character if character.isprintable() else " " for character in text)


def _certificate_error(error: BaseException | None) -> str | None:
    while error and not isinstance(error, ssl.SSLCertVerificationError):
        error = error.__cause__ or error.__context__
    return getattr(error, "verify_message", str(error)) if error else None


def _is_temporary(response: httpx.Response) -> bool:
    # 40001 is the SQL state with which Virtuoso reports a deadlock.
    return response.status_code in _BUSY or (response.is_server_error and "40001" in response.text[:200])
