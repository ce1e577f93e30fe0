"""The manual's recipes, on the real servers."""

import os
import re
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest
import rdflib
from publishing.sites import BASE, SHELF, publish
from store.servers import free_port, wait_until
from support import REPOSITORY, tei

BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
MORE = {"manuscripts.xml": tei(title="Like a folder"), "letter.1.xml": tei(), "50% Ä+#.xml": tei()}


def recipe(language, folder):
    manual = (REPOSITORY / "docs/hosting.md").read_text("utf-8")
    return re.search(f"```{language}\n(.*?)```", manual, re.DOTALL)[1].replace("/srv/www", str(folder))


def nginx(programs, folder, port):
    site = recipe("nginx", folder).replace("server {", f"server {{ listen 127.0.0.1:{port};")
    scratch = "".join(
        f"{name}_temp_path temp;" for name in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    settings = (
        f"daemon off; master_process off; pid pid; events {{}} http {{ access_log off; {scratch} {site} }}"
    )
    (folder / "server.conf").write_text(settings)
    return [programs / "usr/sbin/nginx", "-p", folder, "-c", "server.conf", "-e", "stderr"]


def apache(programs, folder, port):
    modules = ("mpm_prefork", "authz_core", "mime", "headers", "rewrite")
    lines = [
        *(f"LoadModule {name}_module {programs}/usr/lib/apache2/modules/mod_{name}.so" for name in modules),
        f"Listen 127.0.0.1:{port}\nServerName library.example\nPidFile pid\nErrorLog /dev/stderr",
        "User #65534\nGroup #65534\nKeepAlive Off\nTypesConfig types",
        f"<VirtualHost *>\n{recipe('apache', folder)}</VirtualHost>",
    ]
    (folder / "types").write_text("text/html html\ntext/css css\napplication/gzip gz\n")
    (folder / "server.conf").write_text("\n".join(lines))
    return [programs / "usr/sbin/apache2", "-X", "-d", folder, "-f", "server.conf"]


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def running(command, programs, folder, port):
    libraries = os.pathsep.join(map(str, programs.glob("usr/lib/*-linux-gnu")))
    log = folder / "log"
    with (
        log.open("wb") as output,
        subprocess.Popen(command, env={**os.environ, "LD_LIBRARY_PATH": libraries}, stderr=output) as process,
    ):
        try:
            wait_until(lambda: listens(port) or process.poll() is not None)
            assert process.poll() is None, log.read_text()
            yield
        finally:
            process.kill()


@pytest.fixture(scope="module", params=[nginx, apache], ids=["nginx", "apache"])
def hosted(request, tmp_path_factory):
    """The site's folder, and a client whose base URL stands for the site's base."""
    programs = Path(os.environ.get("TEI2RDF_WEB_SERVERS", "/"))
    if not all((programs / "usr/sbin" / name).exists() for name in ("nginx", "apache2")):
        pytest.skip("nginx and Apache are absent; run .ci/install-web-servers, and set TEI2RDF_WEB_SERVERS")
    # Apache gives up root's rights, and then cannot enter pytest's folders.
    with tempfile.TemporaryDirectory() as name:
        folder, port = Path(name), free_port()
        folder.chmod(0o755)
        publish(tmp_path_factory.mktemp("hosted"), {**SHELF, **MORE}, output=folder / "tei")
        with (
            running(request.param(programs, folder, port), programs, folder, port),
            httpx.Client(base_url=f"http://127.0.0.1:{port}/tei/", trust_env=False) as client,
        ):
            yield folder / "tei", client


@pytest.mark.parametrize(
    ("accept", "suffix", "media_type"),
    [
        (BROWSER, ".html", "text/html"),
        ("*/*", ".html", "text/html"),
        ("text/html, text/turtle;q=0.1", ".html", "text/html"),
        ("text/turtle", ".ttl", "text/turtle"),
        ("application/rdf+xml, text/turtle, application/ld+json, text/html;q=0.1", ".ttl", "text/turtle"),
        ("application/ld+json, text/turtle;q=0.5", ".jsonld", "application/ld+json"),
        ("application/json, application/ld+json", ".jsonld", "application/ld+json"),
    ],
)
def test_every_iri_resolves_to_the_form_asked_for(hosted, accept, suffix, media_type):
    site, client = hosted
    turtles = [path for path in site.rglob("*.ttl") if path.name != "dataset.ttl"]
    assert len(turtles) == 9
    for turtle in turtles:
        subjects = rdflib.Graph().parse(turtle).subjects()
        owners = {each.partition("#")[0] for each in subjects if each.startswith(BASE)}
        # An entity's file also speaks of its mentions in documents.
        iri = max(owners, key=lambda each: each.endswith(f"/{turtle.parent.name}/{turtle.stem}"))
        answer = client.get(iri.removeprefix(BASE), headers={"Accept": accept})
        assert (answer.status_code, answer.content) == (200, turtle.with_suffix(suffix).read_bytes()), iri
        assert answer.headers["Content-Type"].partition(";")[0] == media_type
        assert (answer.headers["Vary"], answer.headers["Access-Control-Allow-Origin"]) == ("Accept", "*")


def test_the_base_gives_the_index_or_the_dataset_and_files_are_served_as_they_are(hosted):
    site, client = hosted
    for address, accept, name in [
        ("", BROWSER, "index.html"),
        ("", "text/turtle", "dataset.ttl"),
        ("letter.ttl", BROWSER, "letter.ttl"),
        ("dump.nt.gz", "*/*", "dump.nt.gz"),
    ]:
        assert client.get(address, headers={"Accept": accept}).content == (site / name).read_bytes()
    assert client.get("letter.ttl").headers["Content-Type"] == "text/turtle; charset=utf-8"
    assert client.get("site-files/site.css").headers["Content-Type"].startswith("text/css")
    assert [client.get(address).status_code for address in ("nothing", ".tei2rdf-site")] == [404, 404]
