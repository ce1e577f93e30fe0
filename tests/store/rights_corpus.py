"""A corpus with a case for every branch of the shipped queries."""

from support import manuscript, tei, with_rights

CC = "https://creativecommons.org/licenses/{}/4.0/"
BY, NC, ND = (CC.format(code) for code in ("by", "by-nc", "by-nd"))
CC0 = "https://creativecommons.org/publicdomain/zero/1.0/"
HOUSE = "https://heron.example/terms"


def licence(target, attributes="", words=""):
    return f'<licence target="{target}" {attributes}>{words}</licence>'


def source(statement, element="bibl"):
    return f"<{element}><title>First edition</title><availability>{statement}</availability></{element}>"


def bound(*bindings):
    return tei(
        source=manuscript("".join(f"<binding {dates}><p>{words}</p></binding>" for dates, words in bindings))
    )


def access(status):
    statement = (
        f'<availability status="{status}"><p>Ask in the Lesesaal für Handschriften.</p></availability>'
    )
    return f"<additional><adminInfo>{statement}</adminInfo></additional>"


def corpus_of(header, *members):
    head = header.partition("<text>")[0].replace("<TEI ", "<teiCorpus ")
    return f"{head}{''.join(members)}</teiCorpus>"


ADDRESS = "<address><addrLine>Mühlweg 3</addrLine><addrLine>Köln</addrLine></address>"
NC_PART = (
    "<msPart><msIdentifier><idno>A</idno></msIdentifier>"
    f"<additional><adminInfo><availability>{licence(NC)}</availability></adminInfo></additional></msPart>"
)

FILES = {
    "by.xml": with_rights(licence(BY), title='Æsop’s "fables" \\u0041 青空 𝔸'),
    "café menu.xml": with_rights(licence(CC0), title="Très long " * 600),
    "nc.xml": with_rights(licence(NC)),
    "two-yes.xml": with_rights(licence(BY) + licence(CC0)),
    "yes-and-no.xml": with_rights(licence(BY) + licence(NC)),
    "yes-and-nd.xml": with_rights(licence(BY) + licence(ND)),
    "yes-and-house.xml": with_rights(licence(BY) + licence(HOUSE)),
    "house.xml": with_rights(licence(HOUSE)),
    "disputed.xml": with_rights(licence(BY, words="Licensed under CC BY-NC 4.0")),
    "worded.xml": with_rights(licence(BY) + "<p>No commercial use is permitted.</p>"),
    "images.xml": with_rights("<p>The images are licensed under CC BY 4.0.</p>"),
    "embargo.xml": with_rights(licence(BY, 'notBefore="2031-05-01"')),
    "embargo-east.xml": with_rights(licence(BY, 'from="2030-01-02+14:00"')),
    "expiry-west.xml": with_rights(licence(BY, 'to="2029-12-31-12:00"')),
    "relaxed.xml": with_rights(licence(NC, 'to="2030-01-01"') + licence(BY, 'from="2030-01-02"')),
    "uncertain.xml": with_rights(licence(BY) + licence(CC0, 'cert="low"')),
    "silent.xml": tei(),
    "free.xml": with_rights("<p>Freely available für alle.</p>", 'status="free"'),
    "source-only.xml": tei(source=source(licence(BY))),
    "strict-source.xml": with_rights(licence(CC0), source=source(licence(NC))),
    "lapsed-source.xml": with_rights(licence(CC0), source=source(licence(NC, 'to="2001"'))),
    "worded-source.xml": with_rights(licence(CC0), source=source("<p>No commercial use is permitted.</p>")),
    "strict-part.xml": with_rights(licence(CC0), source=manuscript(rest=NC_PART)),
    "cites.xml": with_rights(licence(CC0), body=f"<p>{source(licence(NC))}</p>"),
    "corpus.xml": corpus_of(with_rights(licence(BY)), tei(), with_rights(licence(NC))),
    "locked.xml": tei(source=manuscript(rest=access("restricted"))),
    "open.xml": tei(source=manuscript(rest=access("free"))),
    "press.xml": tei(f"<publisher>Reiher Verlag</publisher>{ADDRESS}<distributor>Büro Nord</distributor>"),
    "place.xml": tei(f"<publisher>Reiher Verlag</publisher><pubPlace>{ADDRESS}</pubPlace>"),
    "bindings.xml": bound(
        ('xml:id="a" notBefore="1400" notAfter="1499"', "Brown CALF."),
        ('xml:id="b" notBefore="1401" notAfter="1500"', "Calfskin over boards."),
        ('xml:id="c" notBefore="1400" notAfter="1500" contemporary="true"', "Ölgetränktes Leder."),
        ('xml:id="d" when="1500"', '<material key="calf"/> Blind tooled.'),
        ('xml:id="e" notBefore="1490" notAfter="1510"', "Half calf."),
        ('xml:id="f" notBefore="1500" notAfter="1599"', "Vellum."),
        ('xml:id="g" notBefore="0850" notAfter="0900"', "Oak."),
        ('xml:id="h" notAfter="1700"', "Paper."),
        ('xml:id="i"', "Cloth."),
    ),
}
