"""The kinds of phrase that forms are made of. Each is a key of the word lists, and `en.toml` explains it."""

from __future__ import annotations

from enum import StrEnum, auto


class Kind(StrEnum):
    # Slots, which code fills
    LICENCE = auto()
    NAME = auto()
    BODY = auto()
    NAME_IN_BRACKETS = auto()
    TITLE = auto()
    PLACE = auto()
    CITATION = auto()
    ADDRESS = auto()
    DATE = auto()
    YEARS = auto()
    START = auto()
    END = auto()
    NUMBER = auto()
    # Joining words
    ARTICLE = auto()
    WHOSE = auto()
    THIS = auto()
    IT = auto()
    IS = auto()
    AND = auto()
    ALSO = auto()
    OF = auto()
    FOR = auto()
    # What a sentence speaks of
    WORK = auto()
    TEXT = auto()
    EDITION = auto()
    ENCODING = auto()
    RECORD = auto()
    METADATA = auto()
    PHYSICAL = auto()
    SOURCE = auto()
    PART = auto()
    TOOLS = auto()
    IMAGES = auto()
    # Grants and permissions
    LICENCE_WORD = auto()
    THIS_LICENCE = auto()
    LICENSED = auto()
    UNDER = auto()
    AVAILABLE = auto()
    MAY = auto()
    USE = auto()
    MODIFY = auto()
    FREEDOM = auto()
    WAIVER = auto()
    BY_WHOM = auto()
    WHEN = auto()
    DATED = auto()
    DEATH = auto()
    # Harmless wording
    COPYRIGHT = auto()
    CREDIT = auto()
    ASKS = auto()
    CITED_DETAIL = auto()
    PROVIDED = auto()
    SEE = auto()
    ENQUIRY = auto()
    CONTACT = auto()
    MADE = auto()
    DERIVED = auto()
    WHERE = auto()
    NOTICE = auto()
    LABEL = auto()
    PEOPLE = auto()
    # Prohibitions, and words that no harmless form may hide
    RESERVED = auto()
    CLOSED = auto()
    REFUSAL = auto()
    CONSENT = auto()
    ONLY = auto()
    PURPOSE = auto()
    COMMERCIAL = auto()
    NONCOMMERCIAL = auto()
    OTHER_TERMS = auto()
    DENIAL = auto()
    LIMIT = auto()
    NOT_A_NAME = auto()
    TERMS_OF_USE = auto()
    # The parts of names, in names.toml and licences.toml
    BODY_WORD = auto()
    NAME_WORD = auto()
    PARTICLE = auto()
    MONTH = auto()
    CITATION_WORD = auto()
    CC = auto()
    BY = auto()
    NC = auto()
    ND = auto()
    SA = auto()
    CC0 = auto()
    PUBLIC_DOMAIN = auto()
    VERSION = auto()
    LATER = auto()
    UNPORTED = auto()
    PORT = auto()


# What these phrases cover is no sign of the sentence's language or meaning.
IN_NAMES = frozenset(
    {Kind.NAME, Kind.BODY, Kind.TITLE, Kind.CITATION, Kind.BODY_WORD, Kind.NAME_WORD, Kind.PARTICLE}
    | {Kind.PLACE, Kind.PORT, Kind.CITATION_WORD, Kind.WHOSE, Kind.NAME_IN_BRACKETS}
)
# Where several subjects make one phrase, the first of these decides: "the text of the source" is the source.
SUBJECTS = (
    Kind.IMAGES,
    Kind.TOOLS,
    Kind.PART,
    Kind.METADATA,
    Kind.SOURCE,
    Kind.PHYSICAL,
    Kind.RECORD,
    Kind.ENCODING,
    Kind.EDITION,
    Kind.TEXT,
    Kind.WORK,
)
