"""The patterns of prefixDef, which are XPath's."""

import pytest

from tei2rdf.read.xpath_regex import rewrite


@pytest.mark.parametrize(
    ("pattern", "fits", "does_not"),
    [
        (r"\i\c*", "by-sa.4", "4by"),
        (r"\I\C", "4/", "a/"),
        (r"[\i-[:]][\c-[:]]*", "Été", "a:b"),
        (r"\p{IsBasicLatin}+", "by", "bé"),
        (r"\P{IsBasicLatin}+", "λόγος", "λo"),
        (r"[\p{IsGreek}\d]+", "λ4", "l4"),
        (r"[^\p{IsCyrillic}]+", "by", "bя"),
        (r"[a-z-[aeiou]]+", "by", "be"),
        (r"[^a-c-[x]]", "y", "x"),
        (r"[a-z-[a-m-[b]]]+", "by", "cy"),
        (r"[a&&b~~]+", "a&~", "c"),
        (r"\w+", "a+b_c", "a-b"),
        (r"\p{Lu}-[0-9]", "A-4", "a-4"),
        (r"[a-z-]+\[\d\]", "by-sa[4]", "by4"),
        (r"[[:alpha:]]+", "by", "b4"),
    ],
)
def test_a_pattern_means_what_it_does_in_xpath(pattern, fits, does_not):
    assert rewrite(fits, f"({pattern})", "urn:$1") == f"urn:{fits}"
    assert rewrite(does_not, f"({pattern})", "urn:$1") is None


@pytest.mark.parametrize("pattern", [r"\p{IsAtlantean}+", r"\P{IsAtlantean}+", "[a-z", "[a-[b]", "(a", "a\\"])
def test_an_unsound_pattern_fits_nothing(pattern):
    assert rewrite("a", pattern, "urn:x") is None
