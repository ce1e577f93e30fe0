"""Measure growth and refusal for docs/inputs.md, on Linux: `python tests/read/measure.py`."""

import gzip
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support import manuscript, tei, write

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'
LINE = (
    "<p>The reeve walked the dyke at <hi>dawn</hi>, and counted the sluices that the flood had spared.</p>\n"
)
MEBIBYTE = b" " * (1 << 20)


def bindings(count):
    each = (
        f'<binding notBefore="{1000 + n % 900}"><p>Calf, number {n}.</p></binding>\n' for n in range(count)
    )
    return {"a.xml": tei(source=manuscript("".join(each)))}


def text(megabytes):
    return {"a.xml": tei(body=LINE * (megabytes * 1_000_000 // len(LINE)))}


def includes(levels, times):
    parts = {
        f"{n}.inc": f"<p {XI}>" + f'<xi:include href="{n + 1}.inc"/>' * times + "</p>" for n in range(levels)
    }
    return {"a.xml": tei(body='<xi:include href="0.inc"/>', root=XI), **parts, f"{levels}.inc": "<p/>"}


def laughs():
    subset = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    return {"a.xml": f'<!DOCTYPE TEI [<!ENTITY e0 "ha">{subset}]>' + tei(body="&e10;")}


def huge(folder):
    os.truncate(write(folder, {"a.xml": tei()}) / "a.xml", 2 << 30)


def zip_bomb(folder):
    with (
        zipfile.ZipFile(folder / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("a.xml", "w") as member,
    ):
        for _ in range(512):
            member.write(MEBIBYTE)


def files(make, *arguments):
    return lambda folder: write(folder, make(*arguments))


CASES = [
    ("a small file", files(bindings, 1)),
    ("10,000 bindings", files(bindings, 10_000)),
    ("100,000 bindings", files(bindings, 100_000)),
    ("20 MB of text", files(text, 20)),
    ("200 MB of text", files(text, 200)),
    ("200 MB of text, header only", files(text, 200), "--header-only"),
    ("a file of 2 GiB", huge),
    ("elements 1,000,000 deep", files(lambda: {"a.xml": tei(body="<p>" * 10**6 + "</p>" * 10**6)})),
    ("entities that expand to 20 GB", files(laughs)),
    ("a chain of 100 includes", files(includes, 100, 1)),
    ("includes that repeat 10^12 times", files(includes, 12, 10)),
    ("a gzip file of 4 GiB of blanks", files(lambda: {"a.xml.gz": gzip.compress(MEBIBYTE) * 4096})),
    ("a zip of 512 MiB of blanks", zip_bomb),
]


def measure(name, make, *flags):
    with tempfile.TemporaryDirectory() as scratch:
        # A child starts with its parent's peak memory, so the parent must never hold an input.
        if not (maker := os.fork()):
            make(Path(scratch))
            os._exit(0)
        os.waitpid(maker, 0)
        command = [sys.executable, "-m", "tei2rdf", "convert", *map(str, Path(scratch).glob("a.*")), *flags]
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
    result = {0: "converted", 1: "refused"}[os.waitstatus_to_exitcode(status)]
    print(
        f"| {name} | {result} | {usage.ru_utime + usage.ru_stime:.2f} | {usage.ru_maxrss / 1024:,.0f} |",
        flush=True,
    )


if __name__ == "__main__":
    for case in CASES:
        measure(*case)
