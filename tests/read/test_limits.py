"""Each limit refuses what is past it, names its flag, and can be raised."""

from dataclasses import fields

import pytest
from support import REPOSITORY, tei

from tei2rdf.model.errors import ReadError
from tei2rdf.model.limits import Limits
from tei2rdf.read import RULES

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'


def nested(depth, inside=""):
    return tei(body="<hi>" * (depth - 3) + inside + "</hi>" * (depth - 3), root=XI)


def entities(levels, times, text="ha"):
    subset = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * times}">' for n in range(levels))
    return f'<!DOCTYPE TEI [<!ENTITY e0 "{text}">{subset}]>' + tei(body=f"&e{levels};")


def includes(levels, times):
    def links(n):
        return f'<xi:include href="{n}.xml"/>' * times if n < levels else ""

    return {"a.xml": tei(body=links(0), root=XI)} | {
        f"{n}.xml": f"<p {XI}>{links(n + 1)}</p>" for n in range(levels)
    }


@pytest.mark.parametrize(
    ("content", "limit", "enough"),
    [
        (tei(), "max_file_size", len(tei())),
        ({"a.xml": tei()}, "max_file_size", len(tei())),
        (includes(3, 1), "max_file_size", sum(map(len, includes(3, 1).values()))),
        (nested(20), "max_depth", 20),
        (nested(256), "max_depth", 256),
        (nested(257), "max_depth", 257),
        (nested(2000), "max_depth", 2000),
        ({"a.xml": nested(20, '<xi:include href="b.xml"/>'), "b.xml": "<p><hi/></p>"}, "max_depth", 22),
        (entities(7, 10), "max_entity_expansion", 20_000_000 - len("&e7;")),
        (includes(20, 1), "max_include_depth", 20),
        (includes(1, 5), "max_include_expansion", 4 * len(includes(1, 5)["0.xml"])),
    ],
    ids=lambda value: value if isinstance(value, str) and value.startswith("max") else "",
)
def test_a_limit_is_exact(read_from, content, limit, enough):
    assert read_from(content, {limit: enough}).documents
    with pytest.raises(ReadError, match=f"raise --{limit.replace('_', '-')}$"):
        read_from(content, {limit: enough - 1})


def parameter_bomb():
    levels = "".join(f'<!ENTITY % p{n + 1} "{f"&#37;p{n};" * 10}">' for n in range(12))
    return f'<!DOCTYPE TEI [<!ENTITY % p0 "<!-- ha -->">{levels}%p12;]>' + tei()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (nested(257), "--max-depth"),
        (nested(100_000), "--max-depth"),
        (entities(12, 10), "--max-entity-expansion"),
        (entities(1, 50_000, "x" * 50_000), "--max-entity-expansion"),
        (entities(1000, 1), "nested more than 40 deep"),
        (entities(30_000, 1), "entities that refer to others"),
        (entities(12, 10).replace("]>", '<!ATTLIST p n CDATA "&e12;">]>'), "amplification"),
        (parameter_bomb(), "amplification"),
        (
            f'<!DOCTYPE TEI [<!ATTLIST p n CDATA "{"x" * 50_000}">]>' + tei(body="<p/>" * 50_000),
            "expand too far",
        ),
        (includes(12, 10), "--max-include-expansion"),
        (includes(40, 1), "--max-include-depth"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_the_defaults_refuse_bombs(read_from, content, cause):
    with pytest.raises(ReadError, match=cause):
        read_from(content)


def test_what_is_large_but_honest_is_read(read_from):
    assert len(read_from(tei(body="x" * 12_000_000)).root.findtext(".//{*}body")) == 12_000_000
    assert len(read_from(tei(body="&agr;" * 300_000)).root.findtext(".//{*}body")) == 300_000
    assert not read_from(entities(30, 10, "")).root.findtext(".//{*}body")


def test_searches_by_xpath_count_towards_the_size(read_from):
    links = "".join(f'<xi:include href="b.xml" xpointer="xpointer(//p[{n}])"/>' for n in range(1, 21))
    files = {"a.xml": tei(body=links, root=XI), "b.xml": f"<div>{'<p/>' * 250}</div>"}
    assert len(read_from(files, {"max_file_size": 21_000}).root.find(".//{*}body")) == 20
    with pytest.raises(ReadError, match="XPath pointers search"):
        read_from(files, {"max_file_size": 19_000})


def test_the_manual_states_every_limit_and_warning():
    manual = (REPOSITORY / "docs" / "inputs.md").read_text(encoding="utf-8")
    for limit in fields(Limits):
        assert f"| `--{limit.name.replace('_', '-')}` | {Limits().shown(limit.name)} |" in manual
    assert all(f"`{rule}`" in manual for rule in RULES)
