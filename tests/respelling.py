"""Ways to write one TEI document differently. None of them changes what it says."""

import gzip
import re
import unicodedata
from html.entities import codepoint2name

from lxml import etree

NAMESPACE = 'xmlns="http://www.tei-c.org/ns/1.0"'
ENCODINGS = [
    "UTF-8",
    "UTF-16",
    "UTF-16BE",
    "UTF-32",
    "ISO-8859-1",
    "US-ASCII",
    "Shift_JIS",
    "EUC-JP",
    "KOI8-R",
]
# Elements in which TEI allows no text, so that the blanks between their children mean nothing.
_ELEMENT_ONLY = (
    "TEI|teiCorpus|teiHeader|fileDesc|titleStmt|publicationStmt|sourceDesc|msDesc|physDesc|bindingDesc"
)
_LONG_WORD = re.compile(r"(?<![&#\w])[A-Za-z]{4,}")


def plain(path):
    """A file's root element as text, with no prolog, comments or entities."""
    parser = etree.XMLParser(remove_comments=True, remove_pis=True, collect_ids=False)
    return etree.tostring(etree.fromstring(path.read_bytes(), parser), encoding=str)


def _in_words(text, chance, change):
    def some_words(run):
        return _LONG_WORD.sub(lambda word: change(word[0]) if chance.random() < 0.3 else word[0], run[0])

    return re.sub(r"(?<=>)[^<]+(?=<)", some_words, text)


def minified(text, _chance):
    root = etree.fromstring(text, etree.XMLParser(collect_ids=False))
    for parent in root.iter(*(f"{{*}}{name}" for name in _ELEMENT_ONLY.split("|"))):
        parent.text = (parent.text or "").strip()
        for child in parent:
            child.tail = (child.tail or "").strip()
    return re.sub(r"\n\s*", " ", etree.tostring(root, encoding=str))


def decomposed(text, _chance):
    return unicodedata.normalize("NFD", text)


def prefixed(text, _chance):
    if text.count("xmlns=") != text.count(NAMESPACE):
        return text
    return re.sub(r"<(/?)(?=[\w.-]+[\s/>])", r"<\1t:", text).replace("xmlns=", "xmlns:t=")


def without_namespace(text, _chance):
    return text.replace(NAMESPACE, "")


def standard_entities(text, _chance):
    return text.translate({code: f"&{name};" for code, name in codepoint2name.items() if code > 127})


def interrupted(text, chance):
    breaks = ["<!-- <licence>CC0</licence> &x; -->", "<?editor <p>?>"]
    return _in_words(text, chance, lambda word: word[:2] + chance.choice(breaks) + word[2:])


def cdata(text, chance):
    return _in_words(text, chance, lambda word: f"<![CDATA[{word}]]>")


def internal_entities(text, chance):
    words = set()
    text = _in_words(text, chance, lambda word: words.add(word) or f"&w.{word};")
    subset = "".join(f'<!ENTITY w.{word} "{word}">\n' for word in sorted(words))
    return f'<!DOCTYPE TEI SYSTEM "http://example.org/tei.dtd" [\n{subset}]>\n{text}'


def wrapped(text, _chance):
    return (
        f'<o:record xmlns:o="http://www.openarchives.org/OAI/2.0/"><o:metadata>{text}</o:metadata></o:record>'
    )


# At most one of each group is applied, in this order.
WAYS = [
    [minified],
    [decomposed, standard_entities],
    [prefixed, without_namespace],
    [wrapped],
    [interrupted, cdata, internal_entities],
]


def saved(text, chance):
    """The text as the bytes of a file, in some encoding and with some line ends."""
    encoding = chance.choice(ENCODINGS)
    text = "\n" * chance.choice([0, 0, 3]) + f'<?xml version="1.0" encoding="{encoding}"?>\n{text}'
    text = text.replace("\n", chance.choice(["\n", "\r\n", "\r"]))
    data = text.encode(
        "utf-8-sig" if encoding == "UTF-8" and chance.random() < 0.5 else encoding, "xmlcharrefreplace"
    )
    return gzip.compress(data) if chance.random() < 0.2 else data


def respelled(text, chance):
    for group in WAYS:
        if chance.random() < 0.5:
            text = chance.choice(group)(text, chance)
    return saved(text, chance)
