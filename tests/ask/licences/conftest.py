import pytest
from ask.licences.shelf import DAY, FILES
from support import run, write


@pytest.fixture(scope="session")
def shelf(tmp_path_factory):
    """The invented collection's folder. Tests must not write to it."""
    return write(tmp_path_factory.mktemp("shelf"), FILES)


@pytest.fixture(scope="session")
def shelf_page(shelf, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "licences.html"
    run("licences", shelf, "--on", DAY, "-o", path)
    return path


@pytest.fixture
def visit(browser):
    """Opens a file. No page may log an error or ask the network for anything."""
    faults = []

    def open_page(path, **settings):
        page = browser.new_context(offline=True, **settings).new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: faults.append(message.text))
        page.on("request", lambda request: request.url.startswith("file:") or faults.append(request.url))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in browser.contexts:
        context.close()
    assert faults == []
