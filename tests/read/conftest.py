"""Reading files and bytes without the later stages."""

import pytest
from support import write

from tei2rdf.find import find, from_bytes
from tei2rdf.model.limits import Limits
from tei2rdf.model.options import Options
from tei2rdf.read import read


@pytest.fixture
def read_from(tmp_path):
    """A function that reads a text or bytes, or the first of {name: content} under a root."""

    def read_from(content, limits=None, using=read, **options):
        options = Options(root=tmp_path / "root", limits=Limits(**limits or {}), **options)
        if not isinstance(content, dict):
            return using(from_bytes(content if isinstance(content, bytes) else content.encode()), options)
        write(options.root, content)
        with find([str(options.root / next(iter(content)))], options) as found:
            return using(found.inputs[0], options)

    return read_from
