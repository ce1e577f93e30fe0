import csv

import pytest

from tei2rdf.ask.tables import csv_lines, table_lines
from tei2rdf.model.width import width_of


def test_wide_and_combining_characters_stay_aligned():
    lines = list(table_lines(["title", "n"], [["青空文庫", "1"], ["e\u0301te\u0301", "1,200"]]))
    assert lines[:3] == ["title         n\n", "--------  -----\n", "青空文庫      1\n"]
    assert {width_of(line.rstrip("\n")) for line in lines} == {15}


def test_a_cell_cannot_drive_the_terminal():
    row = list(table_lines(["a"], [["\x1b[2Jone\ntwo\u202e\x9b"]]))[2]
    assert row == "\ufffd[2Jone two\ufffd\ufffd\n"


def test_only_the_widest_columns_are_shortened():
    row = list(table_lines(["file", "text"], [["a/b.xml", "文" * 60]], width=40))[2]
    assert row == "a/b.xml  " + "文" * 15 + "…\n"


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\tx", " =1", "\n=1", "＝1"])
def test_a_formula_becomes_text(text):
    assert list(csv.reader(csv_lines(["a"], [[text]]))) == [["a"], ["'" + text]]


def test_other_cells_come_back_as_they_were():
    row = ["-12", 'say "a, b"\nthen', "", "a=b"]
    assert list(csv.reader(csv_lines("abcd", [row])))[1] == row
