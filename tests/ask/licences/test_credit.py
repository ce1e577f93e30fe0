"""A credit line carries the credit and the notice that a statement asks for."""

import pytest
from ask.licences.shelf import CC0, bibl, cc, corpus
from support import tei, with_rights, write

import tei2rdf

NOTICE = "© 2019 Heron Press"
REQUEST = "Please cite as: Clare, J., Marsh papers, Ely 2019."


@pytest.fixture
def credits(tmp_path):
    return lambda xml: [row["credit"] for row in tei2rdf.licences(write(tmp_path, {"a.xml": xml}))]


def test_they_are_kept_word_for_word_and_in_their_order(credits):
    [line] = credits(with_rights(f"<p>{NOTICE}</p>{cc('by')}<p>{REQUEST}</p>"))
    assert line.endswith(f". {NOTICE} – {REQUEST}")


def test_a_source_that_asks_is_credited_even_in_a_long_bibliography(credits):
    sources = "<bibl>Another book</bibl>" * 4 + bibl(f"<p>{REQUEST}</p>")
    [line] = credits(with_rights(CC0, source=sources))
    assert line.endswith(f"Source: The 1911 edition. {REQUEST}")
    assert "Another book" not in line


def test_a_member_carries_what_its_corpus_asks(credits):
    lines = credits(corpus(with_rights(f"{cc('by')}<p>{REQUEST}</p>"), tei(title="Sedge")))
    assert [line.count(REQUEST) for line in lines] == [1, 1]
