"""The credit that a statement asks for, and its copyright notices, word for word."""

from __future__ import annotations

from collections.abc import Sequence

from tei2rdf.rights.recognise import scope
from tei2rdf.rights.recognise.kinds import Kind
from tei2rdf.rights.recognise.records import About, Passage
from tei2rdf.rights.recognise.sentences import Part, Sentence
from tei2rdf.rights.recognise.tokens import as_written


def credit_in(passages: Sequence[Passage], sentences: Sequence[Sentence], about: About) -> tuple[str, ...]:
    found: list[str] = []
    request: list[Sentence] = []
    for sentence in sentences:
        if request and _completes(request[-1], sentence):
            request.append(sentence)
            continue
        found += _joined(passages, request)
        parts = [part for part in sentence.parts if _is_owed(part, about)]
        request = [sentence] if any(_is_request(part, sentence) for part in parts) else []
        if parts and not request and _is_notice(sentence):
            found += _joined(passages, [sentence])
    return tuple(dict.fromkeys([*found, *_joined(passages, request)]))


def _is_owed(part: Part, about: About) -> bool:
    """Images and software are not in the document, but its source's words are."""
    return scope.is_own(part.subjects, about) or not part.subjects <= {Kind.IMAGES, Kind.TOOLS}


def _is_request(part: Part, sentence: Sentence) -> bool:
    """A condition such as "provided that the source is credited" only repeats the licence."""
    credits = [phrase for phrase in part.phrases if phrase.kind is Kind.CREDIT]
    if not credits or (part.mentions and sentence.is_read and not part.has(Kind.ASKS)):
        return False
    rest = sentence.tokens[credits[0].start + 1 :]
    says_whom = any(not token.key or ":" in token.gap or token.text[0].isupper() for token in rest)
    is_condition = any(p.kind is Kind.PROVIDED and p.start < credits[0].start for p in part.phrases)
    return part.has(Kind.ASKS) or (says_whom and not is_condition) or _is_open(sentence)


def _is_open(sentence: Sentence) -> bool:
    return sentence.text.endswith(":")


def _completes(request: Sentence, sentence: Sentence) -> bool:
    """The rest of a reference, or the paragraph that a colon announces."""
    kinds = [phrase.kind for part in sentence.parts for phrase in part.phrases]
    if _is_open(request) or (sentence.is_read and kinds == [Kind.CITATION]):
        return True
    is_same_line = request.passage == sentence.passage and "\n" not in sentence.tokens[0].gap
    is_given = ":" in request.text.replace("://", "") or not request.parts[0].has(Kind.CREDIT)
    return is_same_line and is_given and not sentence.is_read


def _joined(passages: Sequence[Passage], request: Sequence[Sentence]) -> list[str]:
    pieces = []
    for index in dict.fromkeys(sentence.passage for sentence in request):
        tokens = [token for sentence in request if sentence.passage == index for token in sentence.tokens]
        pieces.append(as_written(passages[index].text, tokens).replace("\n", " "))
    return [" ".join(pieces)] if pieces else []


def _is_notice(sentence: Sentence) -> bool:
    """It has the sign, or the word with a holder or a year. "Protected by copyright" is no notice."""
    tokens = sentence.tokens
    if any(token.key == "©" for token in tokens):
        return True
    at = next((at for at, token in enumerate(tokens) if token.key == "copyright"), None)
    if at is None or (at and tokens[at].text != "copyright"):
        return False
    following = tokens[at + 1 : at + 2] if at else tokens[1:]
    return any(
        token.key[:1].isdigit() or token.key == "by" or (token.key and token.text[0].isupper())
        for token in following
    )
