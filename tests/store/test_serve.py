import csv
import io
import re
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress
from urllib.parse import urljoin

import httpx
import pytest
from playwright.sync_api import expect
from store.servers import wait_until
from support import LEAST_CONTRAST, manuscript, tei, write

from tei2rdf.ask.queries import shipped

COUNT = "SELECT (COUNT(*) AS ?n) { ?document <https://w3id.org/tei2rdf/ns#file> ?file }"


@pytest.fixture(autouse=True)
def loaded(cli, tmp_path):
    write(tmp_path, {"tei/a.xml": tei()})
    cli("load", "tei")


@contextmanager
def serving():
    command = [sys.executable, "-m", "tei2rdf", "serve", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", process.stderr.readline())[0]
            with httpx.Client(base_url=url, trust_env=False) as client:
                yield url, client
        finally:
            process.terminate()
        assert "Traceback" not in process.stderr.read()


def count(client):
    with suppress(httpx.TransportError):
        return client.post("/query", data={"query": COUNT}, headers={"Accept": "text/csv"}).text.split()[1]


def test_it_serves_the_union_and_a_page_read_only_and_ends_with_us(cli):
    with serving() as (url, client):
        assert count(client) == "1"
        assert "text/html" in client.get("/").headers["Content-Type"]
        assert client.post("/update", data={"update": "DROP ALL"}).status_code == 403
        assert cli("query", "no-licence", "--store", url).out == cli("query", "no-licence").out
    with pytest.raises(httpx.ConnectError):
        httpx.get(url, trust_env=False)


def test_a_load_may_run_meanwhile_and_is_then_served(cli, tmp_path):
    with serving() as (_, client):
        write(tmp_path, {"tei/b.xml": tei()})
        assert cli("load", "tei").status == 0
        wait_until(lambda: count(client) == "2")


def test_what_keeps_it_from_starting_is_named(cli, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "choose another with --port" in cli("serve", "--port", taken.getsockname()[1]).err
    assert "there is no store at elsewhere" in cli("serve", "--store", "elsewhere").err
    assert "names a server already" in cli("serve", "--store", "http://127.0.0.1:1").err
    monkeypatch.setattr("shutil.which", lambda *_, **__: None)
    assert 'the "serve" extra' in cli("serve").err


def test_the_endpoint_answers_as_oxigraph_does():
    with serving() as (_, client):
        as_csv = {"Accept": "text/csv"}
        assert client.get("/query", params={"query": COUNT}, headers=as_csv).text.split() == ["n", "1"]
        in_chunks = iter([COUNT[:9].encode(), COUNT[9:].encode()])
        posted = client.post(
            "/query", content=in_chunks, headers={"Content-Type": "application/sparql-query", **as_csv}
        )
        assert posted.text.split() == ["n", "1"]
        many = "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i } LIMIT 5000"
        assert len(client.get("/query", params={"query": many}).json()["results"]["bindings"]) == 5000
        assert client.get("/query", params={"query": "SELECT"}).status_code == 400


@pytest.fixture
def page(browser, cli, tmp_path):
    """The page of a store whose one binding is described with markup, on a phone."""
    binding = '<binding notBefore="1450" notAfter="1500"><p>=&lt;b&gt;Calf&lt;/b&gt; &amp; oak</p></binding>'
    write(tmp_path, {"tei/b.xml": tei(source=manuscript(binding))})
    cli("load", "tei")
    with serving() as (url, _), browser.new_context(viewport={"width": 360, "height": 740}) as context:
        page, asked = context.new_page(), []
        page.on("request", lambda request: asked.append(request.url))
        page.goto(url)
        yield page
        assert [each for each in asked if not each.startswith(url)] == []


def fits(page):
    return (
        page.evaluate("document.documentElement.scrollWidth") <= 360 and page.evaluate(LEAST_CONTRAST) >= 4.5
    )


def test_the_page_asks_a_question_with_its_parameters(page):
    assert sorted(page.locator("nav a").all_inner_texts()) == sorted(each.summary for each in shipped())
    assert fits(page)
    page.click("a[href='?question=bindings']")
    for century, count in ("12", "0 rows"), ("15", "1 row"):
        page.fill("[name='p.century']", century)
        page.keyboard.press("Enter")
        expect(page.get_by_role("status")).to_contain_text(count)
    assert "=<b>Calf</b> & oak" in page.locator("td").all_text_contents()
    assert fits(page) and page.locator("b").count() == 0
    with page.expect_download() as download:
        page.get_by_text("Download as CSV").click()
    (row,) = csv.DictReader(io.StringIO(download.value.path().read_text("utf-8-sig")))
    assert (download.value.suggested_filename, row["description"]) == ("bindings.csv", "'=<b>Calf</b> & oak")
    page.get_by_text("Edit the SPARQL").click()
    assert "BIND (15 AS ?century)" in page.locator("textarea").input_value()
    page.get_by_role("button", name="Run").click()
    expect(page.get_by_role("heading")).to_have_text("Your own query")
    expect(page.get_by_role("status")).to_contain_text("1 row")


def test_every_question_has_an_answer_and_a_slip_has_a_message(page, tmp_path):
    for each in shipped():
        page.goto(urljoin(page.url, f"?question={each.name}"))
        assert page.get_by_role("status").count() == 1 and fits(page), each.name
    write(tmp_path, {"private.rq": "ASK {}"})
    slips = {"SELECT * {\n</textarea><b>": "query:2", "DROP ALL": "query", "private.rq": "query:1"}
    page.get_by_text("Edit the SPARQL").click()
    for text, message in slips.items():
        page.fill("textarea", text)
        with page.expect_navigation():
            page.get_by_role("button", name="Run").click()
        expect(page.get_by_role("alert")).to_contain_text(message)
        assert page.locator("textarea").input_value() == text
