"""The folders to measure on: real corpora where they are at hand, else generated stand-ins."""

from __future__ import annotations

import shutil
import tarfile
from pathlib import Path
from typing import NamedTuple

import click

from benchmarks import generate

data_option = click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
    envvar="TEI2RDF_TEST_DATA",
    help="The reference data, or a folder of its unpacked corpora. Any that it lacks is generated.",
)

_STAND_INS = {
    "bodleian": (generate.record, 10_000),
    "handrit": (generate.record, 2_500),
    "gerdracor": (generate.play, 100),
}


class Corpus(NamedTuple):
    folder: Path
    files: list[Path]
    generated: bool = False


def corpus(name: str, data: Path, work: Path, most: int | None) -> Corpus:
    """`data` may hold the folder NAME, or the archive corpora/NAME.tar.xz."""
    packed = data / "corpora" / f"{name}.tar.xz"
    if (data / name).is_dir():
        whole = _listed(data / name)
    elif packed.is_file():
        with tarfile.open(packed) as archive:
            archive.extractall(work / "unpacked", filter="data")
        whole = _listed(work / "unpacked" / name)
    else:
        make, count = _STAND_INS[name]
        return _listed(generate.fill(work / name, make, range(most or count)))._replace(generated=True)
    return sample(whole, most, work / name) if most else whole


def sample(whole: Corpus, count: int, folder: Path) -> Corpus:
    """Copies of so many files, evenly spaced."""
    count = max(1, min(count, len(whole.files)))
    for number in range(count):
        path = whole.files[number * len(whole.files) // count]
        copy = folder / path.relative_to(whole.folder)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
    return _listed(folder)._replace(generated=whole.generated)


def _listed(folder: Path) -> Corpus:
    return Corpus(folder, sorted(folder.rglob("*.xml")))
