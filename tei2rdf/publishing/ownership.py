"""Keeping a slip in the output's name from replacing the site of another collection."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from tei2rdf.model.errors import OutputError
from tei2rdf.model.options import Options
from tei2rdf.model.terms import PREFIXES
from tei2rdf.publishing.dataset import DATASET, VOID
from tei2rdf.publishing.folder import Draft


class FormerSite(NamedTuple):
    """The site that a run would replace, as its own description names it."""

    folder: Path
    base: str
    title: str

    def check_base(self, options: Options, flag: str) -> None:
        """`flag` is how the user says to replace the site all the same."""
        if self.base != options.base:
            raise self._refusal(f"and this collection's base is {options.base}", "base", flag)

    def check_documents(self, options: Options, draft: Draft, keys: Iterable[str], flag: str) -> None:
        """Two collections may have been given one base. A new title alone, or new keys alone, is no such sign."""
        if self.title != options.collection.title and not any(draft.had(f"{key}.html") for key in keys):
            sign = f'which has none of the documents of "{options.collection.title}"'
            raise self._refusal(sign, "title and keys", flag)

    def _refusal(self, sign: str, changed: str, flag: str) -> OutputError:
        return OutputError(
            f'{self.folder} holds the site of "{self.title}" at {self.base}, {sign}. Nothing was changed. '
            f"Publish to another folder; or, if you have changed the {changed} or mean to replace that site, "
            f"add {flag} once."
        )


def former_site(folder: Path, draft: Draft) -> FormerSite | None:
    """None for a new site, or one whose description is lost, as when its first run was killed."""
    if not draft.had(DATASET):
        return None
    import pyoxigraph

    try:
        quads = pyoxigraph.parse((folder / DATASET).read_bytes(), pyoxigraph.RdfFormat.TURTLE)
        said = {
            q.predicate.value: q.object.value
            for q in quads
            if isinstance(q.object, pyoxigraph.Literal) and q.subject.value.endswith("#dataset")
        }
        return FormerSite(folder, said[f"{VOID}uriSpace"], said[f"{PREFIXES['dcterms']}title"])
    except (SyntaxError, KeyError):
        return None
