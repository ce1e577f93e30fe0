"""Statements through the whole conversion. The tables beside this file are model-labelled."""

import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rights.statements import BY, found, in_document, spellings, table
from support import tei, with_rights

from tei2rdf.model.terms import is_valid_iri
from tei2rdf.rights.catalogue import load_catalogue
from tei2rdf.rights.recognise import Link, Passage, recognise
from tei2rdf.rights.recognise.reading import read_statement


@pytest.mark.parametrize(("expected", "statement"), table("names.txt", " | "))
def test_names(expected, statement):
    assert found(statement).identifiers == set(expected.split()) - {"-"}


@pytest.mark.parametrize(("uses", "statement"), table("traps.txt"))
def test_no_false_yes(uses, statement):
    for xml in spellings(statement):
        verdicts = in_document(with_rights(xml)).verdicts
        assert "yes" not in [verdicts[use] for use in uses], xml


@pytest.mark.parametrize(("uses", "statement"), table("ordinary.txt"))
def test_no_needless_doubt(uses, statement):
    for xml in spellings(statement):
        said = in_document(with_rights(xml))
        assert said.verdicts == {use: "yes" if use in uses else "no" for use in "cd"}, said.reason


@pytest.mark.parametrize(
    ("statement", "conflict"),
    [
        ("[CC BY-SA 4.0]", True),
        ("[CC BY 3.0]", True),
        ("[CC0]", True),
        ("[MIT License]", True),
        ("[https://creativecommons.org/licenses/by/3.0/]", True),
        ("<p>{CC BY-NC}</p>", True),
        ("<p>CC BY-NC (https://creativecommons.org/licenses/by/4.0/)</p>", True),
        ("[]<p>Licensed under CC BY-NC 4.0.</p>", True),
        ("[CC BY]", False),
        ("[CC BY 4.0 Unported]", False),
        ("[Also available under the MIT License]", False),
        ("[The source text is in the public domain.]", False),
        ("[Text: CC BY 4.0. Images: CC BY-NC 4.0.]", False),
        ("[]<licence>CC BY-NC 4.0</licence>", False),
    ],
)
def test_conflicts(statement, conflict):
    assert found(statement).conflict is conflict


def test_a_conflict_runs_both_ways_and_the_words_lose():
    passage = Passage("CC BY-NC 4.0", targets=(BY,), is_licence=True)
    link, words = recognise((passage,), load_catalogue()).grants
    assert (link.licence.id, link.conflicts_with, link.overruled) == ("CC-BY-4.0", (1,), False)
    assert (words.licence.id, words.conflicts_with, words.overruled) == ("CC-BY-NC-4.0", (0,), True)


def test_each_licence_element_has_its_grant_and_a_paragraph_repeats_it():
    passages = (Passage("Licensed under CC BY."), *[Passage("", targets=(BY,), is_licence=True)] * 2)
    grants = recognise(passages, load_catalogue()).grants
    assert [(grant.passage, grant.evidence) for grant in grants] == [(1, "target"), (2, "target")]


@pytest.mark.parametrize(
    ("statement", "evidence"),
    [("[CC BY]", "target"), ("<p>{CC BY}</p>", "link"), (BY, "link"), ("CC BY", "prose")],
)
def test_the_strongest_evidence_counts(statement, evidence):
    assert found(statement).evidence == {evidence}


@pytest.mark.parametrize(
    ("subject", "own_for"),
    [
        ("This work", {"document", "source", "object", "surrogate"}),
        ("The image", {"surrogate"}),
        ("The original text", {"source", "object"}),
        ("The manuscript", {"source", "object"}),
        ("This description", {"document"}),
    ],
)
def test_scope_depends_on_what_the_statement_stands_in(subject, own_for):
    passages = (Passage(f"{subject} is licensed under CC BY 4.0."),)
    for about in ("document", "source", "object", "surrogate"):
        (grant,) = recognise(passages, load_catalogue(), about).grants
        assert grant.other_scope is (about not in own_for), about


def test_captions_tell_empty_licences_apart():
    said = found(
        '<licence target="https://creativecommons.org/licenses/by-nc/4.0/"/><p>Images : CC BY-NC</p>'
        "[]<p>Édition : CC BY</p>"
    )
    assert (said.own, said.other) == (["CC-BY-4.0"], ["CC-BY-NC-4.0"])


def test_words_about_dates_defer_to_the_attributes():
    licence = f'<licence target="{BY}" {{}}>Under embargo until 2020, then CC BY 4.0.</licence>'
    assert found(licence.format('notBefore="2020-01-01"')).verdicts["c"] == "yes"
    assert found(licence.format("")).verdicts["c"] == "unknown"


