"""Reading a whole rights statement: its grants, and all that stands in the way of a yes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tei2rdf.rights.catalogue.licences import Catalogue
from tei2rdf.rights.catalogue.records import Name
from tei2rdf.rights.recognise import scope
from tei2rdf.rights.recognise.addresses import all_mentions
from tei2rdf.rights.recognise.asides import is_obscure
from tei2rdf.rights.recognise.claims import Holdings, claim_against
from tei2rdf.rights.recognise.grants import grants_of
from tei2rdf.rights.recognise.markup import doubts_in_markup, withheld_by_markup
from tei2rdf.rights.recognise.matching import completes, is_creative_commons, refined
from tei2rdf.rights.recognise.mentions import Mention, Saying, sayings_of
from tei2rdf.rights.recognise.reach import is_narrow
from tei2rdf.rights.recognise.records import About, Grant, Passage, Reading
from tei2rdf.rights.recognise.restrictions import UNCLEAR, USES, doubt_about, restricted
from tei2rdf.rights.recognise.stance import REASONS, spares_public_domain
from tei2rdf.rights.recognise.timing import years_in

_MOST_DOUBTS = 5
_OF_RIGHTS = frozenset(
    {
        "name",
        "vague",
        "licence",
        "rights",
        "reserved",
        "copyright",
        "permission",
        "forbid",
        "embargo",
        "revoked",
    }
    | {
        "use",
        "copy",
        "allow",
        "modify",
        "commercial",
        "nc",
        "nd",
        "exception",
        "purposes",
        "limit",
        "applies",
    }
)
# What a document is made of, so that a restriction on it is one on the document. Images lie in other files.
_INSIDE = frozenset({"borrowed", "part"})


def read_statement(
    passages: Sequence[Passage], catalogue: Catalogue, about: About, prose_form: bool
) -> Reading:
    sayings = list(sayings_of(passages, catalogue))
    if prose_form:
        sayings = [saying for saying in sayings if _is_about_rights(saying)]
    mentions = _metadata_apart(list(all_mentions(passages, sayings, catalogue)), sayings)
    given = [mention for mention in mentions if mention.is_given and not mention.is_partial]
    grants = grants_of(given, passages, catalogue, about)

    own = [mention for mention in mentions if scope.is_own(mention.kinds, about)]
    names = list({m.name for m in given if m.name and scope.is_own(m.kinds, about)})
    holdings = Holdings.of(own)
    restricts = set(_withheld_by_licences(mentions, holdings, catalogue, about))
    doubts = list(_doubts_about_names(own, names, catalogue))
    doubts += _unread_licences(passages, sayings, about)
    for passage in passages:
        if scope.is_own(scope.of_label(passage.label), about):
            restricts.update(withheld_by_markup(passage, catalogue))
            doubts += doubts_in_markup(passage, catalogue)
    for saying in sayings:
        uses, doubt = _objections(saying, passages[saying.passage], about, names)
        restricts |= uses
        if doubt or (doubt := claim_against(saying, names, holdings, about)):
            doubts.append(f'{doubt}: "{saying.clause.quote(passages[saying.passage].text)}"')
    return Reading(
        grants,
        tuple(use for use in USES if use in restricts),
        tuple(dict.fromkeys(doubts))[:_MOST_DOUBTS],
        _why_none(grants, own, sayings),
        max((year for saying in sayings for year in _years_of_grant(saying, about)), default=0),
    )


def _is_about_rights(saying: Saying) -> bool:
    # "Published" and "distributed" are what every publicationStmt says.
    return any(cue.tags & _OF_RIGHTS and not cue.has("grant") for cue in saying.clause.cues)


def _metadata_apart(mentions: list[Mention], sayings: Sequence[Saying]) -> list[Mention]:
    """ "This metadata" is a catalogue record, but "the metadata" may be only the header of a text."""
    if any(saying.kinds == {"metadata"} and saying.clause.has("this") for saying in sayings):
        return mentions
    has_text = any(saying.kinds & {"text", "work"} and "metadata" not in saying.kinds for saying in sayings)

    def apart(mention: Mention) -> Mention:
        return (
            mention._replace(kinds=frozenset({"tools"})) if has_text else mention._replace(stance="metadata")
        )

    return [apart(m) if m.kinds == {"metadata"} and m.is_given else m for m in mentions]


def _withheld_by_licences(
    mentions: Sequence[Mention], holdings: Holdings, catalogue: Catalogue, about: About
) -> Iterator[str]:
    """A stricter licence counts even where it makes no grant: on a chapter, half understood, or in doubt."""
    # Markup is of no use without the text that it marks up.
    inside = _INSIDE if holdings.kinds == {"encoding"} and holdings.is_encoding_only else {"part"}
    for mention in mentions:
        is_ungranted = mention.is_partial or not (mention.is_given or mention.stance == "past")
        is_own = scope.is_own(mention.kinds, about)
        if mention.name and (is_ungranted if is_own else mention.kinds & inside):
            licence = catalogue.licence(mention.name)
            yield from (use for use in USES if getattr(licence, use) == "no")


def _years_of_grant(saying: Saying, about: About) -> Iterator[int]:
    if saying.mentions and not saying.is_dated and scope.is_own(saying.kinds, about):
        yield from years_in(saying.clause.cues)


def _doubts_about_names(
    own: Sequence[Mention], granted: Sequence[Name], catalogue: Catalogue
) -> Iterator[str]:
    # A target says nothing of its reach, so it cannot clear up the words in its own element.
    obscured = {m.passage for m in own if m.stance == "unclear"}
    clear = {
        m.name for m in own if m.stance == "given" and (m.evidence != "target" or m.passage not in obscured)
    }
    for mention in own:
        if mention.is_partial:
            if mention.evidence == "target":
                yield f'the licence\'s target "{mention.words}" is neither an address nor a known licence'
            elif not any(completes(name, mention.name) for name in granted):
                yield f'a licence\'s name or address is only partly understood: "{mention.words}"'
        elif mention.stance == "unclear":
            if not any(refined(name, mention.name, catalogue) for name in clear):
                yield f'{REASONS[mention.stance]}: "{mention.words}"'
        elif mention.stance in ("qualified", "metadata", "uncertain") or (
            mention.stance not in ("given", "mentioned")
            and (not granted or any(refined(name, mention.name, catalogue) for name in granted))
        ):
            yield f'{REASONS[mention.stance]}: "{mention.words}"'


def _unread_licences(passages: Sequence[Passage], sayings: Sequence[Saying], about: About) -> Iterator[str]:
    """A licence element with neither a target nor a known name may hold any terms, unless it is a mere note."""
    read = {saying.passage for saying in sayings if saying.mentions}
    for clause, kinds, _, index, _ in sayings:
        passage = passages[index]
        if passage.is_licence and not passage.targets and index not in read:
            read.add(index)
            is_note = clause.has("copyright", "courtesy", "derived", "credit") or not scope.is_own(
                kinds, about
            )
            if not is_note and not all(cue.tags for cue in clause.cues):
                yield f'a licence element names no licence that is known: "{clause.quote(passage.text)}"'


def _objections(
    saying: Saying, passage: Passage, about: About, granted: Sequence[Name]
) -> tuple[set[str], str | None]:
    """The uses that a clause restricts, and the doubt that it raises."""
    clause, is_own = saying.clause, scope.is_own(saying.kinds, about)
    if not is_own and not (about == "document" and saying.kinds & _INSIDE):
        return set(), None
    if _is_bsd_notice(saying, granted) or (clause.has("negation") and spares_public_domain(clause)):
        return set(), None
    # In "the licence does not apply until the text is public domain", the negation is not the name's.
    denied = [
        m
        for m in saying.mentions
        if not m.is_given and not (clause.has("applies") and m.name == Name("public-domain"))
    ]
    found = restricted(clause, bool(denied))
    if not is_own:
        is_left_out = clause.has("exception") and not saying.mentions
        is_limited = is_left_out or (found and not (saying.mentions and found == {UNCLEAR}))
        return set(), "the words restrict some of what the document holds" if is_limited else None
    doubt = "the words set a limit" if UNCLEAR in found else doubt_about(clause, saying.is_dated)
    if clause.has("vague") and not saying.mentions and not any(map(is_creative_commons, granted)):
        doubt = doubt or "Creative Commons is named, but not which of its licences"
    if granted and not found and is_obscure(clause, passage.is_licence):
        doubt = doubt or "words beside the licence are not understood"
    if granted and not (found and clause.has("negation", "forbid")) and is_narrow(clause):
        doubt = doubt or "the words may allow a use only to some people, for some purpose or in some place"
    return found - {UNCLEAR}, doubt


def _is_bsd_notice(saying: Saying, granted: Sequence[Name]) -> bool:
    """The BSD licences begin with "All rights reserved"."""
    fillers = ("reserved", "copyright", "number", "common", "article", "and", "port")
    is_bare = all(cue.has(*fillers) for cue in saying.clause.cues if cue.tags)
    return is_bare and any("BSD" in name.family for name in granted)


def _why_none(grants: Sequence[Grant], own: Sequence[Mention], sayings: Sequence[Saying]) -> str | None:
    if any(not grant.other_scope for grant in grants):
        return None
    for mention in own:
        if not mention.is_given:
            return REASONS[mention.stance]
        if mention.is_partial:
            return "the licence named is not recognised"
    if grants:
        return "the licence named is for images, a part or borrowed material"
    if any(saying.clause.has("vague") for saying in sayings):
        return "Creative Commons is named, but not which of its licences"
    return None
