"""The page's list of documents, in a real browser."""

import pytest
from ask.licences.shelf import LAPTOP, cc, report, titles
from playwright.sync_api import expect
from support import LEAST_CONTRAST, run, with_rights, write

from tei2rdf.ask.licences import Row, Terms
from tei2rdf.ask.licences.as_html import as_html


def test_conflicts_cautions_and_gaps_come_first(visit, shelf_page):
    page = visit(shelf_page)
    standings = page.locator("tbody").evaluate_all("rows => rows.map((row) => row.className)")
    assert standings == ["conflict"] + ["caution"] * 2 + ["unknown"] * 3 + ["clear"] * 6
    expect(page.get_by_text("Caution: the source “The 1911 edition” is under CC-BY-NC-4.0")).to_be_visible()
    page.get_by_label("Order").select_option("By title")
    assert titles(page)[:2] == ["A book of eel rents", "A fenland psalter"]


def test_the_chart_is_to_scale_and_filters(visit, shelf_page):
    page = visit(shelf_page, viewport=LAPTOP)
    bars = {label: page.locator(f'[id="licence-{label}"]') for label in ("(none)", "CC-BY-NC-4.0")}
    three, one = (bar.locator(".bar span").bounding_box()["width"] for bar in bars.values())
    assert three == pytest.approx(3 * one, abs=2)
    bars["CC-BY-NC-4.0"].press("Enter")
    assert titles(page) == ["Accounts of the drainage commissioners"]
    expect(bars["CC-BY-NC-4.0"]).to_be_focused()
    expect(bars["CC-BY-NC-4.0"]).to_have_attribute("aria-pressed", "true")
    expect(page.locator("#count")).to_have_text("1 of 12 documents (CC-BY-NC-4.0).")


def test_filters_and_search_combine_and_clear(visit, shelf_page):
    page = visit(shelf_page)
    page.get_by_role("button", name="Cautions").click()
    assert titles(page) == ["The reed cutter", "Songs of the levels"]
    page.get_by_role("searchbox").fill("1911")
    assert titles(page) == ["The reed cutter"]
    page.get_by_role("combobox", name="Derivatives").select_option("no")
    assert titles(page) == []
    page.get_by_role("button", name="Clear filters").click()
    assert len(titles(page)) == 12
    for words, title in [
        ("MUHLEN uber", "Brief über die Mühlen, 1765"),
        ("appointment", "A fenland psalter"),
    ]:
        page.get_by_role("searchbox").fill(words)
        page.get_by_role("searchbox").press("Enter")
        assert titles(page) == [title]
    page.get_by_role("button", name="A fenland psalter").click()
    expect(page.locator("blockquote")).to_have_text("May be seen by appointment.")


@pytest.mark.parametrize("before", ["", "delete Navigator.prototype.clipboard"])
def test_a_credit_line_is_copied_with_or_without_the_clipboard_api(visit, shelf, shelf_page, before):
    page = visit(shelf_page, permissions=["clipboard-read", "clipboard-write"])
    page.evaluate(f"window.board = navigator.clipboard; board.writeText('').then(() => {{ {before} }})")
    button = page.get_by_role("button", name="Copy the credit line of plays/reed-cutter.xml")
    button.click()
    expect(button).to_have_text("Copied")
    assert page.evaluate("board.readText()") == report(shelf / "plays")[0]["credit"]


def test_what_a_file_says_stays_text(visit, tmp_path):
    title = '</script><!--<b id="x">$style & "co"</b>'
    escaped = title.replace("&", "&amp;").replace("<", "&lt;")
    statement = f'<licence target="mailto:rights@fen.example">{escaped}</licence>'
    write(tmp_path, {"a&amp;b.xml": with_rights(statement, title=escaped), "c.xml": with_rights(cc("by"))})
    run("licences", tmp_path, "-o", tmp_path / "page.html")
    page = visit(tmp_path / "page.html")
    page.locator(".title").first.click()
    assert [titles(page)[0], page.locator("blockquote").inner_text()] == [title, title]
    expect(page.locator("tbody small").first).to_have_text("a&amp;b.xml")
    assert page.locator("#x").count() == 0
    assert [link.get_attribute("href") for link in page.locator("a").all()] == [
        "http://creativecommons.org/licenses/by/4.0/"
    ]
    plain = visit(tmp_path / "page.html", java_script_enabled=False)
    assert title in plain.locator("pre").inner_text()


@pytest.mark.parametrize(
    ("scheme", "media", "width"), [("light", "screen", 1200), ("dark", "screen", 320), ("dark", "print", 720)]
)
def test_it_is_legible_and_fits(visit, shelf_page, scheme, media, width):
    page = visit(shelf_page, color_scheme=scheme, viewport={"width": width, "height": 800})
    page.get_by_role("button", name="The reed cutter").click()
    page.emulate_media(media=media)
    assert page.evaluate(LEAST_CONTRAST) >= 4.5
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.get_by_role("search").is_visible() == (media == "screen")


def test_of_many_rows_few_are_drawn_and_all_are_searched(visit, tmp_path):
    rows = [
        Row(f"{n}.xml", Terms(f"urn:x:{n}", f"Leaf {n}.", wording="Ask us. " * 200)) for n in range(11_000)
    ]
    path = write(tmp_path, {"page.html": "".join(as_html(rows, ""))}) / "page.html"
    assert path.stat().st_size < 2_000_000
    page = visit(path)
    expect(page.locator("#count")).to_have_text("11,000 documents; the first 100 are shown.")
    page.get_by_role("button", name="Show 500 more").click()
    assert page.locator("tbody").count() == 600
    expect(page.get_by_role("button", name="Leaf 100.")).to_be_focused()
    page.get_by_role("searchbox").fill("10999")
    assert titles(page) == ["Leaf 10999."]


def test_in_a_site_it_leads_home_and_to_each_document(visit, tmp_path):
    rows = [Row("a.xml", Terms("urn:x:a", "Reeds")), Row("b.xml", Terms("urn:x:b", "Sedge"))]
    html = as_html(rows, "", home=("index.html", "Fen <b> papers"), pages={"urn:x:a": "a%201.html"})
    page = visit(write(tmp_path, {"page.html": "".join(html)}) / "page.html")
    links = [(link.inner_text(), link.get_attribute("href")) for link in page.locator("a").all()]
    assert links == [("Fen <b> papers", "index.html"), ("a.xml", "a%201.html")]
    assert page.title() == "Licence report – Fen <b> papers"