@pytest.mark.parametrize(
    ("words", "year"),
    [
        ("Public domain in 2020.", 2020),
        ("CC BY 4.0 (2035)", 2035),
        ("CC BY 4.0. The licence was added on 1 May 2013.", 2013),
        ("CC BY 4.0. © 2035 Fen Archive.", 0),
        ("CC BY 4.0. Please cite as: Marsh Papers, 2035.", 0),
    ],
)
def test_a_year_that_may_date_the_licence_is_reported(words, year):
    reading = recognise((Passage(words),), load_catalogue())
    assert (reading.year, reading.doubts) == (year, ())


def test_struck_out_words_and_buttons_grant_nothing():
    assert found('<p><hi rend="strikethrough">CC BY 4.0</hi></p>').own == []
    button = '<graphic url="https://licensebuttons.net/l/by-nc/4.0/88x31.png"/>'
    said = found(f"[{button}]")
    assert (said.own, said.verdicts) == (["CC-BY-4.0"], {"c": "unknown", "d": "yes"})


def test_an_unknown_target_is_kept_and_junk_is_not():
    assert found('<licence target="https://example.org/terms"/>').own == ["https://example.org/terms"]
    junk = found('<licence target="FEN"/>')
    assert junk.own == []
    assert '"FEN"' in junk.reason


@pytest.mark.parametrize(
    ("statement", "reason"),
    [
        ("It will be CC BY.", "deny, plan or recall"),
        ("Not CC BY.", "deny, plan or recall"),
        ("Images: CC BY", "for images"),
        ("Creative Commons", "not which of its licences"),
        ("Creative Commons Attribution-Blorp", "partly understood"),
    ],
)
def test_an_unknown_has_its_reason(statement, reason):
    assert reason in found(statement).reason


def test_a_prose_publication_statement_is_read_whole_if_any_of_it_is_about_rights():
    licence = f'<publisher>P</publisher><availability><licence target="{BY}"/></availability>'
    for grant in ("<p>Licensed under CC BY 4.0.</p>", licence):
        assert in_document(tei(f"<p>Published by the Fen Archive.</p>{grant}")).verdicts["c"] == "yes"
        assert "the grant lasts" in in_document(tei(f"<p>While the grant lasts.</p>{grant}")).reason
    assert in_document(tei("<p>Only 50 were printed.</p>")).reason == "there is no rights statement"


_PIECES = [statement for _, statement in table("traps.txt") if "<" not in statement]
_WORDS = st.sampled_from(sorted({word for piece in _PIECES for word in piece.split()} | set("\n,()")))
_TEXTS = st.one_of(st.text(max_size=40), st.lists(_WORDS, max_size=25).map(" ".join))


@given(
    st.lists(st.tuples(_TEXTS, st.one_of(st.just(BY), _TEXTS), st.integers(0, 40), st.booleans()), max_size=3)
)
def test_any_text_gives_a_sound_reading(parts):
    passages = tuple(
        Passage(text, (Link(url, 0, min(end, len(text))),), tuple(url.split()) * is_licence, is_licence)
        for text, url, end, is_licence in parts
    )
    grants = recognise(passages, load_catalogue()).grants
    for number, grant in enumerate(grants):
        assert is_valid_iri(grant.licence.iri)
        assert grant.passage < len(passages)
        assert all(number in grants[other].conflicts_with for other in grant.conflicts_with)


@pytest.mark.parametrize(
    "words",
    [
        "",
        "{id}",
        "{title}",
        "This work is licensed under a {title} License.",
        "Distributed under the {title}",
    ],
)
def test_the_short_cut_gives_what_the_word_lists_would(words):
    catalogue = load_catalogue()
    for identifier in ("CC-BY-4.0", "CC-BY-NC-ND-3.0-DE", "CC-BY-SA-2.0-UK", "CC0-1.0", "CC-PDM-1.0", "MIT"):
        licence = catalogue.get(identifier)
        passages = (Passage(words.format(**licence._asdict()), targets=(licence.iri,), is_licence=True),)
        assert recognise(passages, catalogue) == read_statement(passages, catalogue, "document", False)


def test_a_plain_licence_loads_neither_word_lists_nor_spdx():
    script = (
        "import sys; from tei2rdf.rights.catalogue import *; from tei2rdf.rights.recognise import *;"
        f"passage = Passage('CC BY 4.0', targets=({BY!r},), is_licence=True);"
        "print(recognise((passage,), load_catalogue()).grants[0].licence.id, *sys.modules)"
    )
    printed = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout
    assert printed.startswith("CC-BY-4.0 ")
    assert "recognise.phrases" not in printed and "spdx" not in printed
