"""An invented collection with one of everything that a licence report tells apart."""

import json

from support import manuscript, run, tei, with_rights

DAY = "2030-06-15"
LAPTOP = {"width": 1280, "height": 800}
PHONE = {"width": 360, "height": 740}
CC0 = '<licence target="https://creativecommons.org/publicdomain/zero/1.0/"/>'


def cc(code, attributes="", words=""):
    return (
        f'<licence target="https://creativecommons.org/licenses/{code}/4.0/" {attributes}>{words}</licence>'
    )


def bibl(statement, title="The 1911 edition", inner="", attributes=""):
    return f"<bibl><title>{title}</title><availability {attributes}>{statement}</availability>{inner}</bibl>"


def admin(statement, attributes=""):
    return f"<additional><adminInfo><availability {attributes}>{statement}</availability></adminInfo></additional>"


def corpus(header, *members):
    """A teiCorpus with the header of one document, and others as its members."""
    start = header[: header.index("<text>")].replace("<TEI ", "<teiCorpus ")
    return f"{start}{''.join(members)}</teiCorpus>"


FILES = {
    "drainage/accounts.xml": with_rights(cc("by-nc"), title="Accounts of the drainage commissioners"),
    "drainage/minutes.xml": with_rights(
        cc("by", 'from="2031-01-01"'), title="Minutes of the sluice committee"
    ),
    "drainage/survey.xml": with_rights(
        cc("by", words="Creative Commons Attribution-NonCommercial 4.0"), title="A survey of the washes"
    ),
    "letters/1764.xml": with_rights(
        cc("by", words="Licensed under CC BY 4.0."), title="Letter from Ely, 1764"
    ),
    "letters/1765.xml": with_rights(cc("by"), title="Brief über die Mühlen, 1765"),
    "letters/1766.xml": with_rights(
        "<p>Freely available.</p>", 'status="free"', title="Letter from Wisbech, 1766"
    ),
    "manuscripts/ms-3.xml": with_rights(
        CC0,
        title="A fenland psalter",
        source=manuscript(rest=admin("<p>May be seen by appointment.</p>", 'status="restricted"')),
    ),
    "manuscripts/ms-4.xml": tei(title="A book of eel rents"),
    "plays/reed-cutter.xml": with_rights(CC0, title="The reed cutter", source=bibl(cc("by-nc"))),
    "songs.xml": corpus(
        with_rights(cc("by-sa"), title="Songs of the levels"),
        tei(title="The lighterman"),
        with_rights(cc("by-nd"), title="Skating song", root='xml:id="skating"'),
    ),
}


def report(*arguments, cwd=None):
    """The JSON report of a run that must succeed."""
    done = run("licences", *arguments, "--on", DAY, "--format", "json", cwd=cwd)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def titles(page):
    return page.locator("tbody .title").all_inner_texts()


def saved(page, button):
    """The name and bytes of the file that a button of the page saves."""
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.suggested_filename, download.value.path().read_bytes()
